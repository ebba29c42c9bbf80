# SPDX-License-Identifier: GPL-2.0
"""The questions that say which display the owner has. Each returns the spec with its answer."""

from __future__ import annotations

from ask.talk import agrees, ask, menu, say
from decide.choice import backpack_at, needs_finding
from decide.values import parse_address, parse_size
from records import Refusal
from records.catalogue import Product, backpacks_at, listing, products, products_of
from records.spec import ST7032, US2066, WIRED, Spec

OTHER_KINDS = [
    ("module", "an I2C module with no backpack (Waveshare, Grove, DFRobot, Akizuki)"),
    ("gpio", "a module wired straight to the GPIO pins"),
    ("oled", "a character OLED, which glows and has no backlight (WS0010, US2066)"),
]


def ask_product(spec: Spec, question: str, choices: list[Product]) -> Spec:
    product = menu(question, [(each, each.name) for each in choices])
    spec = spec.on(product.overlay)
    return spec.plus(product.switch) if product.switch else spec


def ask_module(spec: Spec, choices: list[Product]) -> Spec:
    say("", "Go by the name on the board. Waveshare's I2C Module and DFRobot's V1.1 look alike",
        "on the bus, and as a Waveshare the DFRobot's light gets four times its current.")
    return ask_product(spec, "Which module is it?", choices)


def name_module(spec: Spec, can_ask: bool) -> Spec:
    """Only the owner can tell one module from another at its address."""
    if can_ask:
        return ask_module(spec, products_of(spec.overlay))
    say("If the module is one of these, its light stays off until you add its name:",
        listing(products_of(spec.overlay)))
    return spec


def ask_board(spec: Spec) -> Spec:
    return ask_product(spec, f"Which board is at {spec.address:#04x}? "
                       "If it bears none of these names, pick the first.",
                       backpacks_at(spec.address))


def kinds(spec: Spec, found: list[int]) -> list[tuple[str, str]]:
    plate = Spec.parse(products("buttons", "on")[0].line).address
    entries = [(f"{address:x}", f"a backpack at {address:#04x}" + ", or a Pi Plate" * (
        address == plate)) for address in found]
    if not found:
        entries.append(("backpack",
                        "a backpack: a small I2C board behind the module; or a Pi Plate"))
    if not spec.is_backpack:
        entries += OTHER_KINDS
    if found:
        entries.append(("backpack", "a backpack at another address"))
    return [*entries, ("none", "none of these")]


def ask_kind(spec: Spec, found: list[int], saved: Spec | None) -> Spec:
    """There may be a backpack at each address that was found. The saved one keeps its settings."""
    kind = menu("Which is your display? Nothing is written to a device until you pick it.",
                kinds(spec, found))
    if kind == "none":
        raise Refusal("nothing is set up.")
    if kind == "backpack":
        return backpack_at(spec, ask("The backpack's address, usually 0x27 or 0x3f, "
                                     "or 0x20 for Adafruit's:", parse_address))
    if kind == "module":
        return ask_module(spec, products("menu", "module"))
    if kind == "gpio":
        return spec.on(WIRED)
    if kind == "oled":
        spec = ask_product(spec, "Which OLED is it?", products("menu", "oled"))
        return ask_kind(spec, found, saved) if needs_finding(spec, yes=False) else spec
    if spec == Spec() and saved and saved.address == int(kind, 16):
        return saved
    return backpack_at(spec, int(kind, 16))


def ask_size(spec: Spec) -> Spec:
    return spec.sized(*ask("How many columns and rows has it, such as 16x2 or 20x4?",
                           parse_size, "16x2"))


def ask_switch(spec: Spec, switch: str, question: str) -> Spec:
    return spec.plus(switch) if agrees(question) else spec


def ask_supply(spec: Spec, yes: bool) -> Spec:
    """An ST7032's booster is rated to 3.5 V, so only the owner's word turns it on.

    The regulator that a US2066 needs on 5 V is off by default too.
    """
    if spec.overlay == US2066 and not yes and not spec.has("5v"):
        return ask_switch(spec, "5v", "Is the module's supply 5 V (header pin 2 or 4)?")
    if spec.overlay != ST7032 or spec.has("3v3"):
        return spec
    if yes:
        say("The booster stays off. If the module's supply is 3.3 V, add 3v3, or nothing shows.")
        return spec
    say("At 3.3 V an ST7032 needs its booster. At 5 V the booster would damage it.")
    return ask_switch(spec, "3v3", "Is the module's supply 3.3 V (header pin 1 or 17)?")


def ask_oled_address(spec: Spec, yes: bool) -> Spec:
    """Graphic displays live at the same addresses, and a scan cannot tell them apart."""
    if yes:
        raise Refusal("graphic displays also live at 0x3c and 0x3d, so it picks neither.",
                      "Give --address 3c, which is the usual one, or --address 3d.")
    return spec.at(menu("Which address has it? A graphic display may be at the other.",
                        [(0x3C, "0x3c, the usual one (SA0 low)"), (0x3D, "0x3d (SA0 high)")]))
