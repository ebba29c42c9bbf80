// SPDX-License-Identifier: GPL-2.0
/*
 * legibility ROM PERCENT <SENTENCES: how much of each line a 16x2 can show.
 * Fails if less than PERCENT of the letters are legible.
 *
 * The verdict comes from the frame's codes and dots and from the list below. It
 * does not ask the driver's tables how good a stand-in is.
 */

#include <locale.h>
#include <stdio.h>
#include <wchar.h>
#include <wctype.h>

#include "harness.h"
#include "text/term.h"

#define SHORTEST	18
#define LONGEST		32

/* Each letter, then what a reader takes for it. Its other case counts too. */
static const wchar_t * const likenesses[] = {
	L"кk", L"пn", L"Пn", L"иu", L"ИU", L"з3", L"З3", L"гr", L"б6", L"УY", L"єε",
	L"Єε", L"дΔ", L"ДΔ", L"лΛ", L"ЛΛ", L"фφ", L"Фφ", L"αa", L"γy", L"εe",
	L"ηn", L"ιi", L"κk", L"ρp", L"ςs", L"τt", L"υu", L"χx", L"ωw",
};

struct tally {
	unsigned int sentences, whole, letters, exact, legible;
};

static bool is_exact(const struct harness *h, u32 ch, u8 code)
{
	const u8 *shape = lcd1602_font_glyph(ch);
	u8 dots[LCD1602_FONT_ROWS];

	if (code >= LCD1602_ROM_START)
		return lcd1602_rom_code(h->rom, ch) == code;
	if (!shape)
		return false;
	lcd1602_font_unpack(shape, dots);
	return !memcmp(h->model[0].ram + 0x40 + 8 * code, dots, LCD1602_FONT_ROWS);
}

static bool is_alike(const struct harness *h, u32 ch, u8 code)
{
	for (size_t i = 0; i < ARRAY_SIZE(likenesses); i++)
		if (likenesses[i][0] == ch && is_exact(h, likenesses[i][1], code))
			return true;
	return is_exact(h, towupper(ch), code) || is_exact(h, towlower(ch), code);
}

static void show(struct harness *h, const char *sentence, struct tally *t)
{
	size_t length = mbstowcs(NULL, sentence, 0);
	struct lcd1602_term term = {};
	bool whole = true;

	assert(length >= SHORTEST && length <= LONGEST);
	lcd1602_screen_reset(&h->screen);
	lcd1602_term_write(&term, &h->screen, sentence, strlen(sentence));
	harness_check(h);

	for (size_t cell = 0; cell < length; cell++) {
		u32 ch = h->screen.cell[cell];
		u8 code = h->frame.code[h->geo.spot[cell]];
		bool exact = is_exact(h, ch, code), legible = exact || is_alike(h, ch, code);

		if (!iswalpha(ch))
			continue;
		t->letters++;
		t->exact += exact;
		t->legible += legible;
		whole &= legible;
	}
	t->sentences++;
	t->whole += whole;
}

int main(int argc, char **argv)
{
	static struct harness h;
	struct tally t = {};
	char line[256];

	if (argc != 3 || !lcd1602_rom_find(argv[1]) || !setlocale(LC_CTYPE, "C.UTF-8")) {
		fputs("usage: legibility ROM PERCENT <SENTENCES\n", stderr);
		return 2;
	}
	harness_init(&h, 0);
	h.rom = lcd1602_rom_find(argv[1]);

	while (fgets(line, sizeof(line), stdin)) {
		line[strcspn(line, "\n")] = '\0';
		if (*line && *line != '/')
			show(&h, line, &t);
	}
	assert(t.letters);
	printf("%.1f%% of %u letters legible, %.1f%% exact, %u of %u sentences whole\n",
	       100.0 * t.legible / t.letters, t.letters, 100.0 * t.exact / t.letters,
	       t.whole, t.sentences);
	return 100 * t.legible < atoi(argv[2]) * t.letters;
}
