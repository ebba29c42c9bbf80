/* SPDX-License-Identifier: GPL-2.0 */
/* The Unicode properties that decide how many cells a character takes. */
#ifndef LCD1602_UNICODE_H
#define LCD1602_UNICODE_H

#include <linux/types.h>

/* True of combining marks, format characters and the C1 controls. */
bool lcd1602_is_zero_width(u32 ch);

/* True of the spaces of any width, and of the empty braille cell. */
bool lcd1602_is_space(u32 ch);

/*
 * What @ch puts in the cells that it takes, and how many those are: none if it
 * has no width, two for a voiced kana, whose mark has a cell of its own, and
 * several for a sign that is spelled out, such as a squared unit.
 */
#define LCD1602_CHAR_CELLS	8
unsigned int lcd1602_cells(u32 ch, u32 cells[LCD1602_CHAR_CELLS]);

/* The one character that is @base with @mark, or 0. */
u32 lcd1602_compose(u32 base, u32 mark);

#endif
