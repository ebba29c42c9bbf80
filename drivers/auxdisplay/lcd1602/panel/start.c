// SPDX-License-Identifier: GPL-2.0
/* Initialising a controller by instruction. */

#include <linux/kernel.h>

#include "controller.h"

/* In nanoseconds. */
#define T_POWER_ON	50000000	/* the longest internal reset is 40 ms */
#define T_SYNC_LONG	5000000		/* a Clear or a Return Home may be running */
#define T_SYNC_SHORT	150000
#define T_BIAS		200000000

/* The ST7032's second table of instructions, in which CGRAM has no address. */
#define FUNCTION_EXTENDED	BIT(0)
#define BIAS_ONE_FIFTH		0x14
#define POWER			0x50	/* with the top two bits of the contrast */
#define  POWER_BOOSTER		BIT(2)
#define FOLLOWER_ON		0x6c
#define CONTRAST		0x70	/* with the other four */

static void pause(struct lcd1602_panel *p, unsigned int ctrl, enum lcd1602_job job, u32 ns)
{
	p->transport->ops->pause(p->transport, ctrl, job, ns);
}

/* Send @op, after which the controller may be busy with @job but cannot be polled. */
static int send_blind(struct lcd1602_panel *p, unsigned int ctrl, u16 op, enum lcd1602_job job)
{
	int err = lcd1602_send(p, ctrl, op);

	pause(p, ctrl, job, job == LCD1602_JOB_LONG ? T_SYNC_LONG : T_SYNC_SHORT);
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

int lcd1602_send_bias(struct lcd1602_panel *p, unsigned int ctrl)
{
	const struct lcd1602_bias *bias = &p->bias;
	const u16 ops[] = {
		p->function | FUNCTION_EXTENDED,
		BIAS_ONE_FIFTH,
		CONTRAST | bias->contrast % 16,
		POWER | (bias->booster ? POWER_BOOSTER : 0) | bias->contrast / 16,
		FOLLOWER_ON,
	};
	int err;

	if (!bias->present)
		return 0;

	p->bias_changed = false;
	err = p->transport->ops->write(p->transport, ctrl, ops, ARRAY_SIZE(ops));
	if (p->start >= LCD1602_POWER_UP)
		pause(p, ctrl, LCD1602_JOB_INSN, T_BIAS);
	return err ?: lcd1602_send(p, ctrl, p->function);
}

/*
 * From any state up to Function Set, before which the busy flag cannot be read.
 * On four lines that passes through one-line mode, and may store one stray byte.
 */
static int synchronise(struct lcd1602_panel *p, unsigned int ctrl)
{
	/* A second controller got its power along with the first. */
	bool cold = p->start >= LCD1602_POWER_UP && !ctrl;

	pause(p, ctrl, LCD1602_JOB_LONG, cold ? T_POWER_ON : T_SYNC_LONG);
	return (p->transport->width ? find_phase(p, ctrl) : 0) ?:
	       send_blind(p, ctrl, p->function, LCD1602_JOB_DATA) ?:
	       lcd1602_send_bias(p, ctrl);
}

/*
 * The same for a controller that is probably healthy, which then executes only
 * addresses and the Function Set that it has. On four lines, where F is that:
 *
 *	in phase		83, 82, F
 *	in 8-bit mode		8x, 3x, 8x, 2x, F
 *	holding the half p	p8, 38, 2x, F
 *
 * On eight lines the first pulse does the same job. No byte can be a Clear or a
 * Return Home, so there is no long wait. p8 may be anything else.
 */
int lcd1602_regain_phase(struct lcd1602_panel *p, unsigned int ctrl)
{
	const u16 pulse = LCD1602_ONE_PULSE, function = pulse | p->function;
	const u16 narrow[] = {
		pulse | 0x80, pulse | 0x30, pulse | 0x80, pulse | 0x20,
		function, pulse | (u8)(p->function << 4),
	};
	const u16 wide[] = { pulse | 0x80, function, function, function, function };
	struct lcd1602_transport *t = p->transport;

	if (!t->width)
		return lcd1602_send(p, ctrl, p->function) ?: lcd1602_send_bias(p, ctrl);

	p->shadow[ctrl].spot = LCD1602_UNKNOWN;
	return t->width == 4 ? t->ops->write(t, ctrl, narrow, ARRAY_SIZE(narrow)) :
			       t->ops->write(t, ctrl, wide, ARRAY_SIZE(wide));
}

/* Undo any display shift, and have the next frame send Display Control. Neither can be read. */
int lcd1602_send_home(struct lcd1602_panel *p, unsigned int ctrl)
{
	p->shadow[ctrl].control = LCD1602_UNKNOWN;
	/* Some clones leave the address counter where it was. */
	p->shadow[ctrl].spot = LCD1602_UNKNOWN;
	return lcd1602_send(p, ctrl, LCD1602_HOME);
}

static int wipe(struct lcd1602_panel *p, unsigned int ctrl)
{
	static const u16 ops[] = { LCD1602_CONTROL, LCD1602_CLEAR };

	lcd1602_shadow_cleared(&p->shadow[ctrl]);
	return p->transport->ops->write(p->transport, ctrl, ops, ARRAY_SIZE(ops));
}

/* Carry out p->start. The next frame then rewrites everything. */
int lcd1602_start_controller(struct lcd1602_panel *p, unsigned int ctrl)
{
	lcd1602_shadow_forget(&p->shadow[ctrl]);
	return synchronise(p, ctrl) ?:
	       (p->start == LCD1602_FIRST_START ? wipe(p, ctrl) : lcd1602_send_home(p, ctrl)) ?:
	       lcd1602_send(p, ctrl, LCD1602_ENTRY | LCD1602_ENTRY_FORWARD) ?:
	       lcd1602_verify_answers(p, ctrl);
}
