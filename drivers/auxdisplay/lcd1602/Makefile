# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_LCD1602) += lcd1602.o

# The device
lcd1602-y := module.o probe.o config.o property.o node_name.o display.o marquee.o
lcd1602-y += backlight.o leds.o poweroff.o
lcd1602-y += chardev.o sysfs.o sysfs_text.o lines.o status.o
lcd1602-$(CONFIG_TTY) += tty.o
ifneq ($(CONFIG_INPUT),)
lcd1602-y += buttons.o
endif

# The ways to a module
lcd1602-y += transport/gpio.o transport/gpio_bus.o transport/gpio_ready.o
ifneq ($(CONFIG_I2C),)
lcd1602-y += transport/i2c_bus.o transport/i2c_controller.o
lcd1602-y += transport/backpack.o transport/backpack_port.o transport/backpack_registers.o
endif

# The kinds of light
lcd1602-y += light/gpio.o light/pwm.o
ifneq ($(CONFIG_I2C),)
lcd1602-y += light/chip.o
endif

# Keeping a controller in step with a frame
lcd1602-y += panel/panel.o panel/start.o panel/verify.o panel/refresh.o
lcd1602-y += panel/clock.o panel/timing.o panel/family.o

# The controllers
lcd1602-y += panel/hd44780.o panel/st7032.o panel/ws0010.o panel/us2066.o

# Screen to instructions
lcd1602-y += render/charset.o render/frame.o render/plan.o render/transcript.o

# Bytes to screen
lcd1602-y += text/decode.o text/keys.o text/unicode.o text/vt.o text/term.o text/csi.o
lcd1602-y += text/charlcd.o text/charlcd_cursor.o text/glyph.o text/glyph_rows.o
lcd1602-y += text/glyph_escapes.o
lcd1602-y += text/row.o text/screen.o text/geometry.o
