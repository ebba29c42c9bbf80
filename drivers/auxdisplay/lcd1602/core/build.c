// SPDX-License-Identifier: GPL-2.0
/* The files of this folder as one unit: see the Makefile. */

#include "backlight.c"
#include "backlog.c"
#include "config.c"
#include "display.c"
#include "node_name.c"
#include "status.c"
