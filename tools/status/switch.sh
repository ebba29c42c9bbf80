#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Switches the service for lcd1602-setup and the install scripts. Installed as
# /usr/libexec/lcd1602/status-switch.
#
#   status-switch on|off|is-on ROOT   for the system at ROOT, or this one if it is "" or /
#   status-switch upgraded            after new files have been installed
#
# The manuals of 0.1.0 and 0.2.0 had an example that owners installed under the
# same name. Its unit hides ours, and is never touched.
set -eu

UNIT=lcd1602-status.service
ROOT=${2-}
ROOT=${ROOT%/}
OWN=$ROOT/etc/systemd/system/$UNIT
LINK=$ROOT/etc/systemd/system/multi-user.target.wants/$UNIT

# A copy of our unit, as systemctl edit --full makes it, counts as ours.
has_example() {
	[ -f "$OWN" ] && ! grep -q '^ExecStart=/usr/bin/lcd1602-status' "$OWN"
}

tell_of_example() {
	cat <<-END
	Your own $OWN stays as it is. lcd1602 now has a
	service of that name, with pages, big digits and buttons. To change over to it:
	    sudo systemctl disable --now lcd1602-status
	    sudo rm /etc/systemd/system/$UNIT /usr/local/bin/lcd1602-status
	    sudo lcd1602-setup --status
	END
}

is_running_system() {
	[ -z "$ROOT" ] && [ -d /run/systemd/system ]
}

# The link is what systemctl enable makes. An image's host may have no systemctl.
on() {
	if has_example; then
		tell_of_example >&2
		exit 1
	fi
	mkdir -p "${LINK%/*}"
	ln -sfn /usr/lib/systemd/system/$UNIT "$LINK"
	if is_running_system; then
		systemctl daemon-reload
		systemctl restart $UNIT
		echo "The status service is on. Its settings are in /etc/lcd1602-status.conf."
	else
		echo "The status service starts at the next boot. See /etc/lcd1602-status.conf."
	fi
}

off() {
	if has_example; then
		echo "Your own $OWN stays as it is."
		return
	fi
	rm -f "$LINK"
	if is_running_system; then
		systemctl stop $UNIT
		systemctl daemon-reload
	fi
	echo "The status service is off."
}

upgraded() {
	if has_example; then
		tell_of_example
	elif is_running_system && [ -L "$LINK" ]; then
		systemctl daemon-reload
		systemctl try-restart $UNIT
	fi
}

case ${1-} in
on | off | upgraded) "$1" ;;
is-on) [ -L "$LINK" ] ;;
*)
	echo "usage: $0 on|off|is-on ROOT, or $0 upgraded" >&2
	exit 2
	;;
esac
