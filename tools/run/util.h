/* SPDX-License-Identifier: GPL-2.0 */
/* Small helpers for every file of the library. */
#ifndef RUN_UTIL_H
#define RUN_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BIT(n)		(1U << (n))
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))

#define NS_PER_US	1000LL
#define NS_PER_MS	1000000LL
#define NS_PER_S	1000000000LL

#ifndef __printf
#define __printf(format_at, args_at)	__attribute__((__format__(printf, format_at, args_at)))
#endif

#endif
