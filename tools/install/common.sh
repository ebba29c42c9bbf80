# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What installing and uninstalling agree on. Source tools/lib.sh first.

# dkms_setting NAME
dkms_setting() {
	sed -n "s/^$1=\"\(.*\)\"$/\1/p" "$TOP/tools/install/dkms.conf"
}

# The end of a link that leads out of Documentation/. Group 1 is its path in the checkout.
OUTWARD_LINK='<\.\./([^#>]+)([^>]*>`_)'

# Prints the files outside Documentation/ that the manual links to, as far as they exist.
linked_files() {
	local path

	sed -En "s,$OUTWARD_LINK,\n<linked>\1\n,gp" "$TOP"/Documentation/*.rst |
		sed -n 's/^<linked>//p' | sort -u | while read -r path; do
		[ ! -e "$TOP/$path" ] || echo "$path"
	done
}

# obstacle QUESTION...: ask the checkout's setup.sh. It succeeds if it has found one, and names it.
obstacle() {
	"$TOP/tools/install/setup.sh" "$@"
}

# package_state NAME: as dpkg calls it, or nothing.
package_state() {
	dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null || :
}

# make install and make uninstall use the paths of the Debian packages, so they keep
# off a package's files, even while it is only half installed.
need_own_system() {
	local name

	[ "$(id -u)" = 0 ] || die "this needs root: sudo make $1"
	for name in lcd1602-dkms lcd1602-run; do
		case $(package_state $name) in
		'' | not-installed | config-files) ;;
		*) die "the package $name is installed: sudo apt remove $name" ;;
		esac
	done
}

need_lasting_storage() {
	local reason

	if reason=$(obstacle storage); then die "$reason"; fi
}

# Removes the module of every version, for every kernel.
remove_module() {
	local dir version

	for dir in /var/lib/dkms/lcd1602/[0-9]*/; do
		[ -d "$dir" ] || continue
		version=$(basename "$dir")
		quietly dkms remove -m lcd1602 -v "$version" --all
	done
}

# remove_files ROOT: what make install of any version has put there. The file under
# /etc stays if its owner has changed it.
remove_files() {
	local settings=$1/etc/lcd1602-status.conf

	if [ ! -L "$settings" ] && cmp -s "$settings" "$1/usr/share/lcd1602/status/${settings##*/}"; then
		rm "$settings"
	fi
	rm -rf "$1"/usr/src/lcd1602-[0-9]* "$1"/usr/{share,share/doc,lib,libexec}/lcd1602
	rm -f "$1"/usr/lib/udev/rules.d/60-lcd1602.rules \
		"$1"/usr/sbin/lcd1602-setup "$1"/usr/bin/lcd1602-{run,status} \
		"$1"/usr/share/man/man{1/lcd1602-{run,status}.1,4/lcd1602.4,8/lcd1602-setup.8}.gz \
		"$1"/usr/lib/systemd/system/lcd1602-status.service \
		"$1"/usr/share/terminfo/l/lcd1602{,-[0-9]*}
}
