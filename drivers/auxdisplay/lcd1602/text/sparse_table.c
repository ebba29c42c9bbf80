// SPDX-License-Identifier: GPL-2.0
/* Finding a key in a generated table. */

#include <linux/bitops.h>
#include <linux/bsearch.h>
#include <linux/errno.h>

#include "sparse_table.h"

static int compare_block(const void *block, const void *element)
{
	const struct lcd1602_keys *keys = element;

	return *(const int *)block - keys->block;
}

int lcd1602_key_index(const struct lcd1602_keys *keys, unsigned int blocks, u32 key)
{
	u32 bit = BIT(key % LCD1602_BLOCK_KEYS);
	int block = key / LCD1602_BLOCK_KEYS;

	keys = __inline_bsearch(&block, keys, blocks, sizeof(*keys), compare_block);
	if (!keys || !(keys->present & bit))
		return -ENOENT;
	return keys->before + hweight32(keys->present & (bit - 1));
}
