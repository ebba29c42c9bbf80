// SPDX-License-Identifier: GPL-2.0
/* The US2066 and SSD1311 OLEDs, with their extended table and the OLED table inside it. */

#include <linux/kernel.h>

#include "controller.h"

/* In nanoseconds. */
#define T_US2066_POWER_ON	50000000	/* the sheets give none */
#define T_LIT_3V3	100000000
#define T_LIT_5V	200000000

#define FUNCTION_EXTENDED	BIT(1)

/* The extended table. The arguments of REGULATOR and ROMS are sent as data. */
#define REGULATOR	0x71
#define  REGULATOR_ON	0x5c
#define ROMS		0x72
#define  ROM_C		0x08
#define DIRECTIONS	0x06
#define LINES		0x08
#define  LINES_3_OR_4	BIT(0)
#define CLOSE_OLED	0x78
#define OPEN_OLED	0x79

/* The OLED table. Each of these has an argument, which is sent as an instruction. */
#define FADE		0x23
#define CONTRAST	0x81
#define CLOCK		0xd5
#define PHASES		0xd9
#define SEGMENTS	0xda
#define  SEGMENTS_ALTERNATE	BIT(4)
#define VCOMH		0xdb
#define GPIO		0xdc

enum { LOGIC_5V, SEQUENTIAL_SEGMENTS };

/* The Function Set that opens the basic table. Its line bit is set for two or four rows. */
static u8 basic_table(const struct lcd1602_panel *p)
{
	return LCD1602_FUNCTION | (p->geo->rows % 2 ? 0 : LCD1602_FUNCTION_2LINE);
}

static int send_contrast(struct lcd1602_panel *p, unsigned int ctrl)
{
	const u16 ops[] = {
		basic_table(p) | FUNCTION_EXTENDED, OPEN_OLED,
		CONTRAST, LCD1602_ARGUMENT | p->settings.contrast,
		CLOSE_OLED, basic_table(p),
	};

	return lcd1602_send_all(p, ctrl, ops, ARRAY_SIZE(ops));
}

/*
 * Close the tables from any state, and set up the regulator. The first CLOSE_OLED may be
 * taken for a pending argument, hence the second. In the basic table it sets an address.
 */
static int set_up_logic(struct lcd1602_panel *p, unsigned int ctrl)
{
	const u16 ops[] = {
		CLOSE_OLED, CLOSE_OLED, basic_table(p),
		basic_table(p) | FUNCTION_EXTENDED,
		REGULATOR, LCD1602_DATA | (p->settings.option[LOGIC_5V] ? REGULATOR_ON : 0),
		basic_table(p),
	};

	p->shadow[ctrl].spot = LCD1602_UNKNOWN;
	return lcd1602_send_all(p, ctrl, ops, ARRAY_SIZE(ops));
}

static int set_up_glass(struct lcd1602_panel *p, unsigned int ctrl)
{
	bool sequential = p->settings.option[SEQUENTIAL_SEGMENTS];
	const u16 ops[] = {
		basic_table(p) | FUNCTION_EXTENDED,
		OPEN_OLED, CLOCK, LCD1602_ARGUMENT | 0x70, CLOSE_OLED,
		LINES | (p->geo->rows > 2 ? LINES_3_OR_4 : 0),
		DIRECTIONS,
		OPEN_OLED,
		SEGMENTS, LCD1602_ARGUMENT | (sequential ? 0 : SEGMENTS_ALTERNATE),
		GPIO, LCD1602_ARGUMENT | 0x00,
		FADE, LCD1602_ARGUMENT | 0x00,
		CONTRAST, LCD1602_ARGUMENT | p->settings.contrast,
		PHASES, LCD1602_ARGUMENT | 0xf1,
		VCOMH, LCD1602_ARGUMENT | 0x40,
		CLOSE_OLED, basic_table(p),
	};

	return lcd1602_send_all(p, ctrl, ops, ARRAY_SIZE(ops));
}

/* The SSD1311's sheet wants the display off before this, and a Clear after it. */
static int select_rom(struct lcd1602_panel *p, unsigned int ctrl)
{
	const u16 ops[] = {
		basic_table(p) | FUNCTION_EXTENDED, ROMS, LCD1602_DATA | ROM_C, basic_table(p),
	};

	return lcd1602_send_all(p, ctrl, ops, ARRAY_SIZE(ops));
}

/*
 * Each register gets the value that it already has, so nothing changes. The ROM
 * cannot be selected unseen. After a dip in the supply that made no message fail,
 * the chip therefore stays on ROM A until the next start.
 */
static int us2066_renew(struct lcd1602_panel *p, unsigned int ctrl, bool blind)
{
	return set_up_logic(p, ctrl) ?: set_up_glass(p, ctrl);
}

/* Its RAM holds junk at power-on, so every start clears it before the display comes on. */
static int us2066_start(struct lcd1602_panel *p, unsigned int ctrl)
{
	int err;

	lcd1602_pause(p, ctrl, LCD1602_JOB_LONG, T_US2066_POWER_ON);
	err = set_up_logic(p, ctrl) ?:
	      lcd1602_send(p, ctrl, LCD1602_CONTROL) ?:
	      set_up_glass(p, ctrl) ?:
	      select_rom(p, ctrl) ?:
	      lcd1602_wipe(p, ctrl) ?:
	      lcd1602_send_entry_mode(p, ctrl) ?:
	      lcd1602_send(p, ctrl, LCD1602_CONTROL | LCD1602_CONTROL_ON);
	if (!err)
		lcd1602_pause(p, ctrl, LCD1602_JOB_INSN,
			      p->settings.option[LOGIC_5V] ? T_LIT_5V : T_LIT_3V3);
	return err;
}

/* No execution times are printed, so it gets those of the slowest HD44780 clone. */
const struct lcd1602_family lcd1602_us2066 = {
	.compatible = "wisechip,us2066",
	.times = {
		.time[LCD1602_JOB_INSN] = 41000,
		.time[LCD1602_JOB_DATA] = 45000,
		.time[LCD1602_JOB_LONG] = 1533000,
	},
	.start = us2066_start,
	.renew = us2066_renew,
	.row_pitch = { 0x40, 0x40, 0x20, 0x20 },
	.rom = "us2066-c",
	.options = {
		[LOGIC_5V] = "wisechip,logic-5v",
		[SEQUENTIAL_SEGMENTS] = "wisechip,sequential-segments",
	},
	.contrast = {
		.property = "wisechip,contrast",
		LCD1602_CONTRAST_UP_TO(255),
		.usual = { 127, 127 },
		.send = send_contrast,
	},
	.wakes_slowly = true,
};
