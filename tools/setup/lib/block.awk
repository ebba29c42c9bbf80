# SPDX-License-Identifier: GPL-2.0
# Telling the lines that lcd1602-setup wrote from the rest of a config.txt.
# "parameters" lists the overlays' parameters.

BEGIN {
	FIRST = "# lcd1602-setup: begin (it replaces these lines each time it runs)"
	LAST = "# lcd1602-setup: end"
	BUS_SWITCH = "dtparam=i2c_vc=on"
	LIMIT = 98
}

# A line without its byte-order mark, its CR and the space around it.
function trim(line) {
	if (substr(line, 1, 3) == "\357\273\277")
		line = substr(line, 4)
	sub(/^[ \t]+/, "", line)
	sub(/[ \t\r]+$/, "", line)
	return line
}

# Whether the name that begins an item, as in NAME=VALUE or NAME,REST, is in the list.
function is_listed(item, list) {
	sub(/[=,:].*/, "", item)
	return index(" " list " ", " " item " ") && item != ""
}

# Call it for each line in turn. The first setting that lcd1602-setup would not
# have written ends its block, so a lost end mark costs nobody's lines.
function is_own(line) {
	if (line ~ /^# lcd1602-setup: (begin|end)/) {
		expect = line ~ /: begin/ ? "overlay" : ""
		return 1
	}
	if (line ~ /^(#|$)/)
		return 0
	if (expect == "overlay" && (line == "[all]" || line == BUS_SWITCH))
		return 1
	if (expect == "overlay" && line ~ /^dtoverlay=lcd1602/) {
		expect = "parameter"
		return 1
	}
	if (expect == "parameter" && sub(/^dtparam=/, "", line) && is_listed(line, parameters))
		return 1
	expect = ""
	return 0
}
