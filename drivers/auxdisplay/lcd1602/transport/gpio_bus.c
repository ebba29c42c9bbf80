// SPDX-License-Identifier: GPL-2.0
/*
 * The bus cycle. Data changes together with the rising E, since it need only
 * be stable before E falls; so a pulse is two changes, or two transfers to an
 * expander. A timestamp is taken after the change that it records has landed.
 */

#include <linux/bitmap.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/kernel.h>

#include "../compat.h"
#include "gpio_bus.h"

/* Nanoseconds that suit every controller of the family, at 3 V and at 5 V. */
#define T_SETUP		100	/* RS and R/W, before E rises */
#define T_DATA		195	/* data, before E falls */
#define T_ACCESS	360	/* from the rise of E until a read is valid */
#define T_HIGH		480
#define T_CYCLE		1200	/* between like edges of E */
/* For these two, the datasheets ask for less or give no figure. */
#define T_LOW		480
#define T_HOLD		100	/* after E falls; by then the module has let go of the bus */

/* If changing a line takes longer than this, polling costs more than the wait it saves. */
#define SLOW_CHANGE_NS	10000
#define SPEED_SAMPLES	8

#define RS		BIT(LCD1602_LINE_RS)
#define RW		BIT(LCD1602_LINE_RW)
#define ENABLES		GENMASK(LCD1602_LINES - 1, LCD1602_LINE_E)

static unsigned long data_mask(const struct lcd1602_bus *bus)
{
	return GENMASK(bus->width - 1, 0);
}

static void wait_until(const struct lcd1602_bus *bus, u64 deadline)
{
	if (!bus->error)
		lcd1602_wait_until(&bus->clock, deadline);
}

/*
 * Return a time by which the changes to the lines in @mask have reached the
 * pins. A write may be posted, as on a Raspberry Pi 5, but a read from the same
 * chip cannot pass it. The result of that read does not matter.
 */
