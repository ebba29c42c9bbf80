/* SPDX-License-Identifier: GPL-2.0 */
/* A screen with no device behind it, for the suites of the pure stages. */
#ifndef BARE_SCREEN_H
#define BARE_SCREEN_H

#include <kunit/test.h>

#include "render/charset.h"
#include "render/frame.h"
#include "render/transcript.h"
#include "text/screen.h"
#include "text/term.h"

struct bare {
	struct lcd1602_geometry geo;
	const struct lcd1602_rom *rom;
	struct lcd1602_screen screen;
	u32 alternate[LCD1602_MAX_CELLS];
	struct lcd1602_term term;
	struct lcd1602_frame frame;
	char text[LCD1602_TEXT_MAX + 1];
};

/* A string literal that may hold NUL bytes. */
struct bytes {
	const char *at;
	size_t len;
};

#define BYTES(literal)	{ literal, sizeof(literal) - 1 }

/*
 * For KUNIT_ARRAY_PARAM(), where the first member of a parameter is its name.
 * Linux 6.1 has no KUNIT_ARRAY_PARAM_DESC().
 */
static inline void bare_name(const void *param, char *desc)
{
	strscpy(desc, *(const char * const *)param, KUNIT_PARAM_DESC_SIZE);
}

#define PARAM_NAME	((void *)bare_name)

struct bare *bare_new(struct kunit *test, unsigned int cols, unsigned int rows);
void bare_reset(struct bare *bare);
void bare_write(struct bare *bare, const char *text);
const char *bare_text(struct bare *bare);

extern const u8 bare_heart[LCD1602_TALL_ROWS];

#endif
