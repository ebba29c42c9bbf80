# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The test picture: putting it up, and taking it down again.

# picture SYMBOLS: each row has its number, and brackets in its first and last cells.
# The three symbols, in awk's escapes, stand where every ROM differs from the others.
picture() {
	local columns rows

	read -r columns <"$DISPLAY_DIR/columns"
	read -r rows <"$DISPLAY_DIR/rows"
	awk -v columns="$columns" -v rows="$rows" -v symbols="$1" 'BEGIN {
		split(symbols, symbol, " ")
		for (row = 1; row <= rows; row++) {
			text = "[" row " " (row == 1 ? "@@@ " columns "x" rows : "Hello") " "
			while (length(text) < columns)
				text = text "-"
			text = substr(text, 1, columns - 1) "]"
			for (i = 1; i <= 3; i++)
				sub(/@/, symbol[i], text)
			print text
		}
	}'
}

# The node of a display that ran before, while the picture covers its text.
COVERED=

# send NODE TEXT: with printf's escapes. A plain file in its place is not ours to fill.
send() {
	[ ! -c "$1" ] || printf %b "$2" >"$1"
} 2>/dev/null

cover_screen() {
	COVERED=/dev/${DISPLAY_DIR##*/}
	send "$COVERED" '\033[?1049h'
}

uncover_screen() {
	send "$COVERED" '\033[?1049l'
	COVERED=
}

draw_picture() {
	local row=0 line

	# U+F05C, U+F0B1 and U+F0FF show the codes 5C, B1 and FF as they are.
	picture '\357\201\234 \357\202\261 \357\203\277' | while IFS= read -r line; do
		say "$line" >"$DISPLAY_DIR/row$row"
		row=$((row + 1))
	done 2>/dev/null
}

describe_picture() {
	say "" "The display should show this${YES:+ for a moment}, with three symbols in place of ???:" ""
	picture '? ? ?' | sed 's/^/    /'
}

# The owner's first echo must find a blank screen, and udev done with the node.
take_picture_down() {
	local node=/dev/${DISPLAY_DIR##*/} row

	udevadm settle --timeout=5 2>/dev/null
	send "$node" '\033c'
	[ -c "$node" ] || for row in "$DISPLAY_DIR"/row[0-3]; do
		echo 2>/dev/null >"$row"
	done
}
