# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # machine.sh sets $tree
# Raspberry Pi OS has a rule of this name, which runs after ours and claims every input device.
echo 'SUBSYSTEM=="input", GROUP="input", MODE="0660"' |
	install -Dm 644 /dev/stdin "$tree/etc/udev/rules.d/99-com.rules"
