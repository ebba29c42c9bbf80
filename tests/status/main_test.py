# SPDX-License-Identifier: GPL-2.0
"""The command line."""

import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

TOOLS = Path(__file__).parents[2] / "tools"


def run(program: Path, *words: str, settings: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run([sys.executable, "-BSE", program, *words], input=settings, text=True,
                          capture_output=True, check=True)


class Test(unittest.TestCase):
    def test_version_in_a_checkout(self) -> None:
        release = re.findall(r'VERSION="([\d.]+)"', (TOOLS / "install/dkms.conf").read_text())[0]
        self.assertEqual(run(TOOLS / "status/main.py", "--version").stdout,
                         f"lcd1602-status {release}\n")

    def test_version_of_an_installation(self) -> None:
        usr = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copytree(TOOLS / "status", usr / "share/status")
        (usr / "share/version").write_text("9.8.7\n")
        (usr / "link").symlink_to("share/status/main.py")
        self.assertEqual(run(usr / "link", "--version").stdout, "lcd1602-status 9.8.7\n")

    def test_once_prints_the_page_and_the_warnings(self) -> None:
        done = run(TOOLS / "status/main.py", "--config", "/dev/stdin", "--once", settings=(
            "display = lcd1602-none\npages = mine; clok\n"
            "[mine]\ncommand = head -c 999999 /dev/zero >&2; echo Hi\ntimeout = 99"))
        self.assertEqual(done.stdout, "Hi\n")
        self.assertIn("line 2: 'clok' is read as a comment", done.stderr)
