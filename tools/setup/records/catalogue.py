# SPDX-License-Identifier: GPL-2.0
"""The products of the file "catalogue", whose header explains their facts."""

from __future__ import annotations

from lean import NamedTuple
from records import HOME


class Product(NamedTuple):
    overlay: str
    switch: str  # the parameter that names it, or "" for the overlay's own row
    facts: dict[str, str]
    name: str

    @property
    def line(self) -> str:
        return f"{self.overlay},{self.switch}" if self.switch else self.overlay


def parse(text: str) -> list[Product]:
    rows = []
    for row in text.splitlines():
        if row and not row.startswith("#"):
            line, facts, name = (cell.strip() for cell in row.split("|"))
            overlay, _, switch = line.partition(",")
            pairs = (fact.partition("=") for fact in facts.split(","))
            rows.append(Product(overlay, switch, {k: v or "on" for k, _, v in pairs}, name))

    inherited = {row.overlay: row.facts for row in rows if not row.switch}
    return [row if "controller" in row.facts
            else row._replace(facts=inherited[row.overlay] | row.facts) for row in rows]


with open(f"{HOME}/catalogue", "rb") as file:
    PRODUCTS = parse(file.read().decode())

OVERLAYS = [product.overlay for product in PRODUCTS if not product.switch]
# The switches that name a product, of which a line can have one, and their overlays.
PRESETS = {product.switch: product.overlay for product in PRODUCTS
           if product.switch and "controller" not in product.facts}


def products(fact: str, value: str) -> list[Product]:
    return [product for product in PRODUCTS if product.facts.get(fact) == value]


def products_of(overlay: str) -> list[Product]:
    return [product for product in PRODUCTS if product.overlay == overlay]


def is_among(address: int, ranges: str) -> bool:
    """The ranges are those of the fact "at", such as "27 20-27 38-3f"."""
    return any(int(part[:2], 16) <= address <= int(part[-2:], 16) for part in ranges.split())


def backpacks_at(address: int, chip: str = "") -> list[Product]:
    return [board for board in products("menu", "backpack")
            if is_among(address, board.facts["at"]) and chip in ("", board.facts["chip"])]


def is_shared_by_chips(address: int) -> bool:
    """Whether boards with more than one kind of expander can be at the address."""
    return len({board.facts["chip"] for board in backpacks_at(address)}) > 1


def listing(some: list[Product]) -> str:
    """For a message: each product that has a switch, after that switch."""
    return "\n".join(f"    {each.switch:15} {each.name}" for each in some if each.switch)
