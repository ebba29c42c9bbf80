// SPDX-License-Identifier: GPL-2.0
/* The ST7032, which shows nothing until its own supply for the glass is set up. */

#include <linux/kernel.h>

#include "controller.h"

/* In nanoseconds. */
#define T_ST7032_POWER_ON	50000000
#define T_BIAS		200000000

/* This bit selects the second table of instructions, in which CGRAM cannot be addressed. */
#define FUNCTION_IS		BIT(0)
#define BIAS_ONE_FIFTH		0x14
#define POWER			0x50	/* with the top two bits of the contrast */
#define  POWER_BOOSTER		BIT(2)
#define FOLLOWER_ON		0x6c
#define CONTRAST_LOW		0x70	/* with its low four bits */

/* The booster's input is rated to 3.5 V, so it stays off unless the node declares 3.3 V. */
enum { SUPPLY_3V3 };

static int send_supply(struct lcd1602_panel *p, unsigned int ctrl)
{
	const struct lcd1602_settings *s = &p->settings;
	const u16 ops[] = {
		p->function | FUNCTION_IS,
		BIAS_ONE_FIFTH,
		CONTRAST_LOW | s->contrast % 16,
		POWER | (s->option[SUPPLY_3V3] ? POWER_BOOSTER : 0) | s->contrast / 16,
		FOLLOWER_ON,
	};
	int err = lcd1602_send_all(p, ctrl, ops, ARRAY_SIZE(ops));

	if (lcd1602_is_cold(p, ctrl))
		lcd1602_pause(p, ctrl, LCD1602_JOB_INSN, T_BIAS);
	return err ?: lcd1602_send(p, ctrl, p->function);
}

static int st7032_renew(struct lcd1602_panel *p, unsigned int ctrl, bool blind)
{
	return lcd1602_send(p, ctrl, p->function) ?: send_supply(p, ctrl);
}

static int st7032_start(struct lcd1602_panel *p, unsigned int ctrl)
{
	lcd1602_pause(p, ctrl, LCD1602_JOB_LONG, lcd1602_is_cold(p, ctrl) ? T_ST7032_POWER_ON : 0);
	return st7032_renew(p, ctrl, true) ?: lcd1602_set_up_modes(p, ctrl);
}

/* It has no tall font: that bit of Function Set means double height on this chip. */
const struct lcd1602_family lcd1602_st7032 = {
	.compatible = "sitronix,st7032",
	.times = {
		.time[LCD1602_JOB_INSN] = 26300,
		.time[LCD1602_JOB_DATA] = 26300,
		.time[LCD1602_JOB_LONG] = 1080000,
		.nominal_hz = 380000,
		.slowest_hz = 350000,
	},
	.start = st7032_start,
	.renew = st7032_renew,
	.rom = "0d",
	.options = { [SUPPLY_3V3] = "sitronix,supply-3v3" },
	.contrast = {
		.property = "sitronix,contrast",
		LCD1602_CONTRAST_UP_TO(63),
		.usual = { 10, 32 },
		.send = send_supply,
	},
	.wakes_slowly = true,
};
