// SPDX-License-Identifier: GPL-2.0
/* The dialect of /dev/lcd, taking turns with the terminal on one screen. */

#include "harness.h"
#include "text/charlcd.h"
#include "text/term.h"

/* This byte hands over to the other dialect. */
#define SWITCH	0xfc

/* The first byte picks the display. */
int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct lcd1602_charlcd whole_parser = {}, cut_parser = {};
	struct lcd1602_term whole_term = {}, cut_term = {};
	const u8 *end = data + size;
	struct harness whole, cut;

	if (!size)
		return 0;
	harness_init(&whole, *data);
	harness_init(&cut, *data++);

	for (int turn = 0; data < end; turn++) {
		const u8 *stop = memchr(data + 1, SWITCH, end - data - 1) ?: end;

		if (turn % 2) {
			lcd1602_term_write(&whole_term, &whole.screen, data, stop - data);
			lcd1602_term_write(&cut_term, &cut.screen, data, stop - data);
			data = stop;
		} else {
			lcd1602_charlcd_write(&whole_parser, &whole.screen, data, stop - data);
			for (; data < stop; data++)
				lcd1602_charlcd_write(&cut_parser, &cut.screen, data, 1);
		}
		assert(whole_parser.wants == cut_parser.wants);
		whole.display = !(whole_parser.wants & LCD1602_WANT_DISPLAY_OFF);
		harness_expect_same(&whole, &cut);
		if (turn < 16 || data == end)
			harness_check(&whole);
	}
	return 0;
}
