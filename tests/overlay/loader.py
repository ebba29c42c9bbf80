# SPDX-License-Identifier: GPL-2.0
"""The steps of loading an overlay, which boot and run time order differently.

Only the kinds of parameter that dts/ uses are understood. Any other is an
error, so that an overlay cannot pass a test by being misread.
"""

import re
from collections.abc import Callable, Iterator

from devicetree import Node, cell_at, string_at, strings

WORDS = (dict.fromkeys(["y", "yes", "on", "true"], 1)
         | dict.fromkeys(["n", "no", "off", "false", ""], 0))
BASES = {r"0[xX][0-9a-fA-F]+": 16, r"0[0-7]*": 8, r"[1-9][0-9]*": 10}
TARGET = re.compile(r"(?P<name>[\w,-]+)(?::(?P<offset>\d+)|(?P<flag>\?))?"
                    r"(?:=(?P<literal>.+))?")
SWITCH = r"([-+=!])(\d+)"


class OverlayError(Exception):
    pass


def number(value: str) -> int:
    if value in WORDS:
        return WORDS[value]
    for pattern, base in BASES.items():
        if re.fullmatch(pattern, value):
            return int(value, base)
    raise OverlayError(f"not a number: {value}")


def places(fixups: bytes) -> list[str]:
    """The "path:property:offset" entries of a property of __fixups__."""
    return fixups.decode().split("\0")[:-1]


def edit_fixups(overlay: Node, edit: Callable[[str], str | None]) -> None:
    """Replace each entry of __fixups__, or drop it where edit gives None."""
    fixups = overlay.child("__fixups__") or Node("")
    kept = {label: strings(*filter(None, map(edit, places(value))))
            for label, value in fixups.props.items()}
    fixups.props = {label: value for label, value in kept.items() if value}


def local_fixups(overlay: Node, node: Node) -> Node | None:
    return overlay.find("/__local_fixups__" + overlay.path_of(node))


def rename(overlay: Node, node: Node, name: str) -> None:
    """Both kinds of fixup follow the node."""
    old, mirror = overlay.path_of(node), local_fixups(overlay, node)
    node.name = name
    if mirror:
        mirror.name = name
    new = overlay.path_of(node)
    edit_fixups(overlay, lambda place: new + place.removeprefix(old)
                if place.startswith((f"{old}:", f"{old}/")) else place)


def switch_fragments(overlay: Node, target: str, value: str) -> None:
    if not re.fullmatch(f"({SWITCH})+", target):
        raise OverlayError(f"unsupported fragment operation: {target}")
    on = number(value) != 0
    for operator, fragment in re.findall(SWITCH, target):
        active = {"+": True, "-": False, "=": on, "!": not on}[operator]
        body, = overlay.at(f"/fragment@{fragment}").children
        rename(overlay, body, "__overlay__" if active else "__dormant__")


def set_flag(overlay: Node, node: Node, name: str, on: bool) -> None:
    """Of the old value's fixups, only that of a label in its first cell goes."""
    if node.props.pop(name, None):
        first = f"{overlay.path_of(node)}:{name}:0"
        edit_fixups(overlay, lambda place: None if place == first else place)
    if on:
        node.props[name] = b""


def assign(overlay: Node, node: Node, target: str, value: str) -> None:
    match = TARGET.fullmatch(target)
    if not match or match["name"] in ("status", "bootargs") or "\\" in value:
        raise OverlayError(f"unsupported assignment: {value} to {target}")
    name, value = match["name"], match["literal"] or value

    if match["flag"]:
        set_flag(overlay, node, name, number(value) != 0)
    elif match["offset"]:
        offset = int(match["offset"])
        # "reg" is never created, but it does set the unit address.
        if name != "reg" or name in node.props:
            node.patch(name, offset, number(value))
        if name == "reg" and offset == 0 and "@" in node.name:
            rename(overlay, node, f"{node.name.partition('@')[0]}@{number(value):x}")
    elif name == "name":
        rename(overlay, node, value)
    else:
        node.props[name] = strings(value)


def targets(declaration: bytes) -> Iterator[tuple[int, str]]:
    while declaration:
        yield cell_at(declaration), string_at(declaration, 4)
        declaration = declaration[declaration.index(0, 4) + 1:]


