// SPDX-License-Identifier: GPL-2.0
/*
 * Linux 6.1 runs a module's suites before its init function, so the suites
 * start and stop the driver themselves.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "rig.h"

#undef module_init
#undef module_exit
#undef __init
#undef __exit
#define module_init(...)
#define module_exit(...)
#define __init
#define __exit
/* A device must not hold on to the module that is still running its suites. */
#undef THIS_MODULE
#define THIS_MODULE	NULL

#include "build.c"

int rig_suite_init(struct kunit_suite *suite)
{
	return lcd1602_init();
}

void rig_suite_exit(struct kunit_suite *suite)
{
	lcd1602_exit();
}
