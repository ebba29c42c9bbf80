/* SPDX-License-Identifier: GPL-2.0 */
/* The real display, as the driver's nodes and attributes offer it. */
#ifndef RUN_DISPLAY_H
#define RUN_DISPLAY_H

#include "expander.h"
#include "options.h"
#include "picture.h"
#include "system.h"

struct display {
	char name[DISPLAY_NAME_SIZE];
	struct glass glass;
	/* The rest is valid only for a display behind an expander. */
	bool has_board;
	struct board board;
	int bus, address;
};

bool display_find(struct display *display, const char *name);
bool display_read_glass(struct display *display);
bool display_fits(const struct display *display);
void display_path(const struct display *display, const char *file, char path[PATH_SIZE]);
bool display_property(const struct display *display, const char *name, uint32_t *cells,
		      size_t count);
int display_open(const struct display *display, struct kept_file *node);
int display_write(const struct display *display, struct kept_file *node,
		  const struct picture *picture);

#endif
