/* SPDX-License-Identifier: GPL-2.0 */
/* The cursor of the charlcd dialect, and what it can do to the screen. */
#ifndef LCD1602_CHARLCD_CURSOR_H
#define LCD1602_CHARLCD_CURSOR_H

#include <linux/types.h>

#include "screen.h"

void lcd1602_charlcd_take(struct lcd1602_screen *s);
void lcd1602_charlcd_release(struct lcd1602_screen *s);

void lcd1602_charlcd_go(struct lcd1602_screen *s, unsigned long x, unsigned long y);
void lcd1602_charlcd_left(struct lcd1602_screen *s);
void lcd1602_charlcd_right(struct lcd1602_screen *s);
void lcd1602_charlcd_print(struct lcd1602_screen *s, u8 code);
void lcd1602_charlcd_kill_line(struct lcd1602_screen *s);
void lcd1602_charlcd_new_line(struct lcd1602_screen *s);
void lcd1602_charlcd_shift(struct lcd1602_screen *s, bool left);
void lcd1602_charlcd_set_lines(struct lcd1602_screen *s, bool two_line);
void lcd1602_charlcd_wipe(struct lcd1602_screen *s);

#endif
