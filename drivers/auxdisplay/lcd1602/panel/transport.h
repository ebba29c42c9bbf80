/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A transport carries operations to a module's controllers. It alone knows its bus:
 * the edges, the waits, any polling, and what an operation costs. It waits for the
 * controller before it sends an operation, not afterwards, so the caller can go on
 * working while the controller executes.
 */
#ifndef LCD1602_TRANSPORT_H
#define LCD1602_TRANSPORT_H

#include <linux/atomic.h>
#include <linux/bits.h>
#include <linux/types.h>

#include "../render/insn.h"
#include "../render/plan.h"

/*
 * A flag of an operation: send it with a single pulse of E, which on four data lines
 * carries only its top half. Do not poll first, since the phase may be unknown.
 */
#define LCD1602_ONE_PULSE	BIT(9)
/* A flag too: the byte is sent as an instruction, but is never a Clear or a Return Home. */
#define LCD1602_ARGUMENT	BIT(10)

/* The kinds of operation, by how long they keep a controller busy. */
enum lcd1602_job {
	LCD1602_JOB_INSN,
	LCD1602_JOB_DATA,
	LCD1602_JOB_LONG,	/* Clear and Return Home */
	LCD1602_JOBS
};

static inline enum lcd1602_job lcd1602_job_of(u16 op)
{
	/* One pulse may complete any byte. */
	if (op & (LCD1602_DATA | LCD1602_ONE_PULSE))
		return LCD1602_JOB_DATA;
	return op < LCD1602_ENTRY ? LCD1602_JOB_LONG : LCD1602_JOB_INSN;
}

/* What is worth reading through a transport. Each value includes those above it. */
enum lcd1602_reads {
	LCD1602_READS_NOTHING,
	LCD1602_READS_STATUS,	/* rewriting the RAM is cheaper than reading it */
	LCD1602_READS_RAM,
	LCD1602_READS_FREELY,	/* so cheaply that every frame can be checked */
};

/* The buttons that a board may have, in the order of "linux,keycodes". */
enum lcd1602_button {
	LCD1602_UP,
	LCD1602_DOWN,
	LCD1602_LEFT,
	LCD1602_RIGHT,
	LCD1602_SELECT,
	LCD1602_BUTTONS
};

/* When a bus may be tried again; see holdoff.h. */
struct lcd1602_holdoff {
	atomic64_t until;
};

struct lcd1602_transport;

/**
 * struct lcd1602_transport_ops - what a transport does
 * @init: optional; called once, when the module has power
 * @idle: drive every line of the module low from any state, and forget any error.
 *	The module may then lose its power.
 * @check: optional; in a refresh, fail if an expander has lost the set-up that @idle
 *	gave it. Whatever cannot be read back is sent again instead.
 * @tune: optional; comes before each frame, when the controllers are initialised
 *	and between two operations. The transport may test its bus, unseen.
 * @pause: hold the next operation back until @ns have passed since the last one, or
 *	since @idle. The wait is at least as long as @job takes, and nothing is polled.
 * @write: send a run of operations
 * @read: return the next byte of RAM if @ram, else the busy flag and address
 * @leave: optional; after @idle, leave the board as other programs expect it
 * @buttons: optional; return a bit for each button that is down. @held has those
 *	that were down before, so that a new press can be checked with more care.
 * @ping: optional; fail if the board does not answer
 * @report: log what &lcd1602_transport.error means to the owner of the module
 *
 * All may sleep, and those that can fail return a negative error. @buttons and @ping
 * may be called at any time. The caller makes the other calls one at a time.
 */
struct lcd1602_transport_ops {
	void (*init)(struct lcd1602_transport *t);
	int (*idle)(struct lcd1602_transport *t);
	int (*check)(struct lcd1602_transport *t);
	int (*tune)(struct lcd1602_transport *t);
	void (*pause)(struct lcd1602_transport *t, unsigned int ctrl, enum lcd1602_job job, u32 ns);
	int (*write)(struct lcd1602_transport *t, unsigned int ctrl, const u16 *ops,
		     unsigned int count);
	int (*read)(struct lcd1602_transport *t, unsigned int ctrl, bool ram);
	void (*leave)(struct lcd1602_transport *t);
	int (*buttons)(struct lcd1602_transport *t, u8 held);
	int (*ping)(struct lcd1602_transport *t);
	void (*report)(struct lcd1602_transport *t);
};

/**
 * struct lcd1602_transport - a transport; complete once @ops->init has run
 * @ops: what it does
 * @description: for the log
 * @expander: the value of the attribute "expander", or NULL if the display has none
 * @pins: the value of the attribute "pins", which goes with @expander
 * @costs: the price of each kind of operation, in nanoseconds
 * @reads: what may be read
 * @width: the data lines at the controller, 4 or 8; or 0 if it takes whole
 *	bytes, and so has no phase to lose
 * @ctrls: the controllers that it reaches
 * @has_buttons: @ops->buttons may be called
 * @may_not_read: the node does not promise that reads work, so their failing is no fault
 * @refresh_is_costly: a refresh without reads would take too much of a shared bus
 * @error: how the bus itself has failed since the last @ops->idle, or 0
 * @holdoff: keeps the driver off a bus that has timed out
 */
struct lcd1602_transport {
	const struct lcd1602_transport_ops *ops;
	char description[48];
	const char *expander;
	const char *pins;
	struct lcd1602_costs costs;
	enum lcd1602_reads reads;
	u8 width;
	u8 ctrls;
	bool has_buttons;
	bool may_not_read;
	bool refresh_is_costly;
	int error;
	struct lcd1602_holdoff holdoff;
};

#endif
