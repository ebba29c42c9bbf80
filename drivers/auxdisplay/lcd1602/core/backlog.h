/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The bytes of a writer that cannot take the display's lock, as the tty cannot.
 * Whoever locks the display next applies them first, so writes keep their order.
 */
#ifndef LCD1602_BACKLOG_H
#define LCD1602_BACKLOG_H

#include <linux/kfifo.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "../screens/writer.h"

#define LCD1602_BACKLOG_BYTES	2048
#define LCD1602_BACKLOG_RUNS	8

/* So many bytes in a row have come from one process. */
struct lcd1602_run {
	struct pid *sender;
	unsigned int len;
};

/**
 * struct lcd1602_backlog - a writer, and the bytes that have not reached it
 * @writer: takes the bytes, under the display's lock
 * @lock: guards @run, @runs, and the adding of bytes
 * @run: who sent the bytes, oldest first. Once it is full, the last takes the rest.
 * @runs: how many of @run are in use
 * @bytes: the bytes
 */
struct lcd1602_backlog {
	struct lcd1602_writer writer;
	spinlock_t lock;	/* see above */
	struct lcd1602_run run[LCD1602_BACKLOG_RUNS];
	unsigned int runs;

	DECLARE_KFIFO(bytes, u8, LCD1602_BACKLOG_BYTES);
};

void lcd1602_backlog_init(struct lcd1602_backlog *b);
size_t lcd1602_backlog_add(struct lcd1602_backlog *b, const u8 *bytes, size_t len);

/* Only one caller at a time may empty a backlog. */
bool lcd1602_backlog_apply(struct lcd1602_backlog *b);
void lcd1602_backlog_drop(struct lcd1602_backlog *b);

#endif
