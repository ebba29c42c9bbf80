// SPDX-License-Identifier: GPL-2.0
/*
 * An ncurses program that draws at random, scrolling and inserting so that
 * ncurses uses most of the terminfo entry. After each refresh, the driver's
 * screen must be the one that ncurses believes in.
 */

#include <curses.h>
#include <termios.h>

#include "util.h"

static void compare(void)
{
	char screen[512], row[64];
	int x, y;

	expect(!isatty(STDOUT_FILENO) || !tcdrain(STDOUT_FILENO));
	read_file("/dev", "lcd1602", screen, sizeof(screen));
	getyx(stdscr, y, x);
	for (int i = 0; i < LINES; i++) {
		mvinnstr(i, 0, row, COLS);
		if (memcmp(row, screen + i * (COLS + 1), COLS))
			errx(1, "ncurses has '%s' in row %d of\n%s", row, i, screen);
	}
	move(y, x);
}

int main(void)
{
	static const char * const words[] = {
		"alpha", "be", "gamma delta", "        ", "------------", "x\n",
	};

	initscr();
	idlok(stdscr, TRUE);
	scrollok(stdscr, TRUE);

	for (int i = 0; i < 400; i++) {
		move(random() % LINES, random() % COLS);
		switch (random() % 10) {
		case 0:
			insdelln(random() % 3 - 1);
			break;
		case 1:
			scrl(random() % 5 - 2);
			break;
		case 2:
			insstr("++");
			break;
		case 3:
			delch();
			break;
		case 4:
			random() % 4 ? clrtoeol() : clrtobot();
			break;
		default:
			addstr(words[random() % COUNT(words)]);
		}
		refresh();
		compare();
	}

	/* No endwin(): this is left for the caller to look at. */
	clear();
	box(stdscr, 0, 0);
	refresh();
	return 0;
}
