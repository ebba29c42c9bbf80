# SPDX-License-Identifier: GPL-2.0
# From lines of "PARAMETER PIN" and then those of pins.awk, a sentence for
# each pin of a display that has another user. "bus" is its I2C bus, if it has one.

BEGIN {
	if (bus == "i2c1")
		signal[2] = signal[3] = "the I2C bus"
	else if (bus == "i2c0")
		signal[0] = signal[1] = "the I2C bus"
}

NF == 2 {
	signal[$2] = $1
	if ($1 == "pwm")
		signal["PWM"] = $1
	next
}

$2 == bus && !($1 in signal) {
	signal[$1] = "the I2C bus"
}

{
	line[++count] = $0
}

END {
	for (i = 1; i <= count; i++) {
		$0 = line[i]
		if (!($1 in signal) || signal[$1] == "the I2C bus" && ($2 == bus || $2 == "any"))
			continue
		# The running system cannot say whose PWM it is.
		if (signal[$1] == "pwm" && $2 == "pwm")
			continue
		pin = $1
		by = $3
		sub(/^[^ ]+ [^ ]+ [^ ]+ /, "")
		print (pin == "PWM" ? "The PWM" : "GPIO " pin) " (" signal[pin] ") is in use by " $0 "."
		if (by != "-")
			print "Move that to a free pin with " by "=N, or take its line out, and reboot."
		else if (signal[pin] !~ /^pin_/)
			print "Switch that off, and reboot."
		if (signal[pin] ~ /^pin_/)
			movable = signal[pin]
		delete signal[pin]
	}
	if (movable != "")
		print "Give the display another pin, as in " movable "=N, or switch off what has this one."
}
