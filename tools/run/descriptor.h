/* SPDX-License-Identifier: GPL-2.0 */
/* Which of the program's descriptors are an I2C bus, and what has been chosen on them. */
#ifndef RUN_DESCRIPTOR_H
#define RUN_DESCRIPTOR_H

#include <stdatomic.h>

#include "util.h"

#define BUS_AT_DISPLAY	BIT(0)	/* I2C_SLAVE has chosen the display's address */
#define BUS_PEC		BIT(1)
#define BUS_TEN_BIT	BIT(2)
#define BUS_STAND_IN	BIT(3)	/* it is /dev/null, since the real bus could not be opened */
#define BUS_DENIED	BIT(4)	/* and that was for lack of permission */

struct bus {
	int fd;
	int number;		/* or -1 for a stand-in */
	unsigned int flags;
};

#define KNOWN_DESCRIPTORS	65536

/* A bit for each descriptor that is known to be no bus. */
extern atomic_uint no_bus[KNOWN_DESCRIPTORS / 32] __attribute__((visibility("hidden")));

/* This is all that a call on any other file pays. */
static inline bool descriptor_may_be_bus(unsigned int fd)
{
	return fd >= KNOWN_DESCRIPTORS ||
	       !(atomic_load_explicit(&no_bus[fd / 32], memory_order_relaxed) >> fd % 32 & 1);
}

int descriptor_is_new(int fd);
int descriptor_is_copy(int copy, int original);
bool descriptor_get_bus(int fd, struct bus *bus);
void descriptor_set_flags(struct bus *bus, unsigned int flags, bool on);

#endif
