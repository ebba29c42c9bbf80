/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the host programs. */
#ifndef HARNESS_H
#define HARNESS_H

#include <assert.h>

#include "render/charset.h"
#include "render/frame.h"
#include "render/plan.h"
#include "render/transcript.h"
#include "text/screen.h"

/* The pure stages end to end, with a model controller to carry the plans out. */
struct harness {
	struct lcd1602_geometry geo;
	const struct lcd1602_rom *rom;
	bool display;
	struct lcd1602_screen screen;
	struct lcd1602_frame frame;
	struct lcd1602_shadow shadow[LCD1602_MAX_CTRLS];
	struct lcd1602_costs costs;
	bool two_line;
	struct model {
		u8 ram[256];	/* by Set Address instruction: CGRAM at 0x40, DDRAM at 0x80 */
		u8 at;
	} model[LCD1602_MAX_CTRLS];
};

/* The time, and how many allocations from now the next one fails; 0 for none. */
extern unsigned long harness_ms;
extern unsigned int harness_fuse;

void *harness_alloc(size_t size);

/* @choice picks the geometry, the ROM and the costs. */
void harness_init(struct harness *h, u8 choice);
/* Abort unless the screen is sound, and the plans produce its frame. */
void harness_check(struct harness *h);
/* The same for a screen of that display other than @h->screen. */
void harness_show(struct harness *h, const struct lcd1602_screen *s);
void harness_expect_same(const struct harness *a, const struct harness *b);

#endif
