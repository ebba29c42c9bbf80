/* SPDX-License-Identifier: GPL-2.0 */
/* All that differs between the supported kernels. */
#ifndef LCD1602_COMPAT_H
#define LCD1602_COMPAT_H

/* hex_to_bin() was in kernel.h, and newer kernels have it only here. */
#ifdef __has_include	/* sparse lacks it */
#if __has_include("linux/hex.h")
#include <linux/hex.h>
#endif
#endif

#endif
