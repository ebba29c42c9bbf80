// SPDX-License-Identifier: GPL-2.0
/*
 * The bus cycle. Data changes together with the rising E, since it need only
 * be stable before E falls; so a pulse is two changes, or two transfers to an
 * expander. A timestamp is taken after the change that it records.
 */

#include <linux/bitmap.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>

#include "bus.h"

/* Nanoseconds that suit every controller of the family, at 3 V and at 5 V. */
#define T_SETUP		100	/* RS and R/W, before E rises */
#define T_HIGH		480	/* covers data setup and read access as well */
#define T_LOW		720	/* the rest of a cycle; covers all hold times */

/* Where a change takes longer, polling costs more than the wait it saves. */
#define SLOW_CHANGE_NS	10000
#define SPEED_SAMPLES	8

#define RS		BIT(LCD1602_LINE_RS)
#define RW		BIT(LCD1602_LINE_RW)

static unsigned long data_mask(const struct lcd1602_bus *bus)
{
	return GENMASK(bus->width - 1, 0);
}

static void wait_until(const struct lcd1602_bus *bus, u64 deadline)
{
	if (!bus->error)
		lcd1602_wait_until(&bus->clock, deadline);
}

/* Set the lines in @mask in one call, leaving out those that do not change. */
static void set_lines(struct lcd1602_bus *bus, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (bus->levels ^ levels) & mask, values = 0;
	struct gpio_desc *lines[LCD1602_LINES];
	unsigned int i, count = 0;

	if (bus->error || !changed)
		return;

	for_each_set_bit(i, &changed, LCD1602_LINES) {
		__assign_bit(count, &values, levels & BIT(i));
		lines[count++] = bus->line[i];
	}
	bus->levels ^= changed;
	bus->error = gpiod_set_array_value_cansleep(count, lines, NULL, &values);
}

/* Make outputs of the lines in @mask, one at a time. */
static void drive_lines(struct lcd1602_bus *bus, unsigned long mask, unsigned long levels)
{
	unsigned int i;

	bus->levels = (bus->levels & ~mask) | (levels & mask);
	for_each_set_bit(i, &mask, LCD1602_LINES)
		if (bus->line[i] && !bus->error)
			bus->error = gpiod_direction_output(bus->line[i], !!(levels & BIT(i)));
}

static void release_data_lines(struct lcd1602_bus *bus)
{
	unsigned int i;

	for (i = 0; i < bus->width && !bus->error; i++)
		bus->error = gpiod_direction_input(bus->line[i]);
}

/*
 * Set RS and R/W. The data lines are inputs for as long as R/W is high; when
 * it falls they become outputs that hold @data.
 */
static void select_register(struct lcd1602_bus *bus, unsigned long levels, u8 data)
{
	unsigned long changed = (bus->levels ^ levels) & (RS | RW);

	if (!changed)
		return;

	wait_until(bus, bus->fell_at + T_LOW);
	if (changed & levels & RW)
		release_data_lines(bus);
	set_lines(bus, RS | RW, levels);
	bus->selected_at = lcd1602_now();
	if (changed & ~levels & RW)
		drive_lines(bus, data_mask(bus), data);
}

/* Raise E, together with the other lines in @mask, and hold it. */
static void raise_enable(struct lcd1602_bus *bus, unsigned long enable,
			 unsigned long mask, u8 data, u64 not_before)
{
	/*
	 * An expander's edge comes at the end of its transfer, so transfers
	 * count toward the wait. Half of the quickest seen is a safe credit.
	 */
	if (bus->slow)
		not_before -= min_t(u64, not_before, bus->change_ns / 2);
	not_before = max(not_before, bus->selected_at + T_SETUP);
	not_before = max(not_before, bus->fell_at + T_LOW);

	wait_until(bus, not_before);
	set_lines(bus, enable | mask, enable | data);
	wait_until(bus, lcd1602_now() + T_HIGH);
}

/* Lower the lines in @mask, and learn from the time that it takes. */
static u64 lower_timed(struct lcd1602_bus *bus, unsigned long mask)
{
	u64 end, start = lcd1602_now();

	set_lines(bus, mask, 0);
	end = lcd1602_now();
	if (!bus->error)
		bus->change_ns = min_t(u64, bus->change_ns, end - start);
	return end;
}

