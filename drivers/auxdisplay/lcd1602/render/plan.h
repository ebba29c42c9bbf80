/* SPDX-License-Identifier: GPL-2.0 */
/* The cheapest instructions that turn what a controller holds into a frame. */
#ifndef LCD1602_PLAN_H
#define LCD1602_PLAN_H

#include <linux/types.h>

#include "frame.h"

/* A shadow has this for what is not known. No byte equals it, so that byte is sent again. */
#define LCD1602_UNKNOWN		0x100

/*
 * The longest plan has two passes over DDRAM and one over CGRAM. Within a pass, each
 * address but the first of a line replaces at least one byte that is skipped. Around them
 * come Display Control twice, Clear, and the address of the cursor.
 */
#define LCD1602_PLAN_MAX \
	(2 * (LCD1602_CTRL_SPOTS + LCD1602_MAX_ROWS) + LCD1602_CGRAM_BYTES + 1 + 4)

/**
 * struct lcd1602_shadow - what one controller is known to hold
 * @code: DDRAM, by spot
 * @cgram: CGRAM
 * @shape: what each slot was loaded with, as in a frame
 * @screen: the id of the screen whose glyphs those were
 * @spot: where the address counter is in DDRAM
 * @control: the last Display Control instruction
 */
struct lcd1602_shadow {
	u16 code[LCD1602_CTRL_SPOTS];
	u16 cgram[LCD1602_CGRAM_BYTES];
	const u8 *shape[LCD1602_SLOTS];
	u32 screen;
	u16 spot;
	u16 control;
};

/* What the instructions cost on a bus, in any one unit. */
struct lcd1602_costs {
	u32 address;
	u32 data;
	u32 clear;
};

struct lcd1602_plan {
	unsigned int count;
	u16 op[LCD1602_PLAN_MAX];
};

/* Where the address counter goes from @spot. */
static inline unsigned int lcd1602_spot_after(const struct lcd1602_geometry *geo,
					      unsigned int spot)
{
	if (spot == LCD1602_UNKNOWN || lcd1602_spot_ends_line(geo, spot))
		return LCD1602_UNKNOWN;
	return spot + 1;
}

void lcd1602_shadow_forget(struct lcd1602_shadow *shadow);
void lcd1602_shadow_cleared(struct lcd1602_shadow *shadow);
void lcd1602_plan(struct lcd1602_plan *plan, struct lcd1602_shadow *shadow,
		  const struct lcd1602_frame *frame, const struct lcd1602_geometry *geo,
		  unsigned int ctrl, const struct lcd1602_costs *costs);

#endif
