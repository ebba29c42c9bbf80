// SPDX-License-Identifier: GPL-2.0
/* The files of this folder as one unit: see the Makefile. */

#include "gpio.c"
#include "pwm.c"

#if IS_ENABLED(CONFIG_I2C)
#include "chip.c"
#endif
