/* SPDX-License-Identifier: GPL-2.0 */
/* What i2c-dev does for the display's address. A failure is a negative errno. */
#ifndef RUN_BUS_H
#define RUN_BUS_H

#include "descriptor.h"

bool bus_is_named_by(const char *path);
int bus_open_stand_in(int flags, int why);
bool bus_is_request(unsigned int request);
bool bus_is_ours(const struct bus *bus);
int bus_ioctl(struct bus *bus, unsigned int request, void *argument);
int bus_read_or_write(const struct bus *bus, const void *bytes, size_t count, bool is_read);

#endif
