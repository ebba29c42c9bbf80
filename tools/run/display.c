// SPDX-License-Identifier: GPL-2.0
/* Finding the real display, and writing to it. */

#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display.h"

#define CLASS		"/sys/class/misc"
#define MOST_COLUMNS	40
#define MOST_ROWS	4

void display_path(const struct display *display, const char *file, char path[PATH_SIZE])
{
	snprintf(path, PATH_SIZE, CLASS "/%s/%s", display->name, file);
}

/* The first line of a file. Returns false if there is no such file, or it may not be read. */
static bool read_attribute(const struct display *display, const char *name, char *text, size_t size)
{
	char path[PATH_SIZE];
	int length;

	display_path(display, name, path);
	length = read_file(path, text, size);
	text[strcspn(text, "\n")] = '\0';
	return length >= 0;
}

static int read_number(const struct display *display, const char *name, unsigned int most)
{
	char text[16];

	if (!read_attribute(display, name, text, sizeof(text)))
		return -1;
	return parse_number(text, 10, most);
}

/* Read @count cells of a devicetree property. Leaves @cells alone unless it has just so many. */
bool display_property(const struct display *display, const char *name, uint32_t *cells,
		      size_t count)
{
	char path[PATH_SIZE];
	uint32_t raw[8];
	size_t i;

	snprintf(path, sizeof(path), CLASS "/%s/device/of_node/%s", display->name, name);
	if (read_file(path, (char *)raw, sizeof(raw)) != (int)(count * sizeof(*raw)))
		return false;
	for (i = 0; i < count; i++)
		cells[i] = be32toh(raw[i]);
	return true;
}

static bool has_tall_font(const struct display *display)
{
	uint32_t height;

	return display_property(display, "font-height", &height, 1) && height > 8;
}

/* The layout of the rows comes from the devicetree, with the defaults of the binding. */
bool display_read_glass(struct display *display)
{
	int columns = read_number(display, "columns", MOST_COLUMNS);
	int rows = read_number(display, "rows", MOST_ROWS);
	uint32_t third_row = columns;
	char layout[16];

	if (columns < 1 || rows < 1)
		return false;
	display_property(display, "internal-buffer-width", &third_row, 1);
	display->glass = (struct glass){
		.columns = columns, .rows = rows, .third_row = third_row,
		.split = columns == 16 && rows == 1, .tall = has_tall_font(display),
	};
	if (read_attribute(display, "device/of_node/row-layout", layout, sizeof(layout)))
		display->glass.split = !strcmp(layout, "split");
	return true;
}

/* Whether one HD44780 can fill the glass. Rows 3 and 4 go on from the first two. */
bool display_fits(const struct display *display)
{
	return display->glass.columns * (display->glass.rows > 2 ? 4 : 2) <= HD44780_CELLS;
}

/* The display's parent is an I2C device, whose name is like "1-0027". */
static bool read_place(struct display *display)
{
	char path[PATH_SIZE], link[PATH_SIZE] = "", *name, *dash;

	display_path(display, "device", path);
	if (readlink(path, link, sizeof(link) - 1) < 0)
		return false;
	name = strrchr(link, '/');
	name = name ? name + 1 : link;
	dash = strchr(name, '-');
	if (!dash)
		return false;
	*dash = '\0';
	display->bus = parse_number(name, 10, 0xfffff);
	display->address = parse_number(dash + 1, 16, 0x7f);
	return display->bus >= 0 && display->address >= 0;
}

static bool read_board(struct display *display)
{
	char chip[16], pins[32];

	return read_attribute(display, "expander", chip, sizeof(chip)) &&
	       read_attribute(display, "pins", pins, sizeof(pins)) &&
	       board_from_pins(&display->board, chip, pins) && read_place(display);
}

/* With an empty @name, take the first by name, which is lcd1602 if there is one. */
bool display_find(struct display *display, const char *name)
{
	snprintf(display->name, sizeof(display->name), "%s", name);
	if (!*name && !find_entry(CLASS, "lcd1602", display->name, sizeof(display->name)))
		return false;
	if (!display_read_glass(display))
		return false;
	display->has_board = read_board(display);
	return true;
}

/* Returns the descriptor. A script that wrote while the node was away left a regular file. */
int display_open(const struct display *display, struct kept_file *node)
{
	char path[PATH_SIZE];
	struct stat status;
	int fd;

	snprintf(path, sizeof(path), "/dev/%s", display->name);
	fd = kept_open(node, path, O_WRONLY);
	if (fd < 0 || (!fstat(fd, &status) && S_ISCHR(status.st_mode)))
		return fd;
	kept_close(node);
	return -ENODEV;
}

/* With EIO the panel is absent, but the driver keeps the picture for its return. */
static int write_picture(int fd, const struct picture *picture)
{
	int result = fd < 0 ? fd : sys_write(fd, picture->bytes, picture->length);

	return result >= 0 || result == -EIO ? 0 : result;
}

/* The node is opened again if the program has closed it, or the display was bound anew. */
int display_write(const struct display *display, struct kept_file *node,
		  const struct picture *picture)
{
	if (!write_picture(kept_fd(node), picture))
		return 0;
	return write_picture(display_open(display, node), picture);
}
