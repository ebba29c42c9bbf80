// SPDX-License-Identifier: GPL-2.0
/* The terminal dialect: each case is an input and the screen that it leaves. */

#include "bare_screen.h"

#define FULL	"0123456789abcdef"
#define FOUR	"a\nb\nc\nd"

static const struct story {
	const char *name;
	struct bytes input;
	const char *screen;
	u8 cols, rows;	/* 16x2 if left out */
} stories[] = {
	{ "echo", BYTES("Hello\n"), "Hello|" },
	{ "CR LF", BYTES("abc\r\ndef\r\n"), "abc|def" },
	{ "CR overwrites", BYTES("abc\rX"), "Xbc|" },
	{ "a full row and CR LF", BYTES(FULL "\r\nX"), FULL "|X" },
	{ "wrap", BYTES(FULL "X"), FULL "|X" },
	{ "wrap on a 20x4", BYTES(FULL "ghijK"), FULL "ghij|K||", 20, 4 },
	{ "the last cell does not scroll", BYTES(FULL FULL), FULL "|" FULL },
	{ "wrap scrolls", BYTES("a\n" FULL "X"), FULL "|X" },
	{ "no autowrap", BYTES("\e[?7l" FULL "XY"), "0123456789abcdeY|" },
	{ "autowrap off ends a pending wrap", BYTES(FULL "\e[?7l\e[?7hX"), "0123456789abcdeX|" },
	{ "so does ECH", BYTES(FULL "\e[XX"), "0123456789abcdeX|" },
	{ "EL spares a full row", BYTES(FULL "\e[KX"), FULL "|X" },
	{ "so does ED", BYTES("\nold\e[H" FULL "\e[J"), FULL "|" },
	{ "and a full screen", BYTES(FULL FULL "\e[K\e[J"), FULL "|" FULL },
	{ "EL 2 does not", BYTES(FULL "\e[2K"), "|" },
	{ "EL in the last column", BYTES(FULL "\e[16G\e[K"), "0123456789abcde|" },
	{ "DECSC saves a pending wrap", BYTES(FULL "\e7\r\e8X"), FULL "|X" },
	{ "FF", BYTES("a\nb\fc"), "c|" },
	{ "VT", BYTES("a\vb"), "a|b" },
	{ "BS", BYTES("\bab\bX"), "aX|" },
	{ "BS from a full row", BYTES(FULL "\bX"), "0123456789abcdXf|" },
	{ "HT", BYTES("a\tb\tc"), "a       b      c|" },
	{ "HTS and TBC", BYTES("\e[3g   \eH\r\tX\e[4G\e[g\r\tY"), "   X           Y|" },
	{ "CBT", BYTES("abcdefghij\e[ZZ"), "abcdefghZj|" },
	{ "CBT from a stop, and past the first", BYTES("\t\e[Za\e[9Zb"), "b|" },
	{ "CHT", BYTES("\e[2Ia\r\e[9Ib"), "                a  b|", 20, 2 },

	{ "a scroll is held", BYTES("a\nb\n"), "a|b" },
	{ "held on one row", BYTES("one\ntwo\n"), "two", 8, 1 },
	{ "printing scrolls", BYTES("a\nb\nc\n"), "b|c" },
	{ "a second LF scrolls", BYTES("a\nb\n\n"), "b|" },
	{ "erasing scrolls", BYTES("a\nb\n\e[K"), "b|" },
	{ "a relative move scrolls", BYTES("a\nb\n\e[AX"), "X|" },
	{ "HT scrolls", BYTES("a\nb\n\t"), "b|" },
	{ "CR, CHA and SGR keep it held", BYTES("a\nb\n\r\e[3G\e[m"), "a|b" },
	{ "CUP drops it", BYTES("\e[Ha\nb\n\e[Ha\nb\n\e[Hc"), "c|b" },
	{ "VPA drops it", BYTES("a\nb\n\e[2dc"), "a|c" },
	{ "FF drops it", BYTES("a\nb\n\fc\nd"), "c|d" },
	{ "DECSC saves it", BYTES("a\nb\n\e7\e[2;5H!\e8c"), "b   !|c" },
	{ "it scrolls only once", BYTES("a\nb\n\e7c\e8d"), "b|d" },
	{ "IND is not held", BYTES("a\nb\eD"), "b|" },

	{ "SGR", BYTES("\e[1;31mERR\e[0m disk"), "ERR disk|" },
	{ "SGR with colons", BYTES("\e[38:2::1:2:3mok"), "ok|" },
	{ "unknown sequences", BYTES("a\e[?2004h\e[>0c\e[2 q\e#8\e=\e[$pb"), "ab|" },
	{ "OSC", BYTES("\e]0;title\aa\e]8;;url\e\\b"), "ab|" },
	{ "the Linux console's reset", BYTES("\ec\e]RHello"), "Hello|" },
	{ "its palette", BYTES("\e]P1aaBB00face"), "face|" },
	{ "an OSC that starts like it", BYTES("\e]Pg4040ff R\e\\a\e]1R P1234567x\ab"), "ab|" },
	{ "DCS, APC, PM, SOS", BYTES("\ePq\a\n\e\\\e_x\e\\\e^x\e\\\eXx\e\\ok"), "ok|" },
	{ "CAN and SUB", BYTES("\e[1\030A\e]x\032B"), "AB|" },
	{ "a control in a sequence", BYTES("abc\e[\r2CX"), "abX|" },
	{ "text after a stray ESC", BYTES("\eé\e[ü"), "éü|" },
	{ "parameters saturate", BYTES("\e[4294967297;99999999999999999999HX"),
	  "|               X" },
	{ "too many parameters", BYTES("\e[2;2;;;;;;;;;;;;;;;;;;;;;;;9HX"), "| X" },

	{ "CUU CUD CUF CUB", BYTES("\e[B\e[3Ca\e[A\e[2Db"), "  b|   a" },
	{ "CNL CPL", BYTES("  \e[Ea\e[Fb"), "b|a" },
	{ "CHA HPA HVP", BYTES("\e[3Ga\e[5`b\e[2;2fc"), "  a b| c" },
	{ "HPR VPR", BYTES("a\e[2ab\e[ec\e[99a\e[9ed"), "a  b|    c          d" },
	{ "VPR passes a margin", BYTES("\e[1;2r\e[2ea"), "||a|", 20, 4 },
	{ "but not in origin mode", BYTES("\e[2;3r\e[?6h\e[ea\e[eb"), "||ab|", 20, 4 },
	{ "ED 0", BYTES("abc\ndef\e[1;2H\e[J"), "a|" },
	{ "ED 1", BYTES("abc\ndef\e[2;2H\e[1J"), "|  f" },
	{ "ED 2 leaves the cursor", BYTES("abc\nd\e[2JX"), "| X" },
	{ "ED 3", BYTES("abc\e[3J"), "abc|" },
	{ "EL 0, 1", BYTES("abc\ndef\e[2G\e[1K\e[A\e[K"), "a|  f" },
	{ "EL 2", BYTES("abc\ndef\e[2K"), "abc|" },
	{ "ECH", BYTES("abcd\nef\e[1;2H\e[2X\e[5G\e[99X"), "a  d|ef" },
	{ "ICH", BYTES(FULL "\e[2G\e[2@"), "0  123456789abcd|" },
	{ "DCH", BYTES(FULL "\e[2G\e[2P"), "03456789abcdef|" },
	{ "insert mode", BYTES("ac\b\e[4hb\e[4lX"), "abX|" },
	{ "IL", BYTES(FOUR "\e[2;2H\e[LX"), "a|X|b|c", 20, 4 },
	{ "DL", BYTES(FOUR "\e[2H\e[2M"), "a|d||", 20, 4 },
	{ "SU", BYTES(FOUR "\e[3S"), "d|||", 20, 4 },
	{ "SD", BYTES(FOUR "\e[T"), "|a|b|c", 20, 4 },
	{ "SL", BYTES("abc\ndef\e[2 @"), "c|f" },
	{ "SR", BYTES("abc\ndef\e[ A"), " abc| def" },
	{ "REP", BYTES("é\e[3b"), "éééé|" },
	{ "a huge REP", BYTES("x\e[65534b!"), "xxxxxxxxxxxxxxxx|xxxxxxxxxxxxxxx!" },
	{ "REP of nothing", BYTES("\e[3b"), "|" },
	{ "RI", BYTES("a\eMb"), " b|a" },
	{ "NEL", BYTES("a\eEb"), "a|b" },
	{ "s and u", BYTES("a\e[s\nb\e[uc"), "ac|b" },
	{ "a region scrolls", BYTES(FOUR "\e[2;3r\e[3H\nX\n"), "a|c|X|d", 20, 4 },
	{ "below a region", BYTES(FOUR "\e[1;2r\e[4H\nX"), "a|b|c|X", 20, 4 },
	{ "margins stop the cursor", BYTES("\e[2;3r\e[2H\e[9Aa\e[9Bb"), "|a| b|", 20, 4 },
	{ "a bad region", BYTES("a\e[2;2rb"), "ab|" },
	{ "origin mode", BYTES("\e[2;3r\e[?6ha\e[9;2Hb"), "|a| b|", 20, 4 },
	{ "RIS", BYTES("\e[4h\e(0\e%@\e[?7lx\ecqé"), "qé|" },
	{ "DECSTR", BYTES("ab\e[4h\e(0\b\e[!pq"), "aq|" },
	{ "line drawing", BYTES("\e(0lqk\e(Bq\e)0\016x\017x"), "┌─┐q│x|" },

	{ "the alternate screen is blank", BYTES("old\e[?1049hx\e[?1049l\e[?1049hy"), "   y|" },
	{ "leaving it", BYTES("old\e[?1049h\e[Hnew!\e[?1049l"), "old|" },
	{ "it has its own saved cursor", BYTES("old\e[?1049h\n\e7\e[?1049l!"), "old!|" },
	{ "entering it twice", BYTES("old\e[?1049h\nx\e[?1049h\e[?1049l!"), "old!|" },
	{ "a held scroll waits for the return", BYTES("a\nb\n\e[?1049hx\f\e[?1049lc"), "b|c" },
	{ "mode 47 keeps both", BYTES("a\e[?47hb\e[?47lc\e[?47h"), " b|" },
	{ "mode 1047 erases on leaving", BYTES("a\e[?1047hb\e[?1047lc\e[?47hd"), "   d|" },
	{ "but not the usual screen", BYTES("a\e[?1047l"), "a|" },
	{ "mode 1048", BYTES("a\e[?1048h\nb\e[?1048lc"), "ac|b" },
	{ "RIS forgets both", BYTES("old\e[?47h\ecnew\e[?47l\e[?47h"), "|" },

	{ "UTF-8", BYTES("é°€😀"), "é°€😀|" },
	{ "a byte-order mark", BYTES("\xef\xbb\xbfhi"), "hi|" },
	{ "UTF-16 LE", BYTES("\xff\xfe\xe9\0\r\0\n\0\x3d\xd8\0\xde"), "é|😀" },
	{ "UTF-16 BE", BYTES("\xfe\xff\0\e\0[\0C\x20\xac"), " €|" },
	{ "a UTF-16 mark only at the start", BYTES("a\xff\xfe"), "aÿþ|" },
	{ "Windows-1252", BYTES("21\260C \x80 \x93x\x94"), "21°C € “x”|" },
	{ "Windows-1252 at close", BYTES("caf\xe9"), "café|" },
	{ "Windows-1252 before a sequence", BYTES("\xe9\e[Cx"), "é x|" },
	{ "a combining accent", BYTES("e\xcc\x81x"), "éx|" },
	{ "an accent on a full row", BYTES("0123456789abcdee\xcc\x81x"), "0123456789abcdeé|x" },
	{ "an accent after a move", BYTES("e\n\xcc\x81x"), "e|x" },
	{ "an accent that fits no letter", BYTES("q\xcc\x81x"), "qx|" },
	{ "voiced kana", BYTES("かぎ ガス パヴ"), "かき゛ カ゛ス ハ゜ウ゛|" },
	{ "combining voicing marks", BYTES("カ\u3099ハ\u309aあ\u3099"), "カ゛ハ゜あ゛|" },
	{ "half-width voicing marks", BYTES("ｶﾞｽﾊﾟ"), "ｶﾞｽﾊﾟ|" },
	{ "a voiced kana at the edge", BYTES("0123456789abcdeガ"), "0123456789abcdeカ|゛" },
	{ "zero width", BYTES("a\xe2\x80\x8b\xef\xb8\x8f\xc2\xad\177b"), "ab|" },
	{ "glyph bytes and the bell", BYTES("\0\006\a"), "\xef\x80\x80\xef\x80\x86|" },
	{ "raw codes", BYTES("\e%@A\xdf\x7f\\\e%Gé"), "A\xef\x83\x9f\xef\x81\xbf\xef\x81\x9cé|" },
};

