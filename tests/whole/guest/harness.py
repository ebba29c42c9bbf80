# SPDX-License-Identifier: GPL-2.0
"""Running a boot's tests, and looking at the simulated glass."""

import re
import subprocess
import time
import traceback
from collections.abc import Callable
from pathlib import Path

# Long enough for a host that is busy with other things. Only a failure takes it.
PATIENCE = 90


def run(command: str) -> str:
    """As root. It must succeed."""
    done = subprocess.run(command, shell=True, text=True, stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    assert done.returncode == 0, f"{command}: {done.stdout}"
    return done.stdout.strip()


def wait_for(pattern: str, look: Callable[[], str]) -> str:
    end = time.monotonic() + PATIENCE
    while not re.fullmatch(pattern, seen := look()):
        assert time.monotonic() < end, f"got '{seen}', expected '{pattern}'"
        time.sleep(0.05)
    return seen


def same(got: object, expected: object) -> None:
    assert got == expected, f"got {got!r}, expected {expected!r}"


class Panel:
    """A simulated module: see "The simulator" in Documentation/testing.rst."""

    def __init__(self, name: str) -> None:
        self.directory = Path(f"/sys/kernel/debug/lcd-sim/panel-{name}")

    def text(self) -> str:
        return (self.directory / "text").read_text().removesuffix("\n")

    def state(self, name: str) -> str:
        lines = (self.directory / "state").read_text().splitlines()
        return dict(line.split(" ", 1) for line in lines)[name]

    def control(self, words: str) -> None:
        (self.directory / "control").write_text(words)

    def comes_to(self, pattern: str) -> str:
        return wait_for(pattern, self.text)


BACKPACK = Panel("backpack")


def backpack_device() -> Path:
    return next(Path("/sys/bus/platform/devices/panel-backpack").glob("i2c-*/*-0027"))


def unbind() -> None:
    (backpack_device() / "driver/unbind").write_text(backpack_device().name)


def bind() -> None:
    Path("/sys/bus/i2c/drivers_probe").write_text(backpack_device().name)


def run_tests(*tests: Callable[[], None], then: str) -> None:
    """Each test's docstring is its name. Then systemctl ends the boot."""
    print()  # systemd may have left escapes on the console's line
    for test in tests:
        try:
            test()
            print(f"ok - {test.__doc__}")
        except Exception:
            print(f"not ok - {test.__doc__}")
            report = traceback.format_exc() + run("journalctl -b -n 10 --no-pager -o cat")
            print(re.sub("(?m)^", "# ", report))
        print(f"after {time.monotonic():.0f} s")

    # The kernel gives this warning for every overlay that switches a bus on.
    print(run("dmesg | grep -v 'WARNING: memory leak will occur if overlay removed'"))
    print("guest exit status: 0")
    run(f"dmesg -n 6; systemctl --no-block {then}")
