# SPDX-License-Identifier: GPL-2.0
# Print the settings of boot "/config.txt" and of what it includes, one a line:
#
#   FILE:LINE  own|other  always|maybe|never  SECTION  KEY  VALUE
#
# The third field tells whether it applies; "foreign" lists the sections for
# other models. A line for one of "overlays" has the key "display", and gets
# the parameters of the dtparam lines after it.

function emit(where, owner, key, value) {
	return where " " owner " " applies " " section " " key " " value
}

function end_display() {
	if (display != "")
		print display
	display = ""
}

function enter(name) {
	section = name
	gsub(/[ \t]/, "_", section)
	if (name == "[all]")
		applies = "always"
	else if (name == "[none]" || index(foreign, name))
		applies = "never"
	else
		applies = "maybe"
}

function setting(where, owner, key, value,    items, count, i) {
	if (key == "dtoverlay") {
		if (applies != "never" || value ~ /^lcd1602/)
			end_display()
		sub(/:/, ",", value)
	}
	if (key == "dtoverlay" && is_listed(value, overlays)) {
		display = emit(where, owner, "display", value)
	} else if (key == "dtparam") {
		if (display != "" && applies != "never")
			display = display "," value
		count = split(value, items, ",")
		for (i = 1; i <= count; i++)
			print emit(where, owner, key, items[i])
	} else {
		print emit(where, owner, key, value)
	}
}

function read(file, depth,    path, line, number, owner, at, where) {
	path = ENVIRON["BOOT"] "/" file
	while ((getline line < path) > 0) {
		where = file ":" (++number)
		line = trim(line)
		owner = is_own(line) ? "own" : "other"
		sub(/(^|[ \t]+)#.*/, "", line)
		if (length(line) > LIMIT && (display != "" || line ~ /^dtoverlay=lcd1602/))
			print emit(where, owner, "too-long", length(line))
		line = substr(line, 1, LIMIT)

		if (line ~ /^\[/)
			enter(tolower(line))
		else if (line ~ /^include[ \t]/ && depth < 4 && applies != "never")
			read(trim(substr(line, 8)), depth + 1)
		else if ((at = index(line, "=")))
			setting(where, owner, trim(substr(line, 1, at - 1)), trim(substr(line, at + 1)))
	}
	close(path)
}

BEGIN {
	enter("[all]")
	read("config.txt", 0)
	end_display()
}
