# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034,SC2153 # the files share these variables
# --check: a report that is fit for a bug tracker. It holds no host name, no
# user name, no serial number and nothing that a display shows.

fact() {
	printf '%-10s %s\n' "$1:" "$2"
}

# problem CAUSE CURE...
problem() {
	PROBLEMS=$((PROBLEMS + 1))
	say "" "PROBLEM: $(say "$@" | sed '2,$s/^/    /')" ""
}

check_kernels_of_image() {
	local dir release built='' lacking=''

	for dir in "$ROOT"/lib/modules/*/; do
		[ -d "$dir" ] || continue
		release=$(basename "$dir")
		if has_module "$release"; then
			fact Kernel "$release, with the module"
			built=yes
		elif kernel_obstacle "$release" >/dev/null &&
			! { is_64_bit_on_32 "$release" && config_values arm_64bit | grep -qx 0; }; then
			problem "$(module_advice "$release")"
		else
			fact Kernel "$release, without the module"
			lacking=$release
		fi
	done
	[ "$built" ] || [ -z "$lacking" ] || problem "$(module_advice "$lacking")"
}

check_kernel() {
	fact Kernel "$(uname -r) $(uname -m)"
	if ! has_module "$(uname -r)"; then
		problem "$(module_advice "$(uname -r)")"
	elif runs_old_module; then
		problem "The driver's last version is still running." "Reboot."
	fi
}

# differs SENTENCE...
differs() {
	problem "The running and the saved set-up differ." "$@"
}

check_config() {
	local where applies section key value

	fact Boot "${CONFIG#"$ROOT"}"
	! storage_obstacle >/dev/null || fact Storage "$(storage_obstacle | head -n 1)"
	[ -z "$(encoding_fault "$CONFIG")" ] || problem "$(encoding_fault "$CONFIG")"
	while read -r where _ applies section key value; do
		case $key,$applies in
		too-long,*) problem "The firmware reads only 98 of the $value characters of $where." \
			"Move the rest to a line of dtparam= below it." ;;
		display,never) fact Unused "dtoverlay=$value ($where)" && UNUSED="$where is under $section" ;;
		display,*)
			fact Overlay "dtoverlay=$value ($where, under $section)"
			DISPLAYS=$((DISPLAYS + 1))
			check_line "$where" "$value"
			;;
		esac
	done <<-END
	$SETTINGS
	END
	if [ "$SOURCE" != "$CONFIG" ] && [ "$DISPLAYS" -gt 0 ] &&
		! grep -qs '^[[:space:]]*\(dtoverlay=lcd1602\|include\)' "$SOURCE"; then
		problem "The next kernel update will write config.txt anew, without the display." \
			"Put its line in $SOURCE."
	fi
}

check_system() {
	PROBLEMS=0 DISPLAYS=0 UNUSED='' SAVED=''
	REINSTALL="Run this${IMAGE:+ in that system}, and reboot: sudo /usr/libexec/lcd1602/setup configure"
	find_boot
	load_settings

	fact lcd1602 "$(cat "$SHARE/version")"
	[ "$IMAGE" ] || fact Board "$(board_model)"
	fact System "$(sed -n 's/^PRETTY_NAME="\(.*\)"/\1/p' "$ROOT/etc/os-release" 2>/dev/null)\
 $(system_architecture)"
	if [ "$IMAGE" ]; then check_kernels_of_image; else check_kernel; fi
	if [ "$BOOT" ]; then check_config; else fact Boot "no config.txt"; fi
	if status_switch is-on; then fact Service on; else fact Service off; fi
	[ "$IMAGE" ] || check_displays

	if [ "$DISPLAYS" = 0 ] && [ "$UNUSED" ]; then
		problem "The overlay is not loaded: $UNUSED, which is not for this board." \
			"Put [all] on the line before it, and reboot."
	elif [ "$DISPLAYS" = 0 ]; then
		problem "No display is set up." "Run: sudo lcd1602-setup"
	fi
	if [ "$PROBLEMS" -gt 0 ]; then
		say "Problems found: $PROBLEMS."
		return 1
	fi
	say "" "No problem found. If the display is blank, turn its contrast; if that does not" \
		"help, sudo lcd1602-setup tries the other pin maps."
}
