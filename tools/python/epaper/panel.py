# SPDX-License-Identifier: GPL-2.0-only
"""A panel, as epaperctl's commands present it."""
import io
import json
import re
from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import Any, Literal

from PIL import Image

from . import epaperctl
from .encoding import encode, loaded
from .errors import BadValue
from .orientation import upright

Value = int | str


def options(**values: object) -> list[str]:
    return [f"--{name}={value}" for name, value in values.items() if value is not None]


class Panel:
    """Holds nothing open, so it needs no closing, and other programs can draw in between."""

    def __init__(self, which: str | None = None) -> None:
        self._choice = [f"--panel={which}"] if which else []
        description = self._describe()
        self.device: str = description["device"]
        self.sysfs = Path(description["sysfs"])
        self._choice = [f"--panel={self.device}"]
        if description["width"] is None:
            raise epaperctl.error(**description["size_error"])
        self.name: str = description["status"]["panel"]
        self.width: int = description["width"]
        self.height: int = description["height"]
        self.size = (self.width, self.height)
        self.rotation: int = description["rotation"]

    def __repr__(self) -> str:
        return f"<epaper.Panel {self.name} on {self.device}, {self.width}x{self.height}>"

    @property
    def status(self) -> Mapping[str, Value]:
        """As it is now: `state`, `error` and so on."""
        return MappingProxyType(self._describe()["status"])

    @property
    def settings(self) -> Mapping[str, Value]:
        """As they are now. set() changes one."""
        return MappingProxyType(self._describe()["settings"])

    @property
    def choices(self) -> Mapping[str, list[str]]:
        """What each setting takes on this panel: names, numbers, and ranges such as "0..100"."""
        return {key: line.split() for key, line in self._describe()["choices"].items()}

    @property
    def inks(self) -> tuple[str, ...]:
        """The names of those that the present waveform can draw."""
        return tuple(self._describe()["inks"])

    def set(self, key: str, value: Value) -> None:
        """Changes a setting until the next boot."""
        self._run("set", "--", key, str(int(value) if isinstance(value, bool) else value))

    def show(self, image: Image.Image, *, wait: bool = True,
             place: Literal["fit", "fill", "centre"] = "fit",
             rotate: Literal[0, 90, 180, 270, "auto"] | None = None, margin: int = 0,
             dither: str | None = None, anchor: str | None = None, background: str | None = None,
             region: str | None = None) -> None:
        """Scales, turns and dithers as `epaperctl show` does. A `region` is "WxH+X+Y"."""
        if place not in ("fit", "fill", "centre"):
            raise BadValue(f"place takes fit, fill or centre, not {place!r}")
        sides = re.match(r"(\d+)x(\d+)", str(region))
        size = (int(sides[1]), int(sides[2])) if sides else self.size
        self._draw("show", f"--{place}", wait=wait, stdin=encode(upright(loaded(image), size)),
                   *options(rotate=rotate, margin=margin, dither=dither, anchor=anchor,
                            background=background, region=region))

    def clear(self, ink: str = "white", *, wait: bool = True, region: str | None = None) -> None:
        self._draw("clear", *options(region=region), "--", ink, wait=wait)

    def refresh(self, *, wait: bool = True) -> None:
        """Redraws with a full refresh, which removes ghosts."""
        self._draw("refresh", wait=wait)

    def wait(self, timeout: float | None = None) -> None:
        """Returns when the glass shows the newest frame."""
        epaperctl.run(*self._choice, "wait", timeout=timeout)

    def screenshot(self) -> Image.Image:
        """What the glass shows, in the inks' nominal colours."""
        return Image.open(io.BytesIO(self._run("screenshot", "-"))).convert("RGB")

    def _run(self, *arguments: str, stdin: bytes = b"") -> bytes:
        return epaperctl.run(*self._choice, *arguments, stdin=stdin)

    def _draw(self, *arguments: str, wait: bool, stdin: bytes = b"") -> None:
        self._run(*([] if wait else ["--no-wait"]), *arguments, stdin=stdin)

    def _describe(self) -> Any:
        return json.loads(self._run("status", "--json"))


def open(which: str | None = None) -> Panel:
    """`which` is an SPI device such as spi0.1, a panel's name or a device node.

    The default is $EPAPER_PANEL, or else the first panel.
    """
    return Panel(which)
