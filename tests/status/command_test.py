# SPDX-License-Identifier: GPL-2.0
"""Pages that show a command's output. The clock stands still unless a test moves it."""

import contextlib
import io
import os
import select
import subprocess
import tempfile
import unittest
from pathlib import Path

from command import MAX_WIDTH, Command, Commands, as_text
from config import Page
from machine import read
from support import until


def started(*lines: str) -> Commands:
    pages = [Page(name) for name, _ in zip(("mine", "other"), lines)]
    for page, line in zip(pages, lines):
        page.command = line
    commands = Commands(pages)
    commands.update(0)
    return commands


def finish(commands: Commands) -> Command:
    """Returns the first command, once its run is over."""
    for _ in until(lambda: not commands.named["mine"].process):
        commands.wait(0.01, {})
        commands.collect(0)
    return commands.named["mine"]


def finished(line: str) -> Command:
    return finish(started(line))


class Test(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = self.enterContext(tempfile.TemporaryDirectory())

    def sleeper(self, name: str) -> str:
        """A command that hangs, once it has written its PID to the file of that name."""
        return f"sh -c 'echo $$ >{self.folder}/{name}; exec sleep 600'"

    def pid(self, name: str) -> str:
        for _ in until(lambda: read(f"{self.folder}/{name}")):
            pass
        return read(f"{self.folder}/{name}")

    def is_reaped(self, commands: Commands, pid: str) -> None:
        for _ in until(lambda: not os.path.exists(f"/proc/{pid}")):
            commands.tidy()

    def test_output(self) -> None:
        self.assertEqual(finished("echo 21°C; cat; echo oops >&2; printf b").lines, ["21°C", "b"])
        self.assertEqual(finished("echo").lines, [])

    def test_runs_again_when_it_is_due(self) -> None:
        commands = started("echo a")
        command = finish(commands)
        commands.update(59)
        self.assertIsNone(command.process)
        commands.update(60)
        self.assertEqual((bool(command.process), command.lines), (True, ["a"]))
        commands.cancel()
        commands.update(61)
        self.assertTrue(command.process)
        commands.cancel()

    def test_failure(self) -> None:
        for line in "echo half; exit 3", "no-such-command", "kill -9 $$":
            self.assertEqual(finished(line).lines, ["mine", "failed"])

    def test_flood(self) -> None:
        self.assertEqual(finished("yes").lines, ["y"] * 8)
        self.assertEqual(finished("yes | tr -d '\\n'").lines, ["y" * MAX_WIDTH])

    def test_a_flood_on_stderr_does_not_stop_the_command(self) -> None:
        flood = "echo the cause >&2; yes '' | head -c 5000000 >&2"
        commands = started(f"{flood}; echo done")
        # The service only waits between its steps, and one wait must be enough.
        process = commands.named["mine"].process
        assert process and process.stdout
        self.assertTrue(commands.wait(60, {process.stdout.fileno(): select.POLLIN}))
        self.assertEqual(finish(commands).lines, ["done"])
        with contextlib.redirect_stderr(io.StringIO()) as log:
            finished(f"{flood}; exit 3")
        self.assertEqual(log.getvalue(),
                         "lcd1602-status: [mine] failed: exit status 3. the cause\n")

    def test_hang_ends_with_all_its_children(self) -> None:
        commands = started(f"trap '' TERM; {self.sleeper('a')} & setsid {self.sleeper('b')} &"
                           "yes >&2")
        children = self.pid("a"), self.pid("b")
        commands.wait(0.05, {})
        commands.update(9)
        self.assertTrue(commands.running())
        commands.update(10)
        self.assertEqual(commands.named["mine"].lines, ["mine", "timed out"])
        for child in children:
            self.is_reaped(commands, child)

    def test_no_process_outlives_its_command(self) -> None:
        for number, way in enumerate(("{} &", "setsid {} &", "timeout 600 {} &", "setsid -f {};",
                                      "(setsid timeout 600 {} &);")):
            commands = started(f"{way.format(self.sleeper(str(number)))} "
                               f"until [ -s {self.folder}/{number} ]; do sleep 0.01; done; echo a")
            self.assertEqual(finish(commands).lines, ["a"])
            self.is_reaped(commands, self.pid(str(number)))

    def test_other_processes_are_spared(self) -> None:
        inherited = self.enterContext(subprocess.Popen(["cat"], stdin=subprocess.PIPE))
        commands = started(f"until [ -e {self.folder}/end ]; do sleep 0.01; done",
                           f"setsid -f {self.sleeper('helper')}; sleep 600")
        helper = self.pid("helper")
        Path(self.folder, "end").touch()
        finish(commands)
        commands.wait(0.1, {})
        self.assertTrue(read(f"/proc/{helper}/cmdline"))
        commands.cancel()
        self.is_reaped(commands, helper)
        self.assertTrue(read(f"/proc/{inherited.pid}/cmdline"))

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
