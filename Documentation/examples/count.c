// SPDX-License-Identifier: GPL-2.0
/* Count as fast as possible. The panel shows the newest frame that it can. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

int main(void)
{
	int lcd = open("/dev/lcd1602", O_WRONLY | O_NONBLOCK);

	if (lcd < 0)
		err(1, "/dev/lcd1602");
	for (int i = 1; i <= 1000; i++)
		if (dprintf(lcd, "\fCounting\n%d", i) < 0)
			err(1, "write");
	if (fsync(lcd))		/* wait for the last frame */
		err(1, "fsync");
	return 0;
}
