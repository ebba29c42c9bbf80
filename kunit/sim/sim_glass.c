// SPDX-License-Identifier: GPL-2.0
/* The glass: which byte of which controller each cell is wired to. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

/* Whether codes 8 to 15 show the CGRAM too. */
static bool mirrors_glyphs(const struct sim_config *config)
{
	return config->model != SIM_ST7032I && config->model != SIM_US2066I;
}

static void look_at_cell(const struct sim *sim, unsigned int row, unsigned int column,
			 struct sim_cell *cell)
{
	const struct sim_config *config = &sim->config;
	const struct sim_chip *chip = &sim->chip[config->twin && row >= 2];
	unsigned int common = row & 1, segment = column, place, i;
	struct sim_lines lines = sim_chip_lines(chip);
	bool tall = chip->f && !chip->n;

	if (config->split) {
		common = column / (config->columns / 2);
		segment = column % (config->columns / 2);
	} else if (config->model == SIM_US2066I) {
		common = row;
	} else if (row >= 2 && !config->twin) {
		segment += config->columns;
	}

	cell->code = 0x20;
	if (!sim->powered || sim->unplugged || !sim_chip_shows(chip) || common >= lines.count)
		return;

	place = (segment + chip->shifted) % lines.length;
	if (!chip->in_cgram && chip->ac == common * lines.apart + place) {
		cell->underline = chip->c;
		cell->blinking = chip->b;
	}

	cell->code = chip->ddram[common * lines.length + place];
	cell->custom = cell->code < (mirrors_glyphs(config) ? 0x10 : 0x08);
	for (i = 0; cell->custom && i < (tall ? 11 : 8); i++)
		cell->dots[i] = chip->cgram[(cell->code & (tall ? 6 : 7)) * 8 + i] & 0x1f;
}

void sim_look(const struct sim *sim, struct sim_view *view)
{
	unsigned int row, column;

	memset(view, 0, sizeof(*view));
	view->columns = sim->config.columns;
	view->rows = sim->config.rows;
	view->cell_height = sim->config.tall ? 11 : 8;
	view->switched_on = sim->powered && !sim->unplugged && sim_chip_shows(&sim->chip[0]);
	view->oled = !!sim->chip[0].oled;
	view->garbled = view->switched_on && sim_chip_garbles(&sim->chip[0]);
	view->rom = sim->chip[0].rom;
	view->contrast = sim->chip[0].contrast;
	view->coloured = sim_light_levels(sim, view->level);
	view->lit = !!memchr_inv(view->level, 0, sizeof(view->level));

	for (row = 0; row < view->rows; row++)
		for (column = 0; column < view->columns; column++)
			look_at_cell(sim, row, column, &view->cell[row][column]);
}

static bool is_ascii(enum sim_rom rom)
{
	return rom != SIM_ROM_US2066_A && rom != SIM_ROM_US2066_B;
}

static size_t describe_cell(const struct sim_view *view, const struct sim_cell *cell,
			    char *buf, size_t size)
{
	size_t len = scnprintf(buf, size, "%s%s", cell->underline ? "<_>" : "",
			       cell->blinking ? "<#>" : "");

	if (cell->custom)
		return len + scnprintf(buf + len, size - len, "<%*phN>", view->cell_height,
				       cell->dots);
	if (cell->code < 0x20 || cell->code > 0x7d || strchr("\\<|", cell->code) ||
	    (cell->code != 0x20 && !is_ascii(view->rom)))
		return len + scnprintf(buf + len, size - len, "<%02x>", cell->code);
	return len + scnprintf(buf + len, size - len, "%c", cell->code);
}

/*
 * The picture as one line. '|' parts the rows, which lose their trailing
 * blanks. <df> is a ROM code, <000a1f1f0e040000> the dots of a CGRAM
 * character, and <_> and <#> mark the cell after them as cursor and blink.
 * <garbled> comes first where a wrong mode spoils it all.
 */
size_t sim_describe(const struct sim_view *view, char *buf, size_t size)
{
	unsigned int row, column;
	size_t len = scnprintf(buf, size, "%s", view->garbled ? "<garbled>" : "");

	for (row = 0; row < view->rows; row++) {
		len += scnprintf(buf + len, size - len, "%s", row ? "|" : "");
		for (column = 0; column < view->columns; column++)
			len += describe_cell(view, &view->cell[row][column], buf + len,
					     size - len);
		while (len && buf[len - 1] == ' ')
			buf[--len] = '\0';
	}
	return len;
}
