#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# setup configure | remove | kernel RELEASE | storage
#
# The steps that are more than unpacking files, for both make install and the
# Debian package. Installed as /usr/libexec/lcd1602/setup. They share their code
# with lcd1602-setup: see tools/setup/commands/install.py.
here=$(dirname "$(readlink -f "$0")")

# make install asks about the kernel from a checkout, before it has installed anything.
program=$here/../setup/installer.py
[ -e "$program" ] || program=$here/../../share/lcd1602/setup/installer.py
exec /usr/bin/python3 -BES "$program" "$@"
