/* SPDX-License-Identifier: GPL-2.0 */
/* The library's two threads. */
#ifndef RUN_THREADS_H
#define RUN_THREADS_H

#include "util.h"

/* These two need the lock. */
bool threads_start(void);
void threads_wake_painter(void);

void threads_flush(bool for_good);

#endif
