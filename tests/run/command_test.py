# SPDX-License-Identifier: GPL-2.0
"""The command, as it is installed."""

import os
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from mock import LIBRARY, PATIENCE, PROGRAMS, Case

TOP = Path(__file__).parents[2]
COMMAND = PROGRAMS / "root/usr/bin/lcd1602-run"
INSTALLED = (PROGRAMS / "root/usr/lib/lcd1602/liblcd1602-run.so").resolve()
# For each option, the values that are good and those that are bad.
VALUES = {
    "display": (["lcd1602", "door", "/dev/lcd1602-door", "x" * 55], ["a/b", "/dev/", "x" * 56]),
    "bus": (["0", "01", "999999"], ["-1", "1000000", "i2c-1", "1 ", "\u0661"]),
    "address": (["0x03", "27", "0X3F", "0x77"], ["0x02", "0x78", "7", "0x027", "0x", "2g"]),
    "board": (["usual", "mjkdz", "electrofun", "joyit", "adafruit", "pi_plate", "pi-plate",
               "pcf8574", "mcp23008", "mcp23017"], ["Usual", "aip31068"]),
    "pins": (["0,1,2,4,5,6,7,3", "6,-,4,0,1,2,3,7:low", "0,-,2,4,5,6,7,-"],
             ["0,1,2,4,5,6,7", "0,0,2,4,5,6,7,3", "-,1,2,4,5,6,7,3", "0,1,2,4,5,6,8,3",
              "0,1,2,4,5,6,7,-:low", "0,1,2,4,5,6,7,3,", "0,1,2,4,5,6,7,3:high"]),
}


def run(*words: Any, command: Any = COMMAND, **variables: Any) -> tuple[int, str, str]:
    done = subprocess.run([command, *words], capture_output=True, timeout=PATIENCE,
                          errors="surrogateescape", env={"PATH": os.environ["PATH"], **variables})
    return done.returncode, done.stdout, done.stderr


def added_variables(*words: Any, **variables: str) -> set[str]:
    status, output, errors = run(*words, "env", **variables)
    assert (status, errors) == (0, ""), errors
    return {line for line in output.splitlines() if not line.startswith("PATH=")}


class Test(Case):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp(dir=PROGRAMS))
        self.addCleanup(shutil.rmtree, self.folder)

    def says(self, status: int, line: str, *words: Any) -> None:
        self.assertEqual(run(*words), (status, "", f"lcd1602-run: {line}\n"))

    def test_runs_an_old_program(self) -> None:
        display = self.display()
        self.assertEqual(run(PROGRAMS / "old-program", "one", "two"), (0, "", ""))
        display.comes_to("one|two")

    def test_becomes_the_program(self) -> None:
        words = ["--bus", "", "a b", "\udcff"]
        self.assertEqual(run("--", "sh", "-c", 'printf "%s|" $PPID "$@"; exit 7', "sh", *words),
                         (7, f"{os.getpid()}|{'|'.join(words)}|", ""))

    def test_adds_only_its_own_variables(self) -> None:
        self.assertEqual(
            added_variables("--bus=3", "--board", "mjkdz", LCD1602_RUN_PINS="x", PYTHONHOME="/no",
                            **{"odd.name": "\udcff"}),
            {f"LD_PRELOAD={INSTALLED}", "LCD1602_RUN_BUS=3", "LCD1602_RUN_BOARD=mjkdz",
             "PYTHONHOME=/no", "odd.name=\udcff"})

    def test_keeps_other_libraries_and_adds_its_own_once(self) -> None:
        self.assertEqual(added_variables(COMMAND, LD_PRELOAD="libm.so.6"),
                         {f"LD_PRELOAD=libm.so.6:{INSTALLED}"})

    def test_leaves_no_signal_ignored(self) -> None:
        look = "grep", "SigIgn", "/proc/self/status"
        self.assertEqual(run(*look), run(*look, command="env"))

    def test_a_service_keeps_sigpipe_ignored(self) -> None:
        output = run("-c", 'SYSTEMD_EXEC_PID=$$ exec "$0" grep SigIgn /proc/self/status', COMMAND,
                     command="sh")[1]
        self.assertTrue(int(output.split()[1], 16) >> signal.SIGPIPE - 1 & 1)

    def test_version_and_help(self) -> None:
        version = (PROGRAMS / "root/usr/share/lcd1602/version").read_text()
        self.assertRegex(version, r"^\d+\.\d+\.\d+\n$")
        for command in COMMAND, TOP / "tools/run/lcd1602-run":
            self.assertEqual(run("--version", command=command), (0, f"lcd1602-run {version}", ""))
        for option in VALUES:
            self.assertIn(f"\n  --{option} ", run("--help")[1])

    def test_checkout_with_a_space_in_its_path(self) -> None:
        display, build = self.display(), self.folder / "my build"
        arguments = {"command": TOP / "tools/run/lcd1602-run", "LCD1602_BUILD": build}
        self.assertRegex(run("true", **arguments)[2], "^lcd1602-run: .* run make preload\n$")
        build.mkdir()
        shutil.copy(LIBRARY, build)
        self.assertEqual(run(PROGRAMS / "old-program", "x", **arguments), (0, "", ""))
        display.comes_to("x|")

    def test_takes_the_same_values_as_the_library(self) -> None:
        for name, (good, bad) in VALUES.items():
            for value in good + bad:
                status, _, errors = run(f"--{name}", value, "true")
                said = self.finish(self.start("cat", "/dev/i2c-777", **{name: value}))[1]
                self.assertEqual((value, status, errors.count("\n"), "LCD1602_RUN_" in said),
                                 (value, 0, 0, False) if value in good else (value, 2, 1, True))

    def test_bad_usage(self) -> None:
        self.says(2, "give a program to run, as in: lcd1602-run python3 script.py")
        self.says(2, "there is no option --bas; see lcd1602-run --help", "--bas", "1", "true")
        self.says(2, "--bus needs a value", "--bus")
        self.says(2, "--bus must be the number of a bus, such as 1, not ''", "--bus=", "true")
        self.says(2, "give --board or --pins, but not both",
                  "--board=usual", "--pins=0,1,2,4,5,6,7,3", "true")

    def test_program_that_cannot_be_run(self) -> None:
        script = self.folder / "script"
        self.says(127, "there is no program no-such-program", "no-such-program")
        script.write_text("#!/no/such/shell\n")
        self.says(126, f"{script} is not executable", script)
        script.chmod(0o755)
        self.says(126, f"{script} cannot be run: No such file or directory", script)
        script.write_text("echo $1\n")
        self.assertEqual(run(script, "no first line"), (0, "no first line\n", ""))

    def test_program_that_takes_no_library(self) -> None:
        cannot = "this cannot work, since"
        self.says(0, f"{cannot} static is statically linked, and so takes no library",
                  PROGRAMS / "static")
        self.says(0, f"{cannot} sudo drops the library; write: sudo lcd1602-run PROGRAM",
                  shutil.copy("/bin/true", self.folder / "sudo"))
        program = Path(shutil.copy("/bin/true", self.folder))
        program.chmod(0o4755)
        self.says(0, f"{cannot} true is set-uid or set-gid, and so takes no library", program)
