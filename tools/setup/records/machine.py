# SPDX-License-Identifier: GPL-2.0
"""What has been read of a machine, which is the running system or an image of one."""

from __future__ import annotations

from lean import Callable, NamedTuple
from records.spec import Spec


class Boot(NamedTuple):
    """A Raspberry Pi's boot partition."""
    folder: str
    config: str  # the file that the firmware reads
    source: str  # the file that an owner edits, which is often the same
    is_copied: bool = False  # each kernel update copies the source into config.txt


class Setting(NamedTuple):
    """A line of the boot configuration. An overlay's value includes its dtparam lines."""
    file: str
    line: int
    own: bool  # it is in the block that lcd1602-setup wrote
    applies: str  # "always", "maybe" or "never", by its section
    section: str
    key: str  # "display" for one of our overlays, and "too-long" for a line that is cut off
    value: str

    @property
    def where(self) -> str:
        return f"{self.file}:{self.line}"

    @property
    def spec(self) -> Spec:
        return Spec.parse(self.value)


class BusKey(NamedTuple):
    """What a udev rule knows an I2C adapter by. Each is a glob, or "" for any."""
    name: str
    parent: str = ""  # the device that it is part of
    serial: str = ""  # that of a USB adapter


class Rule(NamedTuple):
    """A display that udev adds, on a machine that has no config.txt."""
    bus: BusKey
    spec: Spec


class Machine(NamedTuple):
    root: str  # "" for this system
    image: bool  # the hardware is not to be touched
    model: str = ""
    boot: Boot | None = None
    settings: tuple[Setting, ...] = ()
    sound_cards: tuple[str, ...] = ()  # the overlays among them that use I2S
    rule: Rule | None = None

    @property
    def is_pi(self) -> bool:
        return bool(self.boot or self.model.startswith("Raspberry"))

    @property
    def rule_file(self) -> str:
        return f"{self.root}/etc/udev/rules.d/61-lcd1602-display.rules"

    @property
    def generation(self) -> int:
        """5 for a Pi 5, 4 for a Pi 4, 3 for any older Pi, and 0 for another or unknown board."""
        for each in 5, 4:
            if f"Pi {each}" in self.model or f"Module {each}" in self.model:
                return each
        return 3 if self.model.startswith("Raspberry") else 0

    @property
    def old(self) -> Spec | None:
        """The display that lcd1602-setup saved last."""
        return next((s.spec for s in self.settings if s.own and s.key == "display"),
                    self.rule.spec if self.rule else None)

    @property
    def source(self) -> str:
        return self.boot.source if self.boot else "config.txt"

    def others(self, key: str) -> list[Setting]:
        """The settings with that key which somebody else wrote, and which may apply."""
        return [s for s in self.settings if s.key == key and not s.own and s.applies != "never"]

    def after(self, line: Setting) -> list[Setting]:
        return [s for s in self.settings[self.settings.index(line) + 1:] if s.applies != "never"]

    def beside(self, line: Setting) -> Machine:
        """Without that line, and without the sections that may be for another board than its."""
        return self._replace(settings=tuple(s for s in self.settings if s != line and (
            s.section == line.section or "always" in (s.applies, line.applies))))

    def overlays(self, name: str) -> list[Spec]:
        return [s.spec for s in self.others("dtoverlay") if s.spec.overlay == name]

    def without(self, taken: Setting | None) -> Machine:
        """As it will be once that display's line has been taken over."""
        return self._replace(settings=tuple(
            s for s in self.settings if not taken or s.own or s[-2:] != taken[-2:]))


class Kernel(NamedTuple):
    release: str
    has_module: bool
    has_headers: bool
    is_64_bit_on_32: bool
    is_unpackaged: bool
    has_32_bit_twin: bool  # the boot partition has a 32-bit kernel for a Pi 4


class Adapter(NamedTuple):
    """An I2C bus that is on."""
    number: int
    name: str
    node: str = ""  # its path in the devicetree
    path: str = ""  # its folder under /sys/devices
    port: str = ""  # the USB device that it is part of
    serial: str = ""


class Buses(NamedTuple):
    """The I2C buses of a running system, and what its devicetree calls them."""
    adapters: list[Adapter]
    aliases: dict[str, str]  # those such as "i2c1", with their paths
    lookup: Callable[[str], str]  # a string property of the tree, such as "__symbols__/i2c1"
    has_node: Callable[[str], bool]


class Claim(NamedTuple):
    """A GPIO pin that is in use. The pin "PWM" stands for the PWM, which all its pins share."""
    pin: str
    user: str
    bus: str = ""  # the I2C bus that has it; "any" or "pwm" if only its function is known
    parameter: str = ""  # the one that moves the user to another pin
