# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Copying the project's sources, and dropping them into a kernel tree. Source tests/lib.sh first.

# sync_sources FROM TO: by content, since the cache serves many checkouts.
sync_sources() {
	mkdir -p "$2"
	rsync -r --checksum --delete --exclude=/{kunit,driver} --exclude='*.mod.c' --include='*/' \
		--include='*.'{c,h,lds} --include={Makefile,Kbuild,Kconfig,.kunitconfig} \
		--exclude='*' "$TOP/$1/" "$2/"
}

# drop_in SOURCE TREE: the steps of the manual, on a hard-linked copy of SOURCE.
drop_in() {
	local parent=${DRIVER%/*}

	if [ ! -e "$2/.dropped" ]; then
		rm -rf "$2"
		cp -al "$1" "$2"
		rm "$2/$parent"/{Kconfig,Makefile}
		grep ^source "$TOP/Kconfig" |
			sed '/^if AUXDISPLAY/r /dev/stdin' "$1/$parent/Kconfig" >"$2/$parent/Kconfig"
		cat "$1/$parent/Makefile" - >"$2/$parent/Makefile" <<-'END'
		obj-$(CONFIG_LCD1602) += lcd1602/
		obj-$(CONFIG_LCD1602_KUNIT_TEST) += lcd1602/kunit/
		END
		touch "$2/.dropped"
	fi
	sync_sources "$DRIVER" "$2/$DRIVER"
	sync_sources kunit "$2/$DRIVER/kunit"
}
