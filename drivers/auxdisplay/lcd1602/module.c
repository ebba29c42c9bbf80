// SPDX-License-Identifier: GPL-2.0
/* HD44780-family character LCDs: what the module registers. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "core/display.h"
#include "interface/tty.h"
#include "transport/drivers.h"
#include "version.h"

#if IS_ENABLED(CONFIG_I2C)
static int register_i2c_drivers(void)
{
	int err = i2c_add_driver(&lcd1602_backpack_driver);

	if (err)
		return err;
	err = i2c_add_driver(&lcd1602_controller_driver);
	if (err)
		i2c_del_driver(&lcd1602_backpack_driver);
	return err;
}

static void unregister_i2c_drivers(void)
{
	i2c_del_driver(&lcd1602_controller_driver);
	i2c_del_driver(&lcd1602_backpack_driver);
}
#else
static int register_i2c_drivers(void) { return 0; }
static void unregister_i2c_drivers(void) { }
#endif

static int __init lcd1602_init(void)
{
	int err = lcd1602_tty_init();

	if (err)
		return err;
	err = platform_driver_register(&lcd1602_gpio_driver);
	if (err)
		goto no_gpio;
	err = register_i2c_drivers();
	if (err)
		goto no_i2c;
	return 0;

no_i2c:
	platform_driver_unregister(&lcd1602_gpio_driver);
no_gpio:
	lcd1602_tty_exit();
	return err;
}
module_init(lcd1602_init);

static void __exit lcd1602_exit(void)
{
	unregister_i2c_drivers();
	platform_driver_unregister(&lcd1602_gpio_driver);
	lcd1602_tty_exit();
}
module_exit(lcd1602_exit);

MODULE_DESCRIPTION("HD44780-family character LCD driver");
MODULE_LICENSE("GPL");
MODULE_VERSION(LCD1602_VERSION);
