// SPDX-License-Identifier: GPL-2.0
/* The terminal dialect with its text decoding, and the text of a row. */

#include "harness.h"
#include "text/row.h"
#include "text/term.h"

static struct lcd1602_row parse(struct harness *h, const u8 *data, size_t size)
{
	struct lcd1602_row row = {};

	if (lcd1602_row_parse(&row, &h->screen, data, size)) {
		assert(size > LCD1602_ROW_MAX);
		return (struct lcd1602_row){};
	}
	row.text = malloc(lcd1602_row_size(&row));
	assert(!lcd1602_row_parse(&row, &h->screen, data, size));
	return row;
}

static u16 unit(const struct lcd1602_row *r, int at)
{
	return r->wide ? ((u16 *)r->text)[at] : ((u8 *)r->text)[at];
}

/* The edit distance, by the whole table. */
static int distance(const struct lcd1602_row *a, const struct lcd1602_row *b)
{
	int cost[2 * LCD1602_ROW_MAX + 1];

	for (int j = 0; j <= b->len; j++)
		cost[j] = j;
	for (int i = 0; i < a->len; i++) {
		int diagonal = cost[0]++;

		for (int j = 1; j <= b->len; j++) {
			int replace = diagonal + (unit(a, i) != unit(b, j - 1));
			int insert_or_delete = min(cost[j], cost[j - 1]) + 1;

			diagonal = cost[j];
			cost[j] = min(replace, insert_or_delete);
		}
	}
	return cost[b->len];
}

/* Each half of the input is the text of a row. */
static void as_rows(struct harness *h, const u8 *data, size_t size)
{
	struct lcd1602_row a = parse(h, data, size / 2);
	struct lcd1602_row b = parse(h, data + size / 2, size - size / 2);
	int few = clamp(a.len / 4, 4, 16);

	assert(lcd1602_row_resembles(&a, &b) == (distance(&a, &b) <= few));
	a.offset = size % (a.width + LCD1602_ROW_GAP);
	lcd1602_row_show(&a, &h->screen, 0);
	harness_check(h);
	free(a.text);
	free(b.text);
}

/* The first byte picks the display, and the second the size of the writes. */
int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct lcd1602_term whole_term = {}, cut_term = {}, fresh = {};
	u32 alternate[2][LCD1602_MAX_CELLS];
	struct harness whole, cut;
	size_t step;

	if (size < 2)
		return 0;
	harness_init(&whole, data[0]);
	harness_init(&cut, data[0]);
	lcd1602_screen_add_alternate(&whole.screen, alternate[0]);
	lcd1602_screen_add_alternate(&cut.screen, alternate[1]);
	step = 1 + data[1] % 32;
	data += 2;
	size -= 2;

	lcd1602_term_write(&whole_term, &whole.screen, data, size);
	for (size_t at = 0; at < size; at += step) {
		lcd1602_term_write(&cut_term, &cut.screen, data + at, min(step, size - at));
		if (at < 16 * step)
			harness_check(&cut);
	}
	lcd1602_term_end(&whole_term, &whole.screen);
	lcd1602_term_end(&cut_term, &cut.screen);
	harness_expect_same(&whole, &cut);
	harness_check(&cut);
	as_rows(&cut, data, size);

	/* Whatever happened, a reset gives a display as good as new. */
	lcd1602_term_write(&fresh, &cut.screen, "\033cq\tq\nq", 7);
	harness_init(&whole, data[-2]);
	lcd1602_term_write(&fresh, &whole.screen, "q\tq\nq", 5);
	harness_expect_same(&whole, &cut);
	return 0;
}
