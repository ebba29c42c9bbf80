// SPDX-License-Identifier: GPL-2.0
/* The text of the row attributes. */

#include "bare_screen.h"
#include "text/row.h"

static struct lcd1602_row *show(struct kunit *test, struct bare *bare, struct bytes bytes)
{
	struct lcd1602_row *r = kunit_kzalloc(test, sizeof(*r), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, r);
	KUNIT_ASSERT_EQ(test, lcd1602_row_parse(r, &bare->screen, bytes.at, bytes.len), 0);
	r->text = kunit_kmalloc(test, lcd1602_row_size(r), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, r->text);
	lcd1602_row_parse(r, &bare->screen, bytes.at, bytes.len);
	lcd1602_row_show(r, &bare->screen, 1);
	return r;
}

static void it_replaces_the_row_and_leaves_the_cursor(struct kunit *test)
{
	struct bare *bare = bare_new(test, 8, 2);

	bare_write(bare, "\nold text\e[Ha");
	show(test, bare, (struct bytes)BYTES("new\r\n"));
	bare_write(bare, "b");
	KUNIT_EXPECT_STREQ(test, bare_text(bare), "ab|new");
}

static void it_is_decoded_like_the_node(struct kunit *test)
{
	struct bare *bare = bare_new(test, 16, 2);

	show(test, bare,
	     (struct bytes)BYTES("\xef\xbb\xbf\e[1me\xcc\x81\e[m\t\001\a\r\n\r\ncaf\xe9"));
	KUNIT_EXPECT_STREQ(test, bare_text(bare), "|é \xef\x80\x81 café");
	show(test, bare, (struct bytes)BYTES("\xff\xfeh\0i\0\r\0\n\0"));
	KUNIT_EXPECT_STREQ(test, bare_text(bare), "|hi");
}

static void a_carriage_return_starts_it_again(struct kunit *test)
{
	static const struct {
		struct bytes input;
		const char *shown;
	} texts[] = {
		{ BYTES("a long first text\rb"), "|b" },
		{ BYTES("\r1/3\r2/3\r\n"), "|2/3" },
		{ BYTES("a\r"), "|a" },
		{ BYTES("a\r\r\n"), "|a" },
		{ BYTES("a\r\e[K"), "|a" },
		{ BYTES("a\r\nb\nc"), "|a b c" },
		{ BYTES("a\n\rb"), "|b" },
		{ BYTES("a\r\r\nb"), "|b" },
		{ BYTES("a\r\e[K\nb"), "|b" },
		{ BYTES("😀😀\rb"), "|b" },
		{ BYTES("a\e]0;\r\ab"), "|ab" },
		{ BYTES("\xff\xfe\r\001\r\0\r\001!\0"), "|č!" },
	};
	struct bare *bare = bare_new(test, 16, 2);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(texts); i++) {
		show(test, bare, texts[i].input);
		KUNIT_EXPECT_STREQ_MSG(test, bare_text(bare), texts[i].shown, "text %u", i);
	}
}

static void nuls_at_its_end_are_padding(struct kunit *test)
{
	static const u8 glyph[LCD1602_TALL_ROWS] = { 1 };
	struct bare *bare = bare_new(test, 4, 2);
	char *buffer = kunit_kzalloc(test, 4096, GFP_KERNEL);
	struct lcd1602_row *r;

	KUNIT_ASSERT_NOT_NULL(test, buffer);
	memcpy(buffer, "ab\n", 3);
	r = show(test, bare, (struct bytes){ buffer, 4096 });
	KUNIT_EXPECT_EQ(test, r->inked, 2);
	KUNIT_EXPECT_EQ(test, r->width, 4);

	KUNIT_EXPECT_EQ(test, show(test, bare, (struct bytes)BYTES("abcde\0\0\0\n"))->width, 5);
	KUNIT_EXPECT_EQ(test, show(test, bare, (struct bytes)BYTES("ab\0\0\0c"))->inked, 6);
	lcd1602_screen_set_glyph(&bare->screen, 0, glyph);
	KUNIT_EXPECT_EQ(test, show(test, bare, (struct bytes)BYTES("ab\0\0\0"))->inked, 5);
}

