# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2153 # the files share these variables
# The status service, which has a program of its own for switching it.

# status_switch on|off|is-on
status_switch() {
	"$PREFIX/libexec/lcd1602/status-switch" "$1" "$ROOT"
}

has_display() {
	[ -z "$IMAGE" ] && ls -d /sys/class/misc/lcd1602* >/dev/null 2>&1 && return
	find_boot && load_settings && [ "$OLD$OTHER_DISPLAYS" ]
}

# With no display described, the options are about the service alone. Only
# "--yes --status" on a running system that has no display yet also looks for one.
is_only_about_status() {
	[ "$STATUS" ] && [ "$ACTION" = set_up ] && [ -z "$SPEC$TAKE_OVER" ] || return
	[ "$STATUS,$YES,$IMAGE" != on,yes, ] || has_display
}

switch_status_alone() {
	need_root
	# The boot partition does not come into it.
	BOOT=
	! storage_obstacle >/dev/null || die "$(storage_obstacle)"
	status_switch "$STATUS" || exit
	[ "$STATUS" = off ] || has_display ||
		say "It waits for a display. To set one up: sudo lcd1602-setup"
}

# After a set-up, in which only an option or a yes changes the service.
settle_status() {
	if [ -z "$STATUS$YES" ] && ! status_switch is-on; then
		say "" "The status service shows this machine's address, load, temperature and time," \
			"and steps aside whenever you write to the display yourself."
		! accepts "Switch the status service on?" || STATUS=on
	fi
	[ -z "$STATUS" ] || status_switch "$STATUS"
}
