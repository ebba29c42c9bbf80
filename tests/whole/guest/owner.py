# SPDX-License-Identifier: GPL-2.0
"""The owner: the user pi, who types at a shell on a terminal."""

import os
import pty
import re
import select
import termios
from collections.abc import Mapping

from harness import PATIENCE, same

CHECKOUT = "/home/pi/lcd1602"
PROMPT = r"\[status (\d+)\] $"
QUESTION = r"(?:\d:|\]) $"


class Owner:
    def __init__(self) -> None:
        self.pid, self.terminal = pty.fork()
        if not self.pid:
            termios.tcsetwinsize(0, (24, 80))
            os.initgroups("pi", 1000)
            os.setgid(1000)
            os.setuid(1000)
            os.chdir(CHECKOUT)
            os.execve("/bin/bash", ["bash", "--norc", "--noediting"], {
                "HOME": "/home/pi", "PATH": "/usr/local/bin:/usr/bin", "LANG": "C.UTF-8",
                "TERM": "xterm-256color", "PS1": "[status $?] "})
        self.read_until(PROMPT)

    def __enter__(self) -> "Owner":
        return self

    def __exit__(self, *error: object) -> None:
        os.close(self.terminal)
        os.waitpid(self.pid, 0)

    def read_until(self, pattern: str) -> str:
        data = b""
        while not re.search(pattern, text := data.decode(errors="replace").replace("\r", "")):
            assert select.select([self.terminal], [], [], 3 * PATIENCE)[0], f"stuck at: {text}"
            data += os.read(self.terminal, 4096)
        print(re.sub("(?m)^", "    ", text))
        return text

    def type(self, line: str) -> None:
        os.write(self.terminal, f"{line}\n".encode())

    def interrupt(self) -> None:
        os.write(self.terminal, b"\x03")
        self.read_until(PROMPT)

    def run(self, command: str, answers: Mapping[str, str] = {}, status: int = 0) -> str:
        """Returns all that was said. Each question must hold a key of answers."""
        said = ""
        self.type(command)
        while True:
            text = self.read_until(QUESTION)
            said += text
            if end := re.search(PROMPT, text):
                same((int(end[1]), said), (status, said))
                return said
            self.type(answer(text, answers))


def answer(question: str, answers: Mapping[str, str]) -> str:
    """An entry of a menu is picked by its words, since its number may change."""
    for words, reply in answers.items():
        if entry := re.search(rf"(?m)^ *(\d+)\) .*{re.escape(words)}", question):
            return entry[1]
        if words in question.splitlines()[-1]:
            return reply
    raise AssertionError(f"no answer to: {question}")
