# SPDX-License-Identifier: GPL-2.0
"""status-switch, on a system image."""

import subprocess
import tempfile
import unittest
from pathlib import Path

STATUS = Path(__file__).parents[2] / "tools/status"
EXAMPLE = "[Service]\nExecStart=/bin/sh -e /usr/local/bin/lcd1602-status\n"


class Test(unittest.TestCase):
    def setUp(self) -> None:
        self.root = self.enterContext(tempfile.TemporaryDirectory(suffix=" an image"))
        self.unit = Path(self.root, "etc/systemd/system/lcd1602-status.service")
        self.link = self.unit.parent / "multi-user.target.wants" / self.unit.name

    def switch(self, word: str, status: int = 0) -> str:
        done = subprocess.run([STATUS / "switch.sh", word, self.root], text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(done.returncode, status, done.stdout)
        return done.stdout

    def test_on_and_off(self) -> None:
        self.switch("is-on", 1)
        for _ in range(2):
            self.switch("on")
        self.switch("is-on")
        self.assertEqual(str(self.link.readlink()), f"/usr/lib/systemd/system/{self.unit.name}")
        for _ in range(2):
            self.switch("off")
        self.switch("is-on", 1)

    def test_the_old_example_is_left_alone(self) -> None:
        self.link.parent.mkdir(parents=True)
        self.unit.write_text(EXAMPLE)
        self.link.symlink_to(self.unit)
        self.assertIn("To change over", self.switch("upgraded"))
        self.assertIn("To change over", self.switch("on", 1))
        self.switch("off")
        self.assertEqual((self.link.readlink(), self.unit.read_text()), (self.unit, EXAMPLE))

    def test_an_edited_copy_of_our_unit_is_ours(self) -> None:
        self.unit.parent.mkdir(parents=True)
        self.unit.write_text((STATUS / self.unit.name).read_text())
        self.switch("on")
        self.switch("is-on")
