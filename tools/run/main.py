#!/usr/bin/python3 -IS
# SPDX-License-Identifier: GPL-2.0
"""lcd1602-run: preload the library, set a variable for each option, and become the program."""

from __future__ import annotations

import errno
import os
import signal
import stat
import struct
import sys
from collections.abc import Callable

USAGE = """\
Usage: lcd1602-run [OPTION...] PROGRAM [ARG...]

Run a program that was written for an I2C backpack on a display of the lcd1602
driver. With no option, it finds the display's own backpack where that really
is. For any other display, it finds the usual backpack at 0x27 on bus 1.

  --display NAME  the display, such as lcd1602-door, if there are several
  --bus N         the bus on which the program looks, as in /dev/i2c-N
  --address A     the address at which it looks, such as 0x3f
  --board NAME    the board that it was written for:
                  usual, mjkdz, electrofun, joyit, adafruit or pi_plate
  --pins RS,RW,E,DB4,DB5,DB6,DB7,LIGHT
                  the pins of a PCF8574 instead, such as 6,5,4,0,1,2,3,7:low.
                  RW and LIGHT may be -, and :low marks an active-low light.
  --version       print the version
  --help          print this

Put sudo before lcd1602-run, not after it. See man lcd1602-run for more."""

LIBRARY = "liblcd1602-run.so"
BOARDS = ("usual", "mjkdz", "electrofun", "joyit", "adafruit", "pi_plate")
BOARD_ALIASES = ("pi-plate", "pcf8574", "mcp23008", "mcp23017")
LONGEST_DISPLAY_NAME = 63
PT_INTERP = 3
# Exit statuses. The last three are those of env(1).
BAD_USAGE, OWN_FAILURE, CANNOT_RUN, NOT_FOUND = 2, 125, 126, 127

# This file is USR/bin/lcd1602-run, or tools/run/main.py in a checkout.
PARENT = os.path.dirname(os.path.dirname(os.path.realpath(__file__)))
DKMS_CONF = f"{PARENT}/install/dkms.conf"
IN_CHECKOUT = os.path.exists(DKMS_CONF)


class Failure(Exception):
    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


def tell(message: str) -> None:
    if sys.stderr:
        print(f"lcd1602-run: {message}", file=sys.stderr, flush=True)


def is_display(text: str) -> bool:
    name = text.removeprefix("/dev/")
    node = name if name.startswith("lcd1602") else f"lcd1602-{name}"
    return bool(name) and "/" not in name and len(os.fsencode(node)) <= LONGEST_DISPLAY_NAME


def is_bus(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text.lstrip("0")) <= 6


def is_address(text: str) -> bool:
    return text.lower().removeprefix("0x") in [f"{address:02x}" for address in range(0x03, 0x78)]


def is_board(text: str) -> bool:
    return text in BOARDS + BOARD_ALIASES


def is_pin_list(text: str) -> bool:
    pins = text.removesuffix(":low").split(",")
    optional = (1,) if text.endswith(":low") else (1, 7)
    wired = [pin for place, pin in enumerate(pins) if pin != "-" or place not in optional]
    return len(pins) == 8 and len(set(wired) & set("01234567")) == len(wired)


# options.c takes the same values, and a test holds the two together.
OPTIONS: dict[str, tuple[Callable[[str], bool], str]] = {
    "--display": (is_display, "the name of a display, such as lcd1602"),
    "--bus": (is_bus, "the number of a bus, such as 1"),
    "--address": (is_address, "from 0x03 to 0x77"),
    "--board": (is_board, f"{', '.join(BOARDS[:-1])} or {BOARDS[-1]}"),
    "--pins": (is_pin_list, "eight different pins from 0 to 7, such as 0,1,2,4,5,6,7,3"),
}


def version() -> str:
    try:
        with open(DKMS_CONF if IN_CHECKOUT else f"{PARENT}/share/lcd1602/version") as file:
            text = file.read()
    except OSError:
        raise Failure(1, "the version is unknown, since the driver is not installed") from None
    return text.split('PACKAGE_VERSION="')[-1].split('"')[0].strip()


def read_arguments(arguments: list[str]) -> tuple[dict[str, str], list[str]]:
    """Returns the options and the command. --help and --version end the program."""
    options = {}
    words = list(arguments)
    while words and words[0].startswith("-") and (word := words.pop(0)) != "--":
        if word in ("-h", "--help", "--version"):
            print(f"lcd1602-run {version()}" if word == "--version" else USAGE)
            sys.exit()
        name, equals, value = word.partition("=")
        if name not in OPTIONS:
            raise Failure(BAD_USAGE, f"there is no option {word}; see lcd1602-run --help")
        if not equals and not words:
            raise Failure(BAD_USAGE, f"{name} needs a value")
        options[name] = value if equals else words.pop(0)
        is_valid, wanted = OPTIONS[name]
        if not is_valid(options[name]):
            raise Failure(BAD_USAGE, f"{name} must be {wanted}, not {options[name]!r}")

    if "--board" in options and "--pins" in options:
        raise Failure(BAD_USAGE, "give --board or --pins, but not both")
    if not words:
        raise Failure(BAD_USAGE, "give a program to run, as in: lcd1602-run python3 script.py")
    return options, words


