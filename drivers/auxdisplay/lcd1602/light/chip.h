/* SPDX-License-Identifier: GPL-2.0 */
/* A light with an I2C chip of its own, which is part of the display's board. */
#ifndef LCD1602_CHIP_H
#define LCD1602_CHIP_H

#include "light.h"

struct i2c_client;
struct lcd1602_light_chip;

extern const struct lcd1602_light_chip lcd1602_pca963x, lcd1602_sgm31323, lcd1602_plain_rgb;
extern const struct lcd1602_light_chip lcd1602_sn3193_42ma, lcd1602_sn3193_10ma;

struct lcd1602_light *devm_lcd1602_chip_light(struct i2c_client *display,
					      struct lcd1602_transport *t,
					      const struct lcd1602_light_chip *chip, u8 address);

#endif
