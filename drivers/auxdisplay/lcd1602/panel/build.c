// SPDX-License-Identifier: GPL-2.0
/* The files of this folder as one unit: see the Makefile. */

#include "clock.c"
#include "family.c"
#include "hd44780.c"
#include "panel.c"
#include "refresh.c"
#include "st7032.c"
#include "start.c"
#include "timing.c"
#include "us2066.c"
#include "verify.c"
#include "ws0010.c"
