// SPDX-License-Identifier: GPL-2.0
/* The glyph parser. */

#include "bare_screen.h"

#define HEART	"000a1f1f0e040000000000"
#define BARS	"1f1f000000001f1f000000"
#define ESCAPES	"\\x00\\x0a\\x1f\\x1f\\x0e\\x04\\x00\\x00"
#define ROWS	"0,10,31,31,14,4,0,0"

static const struct form {
	const char *name;
	struct bytes text;
	const char *result;	/* the rows in hex, or a part of "cause (word)" */
	bool tall;
} forms[] = {
	{ "as read back", BYTES("0x00 0x0a 0x1f 0x1f 0x0e 0x04 0x00 0x00\n"), HEART },
	{ "C", BYTES("{0x00, 0x0A, 0x1F, 0X1F, 0x0E, 0x4, 0x00, 0x00,};"), HEART },
	{ "Arduino", BYTES("byte heart[8] = { // love = 1\r\n B00000,\r\n B01010, /* top */\r\n"
			   " B11111, B11111, B01110, B00100, B00000\r\n};\r\n"), HEART },
	{ "binary", BYTES("[0b0,0b01010,0b11111,0b00011111,0b1110,0b100,0,0]"), HEART },
	{ "a Python tuple", BYTES("(0, 10, 31, 31, 14, 4, 0, 0)  # a heart"), HEART },
	{ "a spreadsheet row", BYTES("0,10,31,31,14,4,0,0,,,\r\n"), HEART },
	{ "a bytearray", BYTES("h = bytearray([0, 10, 31, 31, 14, 4, 0, 0])"), HEART },
	{ "hex run together", BYTES("000a1f1f0e040000"), HEART },
	{ "seven pairs run together", BYTES("000A1F1F0E0400\r\n"), HEART },
	{ "hex apart", BYTES("00 0a 1f 1f 0e 04 00 00"), HEART },
	{ "dots", BYTES(".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n"), HEART },
	{ "quoted dots",
	  BYTES("['.....','.*.*.','XXXXX','█████','_###_','--#--','.....']"), HEART },
	{ "ones and zeros", BYTES("00000 01010 11111 11111 01110 00100 00000 00000"), HEART },
	{ "a UTF-8 mark", BYTES("\357\273\277000a1f1f0e040000"), HEART },
	{ "no-break spaces", BYTES("0\24010\302\24031 31 14 4 0"), HEART },
	{ "UTF-16", BYTES("\377\3761\0 \0002\0 \0003\0 \0004\0 \0005\0 \0006\0 \0007\0\r\0\n\0"),
	  "0102030405060700000000" },
	{ "hex by a leading zero", BYTES("04 10 11 10 11 10 11 10"), "0410111011101110000000" },
	{ "0b is a hex pair", BYTES("0b 0b 10 0b 0b 0b 0b"), "0b0b100b0b0b0b00000000" },
	{ "decimal by a 31", BYTES("31 17 17 17 17 17 17 31"), "1f1111111111111f000000" },
	{ "decimal by one digit", BYTES("04 10 10 10 10 10 10 0"), "040a0a0a0a0a0a00000000" },
	{ "teens run together", BYTES("1010101010101010"), "1010101010101010000000" },
	{ "eleven rows", BYTES("1 2 3 4 5 6 7 8 9 10 11"), "0102030405060708090a0b", true },
	{ "eleven pairs", BYTES("0102030405060708090a0b"), "0102030405060708090a0b", true },
	{ "eight rows, tall", BYTES("000a1f1f0e040000"), HEART, true },
	{ "a call", BYTES("lcd.create_char(0, [" ROWS "])"), HEART },
	{ "a call with seven rows", BYTES("lcd.create_char(1, (0,10,31,31,14,4,0))"), HEART },
	{ "named arguments", BYTES("lcd.create_char(bitmap=(" ROWS "), location=1)"), HEART },
	{ "a hex run in a call", BYTES("f(1, bytes.fromhex('000a1f1f0e040000'))"), HEART },
	{ "Go", BYTES("heart := []byte{" ROWS "}"), HEART },
	{ "Rust", BYTES("const HEART: [u8; 8] = [" ROWS "];"), HEART },
	{ "YAML", BYTES("- position: 1\n  data: [" ROWS "] #heart"), HEART },
	{ "JSON", BYTES("{\"slot\": 1, \"rows\": [" ROWS "], \"name\": \"a\"}"), HEART },
	{ "a macro", BYTES("#define HEART {" ROWS "}"), HEART },
	{ "Markdown", BYTES("(this is the glyph that I like) `{" ROWS "}`"), HEART },
	{ "a sketch", BYTES("#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);\n"
			    "byte h[] = {" ROWS "};\nvoid setup() { int x = 1; }"), HEART },
	{ "comments without a space", BYTES("#heart\n0 #top\n10 31 31 14 4 0 #end"), HEART },
	{ "a glyph in a comment", BYTES("#old = [1,2,3,4,5,6,7]\nnew = [" ROWS "]"), HEART },
	{ "brackets round each row", BYTES("[[0],[10],[31],[31],[14],[4],[0]]"), HEART },
	{ "brackets round one row", BYTES("{0, byte(10), 31, 31, 14, 4, 0}"), HEART },
	{ "two halves", BYTES("[0,10,31,31] [14,4,0,0]"), HEART },
	{ "brackets only in the name", BYTES("glyph[1] = " ROWS), HEART },
	{ "no closing bracket", BYTES("f(1, (0,10,31,31,14,4,0"), HEART },
	{ "no opening bracket", BYTES(ROWS "};"), HEART },

	{ "high bits", BYTES("{0xFF, 0xFF, 0, 0, 0, 0, 0xFF, 0xFF}"), BARS },
	{ "high bits in decimal", BYTES("255 255 0 0 32 0 63 255"), BARS },
	{ "high bits in binary", BYTES("B11111111 0b111111 0 0 0 0 31 31"), BARS },
	{ "high bits in hex pairs", BYTES("ff 3f 00 00 20 00 ff ff"), BARS },
	{ "high bits run together", BYTES("FFFF00000000FFFF"), BARS },
	{ "Python's bytes", BYTES("b'" ESCAPES "'\n"), HEART },
	{ "bytes as Python prints them",
	  BYTES("bytearray(b'\\x00\\n\\x1f\\x1f\\x0e\\x04\\x00\\x00')"), HEART },
	{ "every letter escape", BYTES("\"\\a\\b\\t\\n\\v\\f\\r\""), "0708090a0b0c0d00000000" },
	{ "octal escapes", BYTES("char *h = \"\\0\\12\\037\\37\\16\\4\\0\";"), HEART },
	{ "escapes in a call", BYTES("lcd.custom_char(1, b\"" ESCAPES "\")\nput('\\x01')"), HEART },
	{ "escapes without their quotes", BYTES("b" ESCAPES "\r\n"), HEART },
	{ "escapes in a comment", BYTES("# '\\1\\2\\3\\4\\5\\6\\7'\nh = '" ESCAPES "'"), HEART },
	{ "a list and a message", BYTES("h = [" ROWS "]\nput('\\1\\2\\3\\4\\5\\6\\7')"), HEART },
	{ "a list and a spaced message",
	  BYTES("h = [" ROWS "]\nput('\\1 \\2 \\3 \\4 \\5 \\6 \\7')"), HEART },
	{ "Python's prompt",
	  BYTES(">>> heart = (\n...     0b00000,\n...     0b01010,\n...     0b11111,\n"
		"...     0b11111,\n...     0b01110,\n...     0b00100,\n...     0,\n...     0,\n"
		"... )\n>>> lcd.create_char(0, heart)\n>>> lcd.write_string('\\x00')\n"), HEART },
	{ "a prompt without its first line", BYTES("h = (0, 10, 31,\n... 31, 14, 4, 0)"), HEART },
	{ "a prompt and its answer", BYTES(">>> h = [" ROWS "]\n>>> h\n[" ROWS "]\n"), HEART },
	{ "a prompt and no brackets", BYTES(">>> " ROWS), HEART },
	{ "a short array", BYTES("byte dot[8] = {0, 0, 4, 14, 14, 4};"), "0000040e0e040000000000" },
	{ "a short array in a sketch",
	  BYTES("const byte h[8] PROGMEM = {0,10,31,31,14,4,};\nvoid f() { int x = 1; }"), HEART },
	{ "a short array is decimal", BYTES("byte a[8] = {10, 14};"), "0a0e000000000000000000" },
	{ "an empty array", BYTES("byte blank[8] = {0};"), "0000000000000000000000" },
	{ "a short tall array", BYTES("byte h[11] = {0,10,31,31,14,4,0,0,0};"), HEART, true },
	{ "a glyph and a short array", BYTES("char s[8] = {0}; byte h[] = {" ROWS "};"), HEART },

	{ "hex or decimal, by high bits", BYTES("20 40 60 80 10 12 14 16"), "0x or 0b (40)" },
	{ "padded decimal, or hex", BYTES("00 10 31 31 14 04 00 00"), "base is unclear" },
	{ "the same run together", BYTES("0010313114040000"), "base is unclear" },
	{ "binary or decimal", BYTES("0 100 110 111 110 100 0"), "base is unclear" },
	{ "octal or decimal", BYTES("{0, 012, 037, 037, 016, 4, 0}"), "base is unclear" },
	{ "binary or hex", BYTES("FF B1 B1 B1 B1 B1 FF"), "base is unclear" },
	{ "a byte shown as a letter", BYTES("b'\\x00\\x1fA\\x1f\\x0e\\x04\\0\\0'"), "(\\x1fA)" },
	{ "a byte shown as a space", BYTES("b'\\x00 \\x1f\\x1f\\x0e\\x04\\0\\0'"), "(\\x00 )" },
	{ "a first byte shown as a space", BYTES("b' \\n\\x1f\\x1f\\x0e\\x04\\0\\0'"), "( \\)" },
	{ "a first byte shown as a digit", BYTES("b'1\\n\\x1f\\x1f\\x0e\\x04\\0\\0'"), "(1\\)" },
	{ "half a string on a new line", BYTES("x\n\\1\\2\\3\\4\\5\\6\\7'"), "five dots ( \\)" },
	{ "too few escapes", BYTES("b'\\x00\\x0a\\x1f'"), "7 or 8 rows" },
	{ "two strings", BYTES("a = '" ESCAPES "'\nb = '" ESCAPES "'"), "two" },
	{ "six rows and a message", BYTES("h = [1,2,3,4,5,6]\nput('" ESCAPES "')"), "a row" },
	{ "rows left out", BYTES("[0, 10, 31, ..., 31, 14, 4, 0]"), "five dots (...)" },
	{ "a row of three dots", BYTES("#####\n...\n#####\n#####\n#####\n#####\n#####\n#####"),
	  "five dots (...)" },
	{ "two glyphs at a prompt", BYTES(">>> a = [" ROWS "]\n>>> b = [1,2,3,4,5,6,7]"), "two" },
	{ "a short array of no size", BYTES("byte a[] = {0, 0, 4, 14, 14, 4};"), "7 or 8 rows" },
	{ "an array of six", BYTES("byte a[6] = {0, 0, 4, 14, 14, 4};"), "7 or 8 rows" },
	{ "another array's size", BYTES("byte a[8]; x = {0, 0, 4, 14};"), "7 or 8 rows" },
	{ "an array that is cut off", BYTES("byte a[8] = {0, 0, 4,\n"), "7 or 8 rows" },
	{ "an array that overflows", BYTES("byte a[8] = {" ROWS ",9};"), "one write (9)" },
	{ "two short arrays", BYTES("byte a[8] = {1, 2};\nbyte b[8] = {3, 4};"), "two" },
	{ "a name in a short array", BYTES("byte a[8] = {0, TOP, 4};"), "five dots (TOP)" },
	{ "lcd4linux", BYTES("Widget Heart {\n class 'Icon'\n Bitmap {\n  Row1 '.....|.....'\n"
			     "  Row2 '.*.*.|.....'\n }\n}\n"), "five dots (Row1)" },
	{ "a printer's settings", BYTES("[display_glyph heart]\nhd44780_slot: 0\nhd44780_data:\n"
					" .....\n .*.*.\n *****\n *****\n .***.\n ..*..\n .....\n"),
	  "five dots (display_glyph)" },
	{ "a word in another script", BYTES("сердце " ROWS), "five dots (сердце)" },
	{ "a long word", BYTES("сердцесердцесердце " ROWS),
	  "(сердцесерд?)" },
	{ "a control character", BYTES("a\033b " ROWS), "(a?b)" },
	{ "two arrays", BYTES("byte a[8] = {" ROWS "};\nbyte b[8] = {" ROWS "};"), "two" },
	{ "an array of arrays", BYTES("[[" ROWS "], [1,2,3,4,5,6,99]]"), "two" },
	{ "two without brackets", BYTES("a = " ROWS "\nb = " ROWS), "two" },
	{ "a slot and six rows", BYTES("lcd.create_char(1, (0,10,31,31,14,4))"), "7 or 8 rows" },
	{ "a label and seven rows", BYTES("[1] 0 10 31 31 14 4 0"), "some outside" },
	{ "too wide in a call", BYTES("f(1, [0,10,256,31,14,4,0,0])"), "are dots (256)" },
	{ "names in a call", BYTES("f(1, [top,up,mid,mid,low,tip,no,no])"), "neither" },
	{ "a stray word", BYTES("heart " ROWS), "five dots (heart)" },
	{ "a spreadsheet error", BYTES("0,10,31,31,14,4,0,#N/A"), "neither" },
	{ "two bases", BYTES("0 0a 1f 1f 0e 4 0 0"), "mixed: write them with 0x (0a)" },
	{ "a wrong dot", BYTES("..... .#.#. #o#o# ##### .###. ..#.. ..... ....."), "five dots" },
	{ "teens", BYTES("10 11 12 13 14 15 16 19"), "hex or decimal" },
	{ "too wide", BYTES("0 0 0 0x100 0 0 0 0"), "exceeds 255" },
	{ "far too wide", BYTES("0 0 0 0x100000001 0 0 0 0"), "exceeds 255" },
	{ "six rows", BYTES("1 2 3 4 5 6"), "7 or 8 rows" },
	{ "nine rows", BYTES("1 2 3 4 5 6 7 8 9"), "7 or 8 rows" },
	{ "eleven rows, not tall", BYTES("0102030405060708090a0b"), "7 or 8 rows" },
	{ "twenty rows", BYTES("1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0"), "11 rows", true },
	{ "twelve pairs", BYTES("0102030405060708090a0b0c"), "11 rows", true },
	{ "an empty item", BYTES("0,10,,31,14,4,0,0"), "missing before a comma (31)" },
	{ "an empty first item", BYTES(",10,31,31,14,4,0,0"), "row is missing" },
	{ "only braces", BYTES("{}"), "7 or 8 rows" },
	{ "four dots", BYTES(".... .... .... .... .... .... ...."), "five dots" },
	{ "eight digits", BYTES("0 0 0 0 0 0 00000010"), "five dots" },
	{ "a word", BYTES("1 2 3 4 5 6 seven"), "nor five dots (seven)" },
	{ "negative", BYTES("1 2 3 4 5 6 -7"), "neither" },
	{ "a bare prefix", BYTES("1 2 3 4 5 6 0x"), "neither" },
	{ "a long number with a bad end", BYTES("1 2 3 4 5 6 0x000000000000000000000ff"),
	  "neither" },
};

