/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screens of a display, and which of them is shown. The owner locks them,
 * and tells them the time in jiffies.
 */
#ifndef LCD1602_SCREENS_H
#define LCD1602_SCREENS_H

#include <linux/list.h>
#include <linux/types.h>

#include "../text/screen.h"
#include "../text/term.h"
#include "marquee.h"

struct pid;

/**
 * struct lcd1602_claim - a writer's request that its own screen be shown
 * @link: its place in the list of its level. It is in none while it is passed over.
 * @screen: the writer's own screen, or NULL
 * @asker: the process that asked, or NULL
 * @level: what was asked for
 */
struct lcd1602_claim {
	struct list_head link;
	struct lcd1602_screen *screen;
	struct pid *asker;
	enum lcd1602_level level;
};

/**
 * struct lcd1602_screens - all the screens of a display
 * @shared: the screen that every node and attribute edits
 * @front: the claims in front, the newest first
 * @standby: likewise those on standby that were made since the last edit
 * @pace: how fast the rows scroll
 * @seen: what was shown at the last lcd1602_screens_changed(). It is only compared.
 * @seen.asker: as in a claim
 * @seen.id: that of its screen
 * @seen.level: as in a claim
 * @last_id: the id of the newest screen
 * @wants: the writers' LCD1602_WANT_* bits, until the owner clears them
 * @edited: @shared has been edited, until the owner clears it
 */
struct lcd1602_screens {
	struct lcd1602_screen shared;
	struct list_head front;
	struct list_head standby;
	struct lcd1602_pace pace;
	struct {
		const struct pid *asker;
		u32 id;
		enum lcd1602_level level;
	} seen;
	u32 last_id;
	u8 wants;
	bool edited;
};

void lcd1602_screens_init(struct lcd1602_screens *all, const struct lcd1602_geometry *geo);
void lcd1602_screens_free(struct lcd1602_screens *all);

int lcd1602_claim_make(struct lcd1602_screens *all, struct lcd1602_claim *claim,
		       enum lcd1602_level level, struct pid *asker);
void lcd1602_claim_drop(struct lcd1602_claim *claim);
void lcd1602_screens_dismiss(struct lcd1602_screens *all);

void lcd1602_screens_written(struct lcd1602_screens *all, struct lcd1602_screen *s,
			     unsigned long now);
int lcd1602_screens_set_row(struct lcd1602_screens *all, struct lcd1602_screen *s,
			    unsigned int row, const u8 *bytes, size_t len,
			    const struct lcd1602_place *from, unsigned long now);
bool lcd1602_screens_changed(struct lcd1602_screens *all, unsigned long now);

/* The claim whose screen is shown, or NULL if the shared one is. */
static inline struct lcd1602_claim *lcd1602_screens_winner(struct lcd1602_screens *all)
{
	return list_first_entry_or_null(list_empty(&all->front) ? &all->standby : &all->front,
					struct lcd1602_claim, link);
}

static inline struct lcd1602_screen *lcd1602_screens_shown(struct lcd1602_screens *all)
{
	const struct lcd1602_claim *winner = lcd1602_screens_winner(all);

	return winner ? winner->screen : &all->shared;
}

#endif
