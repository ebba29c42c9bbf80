# SPDX-License-Identifier: GPL-2.0
"""The tables as C. charset.c and unicode.c declare their types."""

from collections.abc import Iterable
from itertools import accumulate

import ucd
from fallback import StandIn
from font import COLUMNS, Shape
from source import SourceError, span
from tables import Tables

# As in sparse_table.h
BLOCK_KEYS = 32
# As in charset.c
LOSS_SHIFT = 8
SHAPE_BYTES = 5
# As in unicode.c
RUN_BITS = 11
BASE_BITS = 14


def _header(origin: str, parts: list[str]) -> str:
    return "\n".join([
        "/* SPDX-License-Identifier: GPL-2.0 */\n"
        f"/* Made by tools/charset/generate.py from {origin}. Do not edit. */"
        "\n", *parts])


def _array(declaration: str, items: Iterable[str], per_line: int) -> str:
    cells = [item + "," for item in items]
    body = "".join("\t" + " ".join(cells[i:i + per_line]) + "\n"
                   for i in range(0, len(cells), per_line))
    return f"static const {declaration} = {{\n{body}}};\n"


def _numbers(bits: int, name: str, values: Iterable[int]) -> str:
    numbers = list(values)
    if any(number >> bits for number in numbers):
        raise SourceError(f"{name}: a value needs over {bits} bits")
    return _array(f"u{bits} {name}[]",
                  (f"0x{number:0{bits // 4}x}" for number in numbers), 16 - bits // 8 * 3)


def _keys(name: str, keys: Iterable[int]) -> str:
    blocks: dict[int, list[int]] = {}
    for index, key in enumerate(sorted(keys)):
        blocks.setdefault(key // BLOCK_KEYS, [index, 0])[1] |= 1 << key % BLOCK_KEYS
    return _array(f"struct lcd1602_keys {name}_keys[]",
                  (f"{{ 0x{block:04x}, {before}, 0x{present:08x} }}"
                   for block, (before, present) in blocks.items()), 3)


def _table(bits: int, name: str, table: dict[str, int]) -> list[str]:
    return [_keys(name, map(ord, table)),
            _numbers(bits, name, (table[char] for char in sorted(table)))]


def _stand_ins(name: str, table: dict[str, StandIn]) -> list[str]:
    return _table(16, name, {char: loss << LOSS_SHIFT | code
                             for char, (code, loss) in table.items()})


def _beyond_ascii(table: dict[str, int]) -> dict[str, int]:
    return {char: code for char, code in table.items() if not char.isascii()}


def _packed(shape: Shape) -> str:
    dots = sum(row << COLUMNS * number for number, row in enumerate(shape))
    return ", ".join(f"0x{byte:02x}" for byte in dots.to_bytes(SHAPE_BYTES, "little"))


def font_table(tables: Tables) -> str:
    font = tables.own(tables.shapes)
    owners: dict[Shape, str] = {}
    for char in sorted(font):
        owners.setdefault(font[char], char)
    index = {shape: number for number, shape in enumerate(owners)}
    return _header("font.txt", [
        "static const u8 font_shapes[][SHAPE_BYTES] = {\n"
        + "".join(f"\t{{ {_packed(shape)} }}, /* U+{ord(char):04X} */\n"
                  for shape, char in owners.items()) + "};\n",
        *_table(16, "font_index", {char: index[shape] for char, shape in font.items()})])


def rom_tables(tables: Tables) -> str:
    parts = [*_table(16, "twins", {char: ord(twin) for char, twin in tables.twins.items()}),
             *_stand_ins("common_fallbacks", tables.own(tables.common))]
    names: dict[str, str] = {}

    def shared(array: str) -> str:
        """Add the array, unless another ROM has the same. Returns the name to use."""
        declaration, body = array.split("[]")
        if body not in names:
            names[body] = declaration.split()[-1]
            parts.append(array)
        return names[body]

    members = ""
    for rom in tables.roms:
        prefix = "rom_" + rom.name.replace("-", "_")
        ascii_codes, code_keys, codes, fallback_keys, fallbacks = map(shared, [
            _numbers(8, f"{prefix}_ascii", (rom.codes.get(char, 0) for char in span(0, 0x7F))),
            *_table(8, f"{prefix}_codes", _beyond_ascii(tables.own(rom.codes))),
            *_stand_ins(f"{prefix}_fallbacks", tables.own(rom.fallbacks))])
        members += f"""\t{{
\t\t.name = "{rom.name}",
\t\t.ascii_codes = {ascii_codes},
\t\t.code_keys = {code_keys},
\t\t.codes = {codes},
\t\t.fallback_keys = {fallback_keys},
\t\t.fallbacks = {fallbacks},
\t\t.code_blocks = ARRAY_SIZE({code_keys}),
\t\t.fallback_blocks = ARRAY_SIZE({fallback_keys}),
\t}},
"""
    parts.append(
        f"static const struct lcd1602_rom roms[] = {{\n{members}}};\n")
    return _header("the ROM charts", parts)


def _pair_key(base: str, mark: str) -> int:
    if mark not in ucd.MARKS or ord(base) >> BASE_BITS:
        raise SourceError(f"no key for U+{ord(base):04X} with U+{ord(mark):04X}")
    return ucd.MARKS.index(mark) << BASE_BITS | ord(base)


def compose_table(pairs: dict[tuple[str, str], str]) -> str:
    table = {_pair_key(*pair): ord(char) for pair, char in pairs.items()}
    return _header("Unicode's canonical pairs", [
        _keys("pairs", table), _numbers(16, "pairs", (table[key] for key in sorted(table)))])


def spelling_table(spellings: dict[str, str]) -> str:
    texts = [spellings[char] for char in sorted(spellings)]
    letters = sorted(set("".join(texts)))
    return _header("Unicode's decompositions", [
        _keys("spelling", map(ord, spellings)),
        _numbers(16, "spelling_starts", accumulate(map(len, texts), initial=0)),
        _numbers(8, "spellings", map(letters.index, "".join(texts))),
        _numbers(16, "spelling_letters", map(ord, letters)),
        f'static_assert(LCD1602_CHAR_CELLS >= {max(map(len, texts))}, "the longest spelling");\n'])


def zero_width_table(runs: list[range]) -> str:
    if any(len(run) >> RUN_BITS for run in runs):
        raise SourceError(f"zero_width: a length needs over {RUN_BITS} bits")
    return _header(f"Unicode {ucd.ZERO_WIDTH_VERSION}", [_array(
        "struct run zero_width[]",
        (f"{{ 0x{run.start:04x}, 0x{len(run):02x} }}" for run in runs), 4)])
