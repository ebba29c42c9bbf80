// SPDX-License-Identifier: GPL-2.0
/*
 * An HD44780 on four data lines, from its datasheet. It is never busy, and keeps no time.
 * DB0 to DB3 are open, so the module's pull-ups hold them high.
 */

#include <string.h>

#include "hd44780.h"

#define OPEN_LINES	0x0f
#define SECOND_LINE	0x40
#define ADDRESS_MASK	0x7f

void hd44780_power_on(struct hd44780 *lcd, void (*before_wipe)(void))
{
	/* E is low, as the last program would have left it, so the first byte can start a pulse. */
	*lcd = (struct hd44780){ .before_wipe = before_wipe };
	memset(lcd->ddram, ' ', sizeof(lcd->ddram));
}

static unsigned int line_length(const struct hd44780 *lcd)
{
	return lcd->two_lines ? HD44780_CELLS / 2 : HD44780_CELLS;
}

/* The cell of DDRAM that the address counter selects, or -1 if it selects none. */
int hd44780_cursor_cell(const struct hd44780 *lcd)
{
	unsigned int line = lcd->two_lines && lcd->address >= SECOND_LINE;
	unsigned int place = lcd->address - line * SECOND_LINE;

	if (lcd->in_cgram || place >= line_length(lcd))
		return -1;
	return line * line_length(lcd) + place;
}

/* The cell of DDRAM that shows at that place of the glass, or -1 if none does. */
int hd44780_cell_at(const struct hd44780 *lcd, unsigned int line, unsigned int segment)
{
	if (!lcd->display || line > lcd->two_lines)
		return -1;
	return line * line_length(lcd) + (segment + lcd->shift) % line_length(lcd);
}

static uint8_t *selected_byte(struct hd44780 *lcd)
{
	int cell = hd44780_cursor_cell(lcd);

	if (lcd->in_cgram)
		return &lcd->cgram[lcd->address];
	return cell < 0 ? NULL : &lcd->ddram[cell];
}

static void step_address(struct hd44780 *lcd, bool backward)
{
	int cell = hd44780_cursor_cell(lcd), step = backward ? -1 : 1;

	if (cell < 0) {
		lcd->address += step;
		lcd->address &= lcd->in_cgram ? sizeof(lcd->cgram) - 1 : ADDRESS_MASK;
		return;
	}
	cell = (cell + HD44780_CELLS + step) % HD44780_CELLS;
	lcd->address = cell / line_length(lcd) * SECOND_LINE + cell % line_length(lcd);
}

static void changed_if(struct hd44780 *lcd, bool visible)
{
	if (visible && lcd->display)
		lcd->events |= HD44780_CHANGED;
}

static void cursor_moved(struct hd44780 *lcd)
{
	changed_if(lcd, lcd->cursor || lcd->blink);
}

static void set_shift(struct hd44780 *lcd, unsigned int shift)
{
	changed_if(lcd, shift != lcd->shift);
	lcd->shift = shift;
}

static void shift_display(struct hd44780 *lcd, bool right)
{
	set_shift(lcd, (lcd->shift + (right ? HD44780_CELLS - 1 : 1)) % HD44780_CELLS);
}

static void set_address(struct hd44780 *lcd, bool in_cgram, uint8_t address)
{
	lcd->in_cgram = in_cgram;
	lcd->address = address;
	cursor_moved(lcd);
}

static void function_set(struct hd44780 *lcd, uint8_t byte)
{
	bool two_lines = byte & 0x08, tall = byte & 0x04 && !two_lines;

	changed_if(lcd, two_lines != lcd->two_lines || tall != lcd->tall);
	lcd->four_bit = !(byte & 0x10);
	lcd->two_lines = two_lines;
	lcd->tall = tall;
}

static void shift_or_move(struct hd44780 *lcd, uint8_t byte)
{
	bool right = byte & 0x04;

	if (byte & 0x08) {
		shift_display(lcd, right);
	} else {
		step_address(lcd, !right);
		cursor_moved(lcd);
	}
}

