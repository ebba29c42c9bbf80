/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where the cells of a module lie in its controllers' display RAM.
 *
 * A cell index counts the visible cells in reading order, and after them the
 * places of display RAM that the glass does not show. A spot counts the places
 * in the order of the address counter, 80 to each controller.
 */
#ifndef LCD1602_GEOMETRY_H
#define LCD1602_GEOMETRY_H

#include <linux/types.h>

#define LCD1602_MAX_COLS	40
#define LCD1602_MAX_ROWS	4
#define LCD1602_MAX_CTRLS	2
#define LCD1602_CTRL_SPOTS	80
#define LCD1602_LINE_SPOTS	(LCD1602_CTRL_SPOTS / 2)
#define LCD1602_MAX_CELLS	(LCD1602_MAX_CTRLS * LCD1602_CTRL_SPOTS)
/* The address at which the second line starts in two-line mode. */
#define LCD1602_SECOND_LINE	0x40

/**
 * struct lcd1602_geometry - the shape of a module
 * @cols: visible columns
 * @rows: visible rows
 * @ctrls: controllers, each with its own E line
 * @buffer_width: the "internal-buffer-width" property
 * @row_pitch: if not 0, the controller gives each row a line of its own, and their
 *	addresses are this far apart. The spots stay those of an HD44780.
 * @split: one row, whose right half is the controller's second line
 * @tall: the font is 5x11
 * @spot: the spot of each cell; filled in by lcd1602_geometry_map()
 * @cell: the cell at each spot; likewise
 */
struct lcd1602_geometry {
	u8 cols;
	u8 rows;
	u8 ctrls;
	u8 buffer_width;
	u8 row_pitch;
	bool split;
	bool tall;
	u8 spot[LCD1602_MAX_CELLS];
	u8 cell[LCD1602_MAX_CELLS];
};

void lcd1602_geometry_map(struct lcd1602_geometry *geo);

static inline unsigned int lcd1602_visible_cells(const struct lcd1602_geometry *geo)
{
	return geo->rows * geo->cols;
}

static inline bool lcd1602_spot_visible(const struct lcd1602_geometry *geo,
					unsigned int spot)
{
	return geo->cell[spot] < lcd1602_visible_cells(geo);
}

/* The display RAM address of @spot on an HD44780. */
static inline u8 lcd1602_spot_address(unsigned int spot, bool two_line)
{
	spot %= LCD1602_CTRL_SPOTS;
	if (two_line && spot >= LCD1602_LINE_SPOTS)
		return spot - LCD1602_LINE_SPOTS + LCD1602_SECOND_LINE;
	return spot;
}

/* The same on the module's own controller, for a @spot that is visible. */
static inline u8 lcd1602_chip_address(const struct lcd1602_geometry *geo, unsigned int spot,
				      bool two_line)
{
	if (!geo->row_pitch)
		return lcd1602_spot_address(spot, two_line);
	return geo->cell[spot] / geo->cols * geo->row_pitch + geo->cell[spot] % geo->cols;
}

/* Whether the address counter may go anywhere from @spot, since relatives differ there. */
static inline bool lcd1602_spot_ends_line(const struct lcd1602_geometry *geo, unsigned int spot)
{
	unsigned int next = spot + 1;

	if (!(next % LCD1602_LINE_SPOTS))
		return true;
	return geo->row_pitch && lcd1602_spot_visible(geo, next) && !(geo->cell[next] % geo->cols);
}

#endif
