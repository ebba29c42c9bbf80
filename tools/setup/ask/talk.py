# SPDX-License-Identifier: GPL-2.0
"""Printing, and the forms that a question takes."""

from __future__ import annotations

import os

from lean import TYPE_CHECKING, Callable, Mapping
from records import Refusal

if TYPE_CHECKING:
    from typing import TypeVar
    T = TypeVar("T")


class NoAnswer(Refusal):
    def __init__(self) -> None:
        super().__init__("no answer, so nothing is set up. To run without questions, give --yes.")


def write(text: str, to: int = 1) -> None:
    """Unbuffered, to keep its place among other programs' output. A lost terminal is no error."""
    data = text.encode(errors="surrogateescape")
    try:
        while data:
            data = data[os.write(to, data):]
    except OSError:
        pass


def say(*lines: str) -> None:
    write("".join(f"{line}\n" for line in lines))


def complain(text: str) -> None:
    write(f"{text}\n", to=2)


def read_line() -> str:
    """Byte by byte, so that a script which calls this command keeps the rest of its input."""
    line = b""
    try:
        while not line.endswith(b"\n") and (byte := os.read(0, 1)):
            line += byte
    except OSError:
        pass
    return line.decode(errors="replace")


def ask(question: str, parse: Callable[[str], T], default: str = "") -> T:
    """Ask until parse() takes the answer, and say why it refuses one."""
    while True:
        write(f"{question} [{default}] " if default else f"{question} ")
        answer = read_line()
        if not answer or not os.isatty(0):
            say(answer.strip())
        if not answer:
            raise NoAnswer
        try:
            return parse(" ".join(answer.lower().split()) or default)
        except Refusal as reason:
            say(str(reason))


def pick(answers: Mapping[str, T], hint: str) -> Callable[[str], T]:
    def parse(answer: str) -> T:
        if answer not in answers:
            raise Refusal(hint)
        return answers[answer]
    return parse


def agrees(question: str) -> bool:
    """Only an explicit yes counts."""
    answers = {"y": True, "yes": True, "n": False, "no": False}
    return ask(f"{question} (y/n)", pick(answers, "Type y or n."), "n")


def accepts(offer: str) -> bool:
    """A script that has no answer for an offer declines it."""
    try:
        return agrees(offer)
    except NoAnswer:
        return False


def menu(question: str, entries: list[tuple[T, str]]) -> T:
    say("", question, *(f"  {number}) {text}" for number, (_, text) in enumerate(entries, 1)))
    keys = {str(number): key for number, (key, _) in enumerate(entries, 1)}
    return ask(f"Type a number from 1 to {len(keys)}:", pick(keys, "That is not in the list."))
