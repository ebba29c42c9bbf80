// SPDX-License-Identifier: GPL-2.0
/*
 * Linux 6.1 runs a module's suites before its init function, so the suites
 * register the platform driver themselves.
 */

#include <linux/platform_device.h>

#include "rig.h"

#undef module_platform_driver
#define module_platform_driver(driver)	static struct platform_driver *const ours = &(driver)

#include "probe.c"

int rig_suite_init(struct kunit_suite *suite)
{
	return __platform_driver_register(ours, NULL);
}

void rig_suite_exit(struct kunit_suite *suite)
{
	platform_driver_unregister(ours);
}
