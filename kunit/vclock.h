/* SPDX-License-Identifier: GPL-2.0 */
/* A clock that stands still unless somebody waits, or an I2C transfer runs. */
#ifndef VCLOCK_H
#define VCLOCK_H

#include <linux/types.h>

/* The driver reads the time rounded down to this; the simulator exactly. */
extern u32 vclock_tick;

#endif
