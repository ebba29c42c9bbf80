#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# settings ROOT: give the system at ROOT the commented /etc/lcd1602-status.conf of this
# release, unless its owner has edited the file. Installed as /usr/libexec/lcd1602/settings.
#
# The file is no conffile of the package. dpkg asks what to do with a conffile that the
# owner and we have both changed, or that make install left, and that stops an
# installation with nobody to answer.
set -eu
file=${1%/}/etc/lcd1602-status.conf
shipped=${1%/}/usr/share/lcd1602/status/lcd1602-status.conf

# A release that changes the file adds the SHA-256 of the file that it replaces.
is_from_earlier_release() {
	case $(sha256sum <"$file") in
	b50139f72e6db9273efb3bdb453116b290270efbba7cb6d0aa8959c9fd53d808*) ;; # 0.3.0
	*) false ;;
	esac
}

if [ -L "$file" ]; then
	exit 0
elif [ ! -e "$file" ] || is_from_earlier_release; then
	install -D -m 644 "$shipped" "$file"
fi