def set_parameter(overlay: Node, parameter: str) -> None:
    name, equals, value = parameter.partition("=")
    if not equals:
        value = "true"
    declarations = overlay.at("/__overrides__").props
    if name not in declarations:
        raise OverlayError(f"no such parameter: {name}")

    for phandle, target in targets(declarations[name]):
        if not phandle:
            switch_fragments(overlay, target, value)
        elif node := overlay.with_phandle(phandle):
            assign(overlay, node, target, value)
        else:
            raise OverlayError(f"{name} is aimed outside the overlay")


def referring(overlay: Node, path: str, name: str, offset: int) -> Node:
    """The node that a fixup names, which must still have that cell."""
    node = overlay.find(path)
    if not node or len(node.props.get(name, b"")) < offset + 4:
        raise OverlayError(f"a fixup names {path}:{name}:{offset}, which is gone")
    return node


def resolve(overlay: Node, base: Node) -> None:
    """Renumber the overlay's phandles and look up the base's labels."""
    shift = max(node.phandle for _, node in base.walk())
    for _, node in overlay.walk():
        if node.phandle:
            node.patch("phandle", 0, node.phandle + shift)

    for path, fixups in (overlay.child("__local_fixups__") or Node("")).walk():
        if not overlay.find(path):
            raise OverlayError(f"a fixup names {path}, which is gone")
        for name, offsets in fixups.props.items():
            for index in range(0, len(offsets), 4):
                at = cell_at(offsets, index)
                node = referring(overlay, path, name, at)
                node.patch(name, at, cell_at(node.props[name], at) + shift)

    symbols = base.at("/__symbols__").props
    for label, value in (overlay.child("__fixups__") or Node("")).props.items():
        if label not in symbols:
            raise OverlayError(f"the base tree has no label {label}")
        phandle = base.at(string_at(symbols[label])).phandle
        for place in places(value):
            path, name, offset = place.split(":")
            referring(overlay, path, name, int(offset)).patch(name, int(offset), phandle)


def merge(source: Node, target: Node, keep_phandle: bool = True) -> None:
    target.props.update((name, value) for name, value in source.props.items()
                        if name != "phandle" or not keep_phandle)
    for child in source.children:
        merge(child, target.make(child.name), keep_phandle=False)


def move_fixups(overlay: Node, body: Node, target: Node) -> None:
    """Those in __fixups__ move only for the body's own properties."""
    old, new = overlay.path_of(body), overlay.path_of(target)
    edit_fixups(overlay, lambda place: new + place.removeprefix(old)
                if place.startswith(f"{old}:") else place)
    if mirror := local_fixups(overlay, body):
        merge(mirror, overlay.make("/__local_fixups__" + new))


def active_fragments(overlay: Node) -> Iterator[tuple[Node, Node]]:
    for fragment in overlay.children:
        if fragment.name.startswith("fragment@") and (body := fragment.child("__overlay__")):
            yield fragment, body


def merge_inward(overlay: Node) -> None:
    """Merge, in their order, the fragments that aim at the overlay itself."""
    for fragment, body in active_fragments(overlay):
        if "target-path" in fragment.props:
            continue
        if target := overlay.with_phandle(cell_at(fragment.props["target"])):
            move_fixups(overlay, body, target)
            merge(body, target)
            rename(overlay, body, "__dormant__")


def target_in(base: Node, fragment: Node) -> Node | None:
    if "target-path" not in fragment.props:
        return base.with_phandle(cell_at(fragment.props["target"]))
    if "target" in fragment.props:
        raise OverlayError(f"{fragment.name} has two targets: firmware and kernel disagree")
    path = string_at(fragment.props["target-path"])
    aliases = (base.child("aliases") or Node("")).props
    first, slash, rest = path.partition("/")
    if first in aliases:
        path = string_at(aliases[first]) + slash + rest
    return base.find(path) if path.startswith("/") else None


def refuse_overlap(overlay: Node, base: Node) -> None:
    """The kernel does not let two fragments write the same property."""
    written = [(target_in(base, fragment), path, name)
               for fragment, body in active_fragments(overlay)
               for path, node in body.walk() for name in node.props if name != "phandle"]
    if len(written) != len(set(written)):
        raise OverlayError("two fragments write the same property")


def merge_outward(overlay: Node, base: Node) -> None:
    # The kernel finds every target before it changes anything.
    aimed = [(fragment, body, target_in(base, fragment))
             for fragment, body in active_fragments(overlay)]
    for fragment, body, target in aimed:
        if not target:
            raise OverlayError(f"the target of {fragment.name} is missing")
        merge(body, target)
