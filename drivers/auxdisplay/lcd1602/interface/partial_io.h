/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The lines that open files of the attributes are part of the way through.
 * Their owner locks them, keeps their timer, and tells them the time in jiffies.
 */
#ifndef LCD1602_PARTIAL_IO_H
#define LCD1602_PARTIAL_IO_H

#include <linux/list.h>
#include <linux/types.h>

#include "../screens/marquee.h"

/* All the lines of a display together take no more memory than this. */
#define LCD1602_LINES_BUDGET	16384

/**
 * struct lcd1602_access - where a read or a write begins
 * @file: the open file. It is only compared, since it may have been closed.
 * @attr: its attribute, likewise
 * @pos: the position in the file
 * @writing: it is a write
 */
struct lcd1602_access {
	const void *file;
	const void *attr;
	loff_t pos;
	bool writing;
};

/**
 * struct lcd1602_line - a line that is being read or written
 * @list: its place among the lines, the last used first
 * @next: the access that would continue the line
 * @expires: when the line is forgotten, unless that access comes first
 * @began: when its first piece came
 * @too_long: its pieces have outgrown a row
 * @returns: the CRs among its pieces
 * @place: how far the row had scrolled before the first piece, or NULL
 * @text: all that is being read, or the pieces so far; NULL if they are not to be joined
 * @len: the length of @text
 */
struct lcd1602_line {
	struct list_head list;
	struct lcd1602_access next;
	unsigned long expires;
	unsigned long began;
	bool too_long;
	struct lcd1602_returns returns;
	struct lcd1602_place *place;
	u8 *text;
	size_t len;
};

struct lcd1602_line *lcd1602_line_find(struct list_head *lines, const struct lcd1602_access *at,
				       unsigned long now);
struct lcd1602_line *lcd1602_line_start(struct list_head *lines, const struct lcd1602_access *at,
					unsigned long now);
int lcd1602_line_append(struct lcd1602_line *line, const u8 *bytes, size_t len);
void lcd1602_line_empty(struct lcd1602_line *line);
void lcd1602_line_forget(struct lcd1602_line *line);
long lcd1602_lines_prune(struct list_head *lines, unsigned long now);
void lcd1602_lines_free(struct list_head *lines);

#endif
