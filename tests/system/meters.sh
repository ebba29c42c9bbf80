# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Progress meters and padded buffers, written to a row.

# stands_at PICTURE: the panel shows it, and nothing scrolls.
stands_at() {
	shows "$1"
	sleep 2
	shows "$1"
}

test_a_shell_loop_at_any_speed() {
	use plain
	for pause in 0 0.4 1.5; do
		for format in '\rCopy %s/3' 'Copy %s/3\r' '\r\033[KCopy %s/3'; do
			echo "$format every $pause s:"
			exec 3>"$SYS/row1"
			for step in 1 2 3; do
				# shellcheck disable=SC2059
				printf "$format" $step >&3
				shows "|Copy $step/3"
				sleep $pause
			done
			echo >&3
			stands_at '|Copy 3/3'
		done
	done
}

test_a_fast_meter_never_outgrows_the_row() {
	use plain
	python3 -u -c 'for n in range(400): print(f"\r{n:<60}", end="")
print()' >"$SYS/row0"
	stands_at '399|'
}

test_a_carriage_return_across_writes() {
	use plain
	exec 3>"$SYS/row0"
	printf 'first' >&3
	printf '\r' >&3
	shows 'first|'
	sleep 5
	for piece in 'Temp ' 21 '\r' '\n'; do printf %b "$piece" >&3; done
	shows 'Temp 21|'
	for piece in 'a\r' '\nb' '\n'; do printf %b "$piece" >&3; done
	shows 'a b|'
	printf '\rlast' >&3
	sleep 2
	printf '\r\033[K\n' >&3
	shows 'last|'
}

test_a_carriage_return_alone_is_no_edit() {
	use plain
	echo kept >"$SYS/row0"
	sleep 1
	send '\r' "$SYS/row0"
	shows 'kept|'
	[ "$(cat "$SYS/idle_ms")" -ge 1000 ]
	send '\r\n' "$SYS/row0"
	shows '|'
}

test_pv() {
	use plain
	head -c 4096 /dev/zero | pv -f -s 4096 -w 16 -L 1024 -p 2>"$SYS/row1" >/dev/null &
	sleep 2.5
	grep -E '^\[=*> +\] +[1-9][0-9]%$' "$SYS/row1"
	wait $!
	grep -E '^\[=+>\] 100%$' "$SYS/row1"
	stands_at "|$(cat "$SYS/row1")"
}

test_rsync() {
	use plain
	head -c 400000 /dev/zero >/tmp/source
	rm -f /tmp/copy
	rsync --bwlimit=100 --info=progress2 /tmp/source /tmp/copy >"$SYS/row1"
	grep -E '^ +400,000 100% [^%]*to-chk=0/1\)$' "$SYS/row1" || fail "got $(cat "$SYS/row1")"
}

test_a_buffer_padded_with_nuls() {
	use plain
	for size in 17 64 4096; do
		python3 -c "import os; os.write(1, b'Size $size'.ljust($size, b'\0'))" >"$SYS/row0"
		stands_at "Size $size|"
		holds "$SYS/row0" "Size $size"
	done

	# A NUL is still glyph 0, whichever of the two comes first.
	send 'a\000' "$SYS/row0"
	echo 000a1f1f0e040000 >"$SYS/glyph0"
	shows "a$HEART|"
	send '0123456789abcdef\000' "$SYS/row0"
	sleep 1.2
	shows "123456789abcdef$HEART|"
}
