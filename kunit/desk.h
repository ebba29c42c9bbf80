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

/* A string literal that may hold NUL bytes, as a pointer and a length. */
#define BYTES(literal)	literal, sizeof(literal) - 1

/* Parameters from an array of structures that have a name. */
#define NAMED_PARAMS(array)							\
	static void array##_name(const typeof((array)[0]) *param, char *desc)	\
	{									\
		strscpy(desc, param->name, KUNIT_PARAM_DESC_SIZE);		\
	}									\
	KUNIT_ARRAY_PARAM(array, array, array##_name)

struct desk *desk_new(struct kunit *test, unsigned int cols, unsigned int rows);
void desk_reset(struct desk *desk);
void desk_write(struct desk *desk, const char *text);
const char *desk_text(struct desk *desk);

extern const u8 desk_heart[LCD1602_TALL_ROWS];

#endif
