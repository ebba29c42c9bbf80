// SPDX-License-Identifier: GPL-2.0
/* The files of this folder as one unit: see the Makefile. */

#include "marquee.c"
#include "screens.c"
#include "writer.c"
