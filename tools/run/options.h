/* SPDX-License-Identifier: GPL-2.0 */
/* The options, which come as variables named LCD1602_RUN_*. */
#ifndef RUN_OPTIONS_H
#define RUN_OPTIONS_H

#include "board.h"

#define DISPLAY_NAME_SIZE	64

struct options {
	char display[DISPLAY_NAME_SIZE];	/* such as "lcd1602-door", or empty */
	int bus, address;			/* or -1 */
	bool has_board;
	struct board board;
};

const char *options_read(struct options *options, char *(*lookup)(const char *name));
int parse_number(const char *text, unsigned int base, unsigned int most);

#endif
