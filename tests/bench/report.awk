# SPDX-License-Identifier: GPL-2.0
# The tables of `make bench`. Exits with 1 if a requirement is missed.

# The wire's limits for a full frame at 100 kHz, in us. A message adds 11 clocks, and a byte is 9.
BEGIN {
	# For each row, one message: two control bytes, the address and 16 characters.
	WIRE = 2 * (11 + 9 * 19) * 10
	# One message: the register, four bytes for each of 34, and one at each change of RS.
	PLATE_WIRE = (11 + 9 * (1 + 4 * 34 + 4)) * 10
}

function verdict(met) {
	missed += !met
	return met ? "met" : "MISSED"
}

# Our driver on one wiring, beside mainline on another or the same.
function compare(wiring, rival, title, goals, cpu_share,    goal, load, i, ours, theirs) {
	split(goals, goal)
	split("full clock clear", load)
	print "\n" title
	for (i = 1; i <= 3; i++) {
		ours = wiring SUBSEP "ours" SUBSEP load[i]
		theirs = rival SUBSEP "mainline" SUBSEP load[i]
		printf "  %-6s %8.0f %8.0f %6.2fx %5.1fx %-6s %7.0f %7.0f %5.2f %6.1f %6.1f\n",
			load[i], time[theirs], time[ours], time[theirs] / time[ours], goal[i],
			verdict(time[theirs] >= goal[i] * time[ours] &&
				cpu[ours] <= cpu_share * cpu[theirs]),
			cpu[theirs], cpu[ours], cpu[ours] / cpu[theirs], bytes[theirs], bytes[ours]
	}
}

function full(wiring, whose) {
	return sprintf("%.0f", time[wiring, whose, "full"])
}

function limit(title, value, most) {
	printf "  %-52s %9s   at most %-7s %s\n", title, value, most,
		verdict(value != "" && value + 0 <= most)
}

function note(title, value) {
	printf "  %-52s %9s\n", title, value
}

function frames() {
	print "\nWith the refresh off. Each goal includes a CPU ratio of at most 0.5, or 0.1 on the"
	print "backpack transport.\n"
	print "           us a frame                              CPU us a frame      bus bytes"
	print "         mainline     ours  faster   goal        mainline    ours ratio  mainl.  ours"
	compare("readable", "readable", "4-bit, readable", "3.5 30 40", 0.5)
	compare("eight", "eight", "8-bit, readable", "2.3 20 30", 0.5)
	compare("plain", "plain", "4-bit, write-only, unknown chip", "1.6 15 25", 0.5)
	compare("posted", "posted", "The same on posted pins", "1.5 15 25", 0.5)
	compare("posted_readable", "posted", "4-bit, readable, on posted pins", "1.5 15 25", 0.5)
	compare("pcf", "backpack", "PCF8574 at 100 kHz", "3.8 42 32", 0.1)
	compare("pcf_fast", "fast", "PCF8574 at 400 kHz", "3.0 36 36", 0.1)
	compare("backpack", "backpack", "PCF8574 at 100 kHz, as GPIO lines", "1.6 15 10", 0.5)

	print "\nA full frame, us"
	limit("posted pins, readable against write-only", full("posted_readable", "ours"),
	      full("posted", "ours") + 0)
	limit("PCF8574 at 100 kHz (i2c-dev baseline: " full("pcf", "baseline") ")",
	      full("pcf", "ours"), int(full("pcf", "baseline") / 1.2))
	limit("AiP31068 at 100 kHz (the wire's limit: " WIRE ")", full("aip", "ours"), 1.1 * WIRE)
	limit("ST7032 at 100 kHz (the same)", full("st7032", "ours"), 1.1 * WIRE)
	note("MCP23008 at 100 kHz", full("mcp", "ours"))
}

function delay(title, wiring,    with, without) {
	with = figure["digit_" wiring]
	without = figure["digit_alone_" wiring]
	limit(title " (" without " without it)", with == "" || without == "" ? "" : with - without, 5500)
}

function share(title, wiring, most, at_worst) {
	limit(title, figure["idle_" wiring], most)
	limit("the same with eight glyphs and a cursor", figure["idle_worst_" wiring], at_worst ? at_worst : most)
}