static void lower_enable(struct lcd1602_bus *bus, unsigned long enable, bool ends_byte)
{
	if (bus->slow && !ends_byte) {
		bus->fell_at = lower_timed(bus, enable);
		return;
	}

	/*
	 * On older kernels an expander that has stopped answering is reported
	 * only when a direction is set. That is the same one transfer.
	 */
	if (bus->slow)
		drive_lines(bus, enable, 0);
	else
		set_lines(bus, enable, 0);
	bus->fell_at = lcd1602_now();
}

/* The first of @pulses carries the top of @byte. */
static void write_pulses(struct lcd1602_bus *bus, unsigned int ctrl, bool rs, u8 byte,
			 unsigned int pulses, u64 not_before, bool whole)
{
	unsigned long enable = BIT(LCD1602_LINE_E + ctrl);

	select_register(bus, rs ? RS : 0, byte >> (8 - bus->width));
	while (pulses--) {
		raise_enable(bus, enable, data_mask(bus), byte >> (8 - bus->width),
			     not_before);
		lower_enable(bus, enable, whole && !pulses);
		byte <<= 4;
	}
}

void lcd1602_bus_write(struct lcd1602_bus *bus, unsigned int ctrl, bool rs, u8 byte,
		       u64 not_before)
{
	write_pulses(bus, ctrl, rs, byte, 8 / bus->width, not_before, true);
}

/* As much of the instruction @byte as one pulse carries. */
void lcd1602_bus_pulse(struct lcd1602_bus *bus, unsigned int ctrl, u8 byte,
		       u64 not_before)
{
	write_pulses(bus, ctrl, false, byte, 1, not_before, false);
}

/* Returns the byte, or the bus's error. Only for a readable bus. */
int lcd1602_bus_read(struct lcd1602_bus *bus, unsigned int ctrl, bool rs, u64 not_before)
{
	unsigned long enable = BIT(LCD1602_LINE_E + ctrl);
	unsigned int bits, byte = 0;

	select_register(bus, RW | (rs ? RS : 0), 0);
	for (bits = 0; bits < 8; bits += bus->width) {
		unsigned long values = 0;

		raise_enable(bus, enable, 0, 0, not_before);
		if (!bus->error)
			bus->error = gpiod_get_array_value_cansleep(bus->width, bus->line,
								    NULL, &values);
		if (!bits)
			bus->sampled_at = lcd1602_now();
		lower_enable(bus, enable, false);
		byte = byte << bus->width | values;
	}
	return bus->error ?: byte;
}

/*
 * Drive every line low, from any state, and forget any error. An expander
 * powers up with E and R/W high, which is a read: hence the order.
 */
void lcd1602_bus_park(struct lcd1602_bus *bus)
{
	bus->error = 0;
	drive_lines(bus, GENMASK(LCD1602_LINES - 1, LCD1602_LINE_E), 0);
	bus->fell_at = lcd1602_now();

	wait_until(bus, bus->fell_at + T_LOW);
	drive_lines(bus, RS | RW, 0);
	bus->selected_at = lcd1602_now();
	drive_lines(bus, data_mask(bus), 0);
}

/*
 * Take over the lines, and find out how fast they are by toggling RS, which
 * means nothing while E is low. Some chips that may sleep are fast, and a slow
 * CPU is no expander, so both signs are needed.
 */
void lcd1602_bus_init(struct lcd1602_bus *bus)
{
	unsigned int i;

	lcd1602_clock_init(&bus->clock);
	lcd1602_bus_park(bus);

	bus->change_ns = U32_MAX;
	for (i = 0; i < SPEED_SAMPLES; i++) {
		set_lines(bus, RS, RS);
		bus->selected_at = lower_timed(bus, RS);
	}
	bus->slow = gpiod_cansleep(bus->line[LCD1602_LINE_RS]) &&
		    bus->change_ns > SLOW_CHANGE_NS;
	if (bus->error)
		bus->change_ns = 0;
}
