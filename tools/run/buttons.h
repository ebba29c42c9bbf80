/* SPDX-License-Identifier: GPL-2.0 */
/* The real display's buttons, through its input device. */
#ifndef RUN_BUTTONS_H
#define RUN_BUTTONS_H

#include "display.h"

unsigned int buttons_pressed(const struct display *display);

#endif
