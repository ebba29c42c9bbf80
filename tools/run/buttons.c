// SPDX-License-Identifier: GPL-2.0
/*
 * The real display's buttons. The driver polls them while their input device is open, so it is
 * opened only once a program shows an interest in them.
 */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/input.h>
#include <stdio.h>
#include <string.h>

#include "buttons.h"

#define LONG_BITS	(sizeof(long) * CHAR_BIT)

struct keys {
	unsigned long bits[KEY_MAX / LONG_BITS + 1];
};

/* In the order of the property linux,keycodes. */
static const enum button listed[BUTTONS] = { UP, DOWN, LEFT, RIGHT, SELECT };
static const uint32_t usual_codes[BUTTONS] = {
	BTN_DPAD_UP, BTN_DPAD_DOWN, BTN_DPAD_LEFT, BTN_DPAD_RIGHT, BTN_SELECT,
};

static uint32_t codes[BUTTONS];
static struct kept_file device;

static int open_device(const struct display *display)
{
	char path[PATH_SIZE], name[32];
	static bool told;
	int fd;

	display_path(display, "device/input", path);
	if (!find_entry(path, "input", name, sizeof(name)))
		return -ENOENT;
	snprintf(path + strlen(path), sizeof(path) - strlen(path), "/%s", name);
	if (!find_entry(path, "event", name, sizeof(name)))
		return -ENOENT;

	memcpy(codes, usual_codes, sizeof(codes));
	display_property(display, "linux,keycodes", codes, BUTTONS);
	snprintf(path, sizeof(path), "/dev/input/%s", name);
	fd = kept_open(&device, path, O_RDONLY);
	if (fd < 0)
		complain(&told, "the buttons do not work: %s: %s", path, error_text(fd));
	return fd;
}

static bool read_keys(int fd, struct keys *keys)
{
	return fd >= 0 && sys_ioctl(fd, EVIOCGKEY(sizeof(*keys)), (unsigned long)keys) >= 0;
}

static bool is_down(const struct keys *keys, uint32_t code)
{
	return code <= KEY_MAX && keys->bits[code / LONG_BITS] >> code % LONG_BITS & 1;
}

/* A bit for each button that is down. A display with no buttons has none down. */
unsigned int buttons_pressed(const struct display *display)
{
	unsigned int i, pressed = 0;
	struct keys keys = {};

	if (!read_keys(kept_fd(&device), &keys) && !read_keys(open_device(display), &keys))
		return 0;
	for (i = 0; i < BUTTONS; i++)
		if (is_down(&keys, codes[i]))
			pressed |= BIT(listed[i]);
	return pressed;
}
