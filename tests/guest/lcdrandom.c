// SPDX-License-Identifier: GPL-2.0
/*
 * lcdrandom SEED COMMANDS FIRST: write FIRST and then seeded random bytes to
 * /dev/lcd, and print the picture after every few. COMMANDS lists the letters
 * that may follow ESC [ L. The output is compared between two drivers.
 */

#include "util.h"

#define ROUNDS	400

static char bytes[512];
static int len;

#define add(...)	(len += sprintf(bytes + len, __VA_ARGS__))

static int below(int limit)
{
	return random() % limit;
}

static void add_from(const char *alphabet, int count)
{
	while (count--)
		add("%c", alphabet[below(strlen(alphabet))]);
}

static void add_piece(const char *commands)
{
	int x = below(below(4) ? 22 : 70), y = below(5);

	switch (below(20)) {
	case 0 ... 4:
		add_from("abcdefghijklmnopqrstuvwxyz0123456789 ", 1 + below(12));
		break;
	case 5 ... 7:
		add_from("\n\n\r\t\b\b\b", 1);
		break;
	case 8:
		add("%c%c", below(16), below(256));
		break;
	case 9 ... 13:
		add("\033[L");
		add_from(commands, 1);
		break;
	case 14 ... 15:
		add(below(3) ? "\033[Lx%dy%d;" : below(2) ? "\033[Lx%d;" : "\033[Ly%2$dx%1$d;",
		    x, y);
		break;
	case 16:
		add("\033[LG%d", below(9));
		add_from(below(4) ? "0123456789abcdefABCDEF" : "01ef z", below(2) ? 16 : below(22));
		add(";");
		break;
	case 17:
		add("%s", below(4) ? "\033[H" : below(2) ? "\f" : "\033[2J");
		break;
	default:	/* anything but a well-formed sequence */
		add("%s", below(2) ? "\033[L" : "\033");
		add_from("xy012;;[G\033H\n", 1 + below(6));
		if (below(3))
			add("\n");
	}
}

int main(int argc, char **argv)
{
	int fd = must_open("/dev/lcd", O_WRONLY);

	expect(argc == 4);
	srandom(strtoul(argv[1], NULL, 10));

	/* Where the two drivers start from differs, so make it the same. */
	dprintf(fd, "%s\f\033[Lc\033[Lb\033[L+", argv[3]);
	for (int slot = 0; slot < 8; slot++)
		dprintf(fd, "\033[LG%d0%d1f001f001f001f;", slot, slot);

	for (int round = 0; round < ROUNDS; round++) {
		len = 0;
		for (int pieces = 1 + below(3); pieces; pieces--)
			add_piece(argv[2]);
		expect(write(fd, bytes, len) == len);

		for (int i = 0; i < len; i++)
			printf(bytes[i] < ' ' || bytes[i] > '~' ? "\\%03hho" : "%c", bytes[i]);
		printf(" => lit=%ld [%s]\n", panel_state("lit"), glass());
	}
	return 0;
}
