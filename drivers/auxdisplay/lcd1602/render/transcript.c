// SPDX-License-Identifier: GPL-2.0
/* The screen as the UTF-8 text that a reader gets. */

#include "charset.h"
#include "transcript.h"

/*
 * A raw character code reads as ASCII if that is what the ROM has there, so
 * the text gives the same picture when it is written back.
 */
static unsigned int encode(const struct lcd1602_rom *rom, u32 ch, char *buf)
{
	u8 code = ch;

	if (lcd1602_is_code(ch) && code >= ' ' && code <= '~' &&
	    lcd1602_rom_code(rom, code) == code)
		ch = code;
	return lcd1602_encode(ch, buf);
}

/* Write @cells as one line of UTF-8, cut to fit @size, and return its length. */
size_t lcd1602_cells_encode(const struct lcd1602_rom *rom, const u32 *cells,
			    size_t count, char *buf, size_t size)
{
	size_t i, len = 0;

	for (i = 0; i < count && len + LCD1602_UTF8_MAX < size; i++)
		len += encode(rom, cells[i], buf + len);
	buf[len++] = '\n';
	return len;
}

/* The same for the whole text of a row that scrolls. */
size_t lcd1602_row_encode(const struct lcd1602_rom *rom, const struct lcd1602_row *r,
			  char *buf, size_t size)
{
	unsigned int at = 0;
	size_t len = 0;

	while (at < r->len && len + LCD1602_UTF8_MAX < size)
		len += encode(rom, lcd1602_row_next(r, &at), buf + len);
	buf[len++] = '\n';
	return len;
}

size_t lcd1602_screen_text(const struct lcd1602_screen *s, const struct lcd1602_rom *rom,
			   char buf[LCD1602_TEXT_MAX])
{
	unsigned int row, cols = s->geo->cols;
	size_t len = 0;

	for (row = 0; row < s->geo->rows; row++)
		len += lcd1602_cells_encode(rom, s->cell + row * cols, cols,
					    buf + len, LCD1602_TEXT_MAX - len);
	return len;
}
