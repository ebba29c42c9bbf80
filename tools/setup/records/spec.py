# SPDX-License-Identifier: GPL-2.0
"""A spec describes a display. It is what follows "dtoverlay=", such as lcd1602-i2c,addr=0x3f."""

from __future__ import annotations

from lean import NamedTuple
from records.catalogue import PRESETS, products_of

WIRED, BACKPACK = "lcd1602", "lcd1602-i2c"
AIP31068, ST7032, US2066 = "lcd1602-aip31068", "lcd1602-st7032", "lcd1602-us2066"
ON, OFF = ("on", "1", "y", "yes", "true"), ("off", "0", "n", "no", "false")
USUAL_NAMES = {"display_width": "columns", "display_height": "rows"}
SIGNALS = "rs en d4 d5 d6 d7 d0 d1 d2 d3 en2 rw bl red green blue".split()
LOW_DATA_PINS = [22, 23, 24, 25]


def number(text: str) -> int | None:
    """As the firmware reads it: 0x1f is hex, 017 is octal and 17 is decimal."""
    if text in ON + OFF:
        return int(text in ON)
    try:
        base = 16 if text[:2] in ("0x", "0X") else 8 if text[:1] == "0" else 10
        return int(text, base) if text.isalnum() else None
    except ValueError:
        return None


def name_of(item: str) -> str:
    """Of NAME or NAME=VALUE. Where a parameter has two names, this is the usual one."""
    name = item.partition("=")[0]
    return USUAL_NAMES.get(name, name)


def value_of(item: str) -> str:
    return item.partition("=")[2] if "=" in item else "on"


class Spec(NamedTuple):
    overlay: str = ""  # "" while the kind of display is not known
    items: tuple[str, ...] = ()

    @staticmethod
    def parse(text: str) -> Spec:
        overlay, *items = text.split(",")
        return Spec(overlay, tuple(filter(None, items)))

    def __str__(self) -> str:
        return ",".join((self.overlay, *self.items))

    @property
    def values(self) -> dict[str, str]:
        """The last value of each parameter. That of a bare switch is "on"."""
        return {name_of(item): value_of(item) for item in self.items}

    def get(self, name: str, default: str = "") -> str:
        return self.values.get(name, default)

    def has(self, switch: str) -> bool:
        return self.get(switch) in ON

    def number(self, name: str, default: int) -> int:
        value = number(self.get(name))
        return default if value is None else value

    def without(self, name: str) -> Spec:
        return Spec(self.overlay, tuple(item for item in self.items if name_of(item) != name))

    def plus(self, item: str) -> Spec:
        """A preset goes first, since it overwrites the parameters before it."""
        rest = self.without(name_of(item)).items
        return Spec(self.overlay, (item, *rest) if item in PRESETS else (*rest, item))

    def at(self, address: int) -> Spec:
        return self.plus(f"addr={address:#04x}")

    def sized(self, columns: int, rows: int) -> Spec:
        return self.plus(f"columns={columns}").plus(f"rows={rows}")

    def on(self, overlay: str) -> Spec:
        return Spec(overlay, self.items)

    def fact(self, name: str) -> str:
        """What the catalogue says of this product, or ""."""
        rows = products_of(self.overlay)
        facts = [row.facts for row in rows if not row.switch]
        facts += [row.facts for row in rows if row.switch and self.has(row.switch)]
        return next((each[name] for each in reversed(facts) if name in each), "")

    @property
    def is_wired(self) -> bool:
        """Straight to the GPIO pins."""
        return self.overlay == WIRED

    @property
    def is_backpack(self) -> bool:
        return self.overlay == BACKPACK

    @property
    def gives_pins(self) -> bool:
        return any(item.startswith("pin_") for item in self.items)

    @property
    def is_read(self) -> bool:
        """Whether the driver tries to read a backpack's module. A given pin may replace R/W."""
        return (self.fact("chip") == "PCF8574" and not self.has("write_only")
                and (not self.gives_pins or "pin_rw" in self.values))

    @property
    def presets(self) -> list[str]:
        return [name for name, value in self.values.items() if name in PRESETS and value in ON]

    @property
    def preset(self) -> str:
        return next(iter(self.presets), "")

    @property
    def address(self) -> int:
        return self.number("addr", int(self.fact("at")[:2] or "0", 16))

    @property
    def columns(self) -> int:
        return self.number("columns", int(self.fact("size").partition("x")[0] or 16))

    @property
    def rows(self) -> int:
        return self.number("rows", 2)

    @property
    def pins(self) -> dict[str, int]:
        """The GPIO or expander pins that the display needs, by their parameters."""
        if self.fact("pins") in ("", "fixed"):
            return {}
        usual = [int(pin) for pin in self.fact("pins").split()]
        if self.has("8bit") or any(self.get(f"pin_d{line}") for line in range(4)):
            usual += LOW_DATA_PINS
        usual += [-1] * (len(SIGNALS) - len(usual))
        pins = {f"pin_{name}": self.number(f"pin_{name}", pin) for name, pin in zip(SIGNALS, usual)}
        return {name: pin for name, pin in pins.items() if pin >= 0}

    @property
    def meaning(self) -> tuple[str, dict[str, str]]:
        """Equal for two specs that differ only in order, spelling or defaults."""
        whole = self.sized(self.columns, self.rows)
        values = (whole if self.is_wired else whole.at(self.address)).values
        return self.overlay, {name: "1" if value in ON else "0" if value in OFF else value
                              for name, value in values.items()}
