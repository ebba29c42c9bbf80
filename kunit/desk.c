// SPDX-License-Identifier: GPL-2.0

#include "desk.h"

const u8 desk_heart[LCD1602_TALL_ROWS] = { 0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04 };

/* Start again, after desk->geo may have been changed. */
void desk_reset(struct desk *desk)
{
	lcd1602_geometry_map(&desk->geo);
	lcd1602_screen_init(&desk->screen, &desk->geo, lcd1602_rom_find("a00"));
	memset(&desk->term, 0, sizeof(desk->term));
	memset(&desk->frame, 0, sizeof(desk->frame));
}

struct desk *desk_new(struct kunit *test, unsigned int cols, unsigned int rows)
{
	struct desk *desk = kunit_kzalloc(test, sizeof(*desk), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, desk);
	desk->geo.cols = cols;
	desk->geo.rows = rows;
	desk->geo.ctrls = cols * rows > 80 ? 2 : 1;
	desk->geo.buffer_width = rows > 2 ? cols : 40;
	desk_reset(desk);
	return desk;
}

/* Write to the terminal, and render the frame. */
void desk_write(struct desk *desk, const char *text)
{
	lcd1602_term_write(&desk->term, &desk->screen, text, strlen(text));
	lcd1602_frame_render(&desk->frame, &desk->screen);
}

/* The rows without their trailing blanks, parted by '|'. */
const char *desk_text(struct desk *desk)
{
	size_t i, out = 0, len = lcd1602_screen_text(&desk->screen, desk->text);
	char *text = desk->text;

	for (i = 0; i < len; i++) {
		while (text[i] == '\n' && out && text[out - 1] == ' ')
			out--;
		text[out++] = text[i] == '\n' ? '|' : text[i];
	}
	text[out - 1] = '\0';
	return text;
}
