# SPDX-License-Identifier: GPL-2.0
"""Pages that show a command's output."""

import os
import tempfile
import time
import unittest
from pathlib import Path

from command import MAX_WIDTH, Command, as_text
from config import Page
from machine import read


def started(line: str) -> Command:
    page = Page("mine")
    page.command = line
    command = Command(page)
    command.update(0)
    return command


def finished(line: str) -> Command:
    """Its clock stands still, so it never times out."""
    command = started(line)
    while command.process:
        time.sleep(0.01)
        command.update(0)
    return command


class Test(unittest.TestCase):
    def test_output(self) -> None:
        self.assertEqual(finished("echo 21°C; cat; echo oops >&2; printf b").lines, ["21°C", "b"])
        self.assertEqual(finished("echo").lines, [])

    def test_runs_again_when_it_is_due(self) -> None:
        command = finished("echo a")
        command.update(59)
        self.assertIsNone(command.process)
        command.update(60)
        self.assertEqual((bool(command.process), command.lines), (True, ["a"]))
        command.cancel()
        command.update(61)
        self.assertTrue(command.process)
        command.cancel()

    def test_failure(self) -> None:
        for line in "echo half; exit 3", "no-such-command", "kill -9 $$":
            self.assertEqual(finished(line).lines, ["mine", "failed"])

    def test_flood(self) -> None:
        self.assertEqual(finished("yes").lines, ["y"] * 8)
        self.assertEqual(finished("yes | tr -d '\\n'").lines, ["y" * MAX_WIDTH])

    def test_hang_ends_with_all_its_children(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "pid")
            command = started(f"trap '' TERM; sleep 600 & echo $! >{file}; yes >&2")
            while not (child := read(str(file))):
                time.sleep(0.01)
        command.update(9)
        self.assertTrue(command.process)
        command.update(10)
        self.assertEqual(command.lines, ["mine", "timed out"])
        end = time.monotonic() + 60
        while read(f"/proc/{child}/cmdline"):
            self.assertLess(time.monotonic(), end)
            time.sleep(0.01)

    def test_leaves_no_file_open(self) -> None:
        before = os.listdir("/proc/self/fd")
        command = finished("echo a")
        self.assertEqual((command.lines, os.listdir("/proc/self/fd")), (["a"], before))

    def test_output_stays_text(self) -> None:
        for output, lines in (
                ("\033[1;31mred\033[m\033[2J\033c\033%@!", ["red!"]),
                ("\033]0;title\aa\033Pq\033\\b\x9b2Jc\033", ["abc"]),
                ("\0\1\a\b\x0e\x7f\ufeff\uf001\u202ea\tb\xa0c", ["a b c"]),
                ("a\r\nb\fc", ["a", "b", "c"])):
            self.assertEqual(as_text(output.encode()), lines)
        self.assertEqual(as_text(b"\xff\xfea\0"), ["\ufffd\ufffda"])
