/* SPDX-License-Identifier: GPL-2.0 */
/* The terminal dialect of /dev/lcd1602 and /dev/ttyLCDn. */
#ifndef LCD1602_TERM_H
#define LCD1602_TERM_H

#include <linux/types.h>

#include "decode.h"
#include "screen.h"
#include "vt.h"
#include "wants.h"

/* Which screen a writer writes to: the shared one, or its own at that level. */
enum lcd1602_level {
	LCD1602_SHARED,
	LCD1602_STANDBY,
	LCD1602_FRONT,
};

struct lcd1602_term;

/**
 * struct lcd1602_term_ops - the sequences that need memory, which the terminal's owner has
 * @choose: returns the screen to go on with, or NULL to end the write
 * @string: takes LCD1602_VT_NAME, LCD1602_VT_VALUE and LCD1602_VT_VALUE_END
 */
struct lcd1602_term_ops {
	struct lcd1602_screen *(*choose)(struct lcd1602_term *term, enum lcd1602_level level);
	void (*string)(struct lcd1602_term *term, enum lcd1602_vt_event event, u32 ch);
};

/**
 * struct lcd1602_term - one writer's state, all zero at the start
 * @ops: its owner, or NULL to ignore those sequences
 * @decoder: its half-received character
 * @vt: its half-received sequence
 * @last: the character that it printed last, or 0
 * @last_cell: where that went
 * @wants: LCD1602_WANT_* bits, until the owner clears them
 * @application_keys: the arrows of the tty type ESC O A and so on
 * @repeat_keys: a held arrow of the tty repeats
 * @joinable: it has sent no control since, so an accent may join @last
 * @is_tty: it writes to the tty, where the bytes 0 to 7 are no glyphs
 * @scroll_at_once: its line feeds hold no scroll back
 */
struct lcd1602_term {
	const struct lcd1602_term_ops *ops;
	struct lcd1602_decoder decoder;
	struct lcd1602_vt vt;
	u32 last;
	u8 last_cell;
	u8 wants;
	bool application_keys;
	bool repeat_keys;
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