KUNIT_ARRAY_PARAM(stories, stories, PARAM_NAME);

/* In one write, and split into two at every byte. */
static void story(struct kunit *test)
{
	const struct story *s = test->param_value;
	struct bare *bare = bare_new(test, s->cols ?: 16, s->rows ?: 2);
	size_t cut;

	for (cut = 0; cut < s->input.len; cut++) {
		bare_reset(bare);
		lcd1602_term_write(&bare->term, &bare->screen, s->input.at, cut);
		lcd1602_term_write(&bare->term, &bare->screen, s->input.at + cut,
				   s->input.len - cut);
		lcd1602_term_end(&bare->term, &bare->screen);
		KUNIT_ASSERT_STREQ_MSG(test, bare_text(bare), s->screen, "cut at %zu", cut);
	}
}

static void an_endless_string_is_abandoned(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);
	unsigned int i;

	bare_write(bare, "\e]");
	for (i = 0; i < 4096 / 2; i++)
		bare_write(bare, "é");
	KUNIT_EXPECT_STREQ(test, bare_text(bare), "|");
	bare_write(bare, "ok");
	KUNIT_EXPECT_STREQ(test, bare_text(bare), "ok|");
}

static void writers_do_not_garble_each_other(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);
	struct lcd1602_term other = {};

	bare_write(bare, "\e[2;");
	lcd1602_term_write(&other, &bare->screen, "ae\xcc", 3);
	bare_write(bare, "1Ho");
	lcd1602_term_write(&other, &bare->screen, "\x81", 1);
	KUNIT_EXPECT_STREQ(test, bare_text(bare), "aé|o");
}

