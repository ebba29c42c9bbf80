# SPDX-License-Identifier: GPL-2.0
"""Which I2C bus a spec aims at.

The kernel and the firmware take a path, an alias, or an alias and the rest of a path. Owners
also give labels and bus numbers. For an image, which has no running tree, the buses are None.
"""

from __future__ import annotations

from lean import Iterable, re
from records.machine import Buses, Machine
from records.spec import Spec

# Those of the Pi 3, 4 and 5 together, since an image may boot on any.
ALIASES = "i2c0 i2c1 i2c2 i2c3 i2c4 i2c5 i2c6 i2c10 i2c11 i2c12 i2c20 i2c21".split()


def find_node(target: str, buses: Buses) -> str:
    """Its path in the running tree, as the kernel finds it, or ""."""
    alias, slash, rest = target.partition("/")
    start = alias and buses.lookup(f"aliases/{alias}")
    node = start + slash + rest
    return node if (start or not alias) and buses.has_node(node) else ""


def node_of(spec: Spec, buses: Buses) -> str:
    """With no i2c-path, the overlays go by the label i2c1."""
    return find_node(spec.get("i2c-path") or buses.lookup("__symbols__/i2c1") or "i2c1", buses)


def adapter_at(node: str, buses: Buses) -> int | None:
    return next((adapter.number for adapter in buses.adapters if adapter.node == node), None)


def number_of(spec: Spec, buses: Buses) -> int | None:
    """The number of the spec's bus, or None while that bus is off."""
    if node := node_of(spec, buses):
        return adapter_at(node, buses)
    has_bus_1 = any(adapter.number == 1 for adapter in buses.adapters)
    return 1 if has_bus_1 and not spec.get("i2c-path") else None


def share_a_place(first: Spec, second: Spec, buses: Buses | None) -> bool:
    """No two displays can have the same E pin, or the same address on one bus."""
    def place(spec: Spec) -> tuple[str, int]:
        if spec.is_wired:
            return "GPIO", spec.pins["pin_en"]
        return buses and node_of(spec, buses) or spec.get("i2c-path", "i2c1"), spec.address

    return place(first) == place(second)


def target_of(node: str, buses: Buses) -> str:
    """By an alias where there is one, since paths differ between models."""
    return next((alias + node[len(path):] for alias, path in buses.aliases.items()
                 if f"{node}/".startswith(f"{path}/")), node)


def is_bus(node: str, buses: Buses) -> bool:
    """Whether it is on or not."""
    return buses.has_node(node) and bool(
        re.search(r"(^|/)i2c\d{0,2}$", target_of(node, buses))
        or node.rpartition("/")[2].startswith("i2c@") or adapter_at(node, buses) is not None)


def gpio_buses(machine: Machine) -> dict[int, str]:
    """The number and the path of each bus that an i2c-gpio line makes."""
    numbers = (spec.number("bus", 0) for spec in machine.overlays("i2c-gpio"))
    return {number: f"/i2c@{number:x}" for number in numbers}


def as_gpio_bus(first: str, rest: str, machine: Machine) -> str:
    for number, path in gpio_buses(machine).items():
        # A line that gives no number gets any that is free.
        if first == "i2c_gpio" or number and first == f"i2c{number}":
            return path + rest
        if not first and f"{rest}/".startswith(f"{path}/"):
            return rest
    return ""


def as_running_bus(first: str, rest: str, machine: Machine, buses: Buses) -> str:
    start = next((each.node for each in buses.adapters if f"i2c{each.number}" == first), "")
    if first and not start:
        start = buses.lookup(f"aliases/{first}") or buses.lookup(f"__symbols__/{first}")
        if not start or as_gpio_bus(first, rest, machine):
            return ""
    node = start + rest
    if not is_bus(node, buses):
        return ""
    return first + rest if find_node(first + rest, buses) == node else target_of(node, buses)


def as_coming_channel(first: str, rest: str, machine: Machine, buses: Buses) -> str:
    """A channel of a multiplexer that has a line, but is not loaded yet."""
    parent = find_node(first, buses)
    for spec in machine.overlays("i2c-mux"):
        mux = f"/mux@{spec.number('addr', 0x70):x}"
        if parent and re.fullmatch(f"{mux}/i2c@[0-7]", rest) and not buses.has_node(parent + mux):
            return first + rest
    return ""


def as_bus_of_image(first: str, rest: str) -> str:
    """Any overlay may add a path, so paths are trusted."""
    first = {"i2c_arm": "i2c1", "i2c_vc": "i2c0"}.get(first, first)
    return first + rest if not first or first in ALIASES else ""


def translate(text: str, machine: Machine, buses: Buses | None) -> str:
    """What i2c-path must be for the bus that the owner means, or "" if there is no such bus."""
    first, slash, rest = text.removeprefix("/dev/").partition("/")
    rest = (slash + rest).removesuffix("/")
    if first.removeprefix("i2c-").isdigit():
        first = f"i2c{first.removeprefix('i2c-')}"
    if not buses:
        return as_gpio_bus(first, rest, machine) or as_bus_of_image(first, rest)
    return (as_running_bus(first, rest, machine, buses) or as_gpio_bus(first, rest, machine)
            or as_coming_channel(first, rest, machine, buses))


def listing(machine: Machine, buses: Buses | None) -> str:
    if not buses:
        return "\n".join([
            f"A Raspberry Pi has some of these: {' '.join(ALIASES)}.",
            "i2c1 is on header pins 3 and 5. Give any other bus by its devicetree path.",
            *(f"The bus of an i2c-gpio line is i2c-path={path}."
              for path in gpio_buses(machine).values())])
    return "\n".join([
        "The buses are:",
        *(f"    i2c-path={target_of(each.node, buses)} for bus {each.number}, {each.name}"
          for each in buses.adapters if each.node),
        *(f"    i2c-path={alias}, which is off" for alias, node in buses.aliases.items()
          if buses.has_node(node) and adapter_at(node, buses) is None)])


def fleeting_overlay(spec: Spec, machine: Machine, loaded: Iterable[Spec]) -> Spec | None:
    """The overlay that the spec's bus comes from, if that was only loaded by hand."""
    path = spec.get("i2c-path")
    name = "i2c-mux" if "/mux@" in path else "i2c-gpio" if path.startswith("/i2c@") else ""
    if not name or machine.overlays(name):
        return None
    return next((other for other in loaded if other.overlay == name), None)


def needs_i2c_vc(spec: Spec, machine: Machine, buses: Buses | None) -> bool:
    """Before the Pi 5, these buses are channels of a multiplexer that is off.

    An image may boot on any model, and the setting harms none.
    """
    path = spec.get("i2c-path") + "/"
    if path.startswith("i2c0/") or "/i2c0mux/" in path:
        return machine.generation != 5
    return path.startswith("i2c10/") and (not buses or "/i2c0mux/" in node_of(spec, buses))


def header_bus(spec: Spec, buses: Buses | None) -> str:
    """The bus itself, without the channel of a multiplexer on it."""
    target = spec.get("i2c-path", "i2c1")
    return (target_of(target, buses) if buses else target).partition("/mux@")[0]
