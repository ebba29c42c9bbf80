# SPDX-License-Identifier: GPL-2.0
# Print the settings of the file $FILE and of what it includes, one a line:
#
#   FILE:LINE  own|taken|other  always|maybe|never  SECTION  KEY  VALUE
#
# The third field tells whether it applies; "foreign" lists the sections for
# other models. A line for one of "overlays" has the key "display", and is taken
# if its value is $TAKEN. An overlay gets the parameters of the dtparam lines after
# it, but a display only those that are among "parameters".

function emit(where, owner, key, value) {
	print where, owner, applies, section, key, value
}

function end_overlay() {
	if (overlay_key == "display" && overlay_owner == "other" && overlay == ENVIRON["TAKEN"])
		overlay_owner = "taken"
	if (overlay != "")
		print overlay_where, overlay_owner, overlay_scope, overlay_key, overlay
	overlay = overlay_key = ""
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

function begin_overlay(where, owner, value) {
	end_overlay()
	overlay = value
	overlay_key = is_listed(value, overlays) ? "display" : "dtoverlay"
	overlay_where = where
	overlay_owner = owner
	overlay_scope = applies " " section
}

function setting(where, owner, key, value,    items, count, i) {
	if (key == "dtoverlay" && (applies != "never" || is_listed(value, overlays))) {
		sub(/:/, ",", value)
		begin_overlay(where, owner, value)
	} else if (key == "dtparam") {
		count = split(value, items, ",")
		for (i = 1; i <= count; i++) {
			if (overlay != "" && applies != "never" && owner == overlay_owner &&
			    overlay_key != "display" || continues_display(items[i]))
				overlay = overlay "," items[i]
			emit(where, owner, key, items[i])
		}
	} else {
		emit(where, owner, key, value)
	}
}

function continues_display(item) {
	return overlay_key == "display" && applies != "never" && is_listed(item, parameters)
}

function read(file, depth,    path, line, number, owner, at, where) {
	path = file ~ /^\// && !depth ? file : ENVIRON["BOOT"] "/" file
	while ((getline line < path) > 0) {
		where = file ":" (++number)
		line = trim(line)
		owner = is_own(line) ? "own" : "other"
		sub(/(^|[ \t]+)#.*/, "", line)
		if (length(line) > LIMIT && (overlay_key == "display" || line ~ /^dtoverlay=lcd1602/))
			emit(where, owner, "too-long", length(line))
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
	read(ENVIRON["FILE"], 0)
	end_overlay()
}
