# SPDX-License-Identifier: GPL-2.0
"""The commented file's page for what is playing, with a real mpd on a socket of its own."""

import os
import re
import subprocess
import tempfile
import unittest
import wave
from collections.abc import Callable
from pathlib import Path
from unittest.mock import patch

from config import parse
from once import page_lines
from support import Desk, until

SHIPPED = (Path(__file__).parents[2] / "tools/status/lcd1602-status.conf").read_text()
TITLES = ("1 Grüße from a title that is too long for one row.wav", "2 Short.wav")
MPD = """music_directory "{0}/music"
db_file "{0}/database"
bind_to_address "{0}/socket"
zeroconf_enabled "no"
audio_output {{
    type "null"
    name "nowhere"
}}
"""


def mpc(*words: str) -> bool:
    command = ["mpc", "-q", "--host", os.environ["MPD_HOST"], *words]
    return subprocess.run(command, stderr=subprocess.DEVNULL).returncode == 0


def listeners(pid: int) -> set[str]:
    """The path of each socket that the process has bound, or "network" for any other family."""
    rows = map(str.split, Path("/proc/net/unix").read_text().splitlines())
    paths = {f"socket:[{row[6]}]": " ".join(row[7:]) for row in rows}
    files = subprocess.getoutput(f"readlink /proc/{pid}/fd/*").splitlines()
    return {paths.get(file, "network") for file in files if file.startswith("socket:")} - {""}


class Test(unittest.TestCase):
    def direct_mpc_to(self, socket: str) -> None:
        """Without MPD_HOST, the page's mpc would talk to an mpd of the machine's own."""
        # mpc reads anything else as a host's name, or as a password and a host.
        self.assertRegex(socket, "^/[^@]+$")
        self.enterContext(patch.dict(os.environ, MPD_HOST=socket, LC_ALL="C.UTF-8"))
        config = parse(b'pages = host\n[host]\ncommand = echo "$MPD_HOST"\ntimeout = 99')
        self.assertEqual(page_lines(config, 16, 2), [socket])

    def start_mpd(self, folder: Path) -> None:
        (folder / "music").mkdir()
        for title in TITLES:
            with wave.open(f"{folder}/music/{title}", "wb") as song:
                song.setparams((1, 1, 8000, 0, "NONE", ""))
                song.writeframes(b"\x80" * 8000 * 600)
        (folder / "mpd.conf").write_text(MPD.format(folder))
        mpd = self.enterContext(subprocess.Popen(["mpd", "--no-daemon", folder / "mpd.conf"]))
        self.addCleanup(mpd.kill)
        for _ in until(lambda: mpc("update", "--wait")):
            self.assertIsNone(mpd.poll())
        # A file may be closed, such as the last mpc's connection, while they are being listed.
        for _ in until(lambda: listeners(mpd.pid) == {f"{folder}/socket"}):
            pass
        self.assertTrue(mpc("add", *TITLES))

    def run_until(self, desk: Desk, condition: Callable[[str], bool]) -> str:
        """Step by seconds, in each of which a command has time to end. Returns what was sent."""
        sent = ""
        for _ in until(lambda: condition(sent)):
            for command in desk.session.book.commands.running():
                assert command.process
                command.process.wait()
            sent += desk.step(1, "standby us")
        return sent

    def test_the_title_is_the_only_page_while_mpd_plays(self) -> None:
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.direct_mpc_to(f"{folder}/socket")
        self.start_mpd(folder)
        desk = Desk(self, scroll_step_ms=400, scroll_pause_ms=1000)
        desk.start(re.sub("(?m)^#", "", SHIPPED[SHIPPED.index("#[playing]"):]))
        desk.step()
        self.assertNotIn("playing", self.run_until(desk, lambda sent: "glyph0=1f" in sent))

        self.assertTrue(mpc("play"))
        self.run_until(desk, lambda sent: f"row0={TITLES[0]}\a" in sent)
        # Twenty more runs send nothing, so nothing disturbs the driver's scrolling.
        end = desk.now + 40
        self.assertEqual(self.run_until(desk, lambda _: desk.now >= end), "")
        self.assertGreaterEqual(desk.session.book.commands.named["playing"].started, end - 2)

        self.assertTrue(mpc("next"))
        self.assertEqual(self.run_until(desk, bool), f"\033]1602;row0={TITLES[1]}\a")
        self.assertTrue(mpc("stop"))
        self.run_until(desk, lambda sent: "Load" in sent)
