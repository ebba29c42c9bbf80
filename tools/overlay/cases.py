# SPDX-License-Identifier: GPL-2.0
"""What each line of config.txt has to do to a Raspberry Pi's devicetree."""

from __future__ import annotations

from dataclasses import dataclass, field

# A str is a string property, a tuple several strings, an int a cell and True a
# flag. A list is GPIOs, each a pin number or Low(pin). None is no property.
Value = str | tuple[str, ...] | int | list[int] | None
Properties = dict[str, Value]


class Low(int):
    """The number of an active-low pin."""


@dataclass
class Display:
    """A display's node, by its differences from the overlay's default."""
    changes: Properties = field(default_factory=dict)
    name: str = "lcd1602@15"

    def defaults(self) -> Properties:
        return COMMON | {"rs-gpios": [20], "enable-gpios": [21],
                         "data-gpios": [6, 13, 19, 26]}


@dataclass
class Backpack(Display):
    """The same, with the expander that the display is behind."""
    name: str = ""
    address: int = 0x27
    chip: str = "nxp,pcf8574"
    bus: str = "i2c1"

    def __post_init__(self) -> None:
        self.name = self.name or f"lcd1602-i2c@{self.address:x}"

    def defaults(self) -> Properties:
        return COMMON | {"rs-gpios": [0], "rw-gpios": [1], "enable-gpios": [2],
                         "backlight-gpios": [3], "data-gpios": [4, 5, 6, 7]}


COMMON: Properties = {"compatible": "gpio-lcd1602",
                      "display-width-chars": 16, "display-height-chars": 2}

SHARED: dict[str, Properties] = {
    "columns=20": {"display-width-chars": 20},
    "rows=4": {"display-height-chars": 4},
    "display_width=8": {"display-width-chars": 8},
    "display_height=1": {"display-height-chars": 1},
    "buffer_width=20": {"internal-buffer-width": 20},
    "rows=1,row_layout=linear": {"display-height-chars": 1,
                                 "row-layout": "linear"},
    "columns=8,rows=1,font_height=11": {"display-width-chars": 8,
                                        "display-height-chars": 1,
                                        "font-height": 11},
    "rom=a02": {"character-rom": "a02"},
    "rom=0b": {"character-rom": "0b"},
    "st7066u": {"compatible": ("sitronix,st7066u", "gpio-lcd1602")},
    "ks0066": {"compatible": ("samsung,ks0066", "gpio-lcd1602")},
    "splc780d": {"compatible": ("sunplus,splc780d", "gpio-lcd1602")},
    "st7066u=off": {},
    "oscillator_hz=150000": {"clock-frequency": 150000},
    "bus_readable=off": {},
    "refresh_ms=5000": {"refresh-ms": 5000},
    "refresh_ms=0": {"refresh-ms": 0},
    "label=front": {"label": "front"},
    "label=": {"label": ""},
    "charlcd": {"charlcd-compat": True},
    "charlcd=off": {},
    "retain_state": {"retain-state-shutdown": True},
}

GPIO = {
    "pin_rs=4": Display({"rs-gpios": [4]}),
    "pin_en=17": Display({"enable-gpios": [17]}, "lcd1602@11"),
    "pin_d4=4": Display({"data-gpios": [4, 13, 19, 26]}),
    "pin_d5=4": Display({"data-gpios": [6, 4, 19, 26]}),
    "pin_d6=4": Display({"data-gpios": [6, 13, 4, 26]}),
    "pin_d7=4": Display({"data-gpios": [6, 13, 19, 4]}),
    "8bit": Display({"data-gpios": [22, 23, 24, 25, 6, 13, 19, 26]}),
    "8bit=off": Display(),
    "pin_d0=0": Display({"data-gpios": [0, 23, 24, 25, 6, 13, 19, 26]}),
    "pin_d1=4": Display({"data-gpios": [22, 4, 24, 25, 6, 13, 19, 26]}),
    "pin_d2=4": Display({"data-gpios": [22, 23, 4, 25, 6, 13, 19, 26]}),
    "pin_d3=4": Display({"data-gpios": [22, 23, 24, 4, 6, 13, 19, 26]}),
    "pin_d4=7,pin_d5=8,8bit,pin_d6=9,pin_d7=10":
        Display({"data-gpios": [22, 23, 24, 25, 7, 8, 9, 10]}),
    "pin_rw=4": Display({"rw-gpios": [4]}),
    "pin_rw=4,bus_readable": Display({"rw-gpios": [4], "bus-readable": True}),
    "pin_bl=18": Display({"backlight-gpios": [18]}),
    "pin_bl=18,bl_active_low": Display({"backlight-gpios": [Low(18)]}),
    "bl_active_low,pin_bl=18": Display({"backlight-gpios": [Low(18)]}),
    "bl_active_low": Display(),
    "columns=40,rows=4,pin_en2=4":
        Display({"display-width-chars": 40, "display-height-chars": 4,
                 "enable-gpios": [21, 4]}),
    "rows=4,pin_en=17,pin_en2=4":
        Display({"display-height-chars": 4, "enable-gpios": [17, 4]},
                "lcd1602@11"),
    "rows=4,pin_en2=4,pin_en=17":
        Display({"display-height-chars": 4, "enable-gpios": [17, 4]},
                "lcd1602@11"),
}

