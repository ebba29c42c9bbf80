#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The guest's stand-in for DKMS, which has a check of its own. It installs the
# module that was compiled outside: dkms add|install|remove -m NAME -v VERSION [-k RELEASE]
set -e

module=/lib/modules/$(uname -r)/updates/dkms/$3.ko
test -e "/usr/src/$3-$5/dkms.conf"
case $1 in
add) mkdir -p "/var/lib/dkms/$3/$5" ;;
install) install -Dm 644 "/compiled/$3.ko" "$module" && depmod "$7" ;;
remove) rm -r "$module" "/var/lib/dkms/${3:?}" && depmod ;;
*) exit 2 ;;
esac
