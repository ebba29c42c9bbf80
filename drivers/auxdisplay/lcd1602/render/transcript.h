/* SPDX-License-Identifier: GPL-2.0 */
/* The screen as the UTF-8 text that a reader gets. */
#ifndef LCD1602_TRANSCRIPT_H
#define LCD1602_TRANSCRIPT_H

#include <linux/types.h>

#include "../text/row.h"
#include "../text/screen.h"
#include "charset.h"

#define LCD1602_TEXT_MAX	(LCD1602_MAX_CELLS * LCD1602_UTF8_MAX + LCD1602_MAX_ROWS)

size_t lcd1602_cells_encode(const struct lcd1602_rom *rom, const u32 *cells,
			    size_t count, char *buf, size_t size);
size_t lcd1602_row_encode(const struct lcd1602_rom *rom, const struct lcd1602_row *r,
			  char *buf, size_t size);
size_t lcd1602_screen_text(const struct lcd1602_screen *s, const struct lcd1602_rom *rom,
			   char buf[LCD1602_TEXT_MAX]);

#endif
