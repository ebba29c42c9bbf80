// SPDX-License-Identifier: GPL-2.0
/* The files of this folder as one unit: see the Makefile. */

#include "chardev.c"
#include "leds.c"
#include "mistakes.c"
#include "partial_io.c"
#include "sysfs.c"
#include "sysfs_poweroff.c"
#include "sysfs_text.c"

#ifdef CONFIG_TTY
#include "tty.c"
#endif

#if IS_ENABLED(CONFIG_INPUT)
#include "buttons.c"
#endif
