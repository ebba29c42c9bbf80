# SPDX-License-Identifier: GPL-2.0
"""The file under /etc."""

import re
import unittest
from pathlib import Path

from config import GENERAL, OF_A_PAGE, Config, Mistake, parse

SHIPPED = (Path(__file__).parents[2] / "tools/status/lcd1602-status.conf").read_text()
RELEASED = Path(__file__).with_name("0.3.0.conf").read_text()
SAMPLE = """# Grüße
pages = clock weather
night = 22:30-07:00
poweroff_message = Tschüß\\n#1
[weather]
command = echo '21°C' # it's warm
every = 90
"""


def settings(config: Config) -> dict[str, object]:
    return vars(config) | {"sections": [vars(page) for page in config.sections.values()]}


class Test(unittest.TestCase):
    def test_sample(self) -> None:
        config = parse(SAMPLE.encode())
        self.assertEqual((config.pages, config.night, config.poweroff_message),
                         (["clock", "weather"], (1350, 420), "Tschüß\n#1"))
        self.assertEqual(vars(config.sections["weather"]), {
            "name": "weather", "seconds": None, "command": "echo '21°C' # it's warm",
            "every": 90, "timeout": 10, "exclusive": False})

    def test_shipped_file_changes_nothing(self) -> None:
        self.assertEqual(settings(parse(SHIPPED.encode())), settings(Config()))

    def test_shipped_file_shows_each_setting_and_the_true_defaults(self) -> None:
        self.assertEqual(set(re.findall(r"(?m)^#(\w+) =", SHIPPED)), set(GENERAL | OF_A_PAGE))
        config = parse(re.sub(r"(?m)^#(?=\S)", "", SHIPPED).encode())
        for name in ("pages", "page_seconds", "step_aside", "light_timeout", "night_level",
                     "dim_others"):
            self.assertEqual(getattr(config, name), getattr(Config(), name))

    def test_an_exclusive_page_that_pages_leaves_out_gets_a_warning(self) -> None:
        page = b"[mine]\ncommand = date\nexclusive = yes"
        self.assertEqual(parse(page).warnings, [])
        self.assertEqual(parse(b"pages = clock\n" + page).warnings, [
            "line 1: the exclusive page mine never shows, unless you add it to pages"])

    def test_the_manual_lists_each_setting(self) -> None:
        manual = (Path(__file__).parents[2] / "Documentation/status.rst").read_text()
        self.assertEqual(set(re.findall(r"(?m)^``(\w+)`` ", manual)) | {"command"},
                         set(GENERAL | OF_A_PAGE))

    def test_as_editors_save_it(self) -> None:
        texts = [SAMPLE.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", " \t\n\n  ")]
        texts += [SAMPLE.rstrip(), SAMPLE + "\x1a", SAMPLE.replace(" = ", "\xa0=\t")]
        files = [text.encode() for text in texts]
        files += [f"\ufeff{SAMPLE}".encode(encoding) for encoding in
                  ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")]
        files.append("# Grüße\n".encode("cp1252") + SAMPLE.encode())
        for data in files:
            self.assertEqual(settings(parse(data)), settings(parse(SAMPLE.encode())), data)

    def test_as_people_type_it(self) -> None:
        for line, name, value in (
                ("Page-Seconds=2,5", "page_seconds", 2.5),
                ("step aside = 2 min # long", "step_aside", 120),
                ('light_timeout = "1h"', "light_timeout", 3600),
                ("night = 22 – 7.30", "night", (1320, 450)),
                ("night = 20:00 to 24:00", "night", (1200, 1440)),
                ("night_level = 0 %", "night_level", 0),
                ("display = /dev/lcd1602-Desk", "display", "lcd1602-Desk"),
                ("pages = Clock, system", "pages", ["clock", "system"]),
                ("poweroff_message = “Bye”", "poweroff_message", "Bye"),
                ("Dim-Others = On # dark", "dim_others", True),
                ("poweroff_message =", "poweroff_message", ""),
                ("[a]\ncommand = b\nlight_timeout = 9", "light_timeout", 9),
                ("[a]\ncommand = b", "pages", ["network", "system", "clock", "a"])):
            self.assertEqual(getattr(parse(line.encode()), name), value, line)

    def test_a_semicolon_between_pages(self) -> None:
        for value, pages, warns in (
                ("network; clock", "network clock", False),
                ("network;Clock;mine;", "network clock mine", False),
                ("network; clock, system ; all three", "network clock system", False),
                ("network; clock # and; system", "network clock", False),
                ('"network; clock" # x', "network clock", False),
                ("network # clock", "network", False), ("network ; no clock", "network", False),
                ("network ; clock", "network", True), ("network; clok", "network", True)):
            config = parse(f"pages = {value}\n[mine]\ncommand = date".encode())
            self.assertEqual((" ".join(config.pages), len(config.warnings)), (pages, warns), value)

    def test_a_comment_after_the_message(self) -> None:
        for value, text, warns in (
                ('"Bye"  # x', "Bye", False), ("'It's off';x", "It's off", False),
                ('“Bye” # "x"', "Bye", False), ('"Bye" # not "Ciao"', "Bye", False),
                ('"" # dark', "", False), ('"a # b" # c', "a # b", False),
                ('"say "a" #1"', 'say "a" #1', False), ('"a # b"', "a # b", False),
                ("Room #1; bye", "Room #1; bye", False), ("Bye  # x", "Bye  # x", True)):
            config = parse(f"poweroff_message = {value}".encode())
            self.assertEqual((config.poweroff_message, len(config.warnings)), (text, warns), value)

    def test_a_second_value_is_not_dropped_without_a_word(self) -> None:
        config = parse(b"step_aside = 9; seconds\nnight = 22-7; 13-14")
        self.assertEqual((config.night, config.warnings), (
            (1320, 420), ["line 2: night takes one value, so '13-14' is read as a comment"]))

    def test_the_file_of_0_3_0_keeps_its_meaning(self) -> None:
        self.assertEqual(settings(parse(RELEASED.encode())), settings(Config()))
        page = {"seconds": None, "command": "", "every": 60, "timeout": 10, "exclusive": False}
        self.assertEqual(settings(parse(re.sub(r"(?m)^#(?=\S)", "", RELEASED).encode())), {
            "display": "lcd1602", "pages": ["network", "system", "clock"], "page_seconds": 5,
            "step_aside": 30, "light_timeout": 0, "night": (1320, 420), "night_level": 10,
            "dim_others": False, "poweroff_message": "Safe to unplug", "warnings": [],
            "sections": [page | {"name": "network"}, page | {"name": "system"},
                         page | {"name": "clock", "seconds": 10},
                         page | {"name": "uptime", "command": "uptime -p"}]})

    def test_quotes_around_a_command(self) -> None:
        for value, command in ('"uptime -p"', "uptime -p"), ('"a b" "c"', '"a b" "c"'):
            self.assertEqual(parse(f"[a]\ncommand={value}".encode()).sections["a"].command, command)

    def test_a_mistake_names_its_line(self) -> None:
        for text, said in (
                (b"colour = red", "no setting colour"), (b"pages: clock", "name = value"),
                (b"pages = clok", "no page clok"), (b"pages =", "names of pages"),
                (b"page_seconds = 0", "1 s or more"), (b"page_seconds = nan", "not 'nan'"),
                (b"step_aside = 1,000", "not '1,000'"), (b"night = 25-7", "times of day"),
                (b"night = 22-24:30", "times of day"), (b"night_level = 101", "0 to 100"),
                (b"display = ../sda", "display's name"), (b"[mine]", "has no command"),
                (b"command = date", "belongs below"), (b"[my page]", "of one word"),
                (b"dim_others = maybe", "yes or no"), (b"exclusive = yes", "belongs below"),
                (b"poweroff_message = " + b"x" * 256, "255 bytes"),
                (b"poweroff_message = Tsch\xfc\xdf", "UTF-8")):
            with self.assertRaisesRegex(Mistake, f"^line 3: .*{said}"):
                parse(b"# one\r\n\r\n" + text)
        with self.assertRaisesRegex(Mistake, "^line 2: night is in line 1 already"):
            parse(b"night = 1-2\nnight = 3-4")
        with self.assertRaisesRegex(Mistake, "^line 2: command belongs"):
            parse(b"[clock]\ncommand = date")