static u64 landed(struct lcd1602_bus *bus, unsigned long mask)
{
	unsigned int i;

	/* An expander's driver waits for the end of each transfer. */
	if (bus->slow || bus->error)
		return lcd1602_now();

	if (bus->one_chip)
		gpiod_get_raw_value_cansleep(bus->line[LCD1602_LINE_RS]);
	else
		for_each_set_bit(i, &mask, LCD1602_LINES)
			if (bus->line[i])
				gpiod_get_raw_value_cansleep(bus->line[i]);
	return lcd1602_now();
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

/* Setting one line costs half as much as an array, but older kernels then hide any error. */
static void set_line(struct lcd1602_bus *bus, unsigned int line, bool high)
{
	if (bus->slow) {
		set_lines(bus, BIT(line), high ? BIT(line) : 0);
	} else if (!bus->error) {
		__assign_bit(line, &bus->levels, high);
		gpiod_set_value_cansleep(bus->line[line], high);
	}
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
	landed(bus, data_mask(bus));
}

/* Set RS and R/W. The data lines are inputs before R/W rises. */
static void select_register(struct lcd1602_bus *bus, unsigned long levels)
{
	unsigned long changed = (bus->levels ^ levels) & (RS | RW);

	if (!changed)
		return;

	wait_until(bus, bus->fell_at + T_HOLD);
	if (changed & levels & RW)
		release_data_lines(bus);
	set_lines(bus, RS | RW, levels);
	bus->selected_at = landed(bus, changed);
}

/* Raise the E line @enable, and set the lines in @mask to @data with it. */
static void raise_enable(struct lcd1602_bus *bus, unsigned int enable, unsigned long mask,
			 u8 data, u64 not_before)
{
	/*
	 * On an expander, the end of the last transfer and the start of this one both
	 * lie between the two edges, and together take as long as one transfer. So
	 * it is safe to take half of the quickest transfer off the wait.
	 */
	if (bus->slow)
		not_before -= min_t(u64, not_before, bus->change_ns / 2);
	not_before = max(not_before, bus->selected_at + T_SETUP);
	not_before = max(not_before, bus->rose_at + T_CYCLE);
	wait_until(bus, max(not_before, bus->fell_at + T_LOW));

	if ((bus->levels ^ data) & mask)
		set_lines(bus, BIT(enable) | mask, BIT(enable) | data);
	else
		set_line(bus, enable, true);
	bus->rose_at = landed(bus, BIT(enable) | mask);
}

/* Lower a line, and keep the shortest time that this has taken in bus->change_ns. */
static void lower_timed(struct lcd1602_bus *bus, unsigned int line)
{
	u64 start = lcd1602_now();

	set_lines(bus, BIT(line), 0);
	if (!bus->error)
		bus->change_ns = min_t(u64, bus->change_ns, lcd1602_now() - start);
}

static void lower_enable(struct lcd1602_bus *bus, unsigned int enable, u64 not_before,
			 bool confirm)
{
	not_before = max(not_before, bus->rose_at + T_HIGH);
	wait_until(bus, max(not_before, bus->fell_at + T_CYCLE));

	/*
	 * Older kernels report an expander that has stopped answering only when a
	 * direction is set. That lowers the line too, and is also a single transfer.
	 */
	if (confirm && bus->may_fail)
		drive_lines(bus, BIT(enable), 0);
	else if (bus->slow)
		lower_timed(bus, enable);
	else
		set_line(bus, enable, false);
	bus->fell_at = landed(bus, BIT(enable));
}

/* One pulse of E, which carries all of @byte, or on four lines its top half. */
static void write_pulse(struct lcd1602_bus *bus, unsigned int ctrl, bool rs, u8 byte,
			u64 start_at, u64 latch_at, bool confirm)
{
	unsigned int enable = LCD1602_LINE_E + ctrl;
	u8 data = byte >> (8 - bus->width);
	bool was_reading = bus->levels & RW;

	select_register(bus, rs ? RS : 0);
	raise_enable(bus, enable, was_reading ? 0 : data_mask(bus), data, start_at);
	/* Making outputs of the data lines is slow, so it is done while E is high. */
	if (was_reading) {
		drive_lines(bus, data_mask(bus), data);
		latch_at = max(latch_at, landed(bus, data_mask(bus)) + T_DATA);
	}
	lower_enable(bus, enable, latch_at, confirm);
}

void lcd1602_bus_write(struct lcd1602_bus *bus, unsigned int ctrl, bool rs, u8 byte,
		       u64 start_at, u64 latch_at)
{
	if (bus->width == 4) {
		write_pulse(bus, ctrl, rs, byte, start_at, latch_at, false);
		byte <<= 4;
	}
	write_pulse(bus, ctrl, rs, byte, start_at, latch_at, true);
}

/* Send the instruction @byte with a single pulse; on four lines, only its top half. */
void lcd1602_bus_pulse(struct lcd1602_bus *bus, unsigned int ctrl, u8 byte, u64 start_at)
{
	write_pulse(bus, ctrl, false, byte, start_at, 0, false);
}

/* One pulse of a read. Returns the levels of the top @count data lines; @count may be 0. */
static u8 read_pulse(struct lcd1602_bus *bus, unsigned int ctrl, unsigned int count,
		     u64 start_at)
{
	struct gpio_desc **lines = bus->line + bus->width - count;
	unsigned long values = 0;
	int ret;

	raise_enable(bus, LCD1602_LINE_E + ctrl, 0, 0, start_at);
	if (count && !bus->error) {
		wait_until(bus, bus->rose_at + T_ACCESS);
		if (count == 1)
			ret = gpiod_get_value_cansleep(*lines);
		else
			ret = gpiod_get_array_value_cansleep(count, lines, NULL, &values);
		bus->sampled_at = lcd1602_now();
		bus->error = min(ret, 0);
		values |= ret > 0;
	}
	lower_enable(bus, LCD1602_LINE_E + ctrl, 0, false);
	return values;
}

/* Returns the byte, or the bus's error. */
int lcd1602_bus_read(struct lcd1602_bus *bus, unsigned int ctrl, bool rs, u64 start_at)
{
	int byte;

	select_register(bus, RW | (rs ? RS : 0));
	byte = read_pulse(bus, ctrl, bus->width, start_at);
	if (bus->width == 4)
		byte = byte << 4 | read_pulse(bus, ctrl, 4, 0);
	return bus->error ?: byte;
}

/* Returns the busy flag, or the bus's error. */
int lcd1602_bus_poll(struct lcd1602_bus *bus, unsigned int ctrl, u64 start_at)
{
	int busy;

	select_register(bus, RW);
	busy = read_pulse(bus, ctrl, 1, start_at);
	if (bus->width == 4)
		read_pulse(bus, ctrl, 0, 0);
	return bus->error ?: busy;
}

/* Toggle RS, which means nothing while E is low, and see whether it reads back. */
static bool rs_echoes(struct lcd1602_bus *bus)
{
	struct gpio_desc *rs = bus->line[LCD1602_LINE_RS];
	unsigned long rw = bus->levels & RW;
	int high;

	select_register(bus, rw | RS);
	high = bus->error ?: gpiod_get_value_cansleep(rs);
	select_register(bus, rw);
	return !bus->error && high == 1 && !gpiod_get_value_cansleep(rs);
}

/*
 * An expander that has lost its power may drive nothing, while its driver
 * believes otherwise and reports no error. Returns the bus's error.
 */
int lcd1602_bus_check(struct lcd1602_bus *bus)
{
	if (bus->echoes && !rs_echoes(bus) && !bus->error)
		bus->error = -ENXIO;
	return bus->error;
}

/* If an expander has forgotten its directions, changing one makes its driver resend them all. */
static void revive(struct lcd1602_bus *bus)
{
	if (rs_echoes(bus)) {
		bus->echoes = true;
	} else if (!bus->error) {
		bus->error = gpiod_direction_input(bus->line[LCD1602_LINE_RS]);
		drive_lines(bus, RS, 0);
		bus->selected_at = landed(bus, RS);
		lcd1602_bus_check(bus);
	}
}

/*
 * Drive every line low, from any state, and forget any error. An expander powers
 * up with E and R/W high, so the module may be driving the data lines. Those come last.
 */
void lcd1602_bus_park(struct lcd1602_bus *bus)
{
	bus->error = 0;
	drive_lines(bus, ENABLES, 0);
	bus->fell_at = landed(bus, ENABLES);

	wait_until(bus, bus->fell_at + T_HOLD);
	drive_lines(bus, RS | RW, 0);
	bus->selected_at = landed(bus, RS | RW);
	drive_lines(bus, data_mask(bus), 0);
	landed(bus, data_mask(bus));

	if (bus->may_fail)
		revive(bus);
}

/*
 * Take over the lines, and find out how fast they are by toggling RS. The bus counts as
 * an expander only if its chip may sleep and is slow, since some chips that may sleep are
 * fast, and a slow CPU makes any chip seem slow. Lines on several chips never count as one.
 */
void lcd1602_bus_init(struct lcd1602_bus *bus)
{
	struct gpio_desc *rs = bus->line[LCD1602_LINE_RS];
	unsigned int i;

	bus->one_chip = true;
	for (i = 0; i < LCD1602_LINES; i++)
		if (bus->line[i] && gpiod_to_gpio_device(bus->line[i]) != gpiod_to_gpio_device(rs))
			bus->one_chip = false;
	bus->may_fail = gpiod_cansleep(rs) > 0;

	lcd1602_clock_init(&bus->clock);
	lcd1602_bus_park(bus);

	bus->change_ns = U32_MAX;
	for (i = 0; i < SPEED_SAMPLES; i++) {
		set_lines(bus, RS, RS);
		lower_timed(bus, LCD1602_LINE_RS);
	}
	bus->selected_at = landed(bus, RS);
	bus->slow = bus->one_chip && bus->may_fail && bus->change_ns > SLOW_CHANGE_NS;
	if (bus->error)
		bus->change_ns = 0;
}
