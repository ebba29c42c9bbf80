# SPDX-License-Identifier: GPL-2.0
"""What each line of config.txt has to do to a Raspberry Pi's devicetree."""

from dataclasses import dataclass


class Low(int):
    """The number of an active-low pin."""


@dataclass
class Cells:
    """Numbers, and the phandles of nodes that are given as LABEL or LABEL/CHILD."""
    values: list[int | str]


# A str is a string property, a tuple several strings, an int a cell and True a
# flag. A list is GPIOs, each a pin number or Low(pin). None is no property.
Value = str | tuple[str, ...] | int | list[int] | Cells | None
Properties = dict[str, Value]

SIZE: Properties = {"display-width-chars": 16, "display-height-chars": 2}
BUS: Properties = {"#address-cells": 1, "#size-cells": 0, "status": "okay"}


@dataclass
class Device:
    """A node that an overlay adds to the root or to a label. With no name, it is the label's."""
    name: str
    props: Properties
    parent: str = ""


def display(changes: Properties = {}, name: str = "lcd1602@15") -> Device:
    return Device(name, {"compatible": "gpio-lcd1602", "rs-gpios": [20], "enable-gpios": [21],
                         "data-gpios": [6, 13, 19, 26], **SIZE, **changes})


def backpack(changes: Properties = {}, address: int = 0x27, name: str = "",
             bus: str = "i2c1") -> Device:
    return Device(name or f"lcd1602-i2c@{address:x}",
                  {"compatible": "pcf8574-lcd1602", "reg": address, **SIZE, **changes}, bus)


def aip31068(changes: Properties = {}, address: int = 0x3E, name: str = "",
             bus: str = "i2c1") -> Device:
    return Device(name or f"lcd1602@{address:x}",
                  {"compatible": "wxicore,aip31068", "reg": address, **SIZE, **changes}, bus)


def st7032(changes: Properties = {}, address: int = 0x3E, name: str = "",
           bus: str = "i2c1") -> Device:
    return aip31068(changes | {"compatible": "sitronix,st7032"}, address, name, bus)


def us2066(changes: Properties = {}, address: int = 0x3C, name: str = "",
           bus: str = "i2c1") -> Device:
    return aip31068(changes | {"compatible": "wisechip,us2066"}, address, name, bus)


def pins(*numbers: int | None) -> Properties:
    signals = "rs", "rw", "enable", "d4", "d5", "d6", "d7", "backlight"
    return {f"{signal}-pin": pin for signal, pin in zip(signals, numbers, strict=True)}


SHARED: dict[str, Properties] = {
    "columns=20": {"display-width-chars": 20},
    "rows=4": {"display-height-chars": 4},
    "display_width=8": {"display-width-chars": 8},
    "display_height=1": {"display-height-chars": 1},
    "buffer_width=20": {"internal-buffer-width": 20},
    "rows=1,row_layout=linear": {"display-height-chars": 1, "row-layout": "linear"},
    "rom=a02": {"character-rom": "a02"},
    "rom=0b": {"character-rom": "0b"},
    "rom=0d": {"character-rom": "0d"},
    "oscillator_hz=150000": {"clock-frequency": 150000},
    "refresh_ms=5000": {"refresh-ms": 5000},
    "refresh_ms=0": {"refresh-ms": 0},
    "label=front": {"label": "front"},
    "label=": {"label": ""},
    "charlcd": {"charlcd-compat": True},
    "retain_state": {"retain-state-shutdown": True},
}

PARALLEL: dict[str, Properties] = SHARED | {
    "columns=8,rows=1,font_height=11":
        {"display-width-chars": 8, "display-height-chars": 1, "font-height": 11},
}

CHIPS = {"st7066u": "sitronix,st7066u", "ks0066": "samsung,ks0066",
         "splc780d": "sunplus,splc780d", "ws0010": "winstar,ws0010"}

