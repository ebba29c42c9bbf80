/* SPDX-License-Identifier: GPL-2.0 */
/* What a stream of bytes can ask of the display, besides a change of a screen. */
#ifndef LCD1602_WANTS_H
#define LCD1602_WANTS_H

#include <linux/bits.h>
#include <linux/types.h>

#define LCD1602_WANT_BELL		BIT(0)
#define LCD1602_WANT_GLOW		BIT(1)	/* light for a few seconds */
#define LCD1602_WANT_LIGHT		BIT(2)
#define LCD1602_WANT_DARK		BIT(3)
#define LCD1602_WANT_RESET		BIT(4)	/* of the controller */
#define LCD1602_WANT_DISPLAY_ON		BIT(5)
#define LCD1602_WANT_DISPLAY_OFF	BIT(6)
#define LCD1602_WANT_GUESS_LOGGED	BIT(7)	/* a text has been read as Windows-1252 */

#define LCD1602_LIGHT_WANTS	(LCD1602_WANT_LIGHT | LCD1602_WANT_DARK)
#define LCD1602_DISPLAY_WANTS	(LCD1602_WANT_DISPLAY_ON | LCD1602_WANT_DISPLAY_OFF)

/* Add the @later bits to @wants. Of an "on" and an "off", the later one stays. */
static inline void lcd1602_want(u8 *wants, u8 later)
{
	if (later & LCD1602_LIGHT_WANTS)
		*wants &= ~LCD1602_LIGHT_WANTS;
	if (later & LCD1602_DISPLAY_WANTS)
		*wants &= ~LCD1602_DISPLAY_WANTS;
	*wants |= later;
}

#endif
