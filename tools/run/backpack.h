/* SPDX-License-Identifier: GPL-2.0 */
/* The board that the program finds on its bus. Each call takes the lock if it needs it. */
#ifndef RUN_BACKPACK_H
#define RUN_BACKPACK_H

#include <linux/i2c.h>

#include "state.h"

struct place backpack_place(void);
int backpack_check_access(void);
void backpack_select(void);
int backpack_transfer(const struct i2c_msg *messages, unsigned int count);
void backpack_resume(void);

#endif