GPIO = {
    "pin_rs=4": display({"rs-gpios": [4]}),
    "pin_en=17": display({"enable-gpios": [17]}, "lcd1602@11"),
    "pin_d4=4": display({"data-gpios": [4, 13, 19, 26]}),
    "pin_d5=4": display({"data-gpios": [6, 4, 19, 26]}),
    "pin_d6=4": display({"data-gpios": [6, 13, 4, 26]}),
    "pin_d7=4": display({"data-gpios": [6, 13, 19, 4]}),
    "8bit": display({"data-gpios": [22, 23, 24, 25, 6, 13, 19, 26]}),
    "pin_d0=0": display({"data-gpios": [0, 23, 24, 25, 6, 13, 19, 26]}),
    "pin_d1=4": display({"data-gpios": [22, 4, 24, 25, 6, 13, 19, 26]}),
    "pin_d2=4": display({"data-gpios": [22, 23, 4, 25, 6, 13, 19, 26]}),
    "pin_d3=4": display({"data-gpios": [22, 23, 24, 4, 6, 13, 19, 26]}),
    "pin_d4=7,pin_d5=8,8bit,pin_d6=9,pin_d7=10":
        display({"data-gpios": [22, 23, 24, 25, 7, 8, 9, 10]}),
    "pin_rw=27": display({"rw-gpios": [27]}),
    "pin_rw=27,bus_readable": display({"rw-gpios": [27], "bus-readable": True}),
    "pin_bl=18": display({"backlight-gpios": [18]}),
    "pin_bl=18,bl_active_low": display({"backlight-gpios": [Low(18)]}),
    "bl_active_low,pin_bl=18": display({"backlight-gpios": [Low(18)]}),
    "bl_active_low": display(),
    "pin_red=12,pin_green=16,pin_blue=17":
        display({"backlight-red-gpios": [Low(12)], "backlight-green-gpios": [Low(16)],
                 "backlight-blue-gpios": [Low(17)]}),
    "columns=40,rows=4,pin_en2=4":
        display({"display-width-chars": 40, "display-height-chars": 4,
                 "enable-gpios": [21, 4]}),
    "rows=4,pin_en=17,pin_en2=4":
        display({"display-height-chars": 4, "enable-gpios": [17, 4]},
                "lcd1602@11"),
    "rows=4,pin_en2=4,pin_en=17":
        display({"display-height-chars": 4, "enable-gpios": [17, 4]},
                "lcd1602@11"),
    **{p: display({"compatible": (chip, "gpio-lcd1602")}) for p, chip in CHIPS.items()},
    **{p: display(changes) for p, changes in PARALLEL.items()},
}

MJKDZ: Properties = {"compatible": "mjkdz,gy-i2clcd"}
ELECTROFUN: Properties = {"compatible": "electrofun,lcd-backpack"}
JOYIT: Properties = {"compatible": "joy-it,rb-lcd20x4"}
ADAFRUIT: Properties = {"compatible": "adafruit,i2c-spi-backpack"}
BOARDS = {"mjkdz": (MJKDZ, 0x27), "electrofun": (ELECTROFUN, 0x27), "joyit": (JOYIT, 0x27),
          "adafruit": (ADAFRUIT, 0x20)}
PLATE: Properties = {"compatible": "adafruit,lcd-pi-plate"}
KEYS: Properties = {"linux,keycodes": Cells([103, 108, 105, 106, 28])}
EVERY_PIN = "pin_rs=7,pin_rw=6,pin_en=5,pin_d4=4,pin_d5=3,pin_d6=2,pin_d7=1,pin_bl=0"
REVERSED = pins(7, 6, 5, 4, 3, 2, 1, 0)

