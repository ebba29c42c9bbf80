/* SPDX-License-Identifier: GPL-2.0 */
/* A screen with no device behind it, for the suites of the pure stages. */
#ifndef DESK_H
#define DESK_H

#include <kunit/test.h>

#include "frame.h"
#include "screen.h"
#include "term.h"

struct desk {
	struct lcd1602_geometry geo;
	struct lcd1602_screen screen;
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
static inline void desk_name(const void *param, char *desc)
{
	strscpy(desc, *(const char * const *)param, KUNIT_PARAM_DESC_SIZE);
}

#define PARAM_NAME	((void *)desk_name)

struct desk *desk_new(struct kunit *test, unsigned int cols, unsigned int rows);
void desk_reset(struct desk *desk);
void desk_write(struct desk *desk, const char *text);
const char *desk_text(struct desk *desk);

extern const u8 desk_heart[LCD1602_TALL_ROWS];

#endif
