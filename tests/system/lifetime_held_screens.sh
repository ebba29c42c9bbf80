# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Screens of their own, under the kernel's checkers.

LONG='a text that is wider than the row'

# Keep taking a screen and giving it up, in every way, until the display goes.
churn() {
	while printf '\033[?1602h\033]1602;row0=%s\a' "$LONG" && printf '\033[?1603hx\033[?1602l' &&
		printf '\033[?1603h\033]1602;row1=half' && : >>/tmp/churned; do :; done
}

test_unbind_while_screens_are_held() {
	for _ in 1 2 3; do
		use four_rows
		echo 5 >"$SYS/scroll_step_ms"
		exec 3>"$LCD" 4>"$LCD"
		printf '\033[?1602h\033]1602;row0=%s\a' "$LONG" >&3
		printf '\033[?1603h\033]1602;glyph0=00' >&4
		rm -f /tmp/churned
		for node in "$LCD" "$LCD" /dev/ttyLCD0; do churn >"$node" 2>/dev/null & done
		until [ -e /tmp/churned ]; do sleep 0.1; done
		echo shared >"$SYS/screen"
		unbind_all
		wait
		shows '|||'

		# The old screens have no claim on the new display.
		use four_rows
		send new
		if printf '\033[?1602h' >&3; then fail 'a file of the old display took a write'; fi
		exec 3>&- 4>&-
		shows 'new|||'
		unbind_all
	done
}

test_suspend_while_a_screen_is_held() {
	use supplied
	echo 0 >"$SYS/refresh_ms"
	echo shared >"$LCD"
	exec 3>"$LCD"
	printf '\033[?1602h\033]1602;glyph1=000a1f1f0e040000\amine\001' >&3
	suspend_and_resume
	shows "mine$HEART|"
	exec 3>&-
	shows 'shared|'
}

test_every_failed_allocation_spares_the_shared_screen() {
	use four_rows
	lcdstress failing-screens
}
