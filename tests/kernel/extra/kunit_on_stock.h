/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Lets lib/kunit build as a module for a kernel without CONFIG_KUNIT. That
 * option adds members to two structures, so they must be seen without it.
 */
#ifndef KUNIT_ON_STOCK_H
#define KUNIT_ON_STOCK_H

/*
 * A task has no pointer to its test. Put one in the place of "void
 * *journal_info", which only file systems use.
 */
#define journal_info	no_journal[0]; struct kunit *kunit_test
#include <linux/sched.h>
#undef journal_info

#include <linux/device.h>
#include <linux/mm.h>
#include <linux/module.h>

#define CONFIG_KUNIT_MODULE			1
#define CONFIG_KUNIT_DEFAULT_TIMEOUT		300
#define CONFIG_KUNIT_DEFAULT_FILTER		""
#define CONFIG_KUNIT_DEFAULT_FILTER_ACTION	""
#define CONFIG_KUNIT_DEFAULT_FILTER_GLOB	""

#endif
