/* SPDX-License-Identifier: GPL-2.0 */
/*
 * As much of the kernel's API as the driver's pure stages use, so that their
 * sources compile unchanged on the host. host.sh includes this first, and
 * supplies an empty file for each <linux/...> that they include.
 */
#ifndef HOST_KERNEL_H
#define HOST_KERNEL_H

#include <asm-generic/errno-base.h>
#include <assert.h>
#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define u8	uint8_t
#define u16	uint16_t
#define s16	int16_t
#define u32	uint32_t
#define u64	uint64_t
#define U8_MAX	UINT8_MAX
#define U16_MAX	UINT16_MAX

#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#define min(a, b)		({ __auto_type _a = (a); __auto_type _b = (b); _a < _b ? _a : _b; })
#define max(a, b)		({ __auto_type _c = (a); __auto_type _d = (b); _c > _d ? _c : _d; })
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define swap(a, b) ({				\
	__auto_type _p = &(a);			\
	__auto_type _q = &(b);			\
	__auto_type _e = *_p;			\
	*_p = *_q;				\
	*_q = _e;				\
})
#define clamp(value, low, high)	min(max(value, low), high)

#define hweight32		__builtin_popcount
#define __inline_bsearch	bsearch

static inline int fls(unsigned int bits)
{
	return bits ? 32 - __builtin_clz(bits) : 0;
}

static inline int hex_to_bin(unsigned char c)
{
	if (!isxdigit(c))
		return -1;
	return isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
}

static inline void memset16(u16 *to, u16 value, size_t count)
{
	while (count--)
		*to++ = value;
}

static inline void memset32(u32 *to, u32 value, size_t count)
{
	while (count--)
		*to++ = value;
}

#endif
