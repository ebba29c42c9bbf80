// SPDX-License-Identifier: GPL-2.0
/* From the lamps that a program switches to the brightness of the display's LEDs. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "light.h"

#define COLOURS		(BIT(LAMP_RED) | BIT(LAMP_GREEN) | BIT(LAMP_BLUE))
/* The LED core takes anything higher than its maximum for that maximum. */
#define FULL		"255"

/* What each LED was at when the program switched it off, so that a dimmed one returns dimmed. */
static char last_brightness[LAMPS][8];

/* A colour is named after the display's label, which need not be the same as its node's name. */
static int open_led(const struct display *display, struct kept_file *file, enum lamp lamp)
{
	static const char * const colours[] = { "red:", "green:", "blue:" };
	char path[PATH_SIZE], name[DISPLAY_NAME_SIZE + 16];

	display_path(display, "device/leds", path);
	if (lamp == LAMP_PLAIN)
		snprintf(name, sizeof(name), "%s::backlight", display->name);
	else if (!find_entry(path, colours[lamp], name, sizeof(name)))
		return -ENOENT;
	snprintf(path, sizeof(path), "/sys/class/leds/%s/brightness", name);
	return kept_open(file, path, O_RDWR);
}

/* For a program that gives up its privileges before it switches the light. */
void light_open(const struct display *display, struct light_files *files, bool with_colours)
{
	enum lamp lamp;

	for (lamp = with_colours ? LAMP_RED : LAMP_PLAIN; lamp < LAMPS; lamp++)
		open_led(display, &files->led[lamp], lamp);
}

void light_close(struct light_files *files)
{
	enum lamp lamp;

	for (lamp = 0; lamp < LAMPS; lamp++)
		kept_close(&files->led[lamp]);
}

static int set_brightness(int fd, enum lamp lamp, bool on)
{
	char *last = last_brightness[lamp], now[sizeof(*last_brightness)];
	int result = fd < 0 ? fd : sys_read_start(fd, now, sizeof(now));
	const char *wanted = !on ? "0" : *last ? last : FULL;
	bool is_on = result > 0 && now[0] != '0';

	if (result < 0 || (on && is_on))
		return result;
	if (is_on)
		memcpy(last, now, sizeof(now));
	lseek(fd, 0, SEEK_SET);
	return sys_write(fd, wanted, strlen(wanted));
}

/* Returns -ENOENT if the display has no such LED. */
static int switch_led(const struct display *display, struct light_files *files, enum lamp lamp,
		      bool on)
{
	int result = set_brightness(kept_fd(&files->led[lamp]), lamp, on);

	if (result < 0)
		result = set_brightness(open_led(display, &files->led[lamp], lamp), lamp, on);
	return result < 0 ? result : 0;
}

/*
 * The whole light is on while any lamp is. The colours are left alone while it is off, so that
 * whoever switches it on next gets some light. Returns 0 also for a display with no light.
 */
int light_switch(const struct display *display, struct light_files *files, struct lamps lamps)
{
	enum lamp lamp;
	int err;

	/* Adafruit's own Plate has nothing on A5, and its programs leave that pin low. */
	if (lamps.driven & COLOURS && !(display->has_board && display->board.chip == MCP23017))
		lamps.on &= COLOURS;

	for (lamp = LAMP_RED; lamp < LAMP_PLAIN && lamps.on && lamps.driven & COLOURS; lamp++)
		switch_led(display, files, lamp, lamps.on & BIT(lamp));
	err = lamps.driven ? switch_led(display, files, LAMP_PLAIN, lamps.on) : 0;
	return err == -ENOENT ? 0 : err;
}
