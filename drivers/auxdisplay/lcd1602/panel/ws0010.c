// SPDX-License-Identifier: GPL-2.0
/*
 * The WS0010 and RS0010 OLEDs. They have an HD44780's pins, but a start of their
 * own, and no reset: another program may have left one in any mode.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../render/charset.h"
#include "controller.h"

/* In nanoseconds. */
#define T_WS0010_POWER_ON	500000000
#define T_CONVERTER	10000000	/* the busy flag does not show this */

#define TEXT_AND_POWER	0x17

/* Revision A forbids the odd tables on four lines. */
static int ws0010_font_table(const struct lcd1602_rom *rom, unsigned int width)
{
	static const char * const tables[] = { "a00", "0e", "cyrillic", "0b" };
	int table = match_string(tables, ARRAY_SIZE(tables), lcd1602_rom_name(rom));

	return width == 4 && table % 2 ? -EINVAL : table;
}

/* This leaves the phase alone, since no sheet says whether finding it can be seen. */
static int ws0010_renew(struct lcd1602_panel *p, unsigned int ctrl, bool blind)
{
	int err = lcd1602_send(p, ctrl, TEXT_AND_POWER);

	lcd1602_pause(p, ctrl, LCD1602_JOB_INSN, T_CONVERTER);
	return err;
}

/* The chip takes Function Set only after five pulses of zero. They do no harm on eight lines. */
static int ws0010_start(struct lcd1602_panel *p, unsigned int ctrl)
{
	const u16 zero = LCD1602_ONE_PULSE;
	const u16 pulses[] = { zero, zero, zero, zero, zero, LCD1602_ONE_PULSE | LCD1602_FUNCTION };
	int err;

	lcd1602_pause(p, ctrl, LCD1602_JOB_LONG, lcd1602_is_cold(p, ctrl) ? T_WS0010_POWER_ON : 0);
	err = lcd1602_send_all(p, ctrl, pulses, ARRAY_SIZE(pulses) - (p->transport->width != 4));
	/* The busy flag cannot be read before Function Set. */
	lcd1602_pause(p, ctrl, LCD1602_JOB_DATA, 0);

	/* Its Clear is not known to undo a shift. */
	return err ?:
	       lcd1602_send(p, ctrl, p->function) ?:
	       lcd1602_send(p, ctrl, LCD1602_CONTROL) ?:
	       ws0010_renew(p, ctrl, true) ?:
	       (p->start == LCD1602_FIRST_START ? lcd1602_wipe(p, ctrl) : 0) ?:
	       lcd1602_send_home(p, ctrl) ?:
	       lcd1602_send_entry_mode(p, ctrl);
}

/* The sheet gives only the time of Clear. */
const struct lcd1602_family lcd1602_ws0010 = {
	.compatible = "winstar,ws0010",
	.times = {
		.time[LCD1602_JOB_INSN] = 100000,
		.time[LCD1602_JOB_DATA] = 100000,
		.time[LCD1602_JOB_LONG] = 6200000,
		.is_fixed = true,
	},
	.start = ws0010_start,
	.renew = ws0010_renew,
	.font_table = ws0010_font_table,
	.roms_expected = "expected a00 or cyrillic, or on eight data lines also 0b or 0e",
	.heals_only_if_read = true,
};
