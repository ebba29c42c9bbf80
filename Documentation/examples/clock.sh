#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A clock. Write the whole screen each time: only what changed is sent.
while :; do
	date "+$(printf '\f')%H:%M:%S%n%a %d %b %Y" >/dev/lcd1602
	sleep 1
done
