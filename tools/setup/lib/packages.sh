# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The one question that the set-up command, the installer and the tests all put to dpkg.

# has_package NAME [ROOT]
has_package() {
	[ "$(dpkg-query ${2:+"--admindir=$2/var/lib/dpkg"} -W -f '${db:Status-Status}' "$1" \
		2>/dev/null)" = installed ]
}
