#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Each call of RPLCD and I2C_LCD_driver, made with this driver instead.

You need this only if you want to rewrite a program: lcd1602-run runs it unchanged. Remove the
library from the program. The address, the pins and the size are in the overlay.

Rows count from 0, whereas I2C_LCD_driver counts from 1. A row needs no padding, and a long one
scrolls by itself. Write ° where you had chr(223). There is nothing to close, and the text
stays when your program ends.
"""

from pathlib import Path


def send(text: str) -> None:
    Path("/dev/lcd1602").write_text(text, "utf-8")


def put(name: str, value: object) -> None:
    Path("/sys/class/misc/lcd1602", name).write_text(f"{value}\n", "utf-8")


light = Path("/sys/class/leds/lcd1602::backlight/brightness")
heart = (0, 10, 31, 31, 14, 4, 0, 0)

#                         RPLCD                       I2C_LCD_driver
send("Hello")           # write_string("Hello")
send("\n")              # crlf()
put("position", "1 3")  # cursor_pos = (1, 3)
put("glyph0", heart)    # create_char(0, heart)       lcd_load_custom_chars([heart])
send("\x00")            # write_string("\x00")        lcd_write_char(0)
put("row1", "Hi")       # -                           lcd_display_string("Hi", 2)
send("\033[1;9HHi")     # -                           lcd_display_string("Hi", 1, 8)
send("\033[1 @")        # shift_display(-1)
send("\033[H")          # home()
put("cursor", 1)        # cursor_mode = "line"
put("blink", 1)         # cursor_mode = "blink"
send("\f")              # clear()                     lcd_clear()
put("display", 0)       # display_enabled = False
light.write_text("0")   # backlight_enabled = False   backlight(0)
