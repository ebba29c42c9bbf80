// SPDX-License-Identifier: GPL-2.0
/* old-program ROW...: show the rows on the usual backpack at 0x27, on $BUS or /dev/i2c-1. */

#include <stdlib.h>

#include "backpack.h"

int main(int argc, char **argv)
{
	int i, fd = backpack_open(getenv("BUS") ?: "/dev/i2c-1");

	backpack_start(fd);
	for (i = 1; i < argc; i++)
		backpack_row(fd, i - 1, argv[i]);
	return 0;
}
