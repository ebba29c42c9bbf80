// SPDX-License-Identifier: GPL-2.0
/* The HD44780 and its clones, which differ only in their times. */

#include <linux/kernel.h>

#include "controller.h"

/* In nanoseconds. */
#define T_POWER_ON	50000000	/* the longest internal reset is 40 ms */
#define T_SYNC_LONG	5000000		/* a Clear or a Return Home may be running */
#define T_SYNC_SHORT	150000

/* Send @op, after which the controller may be busy with @job but cannot be polled. */
static int send_blind(struct lcd1602_panel *p, unsigned int ctrl, u16 op, enum lcd1602_job job)
{
	int err = lcd1602_send(p, ctrl, op);

	lcd1602_pause(p, ctrl, job, job == LCD1602_JOB_LONG ? T_SYNC_LONG : T_SYNC_SHORT);
	return err;
}

/* The controller may be in 8-bit mode, or in 4-bit mode in or out of phase. */
static int find_phase(struct lcd1602_panel *p, unsigned int ctrl)
{
	/* On eight lines, a controller that shows something need not lose its line mode. */
	u16 wide = (p->start == LCD1602_FIRST_START ? LCD1602_FUNCTION : p->function) |
		   LCD1602_FUNCTION_8BIT | LCD1602_ONE_PULSE;
	int err;

	/* The first pulse may complete a byte. Two more make it 8-bit for sure. */
	err = send_blind(p, ctrl, wide, LCD1602_JOB_LONG) ?:
	      send_blind(p, ctrl, wide, LCD1602_JOB_DATA) ?:
	      send_blind(p, ctrl, wide, LCD1602_JOB_DATA);
	if (err || p->transport->width != 4)
		return err;
	return send_blind(p, ctrl, p->function | LCD1602_ONE_PULSE, LCD1602_JOB_DATA);
}

/*
 * The busy flag cannot be read before Function Set. On four lines the way there
 * passes through one-line mode, and may store one stray byte.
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
 * Find the phase of a controller that is probably healthy, and then executes only
 * addresses and the Function Set that it has. On four lines, where F is that:
 *
 *	in phase		83, 82, F
 *	in 8-bit mode		8x, 3x, 8x, 2x, F
 *	holding the half p	p8, 38, 2x, F
 *
 * On eight lines the first pulse does the same job. No byte can be a Clear or a
 * Return Home, so there is no long wait. p8 may be anything else.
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

	/* A controller that took a garbled Function Set in mid-run will take this one too. */
	if (!blind || !t->width)
		return lcd1602_send(p, ctrl, p->function);

	p->shadow[ctrl].spot = LCD1602_UNKNOWN;
	return t->width == 4 ? lcd1602_send_all(p, ctrl, narrow, ARRAY_SIZE(narrow)) :
			       lcd1602_send_all(p, ctrl, wide, ARRAY_SIZE(wide));
}

#define LIKE_AN_HD44780	.start = hd44780_start, .renew = hd44780_renew, .has_tall_font = true

/* Any of them, so it has the longest time of each. */
const struct lcd1602_family lcd1602_hd44780 = {
	LIKE_AN_HD44780,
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

/* It wants half a period of rest after everything. */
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
	.times = {
		.time[LCD1602_JOB_INSN] = 39000,
		.time[LCD1602_JOB_DATA] = 43000,
		.time[LCD1602_JOB_LONG] = 1530000,
	},
};
