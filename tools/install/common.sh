# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What installing and uninstalling agree on. Source tools/lib.sh first.

# dkms_setting NAME
dkms_setting() {
	sed -n "s/^$1=\"\(.*\)\"$/\1/p" "$TOP/tools/install/dkms.conf"
}

# obstacle QUESTION...: put to the install script before it is installed.
obstacle() {
	LCD1602_LIB=$TOP/tools/setup/lib "$TOP/tools/install/setup.sh" "$@"
}

# Both commands use the paths of the Debian package, so they keep off its files,
# even while it is only half installed.
need_own_system() {
	local reason

	[ "$(id -u)" = 0 ] || die "this needs root: sudo make $1"
	case $(dpkg-query -W -f '${db:Status-Status}' lcd1602-dkms 2>/dev/null) in
	'' | not-installed | config-files) ;;
	*) die "the package lcd1602-dkms is installed: sudo apt remove lcd1602-dkms" ;;
	esac
	if reason=$(obstacle storage); then die "$reason"; fi
}

# Of any version, for every kernel.
remove_module() {
	local dir version

	for dir in /var/lib/dkms/lcd1602/[0-9]*/; do
		[ -d "$dir" ] || continue
		version=$(basename "$dir")
		quietly dkms remove -m lcd1602 -v "$version" --all
	done
}

# remove_files ROOT: what stage.sh of any version has put there. The file under
# /etc stays if its owner has changed it.
remove_files() {
	if cmp -s "$1"/{etc,usr/share/lcd1602/status}/lcd1602-status.conf; then
		rm "$1/etc/lcd1602-status.conf"
	fi
	rm -rf "$1"/usr/src/lcd1602-[0-9]* "$1"/usr/{share,libexec}/lcd1602
	rm -f "$1"/usr/lib/udev/rules.d/60-lcd1602.rules \
		"$1"/usr/sbin/lcd1602-setup "$1"/usr/share/man/man8/lcd1602-setup.8.gz \
		"$1"/usr/bin/lcd1602-status "$1"/usr/share/man/man1/lcd1602-status.1.gz \
		"$1"/usr/lib/systemd/system/lcd1602-status.service \
		"$1"/usr/share/terminfo/l/lcd1602{,-[0-9]*}
}
