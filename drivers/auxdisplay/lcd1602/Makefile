# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_LCD1602) += lcd1602.o

# Bytes to screen
lcd1602-y := decode.o unicode.o vt.o term.o csi.o charlcd.o pen.o glyph.o row.o screen.o
# Screen to instructions
lcd1602-y += geometry.o charset.o frame.o plan.o
# Instructions to pins
lcd1602-y += panel.o check.o link.o chip.o bus.o clock.o
# The device
lcd1602-y += probe.o config.o name.o display.o marquee.o backlight.o chardev.o sysfs.o
