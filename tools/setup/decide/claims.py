# SPDX-License-Identifier: GPL-2.0
"""The GPIO pins that the lines of a boot configuration give to something."""

from __future__ import annotations

from decide import rivals
from decide.faults import header_pins
from lean import Iterator, re
from records.machine import Claim, Machine, Setting
from records.spec import OFF, Spec, name_of, value_of

# Overlays that take single pins: the parameter for each, and its default.
SINGLE_PINS = {
    "dht11": {"gpiopin": 4}, "gpio-charger": {"gpio": 4}, "gpio-fan": {"gpiopin": 12},
    "gpio-hog": {"gpio": 26}, "gpio-ir": {"gpio_pin": 18}, "gpio-ir-tx": {"gpio_pin": 18},
    "gpio-key": {"gpio": 3}, "gpio-led": {"gpio": 19}, "gpio-poweroff": {"gpiopin": 26},
    "gpio-shutdown": {"gpio_pin": 3}, "pps-gpio": {"gpiopin": 18}, "pwm": {"pin": 18},
    "pwm-2chan": {"pin": 18, "pin2": 19}, "pwm-ir-tx": {"gpio_pin": 18},
    "rotary-encoder": {"pin_a": 4, "pin_b": 17},
}
# In any other overlay, these parameters still give a pin away.
TELLING = {"gpiopin": -1, "gpio_pin": -1}
# The further buses of a Pi 4, which a parameter such as pins_2_3 moves.
BUS_PINS = {"i2c3": [4, 5], "i2c4": [8, 9], "i2c5": [12, 13], "i2c6": [22, 23]}
# By the overlay's name less its last part, as in spi0-2cs: the fixed pins, and the chip selects.
SPI_PINS = {"spi0": ("SPI", [9, 10, 11], [8, 7]), "spi1": ("SPI 1", [19, 20, 21], [18, 17, 16])}
I2S_PINS, UART_PINS = [18, 19, 20, 21], [14, 15]
# Their names, for an overlay whose file is not at hand.
SOUND_CARDS = ("hifiberry|iqaudio|justboom|allo-|audioinjector|googlevoicehat|max98357a|wm8960"
               "|dac|codec|sabre|rpi-digi|soundcard")
UARTS = ("disable-bt", "miniuart-bt", "uart0", "uart1", "uart0-pi5", "uart1-pi5")
PWM_USERS = ("pwm", "pwm-2chan", "pwm-ir-tx", "audremap", "audremap-pi5")
I2C_DEVICES = ("i2c-rtc", "i2c-sensor", "i2c-fan", "i2c-mux")
# The names of the dtparam that switches each bus.
BUS_SWITCHES = {"i2c1": ("i2c", "i2c_arm", "i2c1"), "i2c0": ("i2c_vc", "i2c0")}

Use = tuple[str, list[int], str]  # the user, its pins, and the I2C bus that they are
SWITCHES: dict[str, Use] = {
    **dict.fromkeys(BUS_SWITCHES["i2c1"], ("I2C", [2, 3], "i2c1")),
    **dict.fromkeys(BUS_SWITCHES["i2c0"], ("I2C bus 0", [0, 1], "i2c0")),
    **dict.fromkeys(("uart0", "uart0_console"), ("UART 0", UART_PINS, "")),
    "spi": ("SPI", [7, 8, 9, 10, 11], ""), "i2s": ("I2S", I2S_PINS, ""),
}


def named_pair(spec: Spec, usual: list[int]) -> list[int]:
    pairs = [name.split("_")[1:] for name in spec.values if name.startswith("pins_")]
    return [int(pin) for pin in pairs[0] if pin.isdigit()] if pairs else usual


def group_of(spec: Spec, machine: Machine) -> Use | None:
    """The pins of an overlay that takes several for one purpose."""
    name = spec.overlay
    if name.startswith("audremap"):
        return f"the overlay {name}", named_pair(spec, [12, 13]), ""
    if name in I2C_DEVICES and rivals.bus_of(spec) == "i2c1":
        return "an I2C device", [2, 3], "i2c1"
    if name == "i2c-gpio":
        return ("I2C on GPIO", [spec.number("i2c_gpio_sda", 23), spec.number("i2c_gpio_scl", 24)],
                f"/i2c@{spec.number('bus', 0):x}")
    if name in BUS_PINS:
        return f"I2C bus {name[3:]}", named_pair(spec, BUS_PINS[name]), name
    if name[:4] in SPI_PINS and name[4:] in ("-0cs", "-1cs", "-2cs", "-3cs"):
        user, pins, selects = SPI_PINS[name[:4]]
        return user, pins + [spec.number(f"cs{index}_pin", pin)
                             for index, pin in enumerate(selects[:int(name[5])])], ""
    if name in machine.sound_cards or re.search(SOUND_CARDS, name):
        return "an I2S sound card", I2S_PINS, ""
    if name in UARTS and not (spec.get("txd0_pin") or spec.get("txd1_pin")):
        return "UART 0", UART_PINS, ""
    return None


def cite(user: str, setting: Setting) -> str:
    key = "dtoverlay" if setting.key == "display" else setting.key
    return f"{user} ({key}={setting.value} in {setting.where})"


def claims_of(use: Use, setting: Setting) -> list[Claim]:
    return [Claim(str(pin), cite(use[0], setting), use[2]) for pin in use[1]]


def overlay_claims(setting: Setting, machine: Machine) -> Iterator[Claim]:
    spec = setting.spec
    user, singles = f"the overlay {spec.overlay}", SINGLE_PINS.get(spec.overlay, TELLING)
    if spec.overlay in PWM_USERS:
        yield Claim("PWM", cite(user, setting))
    if group := group_of(spec, machine):
        yield from claims_of(group, setting)
        return
    if spec.overlay.startswith("w1-gpio"):
        user, singles = "1-Wire", {"gpiopin": 4}
    for name, usual in singles.items():
        if (pin := spec.number(name, usual)) >= 0:
            yield Claim(str(pin), cite(user, setting), parameter=name)


def switched_claims(machine: Machine) -> Iterator[Claim]:
    """Those that a later line can switch off. An "off" in a section may be for another board."""
    switches = [(s, ("the UART", UART_PINS, ""), s.value) for s in machine.others("enable_uart")]
    switches += [(s, SWITCHES[name_of(s.value)], value_of(s.value))
                 for s in machine.others("dtparam") if name_of(s.value) in SWITCHES]
    on = {}
    for setting, use, value in switches:
        if value not in OFF:
            on[use[0]] = claims_of(use, setting)
        elif setting.applies == "always":
            on[use[0]] = []
    return (claim for claims in on.values() for claim in claims)


def configured_claims(machine: Machine) -> Iterator[Claim]:
    """Of every line but those in our own block."""
    yield from switched_claims(machine)
    for setting in machine.others("dtoverlay"):
        yield from overlay_claims(setting, machine)
    for setting in rivals.displays(machine):
        spec = rivals.as_ours(setting)
        if not spec.is_wired and spec.get("i2c-path", "i2c1").partition("/")[0] == "i2c1":
            yield from claims_of(("an I2C display", [2, 3], "i2c1"), setting)
        for pin in header_pins(spec).values():
            yield Claim(str(pin), rivals.name_display(setting))
