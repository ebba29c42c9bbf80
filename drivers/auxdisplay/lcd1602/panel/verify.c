// SPDX-License-Identifier: GPL-2.0
/*
 * Reading a controller back and comparing it with its shadow. One wrong read
 * proves nothing, so whatever differs is read a second time.
 */

#include <linux/errno.h>
#include <linux/kernel.h>

#include "controller.h"

/*
 * This address is valid in both line modes, and an empty socket cannot give it back:
 * floating lines read all high, all low, or as the last nibble that was driven.
 */
#define TEST_SPOT	0x25
/* Nanoseconds; ample for an address counter that moves after the busy flag falls. */
#define LET_SETTLE	150000

static u8 address_of(const struct lcd1602_panel *p, unsigned int spot)
{
	return lcd1602_spot_address(spot, p->function & LCD1602_FUNCTION_2LINE);
}

static int seek(struct lcd1602_panel *p, unsigned int ctrl, unsigned int spot)
{
	p->shadow[ctrl].spot = spot;
	return lcd1602_send(p, ctrl, LCD1602_SET_DDRAM | address_of(p, spot));
}

/* Returns the status or an error. It is read twice if it differs from the shadow's address. */
static int read_status(struct lcd1602_panel *p, unsigned int ctrl)
{
	struct lcd1602_transport *t = p->transport;
	int status = t->ops->read(t, ctrl, false);

	if (status < 0 || status == address_of(p, p->shadow[ctrl].spot))
		return status;
	lcd1602_pause(p, ctrl, LCD1602_JOB_DATA, LET_SETTLE);
	return t->ops->read(t, ctrl, false);
}

static int judge_status(struct lcd1602_panel *p, unsigned int ctrl, int status)
{
	u8 address = address_of(p, p->shadow[ctrl].spot);

	if (status < 0)
		return status;
	if (status == address)
		return 0;
	snprintf(p->finding, sizeof(p->finding), "the address counter read %#04x, not %#04x",
		 status, address);
	return -EILSEQ;
}

/* Is the controller ready, and its address counter where the shadow has it? */
int lcd1602_verify_counter(struct lcd1602_panel *p, unsigned int ctrl)
{
	return judge_status(p, ctrl, read_status(p, ctrl));
}

static int ask(struct lcd1602_panel *p, unsigned int ctrl)
{
	return seek(p, ctrl, TEST_SPOT) ?: lcd1602_verify_counter(p, ctrl);
}

/* Is the controller there, and in phase? If it has never answered, stop reading it. */
int lcd1602_verify_answers(struct lcd1602_panel *p, unsigned int ctrl)
{
	int err;

	if (!p->reads)
		return 0;
	if (p->has_answered || !p->transport->may_not_read)
		return ask(p, ctrl);

	/* One right answer may be luck. */
	err = ask(p, ctrl) ?: ask(p, ctrl);
	p->has_answered = !err;
	if (err != -EILSEQ)
		return err;

	/* If R/W is grounded, the controller took each read for a harmless address. */
	p->shadow[ctrl].spot = LCD1602_UNKNOWN;
	p->reads = LCD1602_READS_NOTHING;
	return 0;
}

/* Compare the next byte of RAM with @held, if known. @set_address goes back to that byte. */
static int compare(struct lcd1602_panel *p, unsigned int ctrl, u8 set_address, u16 held)
{
	struct lcd1602_transport *t = p->transport;
	bool in_ddram = set_address & LCD1602_SET_DDRAM;
	u8 mask = in_ddram ? U8_MAX : LCD1602_DOT_MASK;
	int byte = t->ops->read(t, ctrl, true);

	if (byte < 0 || held == LCD1602_UNKNOWN || !((byte ^ held) & mask))
		return min(byte, 0);

	byte = lcd1602_send(p, ctrl, set_address) ?: t->ops->read(t, ctrl, true);
	if (byte < 0 || !((byte ^ held) & mask))
		return min(byte, 0);

	snprintf(p->finding, sizeof(p->finding), "%s at %#04x read %#04x, not %#04x",
		 in_ddram ? "DDRAM" : "CGRAM",
		 set_address ^ (in_ddram ? LCD1602_SET_DDRAM : LCD1602_SET_CGRAM),
		 byte & mask, held);
	return -EILSEQ;
}

int lcd1602_verify_cells(struct lcd1602_panel *p, unsigned int first, unsigned int count)
{
	unsigned int cell, next = LCD1602_UNKNOWN;
	int err = 0;

	for (cell = first; cell < first + count && !err; cell++) {
		unsigned int ctrl = p->geo->spot[cell] / LCD1602_CTRL_SPOTS;
		unsigned int spot = p->geo->spot[cell] % LCD1602_CTRL_SPOTS;

		if (p->geo->spot[cell] != next)
			err = seek(p, ctrl, spot);
		err = err ?: compare(p, ctrl, LCD1602_SET_DDRAM | address_of(p, spot),
				     p->shadow[ctrl].code[spot]);
		p->shadow[ctrl].spot = lcd1602_spot_after(p->geo, spot);
		next = lcd1602_spot_after(p->geo, p->geo->spot[cell]);
	}
	return err;
}

int lcd1602_verify_cgram(struct lcd1602_panel *p, unsigned int ctrl, unsigned int first,
			 unsigned int count)
{
	int err = lcd1602_send(p, ctrl, LCD1602_SET_CGRAM | first);
	unsigned int at;

	p->shadow[ctrl].spot = LCD1602_UNKNOWN;
	for (at = first; at < first + count && !err; at++)
		err = compare(p, ctrl, LCD1602_SET_CGRAM | at, p->shadow[ctrl].cgram[at]);
	return err;
}