function refresh() {
	print "\nWhat the refresh adds to the slowest of 2,000 one-digit writes, us"
	delay("PCF8574 at 100 kHz", "pcf")
	delay("the same, write-only", "pcf_blind")
	delay("4-bit, write-only", "plain")

	print "\nAn idle display on write-only GPIO pins, percent of the CPU"
	limit("plain text", figure["idle_cpu"], 0.1)
	limit("eight glyphs and a cursor", figure["idle_worst_cpu"], 0.1)

	print "\nThe refresh of an idle display, percent of a 100 kHz bus"
	share("PCF8574", "pcf", 3)
	share("PCF8574, write-only", "pcf_blind", 3)
	share("MCP23008", "mcp", 3)
}

function near_wire(title, wiring, wire) {
	limit(title " (the wire's limit: " wire ")", full(wiring, "ours"), 1.05 * wire)
	note("the same with the default refresh", full(wiring, "defaults"))
}

function boards() {
	print "\nA full frame at 100 kHz, with the refresh off, us"
	near_wire("US2066", "us", WIRE)
	near_wire("Pi Plate", "plate", PLATE_WIRE)

	print "\nAn idle board, percent of a 100 kHz bus"
	share("Pi Plate", "plate", 3)
	share("Pi Plate, while its buttons are listened to", "listening", 6)
	# Its longer wait makes a character five bytes, not four.
	share("WS0010 on a PCF8574", "ws_pcf", 3, 3.1)
	share("US2066", "us", 3)
	share("AiP31068 and PCA9633", "waveshare_rgb", 3)
}

function change(title, name, way,    frame) {
	frame = figure[name "_frame_" way]
	limit(title " (a frame: " frame ")", figure[name "_screen_" way], 1.05 * frame)
}

function changes(title, wiring) {
	print "\nA change of screen, " title ", us"
	change("showing one, all cells differ", wiring "_full", "there")
	change("leaving it", wiring "_full", "back")
	change("showing one, one cell differs", wiring "_clock", "there")
	change("leaving it", wiring "_clock", "back")
}

function screens() {
	changes("PCF8574 at 100 kHz", "pcf")
	changes("4-bit, write-only", "plain")
	changes("4-bit, readable", "readable")
	print "\nWhat an open file of a 20x4 gains, bytes"
	note("with its first write", figure["writer_bytes"])
	limit("with a screen of its own", figure["screen_bytes"], 2048)
}

function others() {
	print "\nOn the 4-bit readable bus"
	limit("non-blocking write of a frame, us", figure["nonblocking_write_us"], 20)
	limit("1 MB of log lines in 64 KB writes, ms", figure["log_1mb_ms"], 500)
	limit("10 MB of random bytes, ms (1 MB: " figure["random_1mb_ms"] ")",
	      figure["random_10mb_ms"], 11 * figure["random_1mb_ms"])
	limit("kernel memory gained over those 10 MB, KB", figure["random_10mb_slab_growth_kb"], 32)
	limit("huge repeat count, us (a screenful: " figure["repeat_screenful_us"] ")",
	      figure["repeat_huge_us"], 2 * figure["repeat_screenful_us"])
	limit("bytes written for an identical frame", figure["identical_frame_bytes"], 0)
	# The kernel's own timers differ by a few from hour to hour.
	limit("timer interrupts in an idle hour (unbound: " figure["idle_wakeups_unbound"] ")",
	      figure["idle_wakeups_bound"], int(1.02 * figure["idle_wakeups_unbound"]))
	limit("an open file that has been read, bytes", figure["open_file_bytes"], 1024)
}

function memory() {
	print "\nMemory, bytes"
	limit("a display, with its sysfs and device objects", figure["display_bytes"], 32768)
	note("the same with four marquees of 1024 characters", figure["display_with_marquees_bytes"])
	note("a Pi Plate, with four LEDs and an input device", figure["plate_bytes"])
	limit("the module's text and data", figure["module_bytes"], 139264)
}

$1 == "part" { ran[$2] }
$1 == "bench" { time[$2, $3, $4] = $5; cpu[$2, $3, $4] = $6; bytes[$2, $3, $4] = $7 }
$1 == "figure" { figure[$2] = $3 }

END {
	print "Emulated: a simulated 16x2 at 270 kHz, on a CPU of one instruction a nanosecond."
	if ("frames" in ran) frames()
	if ("refresh" in ran) refresh()
	if ("boards" in ran) boards()
	if ("screens" in ran) screens()
	if ("others" in ran) others()
	if ("memory" in ran) memory()
	exit missed > 0
}
