// SPDX-License-Identifier: GPL-2.0
/* The escapes that need memory: those that ask for a screen, or set a row or a glyph. */

#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/kernel.h>
#include <linux/sched/mm.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat.h"
#include "writer.h"

static struct lcd1602_writer *to_writer(struct lcd1602_term *term)
{
	return container_of(term, struct lcd1602_writer, term);
}

/* Pass on what the bytes so far have done, before they go to another screen or end. */
static void hand_over(struct lcd1602_writer *w)
{
	/* ESC c on a screen of one's own does not switch the display on. */
	if (w->claim.screen)
		w->term.wants &= ~LCD1602_DISPLAY_WANTS;
	lcd1602_want(&w->all->wants, w->term.wants);
	w->term.wants = 0;
	lcd1602_screens_written(w->all, lcd1602_writer_screen(w), jiffies);
}

static struct lcd1602_screen *choose_screen(struct lcd1602_term *term, enum lcd1602_level level)
{
	struct lcd1602_writer *w = to_writer(term);

	hand_over(w);
	if (level == LCD1602_SHARED || w->shared_only) {
		lcd1602_claim_drop(&w->claim);
	} else if (lcd1602_claim_make(w->all, &w->claim, level, w->sender)) {
		w->no_memory = true;
		return NULL;
	}
	return lcd1602_writer_screen(w);
}

static void forget_value(struct lcd1602_writer *w)
{
	kfree(w->value);
	w->value = NULL;
}

/* Whether @name is @prefix and one digit below @count, which is then left in w->index. */
static bool is_named(struct lcd1602_writer *w, const char *name, const char *prefix,
		     unsigned int count)
{
	size_t len = str_has_prefix(name, prefix);

	w->index = name[len] - '0';
	return len && w->index < count && !name[len + 1];
}

static void begin_value(struct lcd1602_writer *w)
{
	const struct lcd1602_geometry *geo = w->all->shared.geo;
	const char *name = w->term.vt.name;

	forget_value(w);
	w->sets_row = is_named(w, name, "1602;row", geo->rows);
	if (!w->sets_row && !is_named(w, name, "1602;glyph", lcd1602_slots(geo->tall)))
		return;

	lcd1602_vt_allow_value(&w->term.vt);
	w->value_len = 0;
	w->value = kmalloc(LCD1602_ROW_BYTES, GFP_KERNEL_ACCOUNT);
	w->no_memory |= !w->value;
}

/* A row's characters mean what they would outside the escape, in raw mode and on the tty too. */
static void add_to_value(struct lcd1602_writer *w, u32 ch)
{
	char bytes[LCD1602_UTF8_MAX];
	unsigned int len;

	if (w->term.is_tty && ch < C0_BEL)
		return;
	if (w->sets_row && ch >= ' ' && w->term.decoder.encoding == LCD1602_RAW)
		ch += LCD1602_CODE_BASE;

	len = lcd1602_encode(ch, bytes);
	if (w->value_len + len > LCD1602_ROW_BYTES) {
		forget_value(w);
		return;
	}
	memcpy(w->value + w->value_len, bytes, len);
	w->value_len += len;
}

static void set_glyph_from_hex(struct lcd1602_screen *s, unsigned int slot, const char *hex,
			       size_t len)
{
	unsigned int row, count = lcd1602_glyph_rows(s->geo->tall);
	u8 rows[LCD1602_TALL_ROWS] = {};

	if (len && (len != 2 * count || hex2bin(rows, hex, count)))
		return;
	for (row = 0; row < count; row++)
		rows[row] &= LCD1602_DOT_MASK;
	lcd1602_screen_set_glyph(s, slot, len ? rows : NULL);
}

/* A text that is too long for a row changes nothing, like any other bad escape. */
static void end_value(struct lcd1602_writer *w)
{
	struct lcd1602_screen *s = lcd1602_writer_screen(w);

	if (w->sets_row)
		w->no_memory |= lcd1602_screens_set_row(w->all, s, w->index, w->value,
							w->value_len, NULL, jiffies) == -ENOMEM;
	else
		set_glyph_from_hex(s, w->index, w->value, w->value_len);
	forget_value(w);
}

static void take_string(struct lcd1602_term *term, enum lcd1602_vt_event event, u32 ch)
{
	struct lcd1602_writer *w = to_writer(term);

	if (event == LCD1602_VT_NAME)
		begin_value(w);
	else if (w->value && event == LCD1602_VT_VALUE)
		add_to_value(w, ch);
	else if (w->value)
		end_value(w);
}

static const struct lcd1602_term_ops writer_ops = {
	.choose = choose_screen,
	.string = take_string,
};

/* @memcg pays for all that the writer allocates, whoever then writes. The caller holds it. */
void lcd1602_writer_init(struct lcd1602_writer *w, struct lcd1602_screens *all,
			 struct mem_cgroup *memcg)
{
	*w = (struct lcd1602_writer){ .term.ops = &writer_ops, .all = all, .memcg = memcg };
}

/*
 * Returns 0, or -ENOMEM if some of the bytes had no effect. What is meant for a screen
 * that could not be allocated never reaches the shared one: each write tries again.
 */
int lcd1602_writer_write(struct lcd1602_writer *w, const u8 *bytes, size_t len,
			 struct pid *sender)
{
	struct mem_cgroup *outer = set_active_memcg(w->memcg);
	struct lcd1602_screen *s = lcd1602_writer_screen(w);

	w->sender = sender;
	w->no_memory = false;
	if (w->claim.level != LCD1602_SHARED && !w->claim.screen)
		s = choose_screen(&w->term, w->claim.level);
	lcd1602_term_write(&w->term, s, bytes, len);
	hand_over(w);

	if (w->value && !lcd1602_vt_in_value(&w->term.vt))
		forget_value(w);
	set_active_memcg(outer);
	return w->no_memory ? -ENOMEM : 0;
}

/* The stream is over: show its last bytes, and drop its screen. */
void lcd1602_writer_end(struct lcd1602_writer *w)
{
	if (w->claim.level == LCD1602_SHARED)
		lcd1602_term_end(&w->term, &w->all->shared);
	choose_screen(&w->term, LCD1602_SHARED);
}

/* This needs no lock, but lcd1602_writer_end() must have come if it is unfinished. */
void lcd1602_writer_free(struct lcd1602_writer *w)
{
	kfree(w->value);
}
