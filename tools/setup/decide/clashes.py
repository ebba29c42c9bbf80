# SPDX-License-Identifier: GPL-2.0
"""What a display cannot share with the rest of a machine.

Raspberry Pi's kernels let a driver take a pin from I2C, SPI, I2S or the UART without an error.
"""

from __future__ import annotations

from decide import rivals
from decide.buses import header_bus, share_a_place
from decide.claims import configured_claims
from decide.faults import header_pins
from lean import Iterator
from records import Refusal
from records.machine import Buses, Claim, Machine
from records.spec import OFF, Spec, name_of, value_of

THE_BUS = "the I2C bus"
BUS_PINS = {"i2c1": ("2", "3"), "i2c0": ("0", "1")}
WITHOUT_JACK = ("Pi 5", "Pi 400", "Zero", "Compute Module")


def needed_pins(spec: Spec, bus: str, claims: list[Claim]) -> dict[str, str]:
    """Each pin that the display needs, and what for."""
    on_bus = [*BUS_PINS.get(bus, ()), *(claim.pin for claim in claims if bus and claim.bus == bus)]
    return (dict.fromkeys(on_bus, THE_BUS)
            | {str(pin): name for name, pin in header_pins(spec).items()}
            | ({"PWM": "pwm"} if spec.has("pwm") else {}))


def pin_clashes(spec: Spec, machine: Machine, buses: Buses | None, used: list[Claim]) -> str:
    """Each of the display's pins that the configuration or the running system uses, and a cure."""
    bus = "" if spec.is_wired else header_bus(spec, buses)
    claims = [*configured_claims(machine), *used]
    needed, lines, movable = needed_pins(spec, bus, claims), [], ""
    for claim in claims:
        signal = needed.get(claim.pin)
        # The running system cannot say whose bus or whose PWM a pin belongs to.
        if (not signal or signal == THE_BUS and claim.bus in (bus, "any")
                or signal == claim.bus == "pwm"):
            continue
        del needed[claim.pin]
        what = "The PWM" if claim.pin == "PWM" else f"GPIO {claim.pin}"
        lines.append(f"{what} ({signal}) is in use by {claim.user}.")
        if claim.parameter:
            lines.append(f"Move that to a free pin with {claim.parameter}=N, "
                         "or take its line out, and reboot.")
        elif not signal.startswith("pin_"):
            lines.append("Switch that off, and reboot.")
        movable = signal if signal.startswith("pin_") else movable
    if movable:
        lines.append(f"Give the display another pin, as in {movable}=N, "
                     "or switch off what has this one.")
    return "\n".join(lines)


def display_clashes(spec: Spec, machine: Machine, buses: Buses | None) -> Iterator[str]:
    displays = rivals.displays(machine)
    for line in machine.others("dtoverlay"):
        place = rivals.place_of(line.spec)
        if place and line not in displays and share_a_place(spec, place, buses):
            yield (f"dtoverlay={line.value} in {line.where} has the address {spec.address:#04x} "
                   "already.\nTake that line out, or give one of the two another address.")
    for line in displays:
        if not spec.is_wired and share_a_place(spec, rivals.as_ours(line), buses):
            yield (f"{rivals.name_display(line)} has the address {spec.address:#04x} already.\n"
                   "To set that display up anew, add --take-over.")
        elif spec.get("label") and spec.get("label") == line.spec.get("label"):
            yield (f"the display in {line.where} has the label {spec.get('label')} already. "
                   "Give another.")
        elif spec.has("charlcd") and line.spec.has("charlcd"):
            yield f"the display in {line.where} has charlcd already, and only one can."


def headphone_clash(spec: Spec, machine: Machine) -> str:
    """The headphone jack makes its sound with both channels of the PWM."""
    on = ""
    for setting in machine.others("dtparam"):
        if name_of(setting.value) == "audio" and value_of(setting.value) not in OFF:
            on = f"dtparam={setting.value} in {setting.where}"
        elif name_of(setting.value) == "audio" and setting.applies == "always":
            on = ""
    if not on or not spec.has("pwm") or any(model in machine.model for model in WITHOUT_JACK):
        return ""
    return (f"pwm and the headphone jack ({on}) both need the PWM.\n"
            "Up to the Pi 3 they cannot work together, and trouble is reported on a Pi 4.\n"
            "Change that to dtparam=audio=off and reboot, or leave pwm out.")


def jack_has_the_pwm(machine: Machine) -> bool:
    """Whether the clash with the headphone jack is certain. An image may be for a Pi 5."""
    return machine.generation == 3


def refuse_clashes(spec: Spec, machine: Machine, buses: Buses | None, used: list[Claim]) -> None:
    if clashes := list(display_clashes(spec, machine, buses)):
        raise Refusal(*clashes)
    if clash := pin_clashes(spec, machine, buses, used):
        raise Refusal(clash, "If that is this same display, add --take-over."
                      * ("the display in" in clash))
    if jack_has_the_pwm(machine) and (clash := headphone_clash(spec, machine)):
        raise Refusal(clash)
