# SPDX-License-Identifier: GPL-2.0
"""How the node of a running display differs from the node that its line would make."""

from __future__ import annotations

from records.overlay import Overlay, Properties, Target, overlay
from records.spec import Spec, name_of

# The size has a sentence of its own, and the others only say where the node is.
NOT_COMPARED = ("columns", "rows", "addr", "i2c-path", "node_name")


def strings(node: Properties, name: str) -> list[str]:
    return node.get(name, b"\0").decode(errors="replace").split("\0")[:-1]


def cell(node: Properties, name: str, offset: int = 0) -> str:
    return str(int.from_bytes(node.get(name, b"")[offset:offset + 4], "big"))


def reading(node: Properties, target: Target) -> str | None:
    """The value that a parameter has put there, or None if it went to another of its targets."""
    if not target.node or target.literal or target.name not in node:
        return None
    if target.kind == "text":
        return ",".join(strings(node, target.name))
    if target.kind == "switch":
        return "on"
    # A list such as data-gpios comes in two lengths, with a target for each.
    usual = target.node.properties.get(target.name, node[target.name])
    return cell(node, target.name, target.offset) if len(usual) == len(node[target.name]) else None


def brought_by(source: Overlay, switch: str) -> set[str]:
    """The properties that only the fragments of this switch give the display."""
    bodies = (source.inward(fragment) for how, fragment in source.switched(switch) if how == "=")
    names = {name for into, body in bodies if into for name in body.properties}
    return names - {"phandle", "target", "compatible", "controller", "reg", "data-gpios",
                    "display-width-chars"}


def settings(source: Overlay, node: Properties) -> dict[str, str]:
    """What a node says, in the words of the overlay's parameters."""
    *controller, board = strings(node, "compatible") or [""]
    found = {
        "The size": f"{cell(node, 'display-width-chars')}x{cell(node, 'display-height-chars')}",
        "The board": board.rpartition(",")[2],
        "The controller": [*controller, *strings(node, "controller")][0].rpartition(",")[2],
    }
    for name in source.parameters:
        if name_of(name) not in NOT_COMPARED:
            values = (reading(node, target) for target in source.targets(name))
            found[name] = next(filter(None, values), "on" if brought_by(source, name) & {*node}
                               else "")
    return found


def differences(running: Properties, spec: Spec) -> list[str]:
    source = overlay(spec.overlay)
    now, saved = settings(source, running), settings(source, source.display(spec.items))
    return [f"{name} is {now[name] or 'not set'} now, and {saved[name] or 'not set'} in the line."
            for name in now if now[name] != saved[name]]