MJKDZ: Properties = {"rs-gpios": [6], "rw-gpios": [5], "enable-gpios": [4],
                     "data-gpios": [0, 1, 2, 3], "backlight-gpios": [Low(7)]}
ADAFRUIT: Properties = {"rs-gpios": [1], "rw-gpios": None, "enable-gpios": [2],
                        "data-gpios": [3, 4, 5, 6], "backlight-gpios": [7]}
MCP23008 = "microchip,mcp23008"

I2C = {
    "addr=0x20": Backpack(address=0x20),
    "addr=0x3f": Backpack(address=0x3F),
    "addr=0x3F": Backpack(address=0x3F),
    "i2c-path=i2c0": Backpack(bus="i2c0"),
    "node_name=lower": Backpack(name="lower"),
    "node_name=lower,addr=0x26": Backpack(name="lower", address=0x26),
    "pin_rs=7": Backpack({"rs-gpios": [7]}),
    "pin_rw=7": Backpack({"rw-gpios": [7]}),
    "pin_en=7": Backpack({"enable-gpios": [7]}),
    "pin_d4=0": Backpack({"data-gpios": [0, 5, 6, 7]}),
    "pin_d5=0": Backpack({"data-gpios": [4, 0, 6, 7]}),
    "pin_d6=0": Backpack({"data-gpios": [4, 5, 0, 7]}),
    "pin_d7=0": Backpack({"data-gpios": [4, 5, 6, 0]}),
    "pin_bl=7": Backpack({"backlight-gpios": [7]}),
    "bl_active_low": Backpack({"backlight-gpios": [Low(3)]}),
    "bus_readable": Backpack({"bus-readable": True}),
    "mjkdz": Backpack(MJKDZ),
    "mjkdz,bl_active_low=off": Backpack(MJKDZ | {"backlight-gpios": [7]}),
    "electrofun": Backpack(MJKDZ | {"rs-gpios": [4], "enable-gpios": [6]}),
    "adafruit": Backpack(ADAFRUIT, address=0x20, chip=MCP23008),
    "adafruit,addr=0x21": Backpack(ADAFRUIT, address=0x21, chip=MCP23008),
}

# Each key is the dtoverlay= lines of one config.txt, with spaces between.
CASES: dict[str, list[Display]] = {
    "lcd1602": [Display()],
    "lcd1602-i2c": [Backpack()],
    **{f"lcd1602,{p}": [display] for p, display in GPIO.items()},
    **{f"lcd1602,{p}": [Display(c)] for p, c in SHARED.items()},
    **{f"lcd1602-i2c,{p}": [display] for p, display in I2C.items()},
    **{f"lcd1602-i2c,{p}": [Backpack(c)] for p, c in SHARED.items()},

    "lcd1602 lcd1602-i2c": [Display(), Backpack()],
    "lcd1602-i2c,label=a lcd1602-i2c,addr=0x3f,label=b,ks0066": [
        Backpack({"label": "a"}),
        Backpack({"label": "b"} | SHARED["ks0066"], address=0x3F)],
    "lcd1602-i2c,adafruit lcd1602-i2c": [
        Backpack(ADAFRUIT, address=0x20, chip=MCP23008), Backpack()],
    "lcd1602-i2c lcd1602-i2c,i2c-path=i2c0,node_name=other": [
        Backpack(), Backpack(name="other", bus="i2c0")],
    "lcd1602,pin_bl=12 "
    "lcd1602,pin_rs=4,pin_en=17,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10": [
        Display({"backlight-gpios": [12]}),
        Display({"rs-gpios": [4], "enable-gpios": [17],
                 "data-gpios": [7, 8, 9, 10]}, "lcd1602@11")],
}
