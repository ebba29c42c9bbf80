# SPDX-License-Identifier: GPL-2.0
"""The udev rule that adds a display through new_device, and the adapter that it waits for."""

from __future__ import annotations

from decide.values import CHOICES, LIMITS, check_choice, decimal
from lean import re
from records import MANUAL, Refusal
from records.catalogue import PRODUCTS
from records.machine import Adapter, BusKey, Rule
from records.spec import BACKPACK, Spec, name_of, number

# The usual backpack has a name for each of these sizes, as in lcd2004. Any other name is a 16x2.
SIZES = (8, 1), (8, 2), (16, 1), (16, 2), (16, 4), (20, 2), (20, 4), (24, 2), (40, 2)
# The parameters that are also attributes of a display, by the same names.
ATTRIBUTES = ("rom", "refresh_ms", "contrast")
# While this exists, the saved rule sets no attribute of a display that is on trial.
TRIAL_MARK = "/run/lcd1602-setup.trial"
NEEDS_NODE = f"It takes a node in the devicetree: see {MANUAL}/other-boards.rst."
HOW_TO_GET_A_BUS = f"To switch a board's bus on, see {MANUAL}/other-boards.rst."
# The numbers that an adapter's name or its parent's gets anew at each boot or plugging.
FLEETING = (r"(?<=bus )\d{3}|(?<=device )\d{3}|(?<=hidraw)\d+|(?<=^i2c-)\d+(?=-mux)"
            r"|\d+-[\d.]+(?=:\d\.\d)|\d+(?=\.auto)")
# What new_device takes. A name that several products share stands for the last, the plain kind.
NAMES = {product.facts["is"]: Spec.parse(product.line) for product in PRODUCTS
         if "is" in product.facts}
NAMES |= {f"lcd{columns:02}{rows:02}": Spec(BACKPACK, (f"columns={columns}", f"rows={rows}"))
          for columns, rows in SIZES}


def device_name(spec: Spec) -> str:
    """The name that comes closest. refuse_impossible() says whether it is the whole spec."""
    sized = f"lcd{spec.columns:02}{spec.rows:02}"
    return sized if spec.is_backpack and not spec.preset and sized in NAMES else spec.fact("is")


def settings(spec: Spec) -> dict[str, str]:
    return {name: value for name, value in spec.values.items() if name in ATTRIBUTES}


def refuse_impossible(spec: Spec) -> None:
    if spec.is_wired:
        raise Refusal("without a config.txt, this command cannot set up a module on GPIO pins.",
                      NEEDS_NODE)
    if spec.get("i2c-path"):
        raise Refusal("without a config.txt, give the bus with --bus in place of i2c-path.")
    possible = ("addr", "columns", "rows", spec.preset, *ATTRIBUTES)
    rest = [item for item in spec.items if name_of(item) not in possible]
    named = NAMES[device_name(spec)] if spec.overlay else spec
    if (named.columns, named.rows) != (spec.columns, spec.rows):
        rest.append(f"the size {spec.columns}x{spec.rows} for {spec.preset or 'that module'}")
    if rest:
        raise Refusal(f"without a config.txt, this command cannot set {' or '.join(rest)}.",
                      NEEDS_NODE)


def glob(text: str) -> str:
    """A star stands for what will change, and for what udev would not take literally."""
    return re.sub(rf"{FLEETING}|[^\w .,:()@#/+=-]+", "*", text.strip(), flags=re.ASCII)


def fits(text: str, pattern: str) -> bool:
    """The pattern is one of glob(), in which only the star is special."""
    first, star, rest = pattern.partition("*")
    if not star or not text.startswith(first):
        return text == pattern
    return not rest or any(fits(text[at:], rest) for at in range(len(first), len(text)))


def matching(key: BusKey, adapters: list[Adapter]) -> list[Adapter]:
    return [each for each in adapters if fits(each.name.strip(), key.name)
            and fits(each.path, f"*/{key.parent}/*" if key.parent else "*")
            and fits(each.serial.strip(), key.serial or "*")]


def parent_of(adapter: Adapter) -> str:
    """The controller, also for a channel of a multiplexer."""
    return re.sub(r"(/i2c-\d+)+$", "", adapter.path).rpartition("/")[2]


