# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_LCD1602) += lcd1602.o

# DKMS builds this at every kernel update, also on a Pi Zero, and reading the kernel's
# headers is most of that work. So each folder is compiled as one unit, build.c, which
# includes the folder's other files. Their static names must therefore differ.
lcd1602-y := build.o
lcd1602-y += $(addsuffix /build.o,interface core transport light panel screens render text)
