/* SPDX-License-Identifier: GPL-2.0 */
/* The terminal dialect of /dev/lcd1602 and /dev/ttyLCDn. */
#ifndef LCD1602_TERM_H
#define LCD1602_TERM_H

#include <linux/types.h>

#include "decode.h"
#include "screen.h"
#include "vt.h"
#include "wants.h"

/**
 * struct lcd1602_term - one writer's state, all zero at the start
 * @decoder: its half-received character
 * @vt: its half-received sequence
 * @last: the character that it printed last, or 0
 * @last_cell: where that went
 * @wants: LCD1602_WANT_* bits, until the owner clears them
 * @joinable: it has sent no control since, so an accent may join @last
 * @is_tty: it writes to the tty, where the bytes 0 to 7 are no glyphs
 * @scroll_at_once: its line feeds hold no scroll back
 */
struct lcd1602_term {
	struct lcd1602_decoder decoder;
	struct lcd1602_vt vt;
	u32 last;
	u8 last_cell;
	u8 wants;
	bool joinable;
	bool is_tty;
	bool scroll_at_once;
};

void lcd1602_term_write(struct lcd1602_term *term, struct lcd1602_screen *s,
			const u8 *bytes, size_t len);
void lcd1602_term_end(struct lcd1602_term *term, struct lcd1602_screen *s);

/* Whether lcd1602_term_end() may have anything left to show. */
static inline bool lcd1602_term_unfinished(const struct lcd1602_term *term)
{
	return term->decoder.count;
}

#endif