def key_of(adapter: Adapter, adapters: list[Adapter]) -> BusKey:
    """A USB adapter may move to another port, unless only its port tells it from a twin."""
    name = glob(adapter.name)
    keys = ([BusKey(name, serial=glob(adapter.serial)), BusKey(name, adapter.port)] if adapter.port
            else [BusKey(name, glob(parent_of(adapter)))])
    for key in keys:
        if matching(key, adapters) == [adapter]:
            return key
    raise Refusal(f"only its number tells bus {adapter.number} from another, and that may change.",
                  NEEDS_NODE)


def describe(adapter: Adapter) -> str:
    where = f"USB port {adapter.port}" if adapter.port else parent_of(adapter)
    return f"i2c-{adapter.number}: {adapter.name}" + f" ({where})" * (where not in adapter.name)


def listing(adapters: list[Adapter]) -> str:
    if not adapters:
        return f"No I2C bus is on. {HOW_TO_GET_A_BUS}"
    return "\n".join(["The buses are:", *(f"    {describe(each)}" for each in adapters)])


def number_in(text: str) -> int | None:
    """Of 3, i2c-3 or /dev/i2c-3."""
    match = re.fullmatch(r"(?:/dev/)?(?:i2c-?)?([0-9]{1,9})", text.strip())
    return int(match[1]) if match else None


def pick(text: str, adapters: list[Adapter]) -> Adapter:
    """The one bus that --bus names."""
    found = ([each for each in adapters if each.number == number_in(text)]
             or [each for each in adapters if each.name == text.strip()]
             or [each for each in adapters if glob(each.name) == glob(text)])
    if len(found) != 1:
        raise Refusal(f'several buses are called "{text}". Give the number of one.' if found else
                      f'there is no I2C bus "{text}".', listing(found or adapters))
    return found[0]


def text_of(rule: Rule) -> str:
    """udev looks for all of a line's ATTRS in one device, so no line has two.

    An adapter that appears early in the boot is announced twice, hence the test for the device.
    """
    key, spec = rule
    parent = [f'DEVPATH=="*/{key.parent}/*"'] * bool(key.parent)
    serial = [f'ATTRS{{serial}}=="{key.serial}"'] * bool(key.serial)
    lines = [['SUBSYSTEM=="i2c"', 'KERNEL=="i2c-[0-9]*"', f'ATTR{{name}}=="{key.name}"', *parent,
              *serial, f'TEST!="%n-{spec.address:04x}"',
              f'ATTR{{new_device}}="{device_name(spec)} {spec.address:#04x}"']]
    if settings(spec):
        lines.append(['SUBSYSTEM=="misc"', f'DEVPATH=="*-{spec.address:04x}/misc/lcd1602*"',
                      *parent, *(serial or [f'ATTRS{{name}}=="{key.name}"']),
                      f'TEST!="{TRIAL_MARK}"',
                      *(f'ATTR{{{name}}}="{value}"' for name, value in settings(spec).items())])
    return "# lcd1602-setup replaces this file each time it runs.\n" + "".join(
        f'ACTION=="add", {", ".join(line)}\n' for line in lines)


def parse(text: str) -> Rule | None:
    """From the keys that udev acts on. None if the text adds no display."""
    lines = (line for line in text.split("\n") if not line.lstrip().startswith("#"))
    parts = " ".join(lines).split('"')
    pairs = [(key.strip(" \t,"), value) for key, value in zip(parts[::2], parts[1::2])]
    keys = dict(pairs)
    name, _, address = keys.get("ATTR{new_device}=", "").partition(" ")
    if name not in NAMES or not number(address) or "ATTR{name}==" not in keys:
        return None
    spec = NAMES[name].at(number(address) or 0)
    for name in ATTRIBUTES:
        if value := keys.get(f"ATTR{{{name}}}="):
            spec = spec.plus(f"{name}={value}")
    parent = next((value[2:-2] for key, value in pairs
                   if key == "DEVPATH==" and value.endswith("/*")), "")
    return Rule(BusKey(keys["ATTR{name}=="], parent, keys.get("ATTRS{serial}==", "")), spec)


def refuse_wrong_settings(spec: Spec) -> None:
    """For a rule that the owner has edited."""
    for name, value in settings(spec).items():
        if name in CHOICES:
            check_choice(name, value)
        else:
            decimal(name, value, LIMITS[name])
