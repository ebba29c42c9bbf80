// SPDX-License-Identifier: GPL-2.0
/* Making and dropping screens, and what an edit of the shared one does to the others. */

#include <linux/errno.h>
#include <linux/pid.h>
#include <linux/slab.h>

#include "screens.h"

static_assert(sizeof(struct lcd1602_screen) <= 1024,
	      "with the cells of its alternate screen, a screen must fit in 2 KB");

void lcd1602_screens_init(struct lcd1602_screens *all, const struct lcd1602_geometry *geo)
{
	lcd1602_screen_init(&all->shared, geo);
	INIT_LIST_HEAD(&all->front);
	INIT_LIST_HEAD(&all->standby);
	all->pace = (struct lcd1602_pace){ LCD1602_SCROLL_STEP_MS, LCD1602_SCROLL_PAUSE_MS };
}

/* Every claim must have been dropped. */
void lcd1602_screens_free(struct lcd1602_screens *all)
{
	lcd1602_marquee_free(&all->shared.marquee);
}

static struct lcd1602_screen *new_screen(struct lcd1602_screens *all)
{
	const struct lcd1602_geometry *geo = all->shared.geo;
	struct lcd1602_screen *s = kmalloc(sizeof(*s), GFP_KERNEL_ACCOUNT);
	u32 *cells = kmalloc_array(lcd1602_visible_cells(geo), sizeof(*cells), GFP_KERNEL_ACCOUNT);

	if (!s || !cells) {
		kfree(cells);
		kfree(s);
		return NULL;
	}
	lcd1602_screen_init(s, geo);
	lcd1602_screen_add_alternate(s, cells);
	s->id = ++all->last_id;
	return s;
}

/*
 * Make @claim, which is all zero at first, the newest in front or on standby. It
 * gets a blank screen unless it has one. Returns 0, or -ENOMEM with only the level set.
 */
int lcd1602_claim_make(struct lcd1602_screens *all, struct lcd1602_claim *claim,
		       enum lcd1602_level level, struct pid *asker)
{
	claim->level = level;
	if (claim->screen)
		list_del(&claim->link);
	else
		claim->screen = new_screen(all);
	if (!claim->screen)
		return -ENOMEM;

	list_add(&claim->link, level == LCD1602_FRONT ? &all->front : &all->standby);
	get_pid(asker);
	put_pid(claim->asker);
	claim->asker = asker;
	return 0;
}

/* Free its screen, if it has one, and leave it all zero. */
void lcd1602_claim_drop(struct lcd1602_claim *claim)
{
	struct lcd1602_screen *s = claim->screen;

	if (s) {
		list_del(&claim->link);
		put_pid(claim->asker);
		lcd1602_marquee_free(&s->marquee);
		kfree(s->other.cell);
		kfree(s);
	}
	*claim = (struct lcd1602_claim){};
}

/* The claims keep their screens, which show once they are made again. */
static void pass_over(struct list_head *claims)
{
	while (!list_empty(claims))
		list_del_init(claims->next);
}

/* Show the shared screen, until some claim is made. */
void lcd1602_screens_dismiss(struct lcd1602_screens *all)
{
	pass_over(&all->front);
	pass_over(&all->standby);
}

static void note_edit(struct lcd1602_screens *all, const struct lcd1602_screen *s)
{
	if (s != &all->shared)
		return;
	all->edited = true;
	pass_over(&all->standby);
}

/* Call this after writing to @s. The rows that were written to stop scrolling. */
void lcd1602_screens_written(struct lcd1602_screens *all, struct lcd1602_screen *s,
			     unsigned long now)
{
	if (!s->touched)
		return;
	lcd1602_marquee_stop(&s->marquee, s->touched, now);
	s->touched = 0;
	note_edit(all, s);
}

/* Like lcd1602_marquee_set(), for one of these screens. */
int lcd1602_screens_set_row(struct lcd1602_screens *all, struct lcd1602_screen *s,
			    unsigned int row, const u8 *bytes, size_t len,
			    const struct lcd1602_place *from, unsigned long now)
{
	int err;

	lcd1602_screens_written(all, s, now);
	err = lcd1602_marquee_set(s, row, bytes, len, from, now);
	if (err)
		return err;

	if (s->marquee.row[row].guessed)
		all->wants |= LCD1602_WANT_GUESS_LOGGED;
	note_edit(all, s);
	return 0;
}

/*
 * Whether another screen is shown than at the last call, or the same one for another
 * reason. Only the rows of the shown screen scroll, so those of a new one go on from now.
 */
bool lcd1602_screens_changed(struct lcd1602_screens *all, unsigned long now)
{
	const struct lcd1602_claim *winner = lcd1602_screens_winner(all);
	enum lcd1602_level level = winner ? winner->level : LCD1602_SHARED;
	struct lcd1602_screen *s = winner ? winner->screen : &all->shared;
	const struct pid *asker = winner ? winner->asker : NULL;

	if (s->id != all->seen.id)
		lcd1602_marquee_resume(&s->marquee, now);
	else if (level == all->seen.level && asker == all->seen.asker)
		return false;

	all->seen.id = s->id;
	all->seen.level = level;
	all->seen.asker = asker;
	return true;
}
