// SPDX-License-Identifier: GPL-2.0
/* The HD44780 and its clones, which differ only in their times. */

#include <linux/kernel.h>

#include "controller.h"

/* In nanoseconds. */
#define T_POWER_ON	50000000	/* the longest internal reset is 40 ms */
#define T_SYNC_LONG	5000000		/* a Clear or a Return Home may be running */
#define T_SYNC_SHORT	150000

/* Send @op and allow time for @job, at a stage where the busy flag cannot be read. */
static int send_blind(struct lcd1602_panel *p, unsigned int ctrl, u16 op, enum lcd1602_job job)
{
	int err = lcd1602_send(p, ctrl, op);

	lcd1602_pause(p, ctrl, job, job == LCD1602_JOB_LONG ? T_SYNC_LONG : T_SYNC_SHORT);
	return err;
}

/* Bring the controller to the width of the bus, even if it holds half of a byte. */
static int find_phase(struct lcd1602_panel *p, unsigned int ctrl)
{
	/* Keep the line mode of a controller that shows a picture, if it has eight lines. */
	u16 wide = (p->start == LCD1602_FIRST_START ? LCD1602_FUNCTION : p->function) |
		   LCD1602_FUNCTION_8BIT | LCD1602_ONE_PULSE;
	int err;

	/* The first pulse may complete a byte. Two more are sure to select 8-bit mode. */
	err = send_blind(p, ctrl, wide, LCD1602_JOB_LONG) ?:
	      send_blind(p, ctrl, wide, LCD1602_JOB_DATA) ?:
	      send_blind(p, ctrl, wide, LCD1602_JOB_DATA);
	if (err || p->transport->width != 4)
		return err;
	return send_blind(p, ctrl, p->function | LCD1602_ONE_PULSE, LCD1602_JOB_DATA);
}

/*
 * The datasheet's initialisation by instruction. The busy flag cannot be read before
 * its Function Set. On four data lines it takes the controller through one-line mode,
 * and may store one stray byte in the RAM.
 */
static int hd44780_start(struct lcd1602_panel *p, unsigned int ctrl)
{
	lcd1602_pause(p, ctrl, LCD1602_JOB_LONG,
		      lcd1602_is_cold(p, ctrl) ? T_POWER_ON : T_SYNC_LONG);
	return (p->transport->width ? find_phase(p, ctrl) : 0) ?:
	       send_blind(p, ctrl, p->function, LCD1602_JOB_DATA) ?:
	       lcd1602_set_up_modes(p, ctrl);
}

/*
 * Find the phase without changing the picture of a healthy controller. On four data
 * lines the pulses are 8, 3, 8, 2 and the two halves of F, the current Function Set.
 * What the controller executes depends on the state that it was in:
 *
 *	in phase		83, 82, F
 *	in 8-bit mode		8x, 3x, 8x, 2x, F
 *	holding the half p	p8, 38, 2x, F
 *
 * On eight lines, a pulse of 80 and four of F do the same job. None of these bytes
 * can be a Clear or a Return Home, so no long wait is needed. p8 may be any other
 * instruction, which the later steps of the refresh undo.
 */
static int hd44780_renew(struct lcd1602_panel *p, unsigned int ctrl, bool blind)
{
	const u16 pulse = LCD1602_ONE_PULSE, function = pulse | p->function;
	const u16 narrow[] = {
		pulse | 0x80, pulse | 0x30, pulse | 0x80, pulse | 0x20,
		function, pulse | (u8)(p->function << 4),
	};
	const u16 wide[] = { pulse | 0x80, function, function, function, function };
	struct lcd1602_transport *t = p->transport;

	/* If a garbled Function Set has changed a mode, the right one changes it back. */
	if (!blind || !t->width)
		return lcd1602_send(p, ctrl, p->function);

	p->shadow[ctrl].spot = LCD1602_UNKNOWN;
	return t->width == 4 ? lcd1602_send_all(p, ctrl, narrow, ARRAY_SIZE(narrow)) :
			       lcd1602_send_all(p, ctrl, wide, ARRAY_SIZE(wide));
}

#define LIKE_AN_HD44780	.start = hd44780_start, .renew = hd44780_renew, .has_tall_font = true

/* This stands for a controller that is not named, so it has the longest times of all. */
const struct lcd1602_family lcd1602_hd44780 = {
	LIKE_AN_HD44780,
	.compatible = "hit,hd44780",
	.times = {
		.time[LCD1602_JOB_INSN] = 41000,
		.time[LCD1602_JOB_DATA] = 45000,
		.time[LCD1602_JOB_LONG] = 1533000,
		.may_be_slow = true,
	},
};

const struct lcd1602_family lcd1602_st7066u = {
	LIKE_AN_HD44780,
	.compatible = "sitronix,st7066u",
	.times = {
		.time[LCD1602_JOB_INSN] = 37000,
		.time[LCD1602_JOB_DATA] = 43000,
		.time[LCD1602_JOB_LONG] = 1530000,
		.quiet = 80000,
	},
};

/* These times include the half period of its oscillator that it needs after each job. */
const struct lcd1602_family lcd1602_ks0066 = {
	LIKE_AN_HD44780,
	.compatible = "samsung,ks0066",
	.times = {
		.time[LCD1602_JOB_INSN] = 41000,
		.time[LCD1602_JOB_DATA] = 45000,
		.time[LCD1602_JOB_LONG] = 1533000,
	},
};

const struct lcd1602_family lcd1602_splc780d = {
	LIKE_AN_HD44780,
	.compatible = "sunplus,splc780d",
	.times = {
		.time[LCD1602_JOB_INSN] = 38000,
		.time[LCD1602_JOB_DATA] = 44000,
		.time[LCD1602_JOB_LONG] = 1520000,
		.may_be_slow = true,
	},
};

const struct lcd1602_family lcd1602_aip31068 = {
	LIKE_AN_HD44780,
	.compatible = "wxicore,aip31068",
	.times = {
		.time[LCD1602_JOB_INSN] = 39000,
		.time[LCD1602_JOB_DATA] = 43000,
		.time[LCD1602_JOB_LONG] = 1530000,
	},
};
