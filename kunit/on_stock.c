// SPDX-License-Identifier: GPL-2.0
/* A kernel without CONFIG_KUNIT does not look for suites in the modules that it loads. */

#include <kunit/test.h>
#include <linux/glob.h>
#include <linux/module.h>

#include "on_stock.h"

static char *filter = "*";
module_param(filter, charp, 0);

static int __init run_suites(void)
{
	struct kunit_suite *const *suite;
	unsigned int count = 0;

	for (suite = suites_start; suite < suites_end; suite++)
		count += glob_match(filter, (*suite)->name);

	pr_info("KTAP version 1\n");
	pr_info("1..%u\n", count);
	for (suite = suites_start; suite < suites_end; suite++)
		if (glob_match(filter, (*suite)->name))
			kunit_run_tests(*suite);
	return 0;
}
module_init(run_suites);

/* Without this the module could not be removed. */
static void __exit forget_suites(void)
{
}
module_exit(forget_suites);
