// SPDX-License-Identifier: GPL-2.0
/*
 * terminfo_sweep TERM < NAMES: send each of those capabilities, and some text
 * after it. All of that text must show, and nothing but the text before it.
 */

#include <err.h>
#include <stdio.h>
#include <term.h>

#include "render/charset.h"
#include "render/transcript.h"
#include "text/term.h"

/* The cursor is left in the middle of the dots. Hex digits are the easiest to swallow. */
#define BEFORE	"....\n....\n....\033[2;3H"
#define AFTER	"ABC123"
#define HARMLESS " .\n"

static const char *expand(const char *name)
{
	const char *string = tigetstr(name);

	if (!string || string == (char *)-1)
		errx(2, "%s is no string capability", name);
	if (!strstr(string, "%p"))
		return string;
	if (strstr(string, "%s"))
		return tiparm(string, "c", "data");
	if (strstr(string, "%c"))
		return tiparm(string, strcmp(name, "rep") ? 'B' : '.', 2);
	return tiparm(string, 1, 2, 1000, 500, 1, 1, 1, 1, 1);
}

/* A delay is sent as NUL bytes, which only the tty ignores. */
static void send(struct lcd1602_term *term, struct lcd1602_screen *s, const char *text)
{
	for (; *text; text++) {
		if (strncmp(text, "$<", 2)) {
			lcd1602_term_write(term, s, text, 1);
		} else {
			lcd1602_term_write(term, s, "\0\0\0", term->is_tty ? 3 : 0);
			text = strchr(text, '>');
		}
	}
}

static bool is_clean(const char *name, bool is_tty)
{
	struct lcd1602_geometry geo = { .cols = 20, .rows = 4, .ctrls = 1 };
	struct lcd1602_term term = { .is_tty = is_tty };
	char text[LCD1602_TEXT_MAX + 1], *after;
	struct lcd1602_screen screen;
	u32 alternate[20 * 4];

	lcd1602_screen_init(&screen, &geo);
	lcd1602_screen_add_alternate(&screen, alternate);
	send(&term, &screen, BEFORE);
	send(&term, &screen, expand(name));
	send(&term, &screen, AFTER);
	text[lcd1602_screen_text(&screen, lcd1602_rom_find("a00"), text)] = '\0';

	after = text + strspn(text, HARMLESS);
	if (!strncmp(after, AFTER, strlen(AFTER)) &&
	    strspn(after + strlen(AFTER), HARMLESS) == strlen(after) - strlen(AFTER))
		return true;
	printf("%s leaves this on %s:\n%s", name, is_tty ? "the tty" : "the device", text);
	return false;
}

int main(int argc, char **argv)
{
	int count = 0, failures = 0;
	char name[32];

	if (argc != 2)
		errx(2, "usage: terminfo_sweep TERM < NAMES");
	setupterm(argv[1], 1, NULL);

	for (; fgets(name, sizeof(name), stdin); count++) {
		name[strcspn(name, "\n")] = '\0';
		failures += !is_clean(name, false) + !is_clean(name, true);
	}
	printf("%d capabilities\n", count);
	return failures || !count;
}
