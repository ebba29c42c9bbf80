// SPDX-License-Identifier: GPL-2.0
/* Characters that take no cell or several, and marks that join the character before. */

#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "sparse_table.h"
#include "unicode.h"

#define FIRST_ZERO_WIDTH	0x80
#define FIRST_SPELLED		0x2000

/* A Hangul syllable is numbered by its leading consonant, vowel and tail. */
#define HANGUL_FIRST		0xac00
#define LEAD_FIRST		0x1100
#define LEADS			19
#define VOWEL_FIRST		0x1161
#define VOWELS			21
#define TAIL_NONE		0x11a7
#define TAILS			28

/* A pair's key has the base character in its low bits, and the mark's number above them. */
#define BASE_BITS		14
#define VOICING_FIRST		0x3099
#define VOICINGS		2
#define ACCENT_FIRST		0x300
#define ACCENTS			0x70

/* The ranges are sorted, and do not overlap. */
struct run {
	u32 first : 21;
	u32 len : 11;
};

#include "tables/compose.h"
#include "tables/spelling.h"
#include "tables/zero_width.h"

static int compare_run(const void *key, const void *element)
{
	const struct run *run = element;
	u32 ch = *(const u32 *)key, first = run->first;

	return ch < first ? -1 : ch >= first + run->len;
}

bool lcd1602_is_zero_width(u32 ch)
{
	return ch >= FIRST_ZERO_WIDTH &&
	       __inline_bsearch(&ch, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width),
				compare_run);
}

bool lcd1602_is_space(u32 ch)
{
	switch (ch) {
	case 0x0020:
	case 0x00a0:
	case 0x2000 ... 0x200a:
	case 0x2028 ... 0x2029:
	case 0x202f:
	case 0x205f:
	case 0x2800:
	case 0x3000:
		return true;
	default:
		return false;
	}
}

unsigned int lcd1602_cells(u32 ch, u32 cells[LCD1602_CHAR_CELLS])
{
	int index = ch < FIRST_SPELLED ? -ENOENT :
		    lcd1602_key_index(spelling_keys, ARRAY_SIZE(spelling_keys), ch);
	unsigned int at, count = 0;

	if (index < 0) {
		cells[0] = ch;
		return !lcd1602_is_zero_width(ch);
	}
	for (at = spelling_starts[index]; at < spelling_starts[index + 1]; at++)
		cells[count++] = spelling_letters[spellings[at]];
	return count;
}

static u32 compose_hangul(u32 base, u32 jamo)
{
	/* Below its range, each of these wraps round to a large number. */
	u32 lead = base - LEAD_FIRST, syllable = base - HANGUL_FIRST;
	u32 vowel = jamo - VOWEL_FIRST, tail = jamo - TAIL_NONE;

	if (lead < LEADS && vowel < VOWELS)
		return HANGUL_FIRST + (lead * VOWELS + vowel) * TAILS;
	if (syllable < LEADS * VOWELS * TAILS && !(syllable % TAILS) && tail && tail < TAILS)
		return base + tail;
	return 0;
}

u32 lcd1602_compose(u32 base, u32 mark)
{
	u32 number;
	int index;

	if (mark - ACCENT_FIRST < ACCENTS)
		number = VOICINGS + mark - ACCENT_FIRST;
	else if (mark - VOICING_FIRST < VOICINGS)
		number = mark - VOICING_FIRST;
	else
		return compose_hangul(base, mark);

	if (base >> BASE_BITS)
		return 0;
	index = lcd1602_key_index(pairs_keys, ARRAY_SIZE(pairs_keys), number << BASE_BITS | base);
	return index < 0 ? 0 : pairs[index];
}
