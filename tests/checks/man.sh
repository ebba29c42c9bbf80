#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The manual as it is installed. man finds each man page, formats it with no warning, and shows
# all the text that Docutils finds in the pages that it is made from. A command's man page names
# each option of its --help. Every link of the manual, and every page that a command cites,
# is there.
set -euo pipefail
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

need_packages man-db groff-base python3-docutils make device-tree-compiler ncurses-bin
work=$BUILD/man
doc=$work/usr/share/doc/lcd1602
compare=$TOP/tests/man/compare.py
rm -rf "$work"
"$TOP/tools/install/stage.sh" "$work"
# --help needs no library, so none is compiled.
"$TOP/tools/run/stage.sh" "$work" /dev/null

declare -A PAGES=([lcd1602]='text.rst light.rst buttons.rst terminal.rst sysfs.rst'
	[lcd1602-run]=run.rst [lcd1602-setup]='setup.rst other-boards.rst' [lcd1602-status]=status.rst)

# show WIDTH MAN_ARGUMENT...: fails if groff warns of anything.
show() {
	LC_ALL=C.UTF-8 MANWIDTH=$1 MANOPT='' man --warnings=w -M "$work/usr/share/man" "${@:2}" \
		2>"$work/warnings" && ! grep . "$work/warnings" >&2
}

is_formatted() {
	show 80 "$1" >"$work/$1.txt" && lexgrog "$(show 80 -w "$1")" | grep -F "\"$1 - "
}

has_its_pages() (
	cd "$doc"
	# shellcheck disable=SC2086 # one word for each page
	"$compare" text ${PAGES[$1]} <"$work/$1.txt"
)

names_every_option() {
	local option options

	options=$(PATH=$work/usr/bin:$work/usr/sbin:$PATH "$1" --help | grep -oE -- '--[a-z][a-z0-9-]+') ||
		return
	for option in $options; do
		[ "$option" = --help ] || grep -qE -- "$option([^a-z0-9-]|$)" "$work/$1.txt" ||
			{ echo "$option is missing"; return 1; }
	done
}

# The sample takes the place of every page.
converts_the_sample() {
	local page

	mkdir "$work/sample"
	for page in "$doc"/*.rst; do cp "$TOP/tests/man/sample.rst" "$work/sample/${page##*/}"; done
	"$TOP/tools/man/main.py" "$work/sample" "$work/sample" 1.0 &&
		show 80 -l "$work/sample/man1/lcd1602-run.1" | tee "$work/sample.txt" &&
		"$compare" text "$TOP/tests/man/sample.rst" <"$work/sample.txt" &&
		grep -Ex ' +2\. +second' "$work/sample.txt" &&
		grep -Ex ' +a +Access: RW' "$work/sample.txt" &&
		grep -x ' *Tables in config.txt' "$work/sample.txt" && grep -F '(other.rst)' "$work/sample.txt"
}

notices_lost_text() {
	! sed s/voltage/current/ "$work/sample.txt" | "$compare" text "$TOP/tests/man/sample.rst"
}

has_cited_pages() (
	cd "$doc"
	grep -rhoIE '\b[a-z][a-z-]*\.rst\b' "$TOP"/tools/{run,setup,status,install,man} | sort -u | xargs ls
)

for name in $(printf '%s\n' "${!PAGES[@]}" | sort); do
	check "man: man finds $name, and groff has no warning" is_formatted "$name"
	check "man: $name has all the text of ${PAGES[$name]}" has_its_pages "$name"
	[ "$name" = lcd1602 ] ||
		check "man: $name names each option of its --help" names_every_option "$name"
done
check "man: every kind of markup is converted, and roff's signs stay text" converts_the_sample
check "man: the comparison notices a changed word" notices_lost_text
check "man: the installed manual's links lead to installed files" "$compare" links "$doc"/*.rst
check "man: the pages that the commands cite are installed" has_cited_pages
