/* SPDX-License-Identifier: GPL-2.0 */
/* All that differs between the supported kernels. */
#ifndef LCD1602_COMPAT_H
#define LCD1602_COMPAT_H

#include <linux/version.h>

/* hex_to_bin() was in kernel.h, and newer kernels have it only here. */
#ifdef __has_include	/* sparse lacks it */
#if __has_include("linux/hex.h")
#include <linux/hex.h>
#endif
#endif

/* Before Linux 6.6, a tty driver's write() took and returned an int. */
#define LCD1602_TTY_WRITES_INT						\
	__same_type(((const struct tty_operations *)NULL)->write,	\
		    int (*)(struct tty_struct *, const u8 *, int))
#define lcd1602_tty_type(newer)	typeof(__builtin_choose_expr(LCD1602_TTY_WRITES_INT, 0, (newer)0))
#define lcd1602_tty_size_t	lcd1602_tty_type(size_t)
#define lcd1602_tty_ssize_t	lcd1602_tty_type(ssize_t)

/* An I2C driver's probe lost its second argument. */
#if KERNEL_VERSION(6, 3, 0) > LINUX_VERSION_CODE
#define LCD1602_I2C_PROBE	probe_new
#else
#define LCD1602_I2C_PROBE	probe
#endif

/* A binary attribute became const, first for is_bin_visible() and then everywhere. */
#if KERNEL_VERSION(6, 13, 0) > LINUX_VERSION_CODE
#define lcd1602_visible_bin_attribute	struct bin_attribute
#else
#define lcd1602_visible_bin_attribute	const struct bin_attribute
#endif
#if KERNEL_VERSION(6, 16, 0) > LINUX_VERSION_CODE
#define lcd1602_bin_attribute		struct bin_attribute
#else
#define lcd1602_bin_attribute		const struct bin_attribute
#endif

#endif

/*
 * These stand in for newer calls, so a file includes this header after the kernel's
 * own. They are outside the guard because one unit holds several files.
 */
#if KERNEL_VERSION(6, 5, 0) > LINUX_VERSION_CODE && defined(_LINUX_I2C_H)
#define i2c_get_match_data(client) ({						\
	const struct i2c_client *__c = (client);				\
	const struct i2c_device_id *__id =					\
		i2c_match_id(to_i2c_driver(__c->dev.driver)->id_table, __c);	\
										\
	device_get_match_data(&__c->dev) ?:					\
		__id ? (const void *)__id->driver_data : NULL;			\
})
#endif

#if KERNEL_VERSION(6, 8, 0) > LINUX_VERSION_CODE && defined(__LINUX_PWM_H)
#define pwm_apply_might_sleep(pwm, state)	pwm_apply_state(pwm, state)
#endif

#if KERNEL_VERSION(6, 7, 0) > LINUX_VERSION_CODE && defined(__LINUX_GPIO_DRIVER_H)
#define gpiod_to_gpio_device(line)	(gpiod_to_chip(line)->gpiodev)
#endif
