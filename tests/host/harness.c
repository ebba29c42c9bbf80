// SPDX-License-Identifier: GPL-2.0

#include "harness.h"

static const struct lcd1602_geometry shapes[] = {
	{ 16, 2, 1, 40 }, { 20, 4, 1, 20 }, { 40, 4, 2, 40 }, { 16, 1, 1, 40, .split = true },
	{ 8, 1, 1, 40, .tall = true }, { 1, 1, 1, 1 }, { 40, 2, 1, 64 }, { 13, 3, 1, 27 },
};

unsigned long harness_ms;
unsigned int harness_fuse;

void *harness_alloc(size_t size)
{
	return harness_fuse && !--harness_fuse ? NULL : malloc(size);
}

void harness_init(struct harness *h, u8 choice)
{
	static const char * const roms[] = {
		"a00", "a02", "0b", "0d", "0e", "cyrillic", "us2066-c",
	};
	static const struct lcd1602_costs costs[] = { { 37, 41, 1557 }, { 1200, 800, 5300 } };

	memset(h, 0, sizeof(*h));
	h->geo = shapes[choice % 8];
	h->costs = costs[choice / 8 % 2];
	lcd1602_geometry_map(&h->geo);
	h->rom = lcd1602_rom_find(roms[choice / 16 % 7]);
	h->display = true;
	lcd1602_screen_init(&h->screen, &h->geo);
	for (int ctrl = 0; ctrl < LCD1602_MAX_CTRLS; ctrl++)
		lcd1602_shadow_forget(&h->shadow[ctrl]);
}

static void carry_out(struct model *m, u16 op, bool two_line)
{
	if (op > 0xff) {
		m->ram[m->at++] = op;
		if (m->at == (two_line ? 0xe8 : 0xd0))
			m->at = 0x80;
		else if (two_line && m->at == 0xa8)
			m->at = 0xc0;
	} else if (op >= 0x40) {
		m->at = op;
	} else if (op == 0x01) {
		memset(m->ram + 0x80, ' ', 0x80);
	}
}

static void check_controller(struct harness *h, unsigned int ctrl)
{
	const struct lcd1602_frame *f = &h->frame;
	const struct lcd1602_bank *bank = &f->bank[ctrl];
	struct model *m = &h->model[ctrl];
	struct lcd1602_plan plan;

	lcd1602_plan(&plan, &h->shadow[ctrl], f, &h->geo, ctrl, &h->costs);
	for (unsigned int i = 0; i < plan.count; i++)
		carry_out(m, plan.op[i], h->two_line);

	for (unsigned int spot = 80 * ctrl; spot < 80 * (ctrl + 1); spot++) {
		u8 code = f->code[spot], at = 0x80 | lcd1602_spot_address(spot, h->two_line);

		if (!lcd1602_spot_visible(&h->geo, spot))
			continue;
		assert(m->ram[at] == code);
		assert(f->cursor != spot || m->at == at);
		assert(code < 8 || code >= 16);
		assert(code >= 16 || (bank->shape[code >> f->modes.tall] &&
				      !memcmp(m->ram + 0x40 + code * 8, bank->cgram + code * 8,
					      lcd1602_glyph_rows(f->modes.tall))));
	}

	lcd1602_plan(&plan, &h->shadow[ctrl], f, &h->geo, ctrl, &h->costs);
	assert(plan.count == 0);
}

void harness_show(struct harness *h, const struct lcd1602_screen *s)
{
	char text[LCD1602_TEXT_MAX];
	size_t len = lcd1602_screen_text(s, h->rom, text), characters = 0;

	assert(s->cur.row < h->geo.rows && s->cur.col < h->geo.cols);
	assert(s->top <= s->bottom && s->bottom < h->geo.rows);
	while (len--)
		characters += (text[len] & 0xc0) != 0x80;
	assert(characters == h->geo.rows * (h->geo.cols + 1));

	lcd1602_frame_render(&h->frame, s, h->rom, h->display);
	for (unsigned int ctrl = 0; ctrl < h->geo.ctrls && h->two_line != s->modes.two_line; ctrl++)
		lcd1602_shadow_forget(&h->shadow[ctrl]);
	h->two_line = s->modes.two_line;
	for (unsigned int ctrl = 0; ctrl < h->geo.ctrls; ctrl++)
		check_controller(h, ctrl);
}

void harness_check(struct harness *h)
{
	harness_show(h, &h->screen);
}

void harness_expect_same(const struct harness *a, const struct harness *b)
{
	const struct lcd1602_screen *s = &a->screen, *t = &b->screen;

	assert(!memcmp(s->cell, t->cell, sizeof(s->cell)));
	assert(!memcmp(&s->cur, &t->cur, sizeof(s->cur)));
	assert(!memcmp(&s->modes, &t->modes, sizeof(s->modes)));
	assert(!memcmp(s->glyph, t->glyph, sizeof(s->glyph)));
	assert(lcd1602_screen_cursor_cell(s) == lcd1602_screen_cursor_cell(t));
}
