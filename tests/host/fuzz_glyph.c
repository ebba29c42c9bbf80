// SPDX-License-Identifier: GPL-2.0
/* The glyph parser. What it takes must read back as the same glyph. */

#include <assert.h>
#include <stdio.h>

#include "text/glyph.h"

static void parse(const u8 *data, size_t size, bool tall)
{
	int height = lcd1602_glyph_rows(tall), len = 0;
	struct lcd1602_glyph glyph, again;
	int err = lcd1602_glyph_parse(data, size, tall, &glyph);
	char text[64], escapes[64];

	assert(err == (glyph.cause ? -EINVAL : 0));
	/* The word goes to the log. */
	assert(memchr(glyph.word, '\0', sizeof(glyph.word)));
	for (const char *c = glyph.word; *c; c++)
		assert(!iscntrl(*c));
	if (err || !glyph.count)
		return;

	assert(glyph.count >= 7 && glyph.count <= height);
	for (int i = 0; i < height; i++) {
		assert(glyph.rows[i] <= (i < glyph.count ? 0x1f : 0));
		len += sprintf(text + len, "0x%02x ", glyph.rows[i]);
		sprintf(escapes + 4 * i, "\\x%02x", glyph.rows[i] | 0xe0);
	}
	assert(!lcd1602_glyph_parse(text, len, tall, &again) && again.count == height);
	assert(!memcmp(glyph.rows, again.rows, sizeof(glyph.rows)) && !again.clipped);
	assert(!lcd1602_glyph_parse(escapes, 4 * height, tall, &again));
	assert(!memcmp(glyph.rows, again.rows, sizeof(glyph.rows)) && again.clipped);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	parse(data, size, false);
	parse(data, size, true);
	return 0;
}