static void display_control(struct hd44780 *lcd, uint8_t byte)
{
	if (lcd->display && !(byte & 0x04))
		lcd->before_wipe();
	lcd->display = byte & 0x04;
	lcd->cursor = byte & 0x02;
	lcd->blink = byte & 0x01;
	lcd->events |= HD44780_CHANGED;
}

static void return_home(struct hd44780 *lcd)
{
	set_address(lcd, false, 0);
	set_shift(lcd, 0);
}

static void clear(struct hd44780 *lcd)
{
	if (lcd->display)
		lcd->before_wipe();
	memset(lcd->ddram, ' ', sizeof(lcd->ddram));
	return_home(lcd);
	lcd->backward = false;
	lcd->events |= HD44780_CHANGED | HD44780_CLEARED;
}

static void entry_mode(struct hd44780 *lcd, uint8_t byte)
{
	lcd->backward = !(byte & 0x02);
	lcd->shift_on_write = byte & 0x01;
}

static void instruction(struct hd44780 *lcd, uint8_t byte)
{
	if (byte & 0x80)
		set_address(lcd, false, byte & ADDRESS_MASK);
	else if (byte & 0x40)
		set_address(lcd, true, byte & 0x3f);
	else if (byte & 0x20)
		function_set(lcd, byte);
	else if (byte & 0x10)
		shift_or_move(lcd, byte);
	else if (byte & 0x08)
		display_control(lcd, byte);
	else if (byte & 0x04)
		entry_mode(lcd, byte);
	else if (byte & 0x02)
		return_home(lcd);
	else if (byte)
		clear(lcd);
}

static void write_data(struct hd44780 *lcd, uint8_t byte)
{
	uint8_t *place = selected_byte(lcd);

	if (place)
		*place = byte;
	step_address(lcd, lcd->backward);
	changed_if(lcd, true);
	lcd->events |= HD44780_STORED;
	if (lcd->in_cgram)
		return;

	lcd->events |= HD44780_PRINTED;
	if (lcd->shift_on_write)
		shift_display(lcd, lcd->backward);
}

static void enable_rose(struct hd44780 *lcd, struct hd44780_pins pins)
{
	const uint8_t *place = selected_byte(lcd);

	lcd->in_pulse = true;
	lcd->at_rise = pins;
	if (!pins.rw || lcd->second_half)
		return;
	/* The status is the address alone, since the busy flag is never set. */
	if (!pins.rs)
		lcd->byte = lcd->address;
	else
		lcd->byte = place ? *place : ' ';
}

static void enable_fell(struct hd44780 *lcd, uint8_t data)
{
	bool rs = lcd->at_rise.rs, rw = lcd->at_rise.rw;

	lcd->in_pulse = false;
	lcd->events |= HD44780_PULSED;
	if (!rw)
		lcd->byte = lcd->second_half ? (lcd->byte & 0xf0) | data >> 4 : data | OPEN_LINES;
	lcd->second_half = lcd->four_bit && !lcd->second_half;
	if (lcd->second_half)
		return;

	if (!rw && rs) {
		write_data(lcd, lcd->byte);
	} else if (!rw) {
		instruction(lcd, lcd->byte);
	} else if (rs) {
		step_address(lcd, lcd->backward);
		cursor_moved(lcd);
	}
}

/* Data that changes together with the fall of E comes too late for that pulse. */
void hd44780_drive(struct hd44780 *lcd, struct hd44780_pins pins)
{
	if (pins.e && !lcd->pins.e)
		enable_rose(lcd, pins);
	else if (!pins.e && lcd->in_pulse)
		enable_fell(lcd, lcd->pins.data);
	lcd->pins = pins;
}

/* What the module does to DB4 to DB7: a read drives them, and otherwise they are pulled up. */
uint8_t hd44780_output(const struct hd44780 *lcd)
{
	if (!lcd->in_pulse || !lcd->at_rise.rw)
		return 0xf0;
	return (lcd->second_half ? lcd->byte << 4 : lcd->byte) & 0xf0;
}
