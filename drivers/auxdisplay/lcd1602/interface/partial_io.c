// SPDX-License-Identifier: GPL-2.0
/*
 * Sysfs keeps nothing for an open file, and does not say when one is closed. So
 * a line is known by its file and position, and is forgotten after a while, or
 * when newer ones need the room. A new file may get the address of a closed one,
 * but it starts at position 0, where no line goes on.
 */

#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "partial_io.h"

/* Let go of all that the line holds, but go on following its file. */
void lcd1602_line_empty(struct lcd1602_line *line)
{
	kfree(line->place);
	kfree(line->text);
	line->place = NULL;
	line->text = NULL;
	line->len = 0;
}

void lcd1602_line_forget(struct lcd1602_line *line)
{
	lcd1602_line_empty(line);
	list_del(&line->list);
	kfree(line);
}

/* The line that @at goes on with, or NULL. A seek makes a file lose its line. */
struct lcd1602_line *lcd1602_line_find(struct list_head *lines, const struct lcd1602_access *at,
				       unsigned long now)
{
	struct lcd1602_line *line;

	list_for_each_entry(line, lines, list) {
		if (line->next.file != at->file || line->next.writing != at->writing)
			continue;
		if (at->pos && at->pos == line->next.pos && at->attr == line->next.attr &&
		    time_before(now, line->expires)) {
			list_move(&line->list, lines);
			return line;
		}
		lcd1602_line_forget(line);
		break;
	}
	return NULL;
}

/* An empty line that has expired already, or NULL for lack of memory. */
struct lcd1602_line *lcd1602_line_start(struct list_head *lines, const struct lcd1602_access *at,
					unsigned long now)
{
	struct lcd1602_line *line = kzalloc(sizeof(*line), GFP_KERNEL);

	if (line) {
		line->next = *at;
		line->began = now;
		line->expires = now;
		list_add(&line->list, lines);
	}
	return line;
}

int lcd1602_line_append(struct lcd1602_line *line, const u8 *bytes, size_t len)
{
	u8 *text = krealloc(line->text, line->len + len, GFP_KERNEL);

	if (!text)
		return -ENOMEM;
	memcpy(text + line->len, bytes, len);
	line->text = text;
	line->len += len;
	return 0;
}

static size_t memory_of(const struct lcd1602_line *line)
{
	size_t place = line->place ? sizeof(*line->place) + lcd1602_row_size(&line->place->row) : 0;

	return kmalloc_size_roundup(sizeof(*line)) + kmalloc_size_roundup(line->len) +
	       kmalloc_size_roundup(place);
}

/* Keep to the budget and the times. Returns the jiffies until the next expiry, or -1. */
long lcd1602_lines_prune(struct list_head *lines, unsigned long now)
{
	struct lcd1602_line *line, *older;
	unsigned long delay = ULONG_MAX;
	size_t used = 0;

	list_for_each_entry_safe(line, older, lines, list) {
		size_t size = memory_of(line);

		if (time_before(now, line->expires) && used + size <= LCD1602_LINES_BUDGET) {
			used += size;
			delay = min(delay, line->expires - now);
		} else {
			lcd1602_line_forget(line);
		}
	}
	return delay;
}

void lcd1602_lines_free(struct list_head *lines)
{
	while (!list_empty(lines))
		lcd1602_line_forget(list_first_entry(lines, struct lcd1602_line, list));
}
