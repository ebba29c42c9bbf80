# SPDX-License-Identifier: GPL-2.0
# The entry points; `make help` lists them.

KDIR ?= /lib/modules/$(shell uname -r)/build
DRIVER := $(CURDIR)/drivers/auxdisplay/lcd1602

.PHONY: modules preload clean help install uninstall deb demo test kunit newest bench fuzz

modules:
	@test -d "$(KDIR)" || { echo "No kernel build directory at $(KDIR):" \
		"install the kernel's headers, or set KDIR." >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(DRIVER)" CONFIG_LCD1602=m modules

preload:
	@tools/run/build.sh "$${LCD1602_BUILD:-build}/liblcd1602-run.so"

-include dts/dtbs.mk

install uninstall deb:
	@tools/install/$@.sh

# $(value) hands the command over as typed, dollar signs included.
unexport CMD
demo: export DEMO_COMMAND = $(value CMD)
demo test kunit newest bench fuzz:
	@tests/make/need-debian.sh $@
	@tests/make/$@.sh

clean:
	rm -rf build dts/*.dtbo
	cd "$(DRIVER)" && rm -f *.o */*.o *.ko *.mod *.mod.c .*.o .*.cmd */.*.cmd .*.d */.*.d \
		Module.symvers modules.order

help:
	@echo 'make [KDIR=dir]   build lcd1602.ko'
	@echo 'make dtbs         build the Raspberry Pi overlays'
	@echo 'make preload      build the library of lcd1602-run [CC=compiler]'
	@echo 'make install      install the driver (as root); uninstall undoes it'
	@echo 'make deb          build the Debian packages'
	@echo 'make demo         try it under QEMU [CMD=command SIZE=20x4 WIRING=i2c]'
	@echo 'make test         run every check [ONLY="kunit system"]'
	@echo 'make kunit        run the KUnit suites in a kernel tree, with kunit.py'
	@echo 'make newest       test on the newest kernel of a Debian suite [SUITE=unstable]'
	@echo 'make bench        measure it beside mainline hd44780 [ONLY=refresh]'
	@echo 'make fuzz         fuzz each parser and lcd1602-run [FUZZ_SECONDS=600]'
	@echo 'make clean        remove what was built, but not the cached kernels'
