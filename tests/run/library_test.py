# SPDX-License-Identifier: GPL-2.0
"""The library alone, as a unit's Environment= would load it."""

from __future__ import annotations

import os
import re
import signal
import subprocess
from collections.abc import Callable
from pathlib import Path

from mock import LIBRARY, PATIENCE, PROGRAMS, UNPRIVILEGED, Case, Display

HERE = Path(__file__).parent


def script(text: str) -> tuple[str, ...]:
    return "python3", "-BSc", f"import sys; sys.path += [{str(HERE)!r}]; from old import *\n{text}"


def symbols(file: str, which: str) -> set[str]:
    listed = subprocess.check_output(["nm", "-D", which, file], text=True)
    return set(re.findall(r"(?m) (\w+)(?:@.*)?$", listed))


class Test(Case):
    def painted(self, text: str, display: Display | None = None) -> list[str]:
        display = display or self.display()
        self.assertEqual(self.finish(self.start(*script(text)), display), (0, ""))
        return display.pictures()

    def refused(self, line: str, error: str, *before: str, **options: str) -> None:
        """The program tries twice, and is told once."""
        text = "for _ in 1, 2:\n try: Lcd().start()\n except OSError as e: print(e.strerror)"
        self.assertEqual(self.finish(self.start(*before, *script(text), **options)),
                         (0, f"{error}\n{error}\nlcd1602-run: {line}\n"))

    def test_exports_only_calls_of_the_c_library(self) -> None:
        needed = re.findall(r"(\S+) => (\S+)", subprocess.check_output(["ldd", LIBRARY], text=True))
        self.assertEqual([name for name, _ in needed], ["libc.so.6"])
        exported = symbols(LIBRARY, "--defined-only")
        self.assertIn("ioctl", exported)
        self.assertEqual(exported - symbols(needed[0][1], "--defined-only"), set())

    def test_every_spelling_of_a_call(self) -> None:
        display = self.display()
        programs = list(PROGRAMS.glob("spellings-*"))
        self.assertTrue(programs)
        for program in programs:
            display.received = b""
            self.assertEqual(self.finish(self.start(program), display), (0, ""))
            self.assertEqual(display.pictures()[-1], "spelled|")
        self.assertFalse(os.path.lexists("/dev/i2c-1"))

    def test_finds_the_real_board(self) -> None:
        display = self.display(board=("13-003f", "pcf8574", "0,1,2,4,5,6,7,3"))
        self.assertEqual(self.painted("Lcd(13, 0x3f).start().print('x')", display)[-1], "x|")
        self.assertIn("No such file", self.finish(self.start(*script("Lcd(1, 0x3f)")))[1])
        self.assertIn("Remote I/O", self.finish(self.start(*script("Lcd(13).start()")))[1])

    def test_options_choose_display_and_place(self) -> None:
        first, door = self.display(), self.display("lcd1602-door", 20, 4)
        text = "Lcd(0, 0x38).start().print('x' * 21)"
        for name in "door", "lcd1602-door", "/dev/lcd1602-door":
            door.received = b""
            process = self.start(*script(text), display=name, bus="0", address="0x38")
            self.assertEqual(self.finish(process, door), (0, ""))
            self.assertEqual(door.pictures()[-1], "x" * 20 + "||x|")
        self.assertEqual(first.pictures(), [])

    def test_first_byte_may_raise_e(self) -> None:
        text = "lcd = Lcd(); lcd.nibble(2); lcd.send(0x28, 0x0c); lcd.print('x')"
        self.assertEqual(self.painted(text)[-1], "x|")

    def test_open_lines_read_high(self) -> None:
        # Only the open DB3 of that Function Set chooses two lines.
        text = "lcd = Lcd(); lcd.send(3, 3, 3, 2, 0x0c, 0xc0); lcd.print('x')"
        self.assertEqual(self.painted(text)[-1], "|x")

    def test_modes_only_hide_cells(self) -> None:
        display = self.display()
        text = "lcd = Lcd().start(); lcd.print('a'); lcd.send(0xc0); lcd.print('b'); lcd.send({})"
        self.assertEqual(self.painted(text.format(0x20), display)[-1], "a|")
        self.assertEqual(self.painted(text.format(0x08), display)[-2:], ["a|b", "|"])

    def test_answers_reads(self) -> None:
        self.painted("lcd = Lcd().start(); lcd.send(0xc5); lcd.print('ab')\n"
                     "assert lcd.read() == 0x47\n"
                     "lcd.send(0xc5); assert bytes([lcd.read(RS), lcd.read(RS)]) == b'ab'")

    def test_clear_first_paints_new_text(self) -> None:
        pictures = self.painted("lcd = Lcd().start()\nfor n in '123': lcd.print(n); lcd.send(1)")
        self.assertEqual([picture for picture in pictures if picture != "|"], ["1|", "2|", "3|"])
        self.assertEqual(pictures[-1], "|")

    def test_half_a_byte_waits(self) -> None:
        display = self.display()
        process = self.start(*script("lcd = Lcd().start(); lcd.print('a'); lcd.nibble(6, RS)\n"
                                     "sys.stdin.read(); lcd.nibble(2, RS)"))
        display.comes_to("a|")
        self.assertEqual(self.finish(process, display), (0, ""))
        self.assertEqual(display.pictures()[-1], "ab|")

    def test_paints_a_program_that_never_pauses(self) -> None:
        display = self.display()
        self.start(*script("lcd = Lcd().start()\nwhile True: lcd.send(0x80); lcd.print('x')"))
        display.comes_to("x|")

    def test_paints_last_words_after_ctrl_c(self) -> None:
        display = self.display()
        process = self.start(*script(
            "import signal; signal.signal(2, signal.default_int_handler); lcd = Lcd().start()\n"
            "try: lcd.print('a'); sys.stdin.read()\nfinally: lcd.print('bye')"))
        display.comes_to("a|")
        process.send_signal(signal.SIGINT)
        self.assertEqual(self.finish(process, display)[0], -signal.SIGINT)
        self.assertEqual(display.pictures()[-1], "abye|")

    def test_choosing_the_address_changes_nothing(self) -> None:
        display = self.display()
        display.light.write_text("0\n")
        self.assertEqual(self.painted("os.read(Lcd().fd, 1)", display), [])
        self.assertEqual(display.light.read_text(), "0\n")

    def test_no_display(self) -> None:
        self.refused("there is no display; lcd1602-setup --check can say why", "Remote I/O error")

    def test_no_such_display(self) -> None:
        self.display()
        self.refused("there is no display named lcd1602-door; lcd1602-setup --check can say why",
                     "Remote I/O error", display="door")

    def test_no_permission(self) -> None:
        self.display().node.chmod(0)
        self.refused("/dev/lcd1602: permission denied (is this user in the group gpio?)",
                     "Permission denied", *UNPRIVILEGED)

    def test_two_controllers(self) -> None:
        self.display(columns=40, rows=4)
        self.refused("lcd1602 is a 40x4, which has two controllers and cannot be served",
                     "Remote I/O error")

    def test_bad_option(self) -> None:
        self.display()
        self.refused("LCD1602_RUN_ADDRESS must be from 0x03 to 0x77", "No such file or directory",
                     address="0x80")

    def test_silent_in_a_program_with_no_bus(self) -> None:
        self.assertEqual(self.finish(self.start("sh", "-c", "ls / >/dev/null", bus="x")), (0, ""))


def process_test(name: str) -> Callable[[Test], None]:
    def test(self: Test) -> None:
        display = self.display()
        process = self.start("process", name)
        for _ in range(PATIENCE * 100):
            if display.pictures()[-1:] == [f"{name}|"] or process.poll() is not None:
                break
            display.receive(0.01)
        else:
            self.fail("nothing is painted while the program waits")
        self.assertEqual(self.finish(process, display), (0, ""))
        self.assertEqual(display.pictures()[-1], f"{name}|")
    return test


for case in subprocess.check_output([PROGRAMS / "process"], text=True).split():
    setattr(Test, f"test_process_{case}", process_test(case))
