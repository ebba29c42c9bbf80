# SPDX-License-Identifier: GPL-2.0
"""Reading config.txt as the firmware does, and telling the lines of lcd1602-setup from the rest."""

from __future__ import annotations

from itertools import takewhile

from lean import Callable, Iterator, re
from records.catalogue import OVERLAYS
from records.machine import Setting
from records.overlay import overlay_with

MARK = "# lcd1602-setup: "
BUS_SWITCH = "dtparam=i2c_vc=on"
# The firmware ignores the rest of a line.
LONGEST_LINE = 98
INCLUDE, DEEPEST_INCLUDE = ("include ", "include\t"), 4
WARNING = "(not|n't|never) (edit|modify|change)|overwrit|replace[ds]? |generated|be lost"
# By the generations of Machine.generation.
SECTIONS = {3: "[pi0] [pi0w] [pi02] [pi1] [pi2] [pi3] [pi3+] [cm0] [cm1] [cm3] [cm3+]".split(),
            4: "[pi4] [pi400] [cm4] [cm4s]".split(),
            5: "[pi5] [pi500] [cm5]".split()}


def trim(line: str) -> str:
    return line.removeprefix("\ufeff").strip(" \t\r\n")


def without_comment(line: str) -> str:
    return f" {line}".replace("\t#", " #").partition(" #")[0].strip(" \t")


def is_for_display(item: str) -> bool:
    """Whether an item of a dtparam line is one that a display's overlay takes."""
    return overlay_with(item.partition("=")[0]) is not None


def owned_lines(text: str) -> Iterator[tuple[str, bool]]:
    """Each line with its ending, and whether lcd1602-setup wrote it.

    The first setting that it would not have written ends its block, so a lost end mark costs
    nobody's lines.
    """
    expected = ""
    *ended, last = text.split("\n")
    for raw in [f"{line}\n" for line in ended] + [last] * bool(last):
        line, own = trim(raw), True
        if line.startswith((f"{MARK}begin", f"{MARK}end")):
            expected = "overlay" if line.startswith(f"{MARK}begin") else ""
        elif line[:1] in ("", "#"):
            own = False
        elif expected == "overlay" and line.startswith("dtoverlay=lcd1602"):
            expected = "parameter"
        elif expected == "overlay":
            own = line in ("[all]", BUS_SWITCH)
        else:
            own = (expected == "parameter" and line.startswith("dtparam=")
                   and is_for_display(line.removeprefix("dtparam=").partition(",")[0]))
        if not own and line[:1] not in ("", "#"):
            expected = ""
        yield raw, own


class Parser:
    def __init__(self, read: Callable[[str], str], generation: int) -> None:
        self.read = read
        # The sections that are certainly for another board. An image may boot on any.
        self.foreign = ["[none]", *(name for other, names in SECTIONS.items() for name in names
                                    if generation not in (0, other))]
        self.section, self.applies = "[all]", "always"
        self.settings: list[Setting] = []
        self.overlay = -1  # the index of the setting that a dtparam line continues

    def enter(self, section: str) -> None:
        self.section = section
        self.applies = ("always" if section == "[all]" else
                        "never" if section in self.foreign else "maybe")

    def add_overlay(self, setting: Setting) -> None:
        setting = setting._replace(value=setting.value.replace(":", ",", 1))
        if setting.spec.overlay in OVERLAYS:
            setting = setting._replace(key="display")
        if setting.key == "display" or self.applies != "never":
            self.overlay = len(self.settings)
        self.settings.append(setting)

    def add_parameter(self, setting: Setting) -> None:
        """An overlay gets the parameters after it, but a display only those that are ours."""
        if self.overlay >= 0 and self.applies != "never":
            last = self.settings[self.overlay]
            if is_for_display(setting.value) if last.key == "display" else last.own == setting.own:
                self.settings[self.overlay] = last._replace(value=f"{last.value},{setting.value}")
        self.settings.append(setting)

    def add(self, setting: Setting) -> None:
        if setting.key == "dtoverlay":
            self.add_overlay(setting)
        elif setting.key == "dtparam":
            for item in setting.value.split(","):
                self.add_parameter(setting._replace(value=item))
        else:
            self.settings.append(setting)

    def concerns_display(self, line: str) -> bool:
        follows = self.overlay >= 0 and self.settings[self.overlay].key == "display"
        return line.startswith("dtoverlay=lcd1602") or follows and line.startswith("dtparam=")

    def parse(self, file: str, depth: int = 0) -> None:
        for number, (raw, own) in enumerate(owned_lines(self.read(file)), 1):
            whole = without_comment(trim(raw))
            line = whole[:LONGEST_LINE]
            here = Setting(file, number, own, self.applies, self.section, "too-long", "")
            if line != whole and self.concerns_display(line):
                self.add(here._replace(value=str(len(whole))))
            key, equals, value = line.partition("=")
            if line.startswith("["):
                self.enter(line.lower())
            elif line.startswith(INCLUDE):
                if depth < DEEPEST_INCLUDE and self.applies != "never":
                    self.parse(trim(line[len("include"):]), depth + 1)
            elif equals:
                self.add(here._replace(key=trim(key), value=trim(value)))


def parse(read: Callable[[str], str], generation: int = 0) -> tuple[Setting, ...]:
    """The settings of config.txt and of what it includes. read() gives a file's text."""
    parser = Parser(read, generation)
    parser.parse("config.txt")
    return tuple(parser.settings)


def encoding_fault(path: str, text: str) -> str:
    """Why the firmware cannot be expected to read the file."""
    if "\0" in text:
        return f"{path} has NUL bytes, as UTF-16 does. Save it as plain ASCII or UTF-8."
    if "\n" not in text and text.count("\r") > 1:
        return f"{path} ends its lines with CR alone. Save it with LF or CR LF."
    return ""


def owners_file(text: str) -> str:
    """The file that config.txt includes for the owner's lines, if it warns against edits."""
    lines = [trim(line) for line in text.split("\n")]
    head = " ".join(takewhile(lambda line: line[:1] in ("", "#") and MARK not in line, lines))
    if not re.search(WARNING, head.lower()):
        return ""
    names = [without_comment(line)[len("include"):].strip() for line in lines
             if line.startswith(INCLUDE)]
    likely = [name for name in names if re.search("user|custom", name.lower())]
    return ["", *(name for name in names if name in head), *likely][-1]
