# SPDX-License-Identifier: GPL-2.0
# Copy a config.txt with a block for "spec" in place of the old one, or with no
# block if that is empty. The block switches the bus on if "switch_bus" is set.
# "taken" lists the numbers of the displays' lines to drop, which take their
# parameters with them. Every other line stays as it is.

function put(line) {
	printf "%s%s\n", line, cr
}

function put_block(    items, count, line, i) {
	put(FIRST)
	put("[all]")
	if (switch_bus)
		put(BUS_SWITCH)
	count = split(spec, items, ",")
	line = "dtoverlay=" items[1]
	for (i = 2; i <= count; i++) {
		if (length(line "," items[i] cr) <= LIMIT) {
			line = line "," items[i]
		} else {
			put(line)
			line = "dtparam=" items[i]
		}
	}
	put(line)
	put(LAST)
	spec = ""
}

# The items of a dtparam line that are not for a display.
function other_items(line,    items, count, rest, i) {
	sub(/^dtparam=/, "", line)
	sub(/[ \t]+#.*/, "", line)
	count = split(line, items, ",")
	for (i = 1; i <= count; i++)
		if (is_listed(items[i], parameters))
			has_display_item = 1
		else
			rest = rest (rest == "" ? "" : ",") items[i]
	return rest
}

NR == 1 && /\r$/ {
	cr = "\r"
}

{
	text = trim($0)
}

text ~ /^dtoverlay[ \t]*=/ {
	taking = index(" " taken " ", " " NR " ")
}

is_own(text) {
	# Another bus may come from an overlay further down, so that block goes last.
	if (spec != "" && spec !~ /,i2c-path=/) {
		put_block()
		filtered = 0
	} else if (text == "[all]") {
		owes_all = filtered
	}
	next
}

taking && text ~ /^dtoverlay/ {
	next
}

taking && text ~ /^dtparam=/ {
	has_display_item = 0
	rest = other_items(text)
	if (has_display_item && rest == "")
		next
	if (has_display_item)
		$0 = "dtparam=" rest cr
}

# The lines after the old block may have relied on its [all].
text !~ /^(#|$)/ {
	if (owes_all && tolower(text) != "[all]")
		put("[all]")
	if (owes_all || text ~ /^\[/)
		filtered = text ~ /^\[/ && tolower(text) != "[all]"
	owes_all = 0
}

# The last line may have had no ending.
{
	if (NR == unended && !/\r$/)
		put($0)
	else
		print
}

END {
	if (spec != "")
		put_block()
}
