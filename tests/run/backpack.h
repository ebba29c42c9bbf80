/* SPDX-License-Identifier: GPL-2.0 */
/* The usual backpack, driven as most programs do it: six SMBus transfers for each byte. */
#ifndef BACKPACK_H
#define BACKPACK_H

#include <stdbool.h>

#define CLEAR	0x01

enum { RS = 0x01, ENABLE = 0x04, LIGHT = 0x08 };

/* The program ends with a message unless this holds. */
#define must(condition)	must_hold(condition, #condition, __LINE__)

/* Every transfer goes through this. It is SMBus Send Byte at first, or backpack_write(). */
extern void (*send_pins)(int fd, unsigned char pins);

void must_hold(bool holds, const char *condition, int line);
void backpack_write(int fd, unsigned char pins);
int backpack_open(const char *bus);
void backpack_start(int fd);
void backpack_nibble(int fd, unsigned int nibble, bool is_data);
void backpack_byte(int fd, unsigned int byte, bool is_data);
void backpack_row(int fd, unsigned int row, const char *text);

#endif
