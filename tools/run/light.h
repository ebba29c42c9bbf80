/* SPDX-License-Identifier: GPL-2.0 */
/* The real display's light, through its LEDs. */
#ifndef RUN_LIGHT_H
#define RUN_LIGHT_H

#include "display.h"

/* The brightness file of each colour, and of the whole light for LAMP_PLAIN. */
struct light_files {
	struct kept_file led[LAMPS];
};

void light_open(const struct display *display, struct light_files *files, bool with_colours);
void light_close(struct light_files *files);
int light_switch(const struct display *display, struct light_files *files, struct lamps lamps);

#endif