KUNIT_ARRAY_PARAM(forms, forms, PARAM_NAME);

static void form(struct kunit *test)
{
	const struct form *f = test->param_value;
	bool good = strspn(f->result, "0123456789abcdef") == 2 * LCD1602_TALL_ROWS;
	struct lcd1602_glyph glyph;
	char text[128];
	int err = lcd1602_glyph_parse(f->text.at, f->text.len, f->tall, &glyph);

	if (good) {
		KUNIT_ASSERT_EQ_MSG(test, err, 0, "%s (%s)", glyph.cause, glyph.word);
		KUNIT_EXPECT_GT(test, glyph.count, 0);
		KUNIT_EXPECT_EQ(test, glyph.clipped, !strcmp(f->result, BARS));
		snprintf(text, sizeof(text), "%*phN", (int)sizeof(glyph.rows), glyph.rows);
		KUNIT_EXPECT_STREQ(test, (const char *)text, f->result);
	} else {
		KUNIT_ASSERT_EQ(test, err, -EINVAL);
		snprintf(text, sizeof(text), "%s (%s)", glyph.cause, glyph.word);
		KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(text, f->result), "%s", text);
	}
}

static void a_blank_text_is_no_glyph(struct kunit *test)
{
	struct lcd1602_glyph glyph;

	KUNIT_EXPECT_EQ(test, lcd1602_glyph_parse("\n", 1, false, &glyph), 0);
	KUNIT_EXPECT_EQ(test, glyph.count, 0);
	KUNIT_EXPECT_EQ(test, lcd1602_glyph_parse("\xef\xbb\xbf \r\n", 6, false, &glyph), 0);
	KUNIT_EXPECT_EQ(test, glyph.count, 0);
}

static struct kunit_case glyph_cases[] = {
	KUNIT_CASE_PARAM(form, forms_gen_params),
	KUNIT_CASE(a_blank_text_is_no_glyph),
	{}
};

static struct kunit_suite glyph_suite = {
	.name = "lcd1602-glyph",
	.test_cases = glyph_cases,
};

kunit_test_suite(glyph_suite);