static void it_scrolls_in_a_loop(struct kunit *test)
{
	static const char * const steps[] = {
		"|abcd", "|bcde", "|cde", "|de", "|e", "|   a", "|  ab", "| abc", "|abcd",
	};
	struct bare *bare = bare_new(test, 4, 2);
	struct lcd1602_row *r = show(test, bare, (struct bytes)BYTES("abcde"));
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		KUNIT_EXPECT_STREQ(test, bare_text(bare), steps[i]);
		lcd1602_row_step(r);
		lcd1602_row_show(r, &bare->screen, 1);
	}
}

static void wide_characters_scroll_by_cells(struct kunit *test)
{
	static const char * const steps[] = {
		"|カ゛😀ハ", "|゛😀ハ゜", "|😀ハ゜あ", "|ハ゜あ゛", "|゜あ゛",
	};
	struct bare *bare = bare_new(test, 4, 2);
	struct lcd1602_row *r = show(test, bare, (struct bytes)BYTES("ガ😀ハ\u309aあ\u3099"));
	unsigned int i;

	bare->text[lcd1602_row_encode(bare->rom, r, bare->text, 64)] = '\0';
	KUNIT_EXPECT_STREQ(test, (const char *)bare->text, "ガ😀パあ\u3099\n");
	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		KUNIT_EXPECT_STREQ(test, bare_text(bare), steps[i]);
		lcd1602_row_step(r);
		lcd1602_row_show(r, &bare->screen, 1);
	}
}

/* The limit is on characters, however many bytes or cells they take. */
static void its_length_is_limited(struct kunit *test)
{
	static const char * const characters[] = { "e\u0301", "ガ" };
	struct bare *bare = bare_new(test, 16, 2);
	char *text = kunit_kzalloc(test, 3 * 1025, GFP_KERNEL);
	struct lcd1602_row r = {};
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, text);
	for (i = 0; i < 1025; i++)
		memcpy(text + 3 * i, characters[i % 2], 3);
	KUNIT_EXPECT_EQ(test, lcd1602_row_parse(&r, &bare->screen, text, 3 * 1024), 0);
	KUNIT_EXPECT_EQ(test, r.len, 1024);
	KUNIT_EXPECT_EQ(test, r.width, 1536);
	KUNIT_EXPECT_EQ(test, lcd1602_row_parse(&r, &bare->screen, text, 3 * 1025), -E2BIG);
}

/* This is what ends a marquee. */
static void other_changes_mark_their_rows(struct kunit *test)
{
	static const struct {
		const char *input;
		u8 rows;
	} changes[] = {
		{ "\e[2H\e[?25h\r", 0x0 }, { "x", 0x2 }, { "\e[K", 0x2 }, { "\e[P", 0x2 },
		{ "\e[J", 0xe }, { "\e[3H\e[L", 0xc }, { "\e[4H\n", 0x0 }, { "\n", 0xf },
		{ "\f", 0xf }, { "\e[?1049h", 0xf }, { "\e[?1049l", 0xf },
	};
	struct bare *bare = bare_new(test, 20, 4);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(changes); i++) {
		bare->screen.touched = 0;
		bare_write(bare, changes[i].input);
		KUNIT_EXPECT_EQ_MSG(test, bare->screen.touched, changes[i].rows, "change %u", i);
	}
}

static struct kunit_case row_cases[] = {
	KUNIT_CASE(it_replaces_the_row_and_leaves_the_cursor),
	KUNIT_CASE(it_is_decoded_like_the_node),
	KUNIT_CASE(a_carriage_return_starts_it_again),
	KUNIT_CASE(nuls_at_its_end_are_padding),
	KUNIT_CASE(it_scrolls_in_a_loop),
	KUNIT_CASE(wide_characters_scroll_by_cells),
	KUNIT_CASE(its_length_is_limited),
	KUNIT_CASE(other_changes_mark_their_rows),
	{}
};

static struct kunit_suite row_suite = {
	.name = "lcd1602-row",
	.test_cases = row_cases,
};

kunit_test_suite(row_suite);
