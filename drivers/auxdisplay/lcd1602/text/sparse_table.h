/* SPDX-License-Identifier: GPL-2.0 */
/* The keys of the generated tables, which take a bit each. */
#ifndef LCD1602_SPARSE_TABLE_H
#define LCD1602_SPARSE_TABLE_H

#include <linux/types.h>

#define LCD1602_BLOCK_KEYS	32

/**
 * struct lcd1602_keys - a block of keys, of which a table has a sorted array
 * @block: its first key, divided by LCD1602_BLOCK_KEYS
 * @before: how many keys the blocks before it have
 * @present: a bit for each key that has a value
 */
struct lcd1602_keys {
	u16 block;
	u16 before;
	u32 present;
};

/* The place of @key's value in the table's array of values, or -ENOENT. */
int lcd1602_key_index(const struct lcd1602_keys *keys, unsigned int blocks, u32 key);

#endif
