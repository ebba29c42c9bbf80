// SPDX-License-Identifier: GPL-2.0
/*
 * Choosing a character code for each cell. When more built-in glyphs are wanted
 * than a controller has slots, those whose stand-ins are worst get them. A frame
 * is rendered over the one before it, so that a glyph stays in its slot.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "charset.h"
#include "frame.h"

/* The parts of a claim's weight. Each part counts for more than all the later ones together. */
#define WEIGHT_NO_LIKENESS	BIT(10)
#define WEIGHT_MARK_LOST	BIT(9)
#define WEIGHT_EACH_CELL	BIT(2)
#define WEIGHT_NO_HINT		BIT(1)
#define WEIGHT_LOADED		BIT(0)

/* The addresses of these bytes stand for the user glyphs in &lcd1602_bank.shape. */
static const u8 user_shape[LCD1602_SLOTS];

/* A built-in glyph that some cells want a slot for. */
struct claim {
	u16 glyph;
	u16 weight;
};

/* The state of rendering for one controller. */
struct renderer {
	const struct lcd1602_rom *rom;
	struct lcd1602_bank *bank;
	bool tall;
	unsigned int vacant;	/* a bit for each slot that may still be granted */
	unsigned int room;	/* how many slots the user glyphs leave */
	unsigned int claims;
	struct claim claim[LCD1602_CTRL_SPOTS];
	unsigned int waiting;
	u8 waiting_cell[LCD1602_CTRL_SPOTS];
};

/* Give the slot to @shape. Returns its rows, all blank. */
static u8 *occupy(struct renderer *r, unsigned int slot, const u8 *shape)
{
	r->bank->shape[slot] = shape;
	return memset(r->bank->cgram + lcd1602_slot_address(slot, r->tall), 0,
		      lcd1602_glyph_rows(r->tall));
}

static int find_slot(const struct renderer *r, const u8 *shape)
{
	unsigned int slot;

	for (slot = 0; slot < lcd1602_slots(r->tall); slot++)
		if (r->bank->shape[slot] == shape)
			return slot;
	return -ENOENT;
}

/*
 * The best of the vacant slots: an empty one, else one that was not in use in
 * the last frame. The search runs downward, since users number from glyph0.
 */
static unsigned int choose_slot(const struct renderer *r)
{
	unsigned int slot, empty = 0;

	for (slot = 0; slot < LCD1602_SLOTS; slot++)
		if (!r->bank->shape[slot])
			empty |= BIT(slot);
	return fls((r->vacant & empty) ?: (r->vacant & ~r->bank->granted) ?: r->vacant) - 1;
}

/* The slots that the user glyphs leave become vacant. */
static void load_user_glyphs(struct renderer *r, const struct lcd1602_screen *s)
{
	unsigned int slot;

	r->vacant = 0;
	r->room = 0;
	for (slot = 0; slot < lcd1602_slots(r->tall); slot++) {
		if (s->glyphs_defined & BIT(slot)) {
			memcpy(occupy(r, slot, &user_shape[slot]), s->glyph[slot],
			       lcd1602_glyph_rows(r->tall));
			continue;
		}
		if (r->bank->shape[slot] == &user_shape[slot])
			r->bank->shape[slot] = NULL;
		r->vacant |= BIT(slot);
		r->room++;
	}
}

/* The code for @ch that takes no built-in glyph, or -ENOENT. */
static int fixed_code(const struct renderer *r, u32 ch)
{
	u8 code = ch, slot = code % LCD1602_SLOTS;

	if (!lcd1602_is_code(ch))
		return lcd1602_rom_code(r->rom, ch);
	if (code >= LCD1602_ROM_START)
		return code;
	if (r->bank->shape[slot] != &user_shape[slot])
		return ' ';
	/* Never 8 to 15, which on an ST7032 may be ROM rather than a mirror. */
	return slot << r->tall;
}

static void add_claim(struct renderer *r, unsigned int glyph, enum lcd1602_loss loss)
{
	static const u16 weights[] = {
		[LCD1602_LOSS_STYLE] = 0,
		[LCD1602_LOSS_MARK] = WEIGHT_MARK_LOST,
		[LCD1602_LOSS_SHAPE] = WEIGHT_NO_LIKENESS,
		[LCD1602_LOSS_ALL] = WEIGHT_NO_LIKENESS + WEIGHT_NO_HINT,
	};
	struct claim *claim = r->claim, *end = claim + r->claims;

	while (claim < end && claim->glyph != glyph)
		claim++;
	if (claim == end) {
		r->claims++;
		claim->glyph = glyph;
		claim->weight = weights[loss];
		if (find_slot(r, lcd1602_font_shape(glyph)) >= 0)
			claim->weight += WEIGHT_LOADED;
	}
	claim->weight += WEIGHT_EACH_CELL;
}

