// SPDX-License-Identifier: GPL-2.0

#include "bare_screen.h"

const u8 bare_heart[LCD1602_TALL_ROWS] = { 0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04 };

/* Start again, after bare->geo may have been changed. */
void bare_reset(struct bare *bare)
{
	lcd1602_geometry_map(&bare->geo);
	bare->rom = lcd1602_rom_find("a00");
	lcd1602_screen_init(&bare->screen, &bare->geo);
	lcd1602_screen_add_alternate(&bare->screen, bare->alternate);
	memset(&bare->term, 0, sizeof(bare->term));
	memset(&bare->frame, 0, sizeof(bare->frame));
}

struct bare *bare_new(struct kunit *test, unsigned int cols, unsigned int rows)
{
	struct bare *bare = kunit_kzalloc(test, sizeof(*bare), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, bare);
	bare->geo.cols = cols;
	bare->geo.rows = rows;
	bare->geo.ctrls = cols * rows > 80 ? 2 : 1;
	bare->geo.buffer_width = rows > 2 ? cols : 40;
	bare_reset(bare);
	return bare;
}

/* Write to the terminal, and render the frame. */
void bare_write(struct bare *bare, const char *text)
{
	lcd1602_term_write(&bare->term, &bare->screen, text, strlen(text));
	lcd1602_frame_render(&bare->frame, &bare->screen, bare->rom, true);
}

/* The rows without their trailing blanks, with '|' between them. */
const char *bare_text(struct bare *bare)
{
	size_t i, out = 0, len = lcd1602_screen_text(&bare->screen, bare->rom, bare->text);
	char *text = bare->text;

	for (i = 0; i < len; i++) {
		while (text[i] == '\n' && out && text[out - 1] == ' ')
			out--;
		text[out++] = text[i] == '\n' ? '|' : text[i];
	}
	text[out - 1] = '\0';
	return text;
}