static void byte_7_rings_until_its_glyph_is_defined(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);

	bare_write(bare, "\a");
	KUNIT_EXPECT_EQ(test, bare->term.wants, LCD1602_WANT_BELL);

	bare->term.wants = 0;
	lcd1602_screen_set_glyph(&bare->screen, 7, bare_heart);
	bare_write(bare, "\a\e]title\a");
	KUNIT_EXPECT_EQ(test, bare->term.wants, 0);
	KUNIT_EXPECT_STREQ(test, bare_text(bare), "\xef\x80\x87|");
}

static void the_tty_has_no_glyph_bytes(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);

	bare->term.is_tty = true;
	lcd1602_screen_set_glyph(&bare->screen, 7, bare_heart);
	lcd1602_term_write(&bare->term, &bare->screen, "e\0\1\6\xcc\x81\a\xef\x80\x87", 10);
	KUNIT_EXPECT_STREQ(test, bare_text(bare), "é\xef\x80\x87|");
	KUNIT_EXPECT_EQ(test, bare->term.wants, LCD1602_WANT_BELL);
}

static void windows_1252_is_noted_once_for_each_writer(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);

	bare_write(bare, "é\e%@\xb0\e%G\xc3");
	bare_write(bare, "\xa9\xe9");
	KUNIT_EXPECT_EQ(test, bare->term.wants, 0);
	lcd1602_term_end(&bare->term, &bare->screen);
	KUNIT_EXPECT_EQ(test, bare->term.wants, LCD1602_WANT_GUESS_LOGGED);

	bare->term.wants = 0;
	bare_write(bare, "\xb0");
	KUNIT_EXPECT_EQ(test, bare->term.wants, 0);
}

