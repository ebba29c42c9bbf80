#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# big.sh NUMBER > /dev/lcd1602: draw it two rows high. A 16x2 has room for 12:34.

# The two halves of each digit. "^" is a bar at the top of the cell, "_" is one at the
# bottom, and "=" is both.
halves() {
	case $1 in
	0) set -- '█^█ ' '█_█ ' ;;
	1) set -- '^█  ' '_█_ ' ;;
	2) set -- '==█ ' '█__ ' ;;
	3) set -- '==█ ' '__█ ' ;;
	4) set -- '█_█ ' '  █ ' ;;
	5) set -- '█== ' '__█ ' ;;
	6) set -- '█== ' '█_█ ' ;;
	7) set -- '^^█ ' '  █ ' ;;
	8) set -- '█=█ ' '█_█ ' ;;
	9) set -- '█=█ ' '__█ ' ;;
	:) top=${top% } bottom=${bottom% } && set -- '·' '·' ;;
	*) set -- ' ' "$1" ;;
	esac
	top=$top$1 bottom=$bottom$2
}

text=$1 top='' bottom=''
while [ "$text" ]; do
	halves "${text%"${text#?}"}"
	text=${text#?}
done

# The bars become the glyphs 1 to 3, which the bytes 1 to 3 show.
printf '\033]1602;glyph%s\a' 1=1f1f000000000000 2=0000000000001f1f 3=1f1f000000001f1f
printf '\f%s\n%s' "${top% }" "${bottom% }" | tr '^_=' '\001\002\003'
