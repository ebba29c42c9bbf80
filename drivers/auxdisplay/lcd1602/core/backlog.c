// SPDX-License-Identifier: GPL-2.0
/* Queueing bytes in any context, together with the process that sent them. */

#include <linux/minmax.h>
#include <linux/pid.h>
#include <linux/sched/signal.h>
#include <linux/string.h>

#include "backlog.h"

/* This leaves the writer to the caller. */
void lcd1602_backlog_init(struct lcd1602_backlog *b)
{
	spin_lock_init(&b->lock);
	INIT_KFIFO(b->bytes);
	b->runs = 0;
}

/* Returns how many bytes there was room for. */
size_t lcd1602_backlog_add(struct lcd1602_backlog *b, const u8 *bytes, size_t len)
{
	struct pid *sender = in_task() ? task_tgid(current) : NULL;
	unsigned long flags;

	spin_lock_irqsave(&b->lock, flags);
	len = kfifo_in(&b->bytes, bytes, len);
	if (!b->runs || (b->run[b->runs - 1].sender != sender && b->runs < ARRAY_SIZE(b->run)))
		b->run[b->runs++] = (struct lcd1602_run){ .sender = get_pid(sender) };
	b->run[b->runs - 1].len += len;
	spin_unlock_irqrestore(&b->lock, flags);
	return len;
}

/* Take out the bytes that are there now, for the writer @w unless that is NULL. */
static bool empty_into(struct lcd1602_backlog *b, struct lcd1602_writer *w)
{
	struct lcd1602_run run[LCD1602_BACKLOG_RUNS];
	unsigned int i, runs, len;
	u8 bytes[128];

	spin_lock_irq(&b->lock);
	runs = b->runs;
	memcpy(run, b->run, runs * sizeof(*run));
	b->runs = 0;
	spin_unlock_irq(&b->lock);

	for (i = 0; i < runs; i++) {
		for (; run[i].len; run[i].len -= len) {
			len = kfifo_out(&b->bytes, bytes, min_t(size_t, run[i].len, sizeof(bytes)));
			if (w)
				lcd1602_writer_write(w, bytes, len, run[i].sender);
		}
		put_pid(run[i].sender);
	}
	return runs;
}

/* Returns whether anything was waiting. */
bool lcd1602_backlog_apply(struct lcd1602_backlog *b)
{
	return empty_into(b, &b->writer);
}

void lcd1602_backlog_drop(struct lcd1602_backlog *b)
{
	empty_into(b, NULL);
}
