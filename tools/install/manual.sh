#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# manual.sh USR: lay out the manual under USR, with the man pages that are made from it.
# Its pages stay uncompressed, since their links and the commands' messages name them.
set -euo pipefail
# shellcheck source=tools/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/install/common.sh
. "$TOP/tools/install/common.sh"

[ $# = 1 ] || die "usage: manual.sh USR"
usr=$(realpath -m "$1")
doc=$usr/share/doc/lcd1602
umask 022
mkdir -p "$doc"

cd "$TOP/Documentation"
find . \( -name '.?*' -o -name __pycache__ -o -path ./conf.py \) -prune -o -xtype f \
	-exec cp --parents -t "$doc" {} +
chmod -R u=rwX,go=rX "$doc"

# A file that a page links to, elsewhere in the checkout, goes to source/ beside the pages.
cd "$TOP"
mkdir -p "$doc/source"
linked_files | xargs -r -d '\n' cp -r --parents --no-preserve=mode -t "$doc/source"
rmdir --ignore-fail-on-non-empty "$doc/source"
sed -Ei "s,$OUTWARD_LINK,<source/\\1\\2,g" "$doc"/*.rst

python3 -BS tools/man/main.py "$doc" "$usr/share/man" "$(dkms_setting PACKAGE_VERSION)"
gzip -9nf "$usr"/share/man/man?/lcd1602*.[1-8]
