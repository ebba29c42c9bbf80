# SPDX-License-Identifier: GPL-2.0
"""The settings, and reading them from a file as editors really save it."""

from __future__ import annotations

import codecs
import contextlib
import re
from collections.abc import Callable

BUILT_IN = ("network", "system", "clock")
# UTF-32's little-endian mark begins with that of UTF-16.
MARKS = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32",
         codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
UNITS = {"": 1, "s": 1, "sec": 1, "second": 1, "seconds": 1, "m": 60, "min": 60, "minute": 60,
         "minutes": 60, "h": 3600, "hour": 3600, "hours": 3600}
QUOTES = ('""', "''", "“”", "‘’", "„“")
BOOLEANS = {"yes": True, "on": True, "true": True, "1": True,
            "no": False, "off": False, "false": False, "0": False}


class Mistake(Exception):
    """A mistake in the file. The message says where it is, and what was expected."""


class Page:
    def __init__(self, name: str) -> None:
        self.name = name
        self.seconds: float | None = None
        self.command = ""
        self.every = 60.0
        self.timeout = 10.0
        self.exclusive = False


class Config:
    def __init__(self) -> None:
        self.display: str | None = None
        self.pages = list(BUILT_IN)
        self.page_seconds = 5.0
        self.step_aside = 30.0
        self.light_timeout = 0.0
        self.night: tuple[int, int] | None = None  # minutes after midnight
        self.night_level = 10
        self.dim_others = False
        self.poweroff_message: str | None = None
        self.sections = {name: Page(name) for name in BUILT_IN}
        # About lines that are valid, but may not mean what their writer thinks.
        self.warnings: list[str] = []


def unquoted(value: str) -> str:
    return value[1:-1] if len(value) > 1 and value[0] + value[-1] in QUOTES else value


def bare(value: str) -> str:
    """The value without its comment and its quotes. This is not for free text."""
    return unquoted(re.split("[#;]", value)[0].strip())


def duration(value: str, least: int = 1) -> float:
    match = re.fullmatch(r"([0-9]{1,6}(?:[.,][0-9]{1,2})?)\s*([a-z]*)", bare(value).lower())
    if match and match[2] in UNITS:
        seconds = float(match[1].replace(",", ".")) * UNITS[match[2]]
        if seconds >= least:
            return seconds
    raise ValueError(f"a time of {least} s or more, such as 30 or 5 min")


def percent(value: str) -> int:
    match = re.fullmatch(r"([0-9]{1,3})\s*%?", bare(value))
    if not match or int(match[1]) > 100:
        raise ValueError("a percentage from 0 to 100")
    return int(match[1])


def boolean(value: str) -> bool:
    if bare(value).lower() not in BOOLEANS:
        raise ValueError("yes or no")
    return BOOLEANS[bare(value).lower()]


def hours(value: str) -> tuple[int, int] | None:
    if not bare(value):
        return None
    clock = r"([01]?[0-9]|2[0-3]|24(?![:.](?!00)))(?:[:.]([0-5][0-9]))?"
    match = re.fullmatch(rf"{clock}\s*(?:[-–—]|to)\s*{clock}", bare(value))
    if not match:
        raise ValueError("two times of day, such as 22:00-07:00")
    hour, minute, end_hour, end_minute = map(int, match.groups("0"))
    return hour * 60 + minute, end_hour * 60 + end_minute


def node(value: str) -> str | None:
    name = bare(value).removeprefix("/dev/")
    if name and not re.fullmatch(r"lcd1602(-[^\s/]+)?", name):
        raise ValueError("a display's name, such as lcd1602 or lcd1602-desk")
    return name or None


def names(value: str) -> list[str]:
    found = [unquoted(name) for name in re.findall(r"[^\s,]+", bare(value).lower())]
    if not found:
        raise ValueError("the names of pages, such as network clock")
    return found


def without_comment(value: str) -> str:
    """Free text may hold # and ;, so a comment can only follow its closing quote."""
    for pair in QUOTES:
        opening, closing = pair[0], pair[1]
        match = re.fullmatch(rf"({opening}(.*?){closing})\s*[#;].*", value)
        # In "say "a" #1", the quote before the # closes only the inner pair.
        if match and not (opening in match[2] and value.endswith(closing)):
            return match[1]
    return value


def message(value: str) -> str:
    text = unquoted(without_comment(value)).replace("\\n", "\n")
    if len(text.encode()) > 255:
        raise ValueError("at most 255 bytes")
    return text


def command(value: str) -> str:
    """Quotes are taken off only if they are one pair around the whole command."""
    if value[:1] not in value[1:-1]:
        value = unquoted(value)
    if not value:
        raise ValueError("a command for the shell")
    return value


# For each setting, the function that reads its value. The result goes to the attribute of
# the same name, in the Config or in a Page.
GENERAL: dict[str, Callable[[str], object]] = {
    "display": node, "pages": names, "page_seconds": duration, "step_aside": duration,
    "light_timeout": lambda value: duration(value, 0), "night": hours, "night_level": percent,
    "dim_others": boolean, "poweroff_message": message}
