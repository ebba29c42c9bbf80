// SPDX-License-Identifier: GPL-2.0
/*
 * An ncurses program that draws at random, scrolling and inserting so that
 * ncurses uses most of the terminfo entry. After each refresh, the driver's
 * screen must be the one that ncurses believes in. "lcdcurses menu" is a menu
 * for the arrow keys instead, and "lcdcurses title" sets a row after a refresh.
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

static void menu(void)
{
	static const char * const items[] = { "Tea", "Coffee" };
	int key = 0, chosen = 0;

	initscr();
	cbreak();
	noecho();
	keypad(stdscr, TRUE);
	curs_set(0);

	for (; key != '\n'; key = getch()) {
		expect(!key || key == KEY_UP || key == KEY_DOWN);
		if (key)
			chosen = key == KEY_DOWN;
		for (int i = 0; i < 2; i++)
			mvprintw(i, 0, "%c%s", i == chosen ? '>' : ' ', items[i]);
	}
	erase();
	printw("%s it is", items[chosen]);
	refresh();
}

static void title(void)
{
	initscr();
	mvaddstr(1, 0, "curses");
	curs_set(0);
	refresh();
	write_file(ATTRIBUTES, "row0", "Title\n");
}

static void draw_at_random(void)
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
}

int main(int argc, char **argv)
{
	if (argc > 1 && !strcmp(argv[1], "menu"))
		menu();
	else if (argc > 1 && !strcmp(argv[1], "title"))
		title();
	else
		draw_at_random();
	return 0;
}
