// SPDX-License-Identifier: GPL-2.0
/* The files of this folder as one unit: see the Makefile. */

#include "gpio.c"
#include "gpio_bus.c"
#include "gpio_ready.c"

#if IS_ENABLED(CONFIG_I2C)
#include "backpack.c"
#include "backpack_port.c"
#include "backpack_registers.c"
#include "i2c_bus.c"
#include "i2c_controller.c"
#endif
