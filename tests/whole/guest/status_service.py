# SPDX-License-Identifier: GPL-2.0
"""lcd1602-status under systemd."""

import os
from pathlib import Path

from harness import BACKPACK, Panel, bind, run, same, unbind, wait_for
from owner import PROMPT, Owner
from status_setup import ADDRESS

CONFIG = Path("/etc/lcd1602-status.conf")
ATTRIBUTES = Path("/sys/class/misc/lcd1602")
SYSTEM = r"Load [\d.]+[ |]Mem \d+%[ |]Disk \d+%"
CLOCK = r".*<1f1f0.*\|.*<ff>.*"
# The setting step_aside, in seconds.
HOLD = 2
PLATE = Panel("plate")


def configure(text: str, step_aside: object = HOLD) -> None:
    CONFIG.write_text(f"step_aside = {step_aside}\n{text}")
    run("systemctl reset-failed lcd1602-status; systemctl restart lcd1602-status")


def service(name: str) -> str:
    return run(f"systemctl show -P {name} lcd1602-status")


def glyphs() -> list[str]:
    return [text for n in range(8) if (text := (ATTRIBUTES / f"glyph{n}").read_text().strip())]


def lit(panel: Panel, state: str) -> None:
    wait_for(state, lambda: panel.state("lit"))


def from_boot() -> None:
    """from boot, the service shows the address, the load and a big clock"""
    for page in ADDRESS, SYSTEM, CLOCK:
        print(BACKPACK.comes_to(page))


def stops_cleanly() -> None:
    """it runs without root or a port, and leaves nothing on the display when it stops"""
    process = Path("/proc", service("MainPID"))
    status = dict(line.split(":\t") for line in (process / "status").read_text().splitlines())
    assert "0" not in status["Uid"].split(), status
    same((int(status["CapBnd"], 16), status["NoNewPrivs"], status["Seccomp"]), (0, "1", "2"))
    same(run("cat /proc/net/tcp /proc/net/udp | grep -v local_address || :"), "")

    BACKPACK.comes_to(CLOCK)
    run("systemctl stop lcd1602-status")
    BACKPACK.comes_to(r"\|")
    same((glyphs(), service("Result")), ([], "success"))


def follows_network() -> None:
    """the address follows the network as it changes, goes and comes"""
    configure("pages = network\npoweroff_message =")
    BACKPACK.comes_to(ADDRESS)
    same((ATTRIBUTES / "poweroff_message").read_text().strip(), "")
    for command, shown in (
            ("ip address flush dummy0; ip address add 192.0.2.99/24 dev dummy0", "192.0.2.99"),
            ("ip link add other up type dummy; ip address add 198.51.100.1/24 dev other;"
             "ip route add default dev other", "198.51.100.1"),
            ("ip link delete other; ip link set dummy0 carrier off", "No network"),
            ("ip address flush dummy0; ip address add 192.0.2.7/24 dev dummy0;"
             "ip link set dummy0 carrier on", "192.0.2.7")):
        run(command)
        BACKPACK.comes_to(rf"raspberrypi\|{shown}")


def survives_unplugging() -> None:
    """it survives a display that is unplugged, or that goes away altogether"""
    process = service("MainPID")
    BACKPACK.control("board-unplugged")
    run("echo unplugged >/proc/sys/kernel/hostname")
    wait_for(r"(?s)unplugged.*", Path("/dev/lcd1602").read_text)
    BACKPACK.control("mend")
    BACKPACK.comes_to(r"unplugged\|192.0.2.7")
    unbind()
    run("echo raspberrypi >/proc/sys/kernel/hostname")
    bind()
    BACKPACK.comes_to(ADDRESS)
    same(service("MainPID"), process)


def bad_commands() -> None:
    """a command that hangs, fails, floods or sends escapes costs only its own page"""
    configure("pages = network hangs fails floods noisy escapes\npage_seconds = 1\n"
              "[hangs]\ncommand = sleep 999\ntimeout = 1\n[fails]\ncommand = false\n"
              "[floods]\ncommand = echo flood; yes '' | tr '\\n' ' '\ntimeout = 99\n"
              "[noisy]\ncommand = setsid sleep 999 & head -c 999999 /dev/zero >&2; echo noisy\n"
              "timeout = 99\n"
              "[escapes]\ncommand = printf '\\033[2J\\033[?25h\\001plain\\a'\ntimeout = 99")
    for page in r"hangs\|timed out", r"fails\|failed", r"flood\|", r"noisy\|", r"plain\|", ADDRESS:
        BACKPACK.comes_to(page)
    wait_for("", lambda: run("pgrep -x 'sleep|yes|tr' || :"))


def mistake() -> None:
    """a mistake in the file stops the service, and the journal names the line"""
    configure("\npages = network\nnight = dusk")
    wait_for("failed", lambda: service("ActiveState"))
    wait_for("(?s).*lcd1602-status.conf, line 4: night takes.*",
             lambda: run("journalctl -b -n 9 --no-pager"))


def press(panel: Panel, button: str) -> None:
    """Down until the driver has looked a few times, and then up for as long."""
    for words in f"press {button} 60000", f"release {button}":
        panel.control(words)
        reads = int(panel.state("button_reads"))
        wait_for("True", lambda: str(int(panel.state("button_reads")) > reads + 4))


def buttons() -> None:
    """it starts when a Plate appears, whose buttons wake the light and turn the pages"""
    configure("display = lcd1602-plate\npage_seconds = 1 h\nnight = 0-24\nnight_level = 0")
    run("dtoverlay lcd1602-i2c pi_plate i2c-path=i2c3 label=plate charlcd && udevadm settle")
    PLATE.comes_to(ADDRESS)
    lit(PLATE, "0")
    press(PLATE, "select")
    lit(PLATE, "1")
    for button, page in ("down", SYSTEM), ("right", CLOCK), ("up", SYSTEM), ("left", ADDRESS):
        press(PLATE, button)
        PLATE.comes_to(page)


def no_file() -> None:
    """with no file at all, it takes the first display"""
    os.remove(CONFIG)
    unbind()
    run("dtoverlay -r lcd1602-i2c && dtoverlay lcd1602-i2c pi_plate i2c-path=i2c3 &&"
        "systemctl reset-failed lcd1602-status && systemctl restart lcd1602-status")
    PLATE.comes_to(ADDRESS)


def menu() -> None:
    """the manual's menu has the Plate and its buttons to itself"""
    with Owner() as owner:
        owner.type("Documentation/examples/menu.sh tea 'hot milk' water")
        PLATE.comes_to(r"> tea\|  hot milk")
        for button, shown in ("up", r"> water\|  tea"), ("down", r"> tea\|  hot milk"), \
                             ("down", r"> hot milk\|  water"), ("select", "(?!>).*"):
            press(PLATE, button)
            PLATE.comes_to(shown)
        assert "\nhot milk\n[status 0]" in owner.read_until(PROMPT)


def moves_on() -> None:
    """it moves on to the next display that takes the name"""
    run("dtoverlay -r lcd1602-i2c")
    bind()
    BACKPACK.comes_to(ADDRESS)
