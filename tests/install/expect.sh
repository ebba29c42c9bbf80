# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What an installed and an uninstalled system look like. Source tests/lib.sh first,
# with $WORK set.

# shellcheck source=tests/install/system.sh
. "$TOP/tests/install/system.sh"

VERSION=$(dkms_setting PACKAGE_VERSION)
SETTINGS=/etc/lcd1602-status.conf
# The earlier releases, or none if the git history is missing.
# shellcheck disable=SC2034 # for the scripts that source this
mapfile -t EARLIER < <(find "$WORK" -maxdepth 1 -name '[0-9]*' -printf '%P\n' | sort -V)

# logged COMMAND...: keep its output for said. The command may use logged too.
logged() {
	local part status=0

	part=$(mktemp log.XXXXXX)
	"$@" 2>&1 | tee "$part" || status=$?
	mv "$part" log
	return $status
}

# fails COMMAND...
fails() {
	! logged "$@"
}

said() {
	grep -F -- "$1" log
}

# What the kernel asks udev for, for each kind of display.
MODALIASES=('of:Nlcd1602T(null)C'{gpio-lcd1602,{pcf8574,mcp23008}-lcd1602}
	'of:Nlcd1602T(null)C'{wxicore\,aip31068,sitronix\,st7032}
	'of:Nlcd1602T(null)Csitronix,st7066uCpcf8574-lcd1602'
	i2c:{lcd1602,lcd2004,aip31068,st7032})

# has_module HEADERS: only this version, and modprobe finds it for every display.
has_module() {
	local release alias

	release=$(release_of "$1")
	dkms status -m lcd1602 -k "$release" | grep "$VERSION, .*: installed$" &&
		[ "$(echo /usr/src/lcd1602-* /var/lib/dkms/lcd1602/[0-9]*)" = \
			"/usr/src/lcd1602-$VERSION /var/lib/dkms/lcd1602/$VERSION" ] &&
		modinfo -k "$release" -F version lcd1602 | grep -x "$VERSION" &&
		modinfo -k "$release" -F vermagic lcd1602 | grep "^$release " || return
	for alias in "${MODALIASES[@]}"; do
		echo "$alias"
		modprobe -S "$release" --resolve-alias "$alias" | grep -x lcd1602 || return
	done
}

# has_overlays DIR
has_overlays() {
	local source name

	for source in "$TOP"/dts/*-overlay.dts; do
		name=$(basename "$source" -overlay.dts).dtbo
		fdtget "$1/$name" /__overrides__ columns &&
			cmp "$1/$name" "/usr/share/lcd1602/overlays/$name" || return
	done
}

has_commands() {
	local name

	for name in lcd1602-{setup,status,run}; do
		"$name" --help && "$name" --version | grep -w "$VERSION" && man -w "$name" || return
	done
}

# The loader would go on without a library that it cannot take.
preloads_library() {
	lcd1602-run grep -F /usr/lib/lcd1602/liblcd1602-run.so /proc/self/maps
}

# list_files ROOT: in the folders that are ours alone.
list_files() (
	cd "$1/usr" && find {share,share/doc,lib,libexec}/lcd1602 src/lcd1602-* -name __pycache__ -prune \
		-o -print | sort
)

has_no_earlier_file() {
	diff <(list_files "$WORK/unpacked") <(list_files "")
}

# has_files OVERLAYS
has_files() {
	has_overlays "$1" && has_commands && preloads_library &&
		test -s /usr/share/doc/lcd1602/index.rst && man -w lcd1602 &&
		cmp /lib/systemd/system/lcd1602-status.service "$TOP/tools/status/lcd1602-status.service" &&
		has_shipped_settings && ! /usr/libexec/lcd1602/status-switch is-on / &&
		cmp /lib/udev/rules.d/60-lcd1602.rules "$TOP/tools/install/60-lcd1602.rules" &&
		getent group gpio &&
		[ "$(env -i tput -T lcd1602-20x4 longname | grep -o 20x4)" = 20x4 ]
}

# Whatever was written is in the upper layers or on a file system of our own.
has_nothing() {
	! find layers/*/upper /boot /lib/modules/ /var/lib/dkms -name '*lcd1602*' ! -type c | grep . &&
		! grep -rs lcd1602 /lib/modules/*/modules.dep
}

# install_package [RELEASE]: with nobody to answer a question. The default is this release.
install_package() {
	if [ "${1-$VERSION}" = "$VERSION" ]; then
		dpkg -i "$WORK"/deb/*.deb
	else
		dpkg -i "$WORK/$1/build/deb/lcd1602-dkms_$1_all.deb"
	fi </dev/null
}

purge_package() {
	dpkg --purge lcd1602-run lcd1602-dkms
}

purges() {
	purge_package && has_nothing
}

edit_settings() {
	cp "$TOP/tests/install/owner.conf" $SETTINGS
}

# The file is whole, with no other version of it beside it, and the service reads it.
has_edited_settings() {
	cmp "$TOP/tests/install/owner.conf" $SETTINGS && [ "$(echo $SETTINGS*)" = $SETTINGS ] &&
		lcd1602-status --once | grep -x 'My own page'
}

has_shipped_settings() {
	cmp "$TOP/tools/status/lcd1602-status.conf" $SETTINGS
}

# keeps_settings COMMAND...: an owner's file, and the service that they have switched on.
keeps_settings() {
	edit_settings && lcd1602-setup --status && "$@" && has_edited_settings &&
		/usr/libexec/lcd1602/status-switch is-on /
}

# keeps_saved_rule INSTALL REMOVE: with no config.txt, lcd1602-setup saves the display as a udev
# rule. That is the owner's, as our lines in config.txt are, so it is only named.
keeps_saved_rule() {
	local rule=/etc/udev/rules.d/61-lcd1602-display.rules

	"$1" && lcd1602-setup --root / --yes --bus rk3x-i2c --address 27 && cp $rule before &&
		logged "$1" && said "$rule stays as it is" &&
		logged "$2" && said "Delete $rule" && cmp before $rule && rm $rule && has_nothing
}

# keeps_example RELEASE COMMAND...: the unit that the manuals before 0.3.0 had owners install.
keeps_example() {
	local unit=/etc/systemd/system/lcd1602-status.service example=$WORK/$1/Documentation/examples

	cp "$example/${unit##*/}" $unit && logged "${@:2}" && said "To change over" &&
		cmp "$example/${unit##*/}" $unit && rm $unit && has_shipped_settings
}

# upgrades NAME RELEASE BOOT COMMAND...: from that release, which is installed. Its owner has
# followed its manual. The boot partition is kept in $WORK/upgraded, for a guest to boot from.
upgrades() {
	local keeps=(keeps_settings logged)

	[ -e $SETTINGS ] || keeps=(keeps_example "$2")
	dkms status -m lcd1602 | grep "$2, .*: installed$" && cp "$WORK/config.txt" "$3" || return
	[ "$2" = 0.1.0 ] || lcd1602-setup --root / --yes --address 27 --size 20x4 mjkdz \
		i2c-path=i2c3 label=desk || return

	cp "$3/config.txt" before && rm -f "$3/config.txt.lcd1602.bak" && "${keeps[@]}" "${@:4}" &&
		said "config.txt stays as it is" && cmp before "$3/config.txt" && has_no_earlier_file &&
		cp -r "$3" "$WORK/upgraded/$1-$2" && chown -R --reference="$WORK" "$WORK/upgraded"
}
