// SPDX-License-Identifier: GPL-2.0
/* The files of this folder as one unit: see the Makefile. */

#include "backlight.c"
#include "chardev.c"
#include "config.c"
#include "display.c"
#include "leds.c"
#include "lines.c"
#include "marquee.c"
#include "module.c"
#include "node_name.c"
#include "poweroff.c"
#include "probe.c"
#include "property.c"
#include "status.c"
#include "sysfs.c"
#include "sysfs_text.c"

#ifdef CONFIG_TTY
#include "tty.c"
#endif

#if IS_ENABLED(CONFIG_INPUT)
#include "buttons.c"
#endif
