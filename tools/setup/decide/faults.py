# SPDX-License-Identifier: GPL-2.0
"""Why a spec cannot work, whatever else the machine has."""

from __future__ import annotations

from decide.values import hint
from lean import Iterator
from records import Refusal
from records.catalogue import is_among, listing, products
from records.overlay import overlay
from records.spec import AIP31068, Spec

# The switches that name the controller of a parallel module, besides ws0010.
CONTROLLERS = ("st7066u", "ks0066", "splc780d")
# The cells in a line of the controller's memory.
LINE_CELLS = 40


def size_faults(spec: Spec) -> Iterator[str]:
    columns, rows = spec.columns, spec.rows
    is_large = rows > 2 and 2 * columns > LINE_CELLS
    if is_large and "pin_en2" not in overlay(spec.overlay).parameters:
        yield "with 3 or 4 rows, that controller has at most 20 columns."
    elif spec.get("pin_en2"):
        if rows <= 2:
            yield "pin_en2 is for a module of 3 or 4 rows."
    elif is_large:
        yield f"a {columns}x{rows} module has a second E line: give its pin with pin_en2=N."
    elif rows > 2 and not columns <= spec.number("buffer_width", columns) <= LINE_CELLS - columns:
        yield f"buffer_width must be from {columns} to {LINE_CELLS - columns} at this size."

    layout = spec.get("row_layout", "split" if (columns, rows) == (16, 1) else "linear")
    if layout == "split" and (rows > 1 or columns % 2):
        yield "row_layout=split needs one row of an even width."
    elif spec.get("font_height") == "11" and (rows, layout) != (1, "linear"):
        yield "font_height=11 needs one row, and row_layout=linear."


def name_faults(spec: Spec) -> Iterator[str]:
    known = overlay(spec.overlay).parameters
    for name in spec.values:
        if name not in known:
            yield f"{name} is not a parameter of the overlay {spec.overlay}. {hint(name, known)}"


def board_faults(spec: Spec) -> Iterator[str]:
    if len(spec.presets) > 1:
        yield f"name only one of: {' '.join(spec.presets)}"
    if spec.fact("pins") == "fixed" and (spec.gives_pins or spec.get("bl_active_low")):
        yield f"the pins of {spec.preset} cannot be changed."
    for name in "keyboard", "autorepeat":
        if spec.has(name) and not spec.fact("buttons"):
            yield f"{name} is for a board with buttons:\n{listing(products('buttons', 'on'))}"


def header_pins(spec: Spec) -> dict[str, int]:
    """The GPIO pins that a display needs, but for those of a bus."""
    return (spec.pins if spec.is_wired else {}) | ({"pwm": 12} if spec.has("pwm") else {})


def pin_faults(spec: Spec) -> Iterator[str]:
    if sum(f"pin_{colour}" in spec.values for colour in ("red", "green", "blue")) % 3:
        yield "give all of pin_red, pin_green and pin_blue, or none."
    users: dict[int, str] = {}
    for name, pin in (header_pins(spec) if spec.is_wired else spec.pins).items():
        if pin > 7 and not spec.is_wired:
            yield f"{name} must be from 0 to 7 on a backpack."
        elif users.setdefault(pin, name) != name:
            yield f"{users[pin]} and {name} are both pin {pin}."
    if spec.is_wired and spec.has("bus_readable") and not spec.get("pin_rw"):
        yield "bus_readable needs pin_rw."


def light_address_faults(address: int) -> Iterator[str]:
    """i2cdetect shows a light's chip beside the display.

    Boards that share its address may need different currents, so the address never picks one.
    """
    if lights := products("light", f"{address:02x}"):
        yield (f"{address:#04x} is the light of a module, not its display. "
               f"Give the module's name instead:\n{listing(lights)}")


def address_faults(spec: Spec) -> Iterator[str]:
    address = spec.address
    if spec.overlay == AIP31068:
        yield from light_address_faults(address)
    if spec.is_backpack and not is_among(address, spec.fact("at")):
        ranges = (f"0x{part[:2]} to 0x{part[-2:]}" for part in spec.fact("at").split()[1:])
        yield f"that backpack is at {' or '.join(ranges)}, not at {address:#04x}."
    elif spec.is_backpack and address == 0x3E and not spec.has("write_only"):
        yield ("0x3e is usually a module with no backpack, which a read can hang.\n"
               "Give --aip31068 or --st7032. If it is a backpack, add write_only.")
    # An address translator may move a module to any other address.
    elif not spec.is_wired and not 0x08 <= address <= 0x77:
        yield f"{address:#04x} is a reserved address."


def controller_faults(spec: Spec) -> Iterator[str]:
    most = spec.fact("contrast")
    if most and spec.number("contrast", 0) > int(most):
        yield f'contrast must be a number from 0 to {most}, not "{spec.get("contrast")}".'
    if not spec.has("ws0010"):
        return
    yield from (f"name only one of: ws0010 {name}" for name in CONTROLLERS if spec.has(name))
    if spec.get("font_height") == "11":
        yield "a WS0010 has no font_height=11."
    # A WS0010 has all its font tables in one chip, and two of them need eight data lines.
    tables = "a00 cyrillic 0e 0b" if "pin_d0" in spec.pins else "a00 cyrillic"
    if spec.get("rom", "a00") not in tables.split():
        yield f"rom must be one of these on that WS0010: {tables}. 0e and 0b need 8bit."


def refuse(faults: Iterator[str]) -> None:
    for fault in faults:
        raise Refusal(fault)


def faults(spec: Spec) -> Iterator[str]:
    for kind in (name_faults, board_faults, pin_faults, address_faults, controller_faults,
                 size_faults):
        yield from kind(spec)