BACKPACK = {
    "addr=0x20": backpack(address=0x20),
    "addr=0x3f": backpack(address=0x3F),
    "addr=0x3F": backpack(address=0x3F),
    "addr=27": backpack(address=0x1B),
    "i2c-path=i2c0": backpack(bus="i2c0"),
    "node_name=lower": backpack(name="lower"),
    "node_name=lower,addr=0x26": backpack(name="lower", address=0x26),
    EVERY_PIN: backpack(REVERSED),
    "pin_rs=1,pin_rw=0": backpack({"rs-pin": 1, "rw-pin": 0}),
    "columns=40,rows=4,pin_en2=1":
        backpack({"display-width-chars": 40, "display-height-chars": 4, "enable2-pin": 1}),
    "bl_active_low": backpack({"backlight-flags": 1}),
    "bl_active_low=off": backpack({"backlight-flags": 0}),
    "bus_readable": backpack({"bus-readable": True}),
    "write_only": backpack({"write-only": True}),
    **{p: backpack({"controller": chip}) for p, chip in CHIPS.items()},
    **{p: backpack(changes) for p, changes in PARALLEL.items()},

    **{name: backpack(*board) for name, board in BOARDS.items()},
    # A board yields to the parameters after it.
    **{f"{name},{EVERY_PIN},addr=0x21,bl_active_low=off":
       backpack(props | REVERSED | {"backlight-flags": 0}, 0x21)
       for name, (props, _) in BOARDS.items()},
    # It overwrites those before it, as far as it has a value of its own.
    f"{EVERY_PIN},bl_active_low=off,addr=0x21,mjkdz": backpack(MJKDZ, 0x21),
    f"{EVERY_PIN},bl_active_low=off,addr=0x21,electrofun": backpack(ELECTROFUN, 0x21),
    f"{EVERY_PIN},addr=0x21,adafruit": backpack(ADAFRUIT, 0x20),
    f"{EVERY_PIN},joyit": backpack(JOYIT | {"backlight-pin": 0}),
    "bl_active_low,adafruit": backpack(ADAFRUIT | {"backlight-flags": 1}, 0x20),
    "mjkdz,electrofun": backpack(ELECTROFUN),
    "electrofun,mjkdz": backpack(MJKDZ),
    "mjkdz,pin_rs=3,electrofun": backpack(ELECTROFUN),
    "electrofun,pin_rs=3,mjkdz": backpack(MJKDZ),
    "electrofun,pin_rs=3,adafruit": backpack(ADAFRUIT, 0x20),
    # The other parameters reach the MCP23008's node from either side.
    "ks0066,columns=20,i2c-path=i2c0,adafruit,node_name=lower,label=a":
        backpack(ADAFRUIT | {"controller": CHIPS["ks0066"], "display-width-chars": 20,
                             "label": "a"}, 0x20, "lower", "i2c0"),
    "node_name=lower,label=a,adafruit,st7066u,i2c-path=i2c0":
        backpack(ADAFRUIT | {"controller": CHIPS["st7066u"], "label": "a"},
                 0x20, "lower", "i2c0"),

    "pi_plate": backpack(PLATE, 0x20),
    "pi_plate,addr=0x21": backpack(PLATE, 0x21),
    "addr=0x21,label=a,pi_plate,i2c-path=i2c0": backpack(PLATE | {"label": "a"}, 0x21, bus="i2c0"),
    "pi_plate,keyboard": backpack(PLATE | KEYS, 0x20),
    "keyboard,pi_plate": backpack(PLATE | KEYS, 0x20),
    "keyboard": backpack(),
    "pi_plate,autorepeat": backpack(PLATE | {"autorepeat": True}, 0x20),
    "autorepeat,keyboard,pi_plate": backpack(PLATE | KEYS | {"autorepeat": True}, 0x20),
    "autorepeat": backpack(),
    # One board at 0x20 that is off after the other changes only the node's name.
    "adafruit,pi_plate=off": backpack(ADAFRUIT, 0x20, "lcd1602-i2c@27"),
    "pin_rs=7,adafruit,pin_en=0,pi_plate=off":
        backpack(ADAFRUIT | {"enable-pin": 0}, 0x20, "lcd1602-i2c@27"),
    "pi_plate,adafruit=off": backpack(PLATE, 0x20, "lcd1602-i2c@27"),
    "pi_plate,addr=0x21,adafruit=off": backpack(PLATE, 0x21),
    "pi_plate=off,adafruit": backpack(ADAFRUIT, 0x20),
    "adafruit=off,pi_plate": backpack(PLATE, 0x20),
}

MODULES = {
    "waveshare_rgb": "waveshare,lcd1602-rgb",
    "waveshare": "waveshare,lcd1602-i2c",
    "grove_rgb": "seeed,grove-lcd-rgb-v4",
    "grove_rgb_v5": "seeed,grove-lcd-rgb-v5",
    "dfrobot_rgb": "dfrobot,lcd1602-rgb-v1",
    "dfrobot_rgb_v2": "dfrobot,lcd1602-rgb-v2",
    "dfrobot_mono": "dfrobot,lcd1602-v1.1",
}

AIP31068 = {
    "addr=0x3c": aip31068(address=0x3C),
    "node_name=lower": aip31068(name="lower"),
    **{p: aip31068(changes) for p, changes in SHARED.items()},
    **{p: aip31068({"compatible": board}) for p, board in MODULES.items()},
    **{f"label=a,{p},i2c-path=i2c0": aip31068({"compatible": board, "label": "a"}, bus="i2c0")
       for p, board in MODULES.items()},
}

ST7032 = {
    "addr=0x3c": st7032(address=0x3C),
    "i2c-path=i2c0,node_name=lower": st7032(name="lower", bus="i2c0"),
    "3v3": st7032({"sitronix,supply-3v3": True}),
    "contrast=40": st7032({"sitronix,contrast": 40}),
    "aqm0802": st7032({"display-width-chars": 8}),
    "aqm1602": st7032(),
    "aqm0802,3v3": st7032({"display-width-chars": 8, "sitronix,supply-3v3": True}),
    "aqm0802,columns=6": st7032({"display-width-chars": 6}),
    "aqm1602,columns=6": st7032({"display-width-chars": 6}),
    "display_width=6,aqm0802": st7032({"display-width-chars": 6}),
    "display_width=6,aqm1602": st7032({"display-width-chars": 6}),
    **{p: st7032(changes) for p, changes in SHARED.items()},
}

