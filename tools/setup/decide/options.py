# SPDX-License-Identifier: GPL-2.0
"""The command line."""

from __future__ import annotations

from itertools import islice

from decide.values import kind_of, parse_address, parse_size, with_item
from lean import NamedTuple
from records import Refusal
from records.spec import AIP31068, OFF, ST7032, US2066, WIRED, Spec, name_of, value_of

USAGE = """\
Usage: lcd1602-setup [OPTION...] [NAME=VALUE | NAME]...

Set up a character LCD. It asks what it cannot find out.

  --address 0x3f  the I2C address, which is always hex; by itself, of a backpack
  --gpio          a module wired straight to the GPIO pins
  --aip31068      an I2C module with that controller (Waveshare, Grove, DFRobot)
  --st7032        an I2C module with that controller (Akizuki, Midas)
  --us2066        an I2C OLED with that controller or an SSD1311 (Newhaven, Akizuki)
  --bus BUS       the I2C bus by its number or name, on a board with no config.txt
  --size 20x4     columns and rows; the default is 16x2
  NAME=VALUE      an overlay parameter, such as rom=a02 or pin_rs=25
  NAME            an overlay switch, such as mjkdz, waveshare_rgb, ws0010 or 3v3
  --yes           ask nothing
  --take-over     replace a line that you wrote for the same display
  --status        switch on the service that shows the address, the load and a clock
  --no-status     switch it off
  --root DIR      set up the system image mounted at DIR, and touch no hardware
  --check         change nothing; say what is wrong and what to do
  --report        print what a bug report needs, and nothing private
  --remove        take out what it has saved, and unload the display
  --version       print the release"""

KINDS = {"--gpio": WIRED, "--aip31068": AIP31068, "--st7032": ST7032, "--us2066": US2066}
WITH_VALUE = ("--address", "--size", "--bus", "--root")


class Options(NamedTuple):
    action: str = ""  # "check", "report", "remove", "help" or "version"; "" is a set-up
    spec: Spec = Spec()
    switched_off: tuple[str, ...] = ()
    bus: str = ""
    root: str | None = None
    yes: bool = False
    take_over: bool = False
    status: str = ""  # "on" or "off"


def only_one(old: str, new: str, options: str) -> str:
    if old not in ("", new):
        raise Refusal(f"give only one of {options}.")
    return new


def with_value(options: Options, name: str, value: str) -> Options:
    if name == "--address":
        return options._replace(spec=options.spec.at(parse_address(value)))
    if name == "--size":
        return options._replace(spec=options.spec.sized(*parse_size(value)))
    if name == "--bus" and not value.strip():
        raise Refusal("--bus needs a value.")
    return options._replace(bus=value) if name == "--bus" else options._replace(root=value)


def with_flag(options: Options, flag: str) -> Options:
    if flag in KINDS:
        return options._replace(spec=options.spec.on(only_one(
            options.spec.overlay, KINDS[flag], "--gpio, --aip31068, --st7032 and --us2066")))
    if flag in ("--check", "--remove", "--report"):
        both = " and ".join(sorted((f"--{options.action}", flag)))
        return options._replace(action=only_one(options.action, flag[2:], both))
    if flag in ("--status", "--no-status"):
        return options._replace(status=only_one(
            options.status, "on" if flag == "--status" else "off", "--status and --no-status"))
    if flag == "--take-over":
        return options._replace(take_over=True)
    if flag in ("--yes", "-y"):
        return options._replace(yes=True)
    raise Refusal(f"there is no option {flag}. See lcd1602-setup --help.")


def with_items(options: Options, items: str) -> Options:
    """They are separated by commas, as in config.txt."""
    for item in items.split(","):
        options = options._replace(spec=with_item(options.spec, item))
        if kind_of(name_of(item)) == "switch" and value_of(item) in OFF:
            options = options._replace(switched_off=(*options.switched_off, name_of(item)))
    return options


def refuse_contradictions(options: Options) -> None:
    if options.action and (options.spec != Spec() or options.bus):
        raise Refusal(f"--{options.action} takes no description of a display.")
    if options.action in ("check", "report") and options.status:
        raise Refusal(f"--{options.action} changes nothing, so it cannot switch the service.")
    if options.spec.is_wired and options.spec.get("addr"):
        raise Refusal("give only one of --gpio and --address.")


def parse(arguments: list[str]) -> Options:
    options, rest = Options(), iter(arguments)
    for argument in rest:
        name, equals, attached = argument.partition("=")
        if argument in ("--help", "-h", "--version"):
            return Options("version" if argument == "--version" else "help")
        if name in WITH_VALUE:
            if not (values := [attached] if equals else list(islice(rest, 1))):
                raise Refusal(f"{name} needs a value.")
            options = with_value(options, name, values[0])
        elif argument.startswith("-"):
            options = with_flag(options, argument)
        else:
            options = with_items(options, argument)
    refuse_contradictions(options)
    return options
