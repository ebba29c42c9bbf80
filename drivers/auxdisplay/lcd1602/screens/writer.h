/* SPDX-License-Identifier: GPL-2.0 */
/* One stream of the terminal dialect, such as an open file, and the screen that it writes to. */
#ifndef LCD1602_WRITER_H
#define LCD1602_WRITER_H

#include <linux/types.h>

#include "../text/term.h"
#include "screens.h"

struct mem_cgroup;

/**
 * struct lcd1602_writer - a stream. The lock of its screens guards it.
 * @term: its parser
 * @all: the screens of its display
 * @claim: its own screen, if it has asked for one
 * @memcg: who pays for its memory, or NULL for whoever writes
 * @sender: the process whose bytes are being written just now, or NULL
 * @value: the text so far of an escape that sets a row or a glyph, as UTF-8; or NULL
 * @value_len: its length
 * @sets_row: that escape is for a row
 * @index: the number of the row or the glyph
 * @shared_only: it is given no screen of its own
 * @no_memory: the present write has lost something for lack of memory
 */
struct lcd1602_writer {
	struct lcd1602_term term;
	struct lcd1602_screens *all;
	struct lcd1602_claim claim;
	struct mem_cgroup *memcg;
	struct pid *sender;
	u8 *value;
	u16 value_len;
	bool sets_row;
	u8 index;
	bool shared_only;
	bool no_memory;
};

void lcd1602_writer_init(struct lcd1602_writer *w, struct lcd1602_screens *all,
			 struct mem_cgroup *memcg);
int lcd1602_writer_write(struct lcd1602_writer *w, const u8 *bytes, size_t len,
			 struct pid *sender);
void lcd1602_writer_end(struct lcd1602_writer *w);
void lcd1602_writer_free(struct lcd1602_writer *w);

static inline struct lcd1602_screen *lcd1602_writer_screen(const struct lcd1602_writer *w)
{
	return w->claim.screen ?: &w->all->shared;
}

/* Whether lcd1602_writer_end() has anything to do. */
static inline bool lcd1602_writer_unfinished(const struct lcd1602_writer *w)
{
	return w->claim.screen || lcd1602_term_unfinished(&w->term);
}

#endif
