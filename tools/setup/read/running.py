# SPDX-License-Identifier: GPL-2.0
"""What the running system has, which need not be what the boot configuration says."""

from __future__ import annotations

import os

from decide import buses, rule
from lean import re
from process import output_of
from read import boot, files, i2c
from records import overlay
from records.catalogue import OVERLAYS, products
from records.machine import Adapter, Buses, Claim, Machine
from records.spec import BACKPACK, WIRED, Spec

TREE = "/proc/device-tree"


def read_adapter(folder: str) -> Adapter:
    usb = path = os.path.realpath(folder)
    while usb and not os.path.exists(f"{usb}/idVendor"):
        usb = usb.rpartition("/")[0]
    return Adapter(int(folder.rpartition("-")[2]), files.value(f"{folder}/name"),
                   files.link(f"{folder}/of_node").partition("/devicetree/base")[2],
                   path.removeprefix("/sys/devices"), os.path.basename(usb),
                   usb and files.value(f"{usb}/serial"))


def read_adapters() -> list[Adapter]:
    """On a PC, the name of a device that ACPI describes also begins with "i2c-"."""
    return sorted(read_adapter(f"{i2c.DEVICES}/{name}") for name in files.names(i2c.DEVICES, "i2c-")
                  if name[4:].isdigit())


def read_buses() -> Buses:
    def lookup(name: str) -> str:
        return files.value(f"{TREE}/{name}")

    return Buses(read_adapters(),
                 {name: lookup(f"aliases/{name}") for name in files.names(f"{TREE}/aliases", "i2c")
                  if name[3:4].isdigit()},
                 lookup, lambda path: os.path.isdir(TREE + path))


def has_udev() -> bool:
    return os.path.exists("/run/udev/control")


def displays() -> list[str]:
    """The folder of each display's attributes."""
    return [folder for folder in files.paths("/sys/class/misc", "lcd1602")
            if os.path.exists(f"{folder}/status")]


def display_of(device: str) -> str:
    """The folder of its display's attributes, or "" if our driver has not taken the device."""
    return next((folder for folder in files.paths(f"{device}/misc", "lcd1602")
                 if os.path.exists(f"{folder}/status")), "")


def node_of(display: str) -> str:
    return f"/dev/{os.path.basename(display)}"


def is_module(device: str) -> bool:
    """Whether the I2C device is that of a product with no backpack."""
    return any(each.overlay != BACKPACK for each in products("is", files.value(f"{device}/name")))


def is_backpack(device: str) -> bool:
    if display := display_of(device):
        return files.value(f"{display}/status") != "absent" and not is_module(device)
    consumers = files.paths(device, "consumer:platform:auxdisplay")
    return bool(consumers) and files.link_name(f"{device}/driver") == "pcf857x"


def held_backpacks(bus: int) -> list[int]:
    """The addresses of the backpacks that are there, and that our driver or mainline's has."""
    return [address for address, device in i2c.devices_on(bus).items()
            if address in i2c.BACKPACKS and is_backpack(device)]


def is_from_our_overlay(machine: Machine, device: str) -> bool:
    """As opposed to a device from new_device, or from a node that the owner wrote."""
    if files.value(f"{device}/of_node/name") not in (WIRED, BACKPACK) or not machine.boot:
        return False
    prefix = boot.overlay_prefixes(machine.boot)[0]
    compatible = files.blob(f"{device}/of_node/compatible").rstrip(b"\0").split(b"\0")[-1]
    return not any(compatible in files.blob(f"{prefix}{other.spec.overlay}.dtbo")
                   for other in machine.others("dtoverlay"))


def added_name(device: str) -> str:
    """The name of a display's device that came through new_device, or else ""."""
    name = files.value(f"{device}/name")
    is_described = any(files.link(f"{device}/{link}") for link in ("of_node", "firmware_node"))
    return name if name in rule.NAMES and not is_described else ""


def muxed_pins() -> list[Claim]:
    """The pin controller remembers an owner even after the pin was taken from it."""
    claims = []
    for folder in files.paths("/sys/kernel/debug/pinctrl"):
        lines = files.text(f"{folder}/pinmux-pins") if ".gpio-pinctrl-" in folder else ""
        for line in lines.splitlines():
            # A hog is only the controller's own default for a pin.
            if line.startswith("pin ") and " function " in line and "(HOG)" not in line:
                words = line.split()
                owner = words[4] if words[3] == "device" else words[3]
                bus = "any" if "i2c" in owner else "pwm" if "pwm" in owner else ""
                claims.append(Claim(words[1], f"the device {owner}", bus))
    return claims