def inherited_environment() -> dict[str, str]:
    """In the C locale, Python has added LC_CTYPE to os.environ. The kernel has the original."""
    try:
        with open("/proc/self/environ", "rb") as file:
            entries = [entry.partition("=") for entry in os.fsdecode(file.read()).split("\0")]
    except OSError:
        return dict(os.environ)
    environment: dict[str, str] = {}
    for name, equals, value in entries:
        if name and equals:
            environment.setdefault(name, value)
    return environment


def set_options(environment: dict[str, str], options: dict[str, str]) -> None:
    """A board or pins replace both of those that were inherited."""
    if "--board" in options or "--pins" in options:
        environment.pop("LCD1602_RUN_BOARD", None)
        environment.pop("LCD1602_RUN_PINS", None)
    for name, value in options.items():
        environment[f"LCD1602_RUN_{name[2:].upper()}"] = value


def find_library() -> str:
    if IN_CHECKOUT:
        folder = os.environ.get("LCD1602_BUILD") or f"{os.path.dirname(PARENT)}/build"
    else:
        folder = f"{PARENT}/lib/lcd1602"
    library = f"{os.path.realpath(folder)}/{LIBRARY}"
    if not os.access(library, os.R_OK):
        remedy = "run make preload" if IN_CHECKOUT else "install it again"
        raise Failure(OWN_FAILURE, f"there is no {library}; {remedy}")
    return library


def preload(environment: dict[str, str], library: str) -> None:
    def add(variable: str, entry: str) -> None:
        entries = environment.get(variable, "")
        if entry not in entries.split(":"):
            environment[variable] = f"{entries}:{entry}" if entries else entry

    if ":" in library:
        raise Failure(OWN_FAILURE, f"the loader cannot take the colon in {library}")
    # The loader splits LD_PRELOAD at spaces too, but not its search path.
    if " " in library:
        add("LD_LIBRARY_PATH", os.path.dirname(library))
    add("LD_PRELOAD", LIBRARY if " " in library else library)


def find_program(name: str) -> str:
    paths = [name] if "/" in name else [f"{folder or '.'}/{name}" for folder in os.get_exec_path()]
    for path in paths:
        if os.path.isfile(path) and os.access(path, os.X_OK):
            return path
    if name and any(map(os.path.exists, paths)):
        raise Failure(CANNOT_RUN, f"{name} is not executable")
    raise Failure(NOT_FOUND, f"there is no program {name}")


def elf_start(path: str) -> bytes:
    """The headers of a little-endian ELF file, or nothing for any other."""
    try:
        with open(path, "rb") as file:
            start = file.read(4096)
    except OSError:
        return b""
    return start if start.startswith((b"\x7fELF\1\1", b"\x7fELF\2\1")) else b""


def elf_bits(start: bytes) -> int:
    return 32 * start[4] if start else 0


def is_static(start: bytes) -> bool:
    """A static program names no loader in its program headers."""
    try:
        first, size, count = struct.unpack_from(
            "<32xQ14xHH" if elf_bits(start) == 64 else "<28xI10xHH", start)
        return all(struct.unpack_from("<I", start, first + i * size)[0] != PT_INTERP
                   for i in range(count))
    except (struct.error, OverflowError):
        return False


def gains_capabilities(path: str) -> bool:
    try:
        return os.getuid() != 0 and bool(os.getxattr(path, "security.capability"))
    except OSError:
        return False


def obstacle(path: str, library: str) -> str:
    """Why the program will not get the library, or nothing."""
    name, start = os.path.basename(path), elf_start(path)
    if name in ("sudo", "doas", "pkexec"):
        return f"{name} drops the library; write: {name} lcd1602-run PROGRAM"
    if os.stat(path).st_mode & (stat.S_ISUID | stat.S_ISGID):
        return f"{name} is set-uid or set-gid, and so takes no library"
    if gains_capabilities(path):
        return f"{name} has capabilities, and so takes no library"
    if is_static(start):
        return f"{name} is statically linked, and so takes no library"
    if start and elf_bits(start) != elf_bits(elf_start(library)):
        return f"{name} is a {elf_bits(start)}-bit program, and the library is not"
    return ""


def restore_signals(environment: dict[str, str]) -> None:
    """Python ignores these two signals, and does not record how it found them.

    They get their default, except that systemd starts a service with SIGPIPE ignored.
    """
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    if environment.get("SYSTEMD_EXEC_PID") != str(os.getpid()):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)


def become(path: str, command: list[str], environment: dict[str, str]) -> None:
    try:
        os.execve(path, command, environment)
    except OSError as error:
        # As in a shell, a text file with no #! line is a shell script.
        if error.errno != errno.ENOEXEC or elf_start(path):
            raise Failure(CANNOT_RUN, f"{command[0]} cannot be run: {error.strerror}") from None
    os.execve("/bin/sh", ["sh", path, *command[1:]], environment)


def main(arguments: list[str]) -> None:
    environment = inherited_environment()
    restore_signals(environment)
    options, command = read_arguments(arguments)
    path, library = find_program(command[0]), find_library()
    set_options(environment, options)
    preload(environment, library)
    # The program is run even so, since one that it starts may get the library after all.
    if reason := obstacle(path, library):
        tell(f"this cannot work, since {reason}")
    become(path, command, environment)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except Failure as failure:
        tell(str(failure))
        sys.exit(failure.status)