static void cursor_modes(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);
	const struct lcd1602_modes *modes = &bare->screen.modes;

	bare_write(bare, "\e[?12;25h\e[25l");
	KUNIT_EXPECT_TRUE(test, modes->cursor && modes->blink);
	bare_write(bare, "\e[?12l");
	KUNIT_EXPECT_TRUE(test, modes->cursor && !modes->blink);
	bare_write(bare, "\ec");
	KUNIT_EXPECT_TRUE(test, !modes->cursor);
	KUNIT_EXPECT_EQ(test, bare->term.wants, LCD1602_WANT_DISPLAY_ON);
}

static struct kunit_case term_cases[] = {
	KUNIT_CASE_PARAM(story, stories_gen_params),
	KUNIT_CASE(an_endless_string_is_abandoned),
	KUNIT_CASE(writers_do_not_garble_each_other),
	KUNIT_CASE(byte_7_rings_until_its_glyph_is_defined),
	KUNIT_CASE(the_tty_has_no_glyph_bytes),
	KUNIT_CASE(windows_1252_is_noted_once_for_each_writer),
	KUNIT_CASE(cursor_modes),
	{}
};

static struct kunit_suite term_suite = {
	.name = "lcd1602-term",
	.test_cases = term_cases,
};

kunit_test_suite(term_suite);