def alternate_pins() -> list[Claim]:
    """pinctrl also sees what the firmware has set up, as in " 2: a0 pu | hi // GPIO2 = SDA1"."""
    lines = output_of("pinctrl", "get", "0-27")
    return [Claim(pin, f"the function {name}",
                  "any" if name.startswith(("SDA", "SCL")) else "pwm" if "PWM" in name else "")
            for pin, name in re.findall(r"(?m)^ *(\d+): a\d .* (\S+) *$", lines)] if lines else []


def driver_log() -> list[str]:
    """Only the kernel's lines about the device. Others may hold a host's name or its address."""
    sources = ("lcd1602 ", "lcd1602:", "lcd1602-i2c ", "i2c ", "platform ", "pinctrl", "OF: ")
    return [line for line in (output_of("dmesg") or "").splitlines() if "lcd1602" in line
            and (line.partition("] ")[2] if line[0] == "[" else line).startswith(sources)]


def hiding_program(display: str) -> str:
    """A sentence on the program whose screen hides the shared one, or ""."""
    how, _, pid = files.value(f"{display}/screen").partition(" ")
    if not pid:
        return ""
    name = files.value(f"/proc/{pid}/comm")
    program = f"the program {name} (process {pid})" if name else "a program that cannot be named"
    return (f"{program} hides the shared screen of {node_of(display)} with its own.\n"
            + ("What you write there shows when that program ends, or after you run:\n"
               f"echo shared > {display}/screen" if how == "front" else
               "It steps aside as soon as you write there."))


def light_fault(display: str, log: list[str]) -> str:
    """The driver's word on a light's chip that has failed since the display was last bound."""
    fault = early = ""
    device = files.link_name(f"{display}/device")
    for line in (line for line in log if f" {device}:" in line):
        if ": /dev/lcd1602" in line:
            fault, early = early, ""
        elif "the light does not work" in line:
            fault = early = line
    return fault


class Running:
    """The buses and overlays of the running system. Each is read once, until forget()."""

    def __init__(self) -> None:
        self.forget()

    def forget(self) -> None:
        self.known_buses: Buses | None = None
        self.known_listing: str | None = None

    @property
    def buses(self) -> Buses:
        self.known_buses = self.known_buses or read_buses()
        return self.known_buses

    @property
    def listing(self) -> str:
        """Every call of dtoverlay needs an overlays' folder, which the boot partition may lack."""
        if self.known_listing is None:
            text = output_of("dtoverlay", "-d", overlay.FOLDER, "-l")
            self.known_listing = "" if text is None else f"{text}\n"
        return self.known_listing

    @property
    def can_load_overlays(self) -> bool:
        return bool(self.listing)

    @property
    def overlays(self) -> dict[int, Spec]:
        """Those loaded since boot, from lines such as "0:  lcd1602-i2c  mjkdz=true addr=0x27"."""
        lines = ([word.removesuffix("=true") for word in line.split()]
                 for line in self.listing.splitlines())
        return {int(words[0][:-1]): Spec(words[1], tuple(words[2:]))
                for words in lines if len(words) > 1 and words[0][:-1].isdigit()}

    def loaded_at(self, spec: Spec) -> int | None:
        """The index of the overlay that has put a display in the same place."""
        return next((index for index, other in self.overlays.items() if other.overlay in OVERLAYS
                     and buses.share_a_place(other, spec, self.buses)), None)

    def bus(self, spec: Spec) -> int | None:
        return buses.number_of(spec, self.buses)

    def device(self, spec: Spec) -> str:
        """Its folder in sysfs, or "" if no device is in the display's place."""
        if spec.is_wired:
            folder = f"/sys/bus/platform/devices/lcd1602@{spec.pins['pin_en']:x}"
        else:
            folder = "" if (bus := self.bus(spec)) is None else i2c.device_at(bus, spec.address)
        return folder if os.path.exists(folder) else ""

    def display(self, spec: Spec) -> str:
        return (device := self.device(spec)) and display_of(device)

    def differences(self, spec: Spec) -> list[str]:
        """A sentence for each way in which the display in its place differs from the spec."""
        from decide.differences import differences

        if (index := self.loaded_at(spec)) is not None:
            loaded = self.overlays[index]
            return [f"It was loaded since boot, as: {loaded}"] * (loaded.meaning != spec.meaning)
        properties = files.paths(f"{device}/of_node") if (device := self.device(spec)) else []
        node = {os.path.basename(path): files.blob(path) for path in properties}
        return differences(node, spec) if node else []


def used_pins(running: Running | None) -> list[Claim]:
    return muxed_pins() + alternate_pins() if running else []