/* Claim a slot for the glyph of @cell, if it needs one. Returns its code without that slot. */
static u8 stand_in_and_claim(struct renderer *r, const struct lcd1602_screen *s,
			     unsigned int cell)
{
	struct lcd1602_stand_in stand_in = lcd1602_rom_stand_in(r->rom, s->cell[cell]);
	int glyph = lcd1602_font_find(s->cell[cell]);

	if (glyph >= 0) {
		add_claim(r, glyph, stand_in.loss);
		r->waiting_cell[r->waiting++] = cell;
	}
	return stand_in.code;
}

/* The heaviest claim. Of equal ones, the first in reading order wins. */
static const u8 *take_heaviest(struct renderer *r)
{
	struct claim *claim, *best = r->claim;

	for (claim = r->claim; claim < r->claim + r->claims; claim++)
		if (claim->weight > best->weight)
			best = claim;
	best->weight = 0;
	return lcd1602_font_shape(best->glyph);
}

static void grant_slots(struct renderer *r)
{
	unsigned int i, newcomers = 0, grants = min(r->claims, r->room);
	const u8 *newcomer[LCD1602_SLOTS];
	unsigned int offered = r->vacant;
	int slot;

	/* Glyphs that are loaded already get their slots first, so that none has to move. */
	for (i = 0; i < grants; i++) {
		const u8 *shape = take_heaviest(r);

		slot = find_slot(r, shape);
		if (slot >= 0)
			r->vacant &= ~BIT(slot);
		else
			newcomer[newcomers++] = shape;
	}

	for (i = 0; i < newcomers; i++) {
		slot = choose_slot(r);
		r->vacant &= ~BIT(slot);
		lcd1602_font_unpack(newcomer[i], occupy(r, slot, newcomer[i]));
	}
	r->bank->granted = offered & ~r->vacant;
}

/* Render the cells from @first to before @end, which are on controller @ctrl. */
static void render_controller(struct lcd1602_frame *f, const struct lcd1602_screen *s,
			      const struct lcd1602_rom *rom, unsigned int ctrl,
			      unsigned int first, unsigned int end)
{
	struct renderer r;
	unsigned int cell, i;

	/* No initializer, which would clear both arrays for every frame. */
	r.rom = rom;
	r.bank = &f->bank[ctrl];
	r.tall = f->modes.tall;
	r.claims = 0;
	r.waiting = 0;
	load_user_glyphs(&r, s);

	for (cell = first; cell < end; cell++) {
		int code = fixed_code(&r, s->cell[cell]);

		f->code[s->geo->spot[cell]] = code >= 0 ? code : stand_in_and_claim(&r, s, cell);
	}

	grant_slots(&r);
	for (i = 0; i < r.waiting; i++) {
		int slot = find_slot(&r, lcd1602_font_glyph(s->cell[r.waiting_cell[i]]));

		if (slot >= 0)
			f->code[s->geo->spot[r.waiting_cell[i]]] = slot << r.tall;
	}
}

static void render_modes(struct lcd1602_frame *f, const struct lcd1602_screen *s)
{
	unsigned int cell = lcd1602_screen_cursor_cell(s);
	bool tall = lcd1602_is_tall(s);

	if (tall != f->modes.tall)
		memset(f->bank, 0, sizeof(f->bank));
	f->modes = s->modes;
	f->modes.tall = tall;

	f->cursor = LCD1602_NO_SPOT;
	if ((s->modes.cursor || s->modes.blink) && cell < lcd1602_visible_cells(s->geo))
		f->cursor = s->geo->spot[cell];
}

/* @rom and @display are those of the display that is to show @s. */
void lcd1602_frame_render(struct lcd1602_frame *f, const struct lcd1602_screen *s,
			  const struct lcd1602_rom *rom, bool display)
{
	unsigned int cells = lcd1602_visible_cells(s->geo);
	/* A second controller has the rows after the first two. */
	unsigned int upper = s->geo->ctrls > 1 ? min(2U * s->geo->cols, cells) : cells;

	f->screen = s->id;
	f->display = display;
	render_modes(f, s);
	render_controller(f, s, rom, 0, 0, upper);
	if (s->geo->ctrls > 1)
		render_controller(f, s, rom, 1, upper, cells);
}