OF_A_PAGE: dict[str, Callable[[str], object]] = {
    "seconds": duration, "command": command, "every": duration, "timeout": duration,
    "exclusive": boolean}


def doubt(key: str, value: str) -> str:
    """A warning if a comment may be meant as part of the value, or the other way round."""
    if key == "poweroff_message":
        if unquoted(without_comment(value)) == value and re.search(r"\s[#;](\s|$)", value):
            return "the whole line is shown: put the message in quotes if a comment follows it"
    elif key not in ("command", "pages") and (match := re.match("[^#;]*;([^#;]+)", value)):
        with contextlib.suppress(ValueError):
            if (GENERAL | OF_A_PAGE)[key](match[1]) is not None:
                return f"{key} takes one value, so '{match[1].strip()}' is read as a comment"
    return ""


def decode(data: bytes) -> list[str]:
    """Bytes that are not UTF-8 become U+FFFD, which does no harm in a comment."""
    encoding = next((name for mark, name in MARKS.items() if data.startswith(mark)), "utf-8")
    text = data.decode(encoding, "replace").rstrip("\x1a")
    return [re.sub("[\ufeff\u200b]", "", line).replace("\xa0", " ").strip()
            for line in re.split("\r*\n|\r", text)]


class Parser:
    def __init__(self) -> None:
        self.config = Config()
        self.page: Page | None = None
        # The line of each section and each setting.
        self.lines: dict[str, int] = {}
        # The value of pages, as it was written.
        self.pages = ""

    def note(self, what: str, number: int) -> None:
        if self.lines.setdefault(what, number) != number:
            raise ValueError(f"{what} is in line {self.lines[what]} already")

    def take(self, line: str, number: int) -> None:
        if "\ufffd" in line or "\0" in line:
            raise ValueError("this is not UTF-8: save the file as UTF-8")
        if header := re.fullmatch(r"\[\s*([\w.-]+)\s*\]\s*([#;].*)?", line):
            name = header[1].lower()
            self.note(f"[{name}]", number)
            self.page = self.config.sections.setdefault(name, Page(name))
        elif setting := re.fullmatch(r"([\w -]+?)\s*=\s*(.*)", line):
            self.set(re.sub("[ -]", "_", setting[1].lower()), setting[2], number)
        else:
            raise ValueError(f"expected name = value or a [page] of one word, not: {line}")

    def set(self, key: str, value: str, number: int) -> None:
        target: object
        if key == "pages" and ";" in (inside_quotes := unquoted(without_comment(value))):
            value = inside_quotes
        if key in GENERAL:
            target, convert = self.config, GENERAL[key]
            self.note(key, number)
        elif key not in OF_A_PAGE:
            raise ValueError(f"there is no setting {key}, only {', '.join(GENERAL | OF_A_PAGE)}")
        elif not self.page or (key != "seconds" and self.page.name in BUILT_IN):
            raise ValueError(f"{key} belongs below the name of a page of yours, such as [uptime]")
        else:
            target, convert = self.page, OF_A_PAGE[key]
            self.note(f"{key} of [{self.page.name}]", number)
        try:
            setattr(target, key, convert(value))
        except ValueError as expected:
            raise ValueError(f"{key} takes {expected}, not '{value}'") from None
        if key == "pages":
            self.pages = value
        if warning := doubt(key, value):
            self.config.warnings.append(f"line {number}: {warning}")

    def add_pages_after_semicolons(self) -> None:
        """A ; continues the list in "network; clock", and starts a comment anywhere else."""
        parts = self.pages.partition("#")[0].split(";")
        for before, part in zip(parts, parts[1:]):
            found = names(part) if re.search(r"[^\s,]", bare(part)) else []
            known = [name in self.config.sections for name in found]
            is_attached = before == before.rstrip()
            if is_attached and all(known):
                self.config.pages += found
                continue
            if is_attached or found and all(known):
                self.config.warnings.append(
                    f"line {self.lines['pages']}: '{part.strip()}' is read as a comment: "
                    "put spaces between pages, and # before a comment")
            return

    def finish(self) -> Config:
        config = self.config
        for name, page in config.sections.items():
            if name not in BUILT_IN and not page.command:
                raise Mistake(f"line {self.lines[f'[{name}]']}: [{name}] has no command")
        if "pages" not in self.lines:
            config.pages = list(config.sections)
        self.add_pages_after_semicolons()
        for name in config.pages:
            if name not in config.sections:
                raise Mistake(f"line {self.lines['pages']}: there is no page {name}, "
                              f"only {', '.join(config.sections)}")
        for name, page in config.sections.items():
            if page.exclusive and name not in config.pages:
                config.warnings.append(f"line {self.lines['pages']}: the exclusive page {name} "
                                       "never shows, unless you add it to pages")
        return config


def parse(data: bytes) -> Config:
    parser = Parser()
    for number, line in enumerate(decode(data), 1):
        if line and line[0] not in "#;":
            try:
                parser.take(line, number)
            except ValueError as error:
                raise Mistake(f"line {number}: {error}") from None
    return parser.finish()
