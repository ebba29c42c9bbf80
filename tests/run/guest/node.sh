# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Node's raspberrypi-liquid-crystal. Its asynchronous calls use the bus from several threads.

# shellcheck source=tests/run/guest/lib.sh
. /tests/run/lib.sh

test_raspberrypi_liquid_crystal() {
	use usual
	lcd1602-run node -e 'const LCD = require("/node_modules/raspberrypi-liquid-crystal");
const lcd = new LCD(9, 0x27, 16, 2);
lcd.beginSync();
lcd.clearSync();
lcd.createCharSync(0, [0, 10, 31, 31, 14, 4, 0, 0]);
lcd.printLineSync(0, "From Node " + LCD.getChar(0));
lcd.printLine(1, "in a thread");'
	shows "From Node $HEART|in a thread"
}
