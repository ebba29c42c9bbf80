// SPDX-License-Identifier: GPL-2.0
/* The glyph parser. What it takes must read back as the same glyph. */

#include <assert.h>
#include <stdio.h>

#include "text/glyph.h"

static void parse(const u8 *data, size_t size, bool tall)
{
	u8 rows[LCD1602_TALL_ROWS], again[LCD1602_TALL_ROWS];
	int height = lcd1602_glyph_rows(tall), len = 0;
	const char *cause = NULL;
	int count = lcd1602_glyph_parse(data, size, tall, rows, &cause);
	char text[64];

	assert(count >= 0 ? !cause : count == -EINVAL && cause);
	if (count <= 0)
		return;

	assert(count >= 7 && count <= height);
	for (int i = 0; i < height; i++) {
		assert(rows[i] <= (i < count ? 0x1f : 0));
		len += sprintf(text + len, "0x%02x ", rows[i]);
	}
	assert(lcd1602_glyph_parse(text, len, tall, again, &cause) == height);
	assert(!memcmp(rows, again, sizeof(rows)));
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	parse(data, size, false);
	parse(data, size, true);
	return 0;
}
