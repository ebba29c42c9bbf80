/* SPDX-License-Identifier: GPL-2.0 */
/* The screen in the controller's terms: character codes and CGRAM slots. */
#ifndef LCD1602_FRAME_H
#define LCD1602_FRAME_H

#include <linux/types.h>

#include "../text/screen.h"
#include "charset.h"

#define LCD1602_CGRAM_BYTES	64
#define LCD1602_NO_SPOT		0xff

/**
 * struct lcd1602_bank - the slots of one controller
 * @cgram: the dots of the slots that have a @shape
 * @shape: for each slot, what it holds, or NULL. Only the identity counts: a
 *	user glyph keeps its own when it is redefined.
 * @granted: a bit for each slot whose built-in glyph is in view
 */
struct lcd1602_bank {
	u8 cgram[LCD1602_CGRAM_BYTES];
	const u8 *shape[LCD1602_SLOTS];
	u8 granted;
};

/**
 * struct lcd1602_frame - what the panel should hold, all zero at first
 * @code: the character code at each visible spot, never one from 8 to 15
 * @bank: the slots of each controller
 * @modes: the controller's switches; those that can have no effect are off
 * @display: the display is switched on
 * @screen: the id of the screen that it was rendered from
 * @cursor: the spot of the cursor, or LCD1602_NO_SPOT if it cannot be seen
 */
struct lcd1602_frame {
	u8 code[LCD1602_MAX_CELLS];
	struct lcd1602_bank bank[LCD1602_MAX_CTRLS];
	struct lcd1602_modes modes;
	bool display;
	u32 screen;
	u8 cursor;
};

/* A tall glyph takes the room, and the codes, of two ordinary ones. */
static inline unsigned int lcd1602_slot_address(unsigned int slot, bool tall)
{
	return (slot << tall) * LCD1602_FONT_ROWS;
}

/* A bit for the slot that @code shows; none for a ROM character. */
static inline unsigned int lcd1602_code_slots(u8 code, bool tall)
{
	return code < LCD1602_ROM_START ? BIT(code % LCD1602_SLOTS >> tall) : 0;
}

void lcd1602_frame_render(struct lcd1602_frame *f, const struct lcd1602_screen *s,
			  const struct lcd1602_rom *rom, bool display);

#endif