US2066 = {
    "addr=0x3d": us2066(address=0x3D),
    "i2c-path=i2c0,node_name=lower": us2066(name="lower", bus="i2c0"),
    "5v": us2066({"wisechip,logic-5v": True}),
    "contrast=255": us2066({"wisechip,contrast": 255}),
    "nhd0216": us2066({"wisechip,sequential-segments": True}),
    "rom=us2066-c": us2066({"character-rom": "us2066-c"}),
    **{p: us2066(changes) for p, changes in SHARED.items()},
}

PWMS: Properties = {"pwms": Cells(["pwm", 0, 200000, 0])}
PWM_ON_12 = [
    Device("lcd1602-pwm", {"brcm,pins": 12, "brcm,function": 4}, "gpio"),
    Device("", {"pinctrl-names": "default", "pinctrl-0": Cells(["gpio/lcd1602-pwm"]),
                "status": "okay"}, "pwm")]

DIMMED = {
    "lcd1602,pwm": display(PWMS),
    "lcd1602,pwm,pin_en=17": display(PWMS | {"enable-gpios": [17]}, "lcd1602@11"),
    "lcd1602-i2c,pwm": backpack(PWMS),
    "lcd1602-i2c,addr=0x3f,pwm,mjkdz,i2c-path=i2c0": backpack(PWMS | MJKDZ, 0x3F, bus="i2c0"),
    "lcd1602-i2c,pwm,adafruit,node_name=lower": backpack(PWMS | ADAFRUIT, 0x20, "lower"),
}

# Each key is the dtoverlay= lines of one config.txt, with spaces between.
CASES: dict[str, list[Device]] = {
    "lcd1602": [display()],
    "lcd1602-i2c": [backpack()],
    "lcd1602-aip31068": [aip31068()],
    "lcd1602-st7032": [st7032()],
    "lcd1602-us2066": [us2066()],
    **{f"lcd1602,{p}": [device] for p, device in GPIO.items()},
    **{f"lcd1602-i2c,{p}": [device] for p, device in BACKPACK.items()},
    **{f"lcd1602-aip31068,{p}": [device] for p, device in AIP31068.items()},
    **{f"lcd1602-st7032,{p}": [device] for p, device in ST7032.items()},
    **{f"lcd1602-us2066,{p}": [device] for p, device in US2066.items()},
    **{line: [device, *PWM_ON_12] for line, device in DIMMED.items()},

    "lcd1602 lcd1602-i2c lcd1602-st7032": [display(), backpack(), st7032()],
    "lcd1602-i2c,label=a lcd1602-i2c,addr=0x3f,label=b,ks0066": [
        backpack({"label": "a"}),
        backpack({"label": "b", "controller": CHIPS["ks0066"]}, 0x3F)],
    "lcd1602-i2c,adafruit lcd1602-i2c": [backpack(ADAFRUIT, 0x20), backpack()],
    "lcd1602-i2c,pi_plate lcd1602-i2c": [backpack(PLATE, 0x20), backpack()],
    "lcd1602-i2c lcd1602-i2c,i2c-path=i2c0": [backpack(), backpack(bus="i2c0")],
    "lcd1602-i2c lcd1602-i2c,i2c-path=i2c0,node_name=other": [
        backpack(), backpack(name="other", bus="i2c0")],
    "lcd1602-aip31068,grove_rgb lcd1602-aip31068,grove_rgb,i2c-path=i2c0,label=b": [
        aip31068({"compatible": MODULES["grove_rgb"]}),
        aip31068({"compatible": MODULES["grove_rgb"], "label": "b"}, bus="i2c0")],
    "lcd1602,pin_bl=12 "
    "lcd1602,pin_rs=4,pin_en=17,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10": [
        display({"backlight-gpios": [12]}),
        display({"rs-gpios": [4], "enable-gpios": [17],
                 "data-gpios": [7, 8, 9, 10]}, "lcd1602@11")],
}

# Set to "off", these do nothing to a line that does not switch them on.
SWITCHES = {
    "lcd1602": ["8bit", "bl_active_low", "bus_readable", "pwm", *CHIPS],
    "lcd1602-i2c": ["bus_readable", "write_only", "pwm", "pi_plate", "keyboard", "autorepeat",
                    *CHIPS, *BOARDS],
    "lcd1602-aip31068": [*MODULES],
    "lcd1602-st7032": ["3v3", "aqm0802", "aqm1602"],
    "lcd1602-us2066": ["5v", "nhd0216"],
}
SHARED_SWITCHES = ["charlcd", "retain_state"]

# A parameter, and the switch that shares a fragment with it.
ENTANGLED = {"adafruit": "pi_plate", "pi_plate": "adafruit",
             **{f"pin_d{n}": "8bit" for n in range(4)}}
