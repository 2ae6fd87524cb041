# SPDX-License-Identifier: GPL-2.0-only
"""The attached panel as the vendors' libraries know it: unrotated, and shared by all of them."""
import atexit
import contextlib
import threading
from collections.abc import Iterable

from PIL import Image

from ..errors import BadValue, Failed, Unsupported, WrongPanel
from ..panel import Panel, Value
from .deferred import Deferred
from .pixels import COLOURS, Size, filled

# Seconds by which Clear() is deferred: normally, and once getbuffer() has announced a picture.
PAUSE = 5
LONG_PAUSE = 60

lock = threading.RLock()


class Screen:
    def __init__(self) -> None:
        self.panel = Panel()
        width, height = self.panel.size
        self.size = (height, width) if self.panel.rotation % 180 else (width, height)
        self.inks = set(self.panel.inks)
        self.colours = self.inks & COLOURS.keys() - {"black", "white"}
        # The last picture that the program drew.
        self.picture: Image.Image | None = None
        self._first_settings = self.panel.settings
        self._requested = dict(self._first_settings)
        self._clearing: Deferred | None = None

    def mismatch(self, library: str, size: Size, inks: str) -> WrongPanel:
        return WrongPanel(
            f"{library} is for a panel of {size[0]}x{size[1]} in {inks}, but {self.panel.name} is "
            f"{self.size[0]}x{self.size[1]} in {', '.join(self.panel.inks)}")

    def has_inks(self, inks: Iterable[str]) -> bool:
        return self.inks.issuperset(inks)

    def try_set(self, key: str, value: Value) -> None:
        """Ignores a refusal, so it is for settings without which the picture is still right."""
        if self._requested[key] != value:
            with contextlib.suppress(BadValue):
                self.panel.set(key, value)
            self._requested[key] = value

    def background(self) -> Image.Image:
        """The picture that a window is drawn into. An earlier run may have left it."""
        if self.picture is not None:
            return self.picture.copy()
        self.panel.wait()
        try:
            return self.panel.screenshot().rotate(-self.panel.rotation, expand=True)
        except Failed:
            # Nothing has been drawn since the driver loaded.
            return filled(self.size, "white")

    def show(self, picture: Image.Image, wait: bool = True) -> None:
        self._send(picture, wait)
        self._leave_greys()

    def show_greys(self, picture: Image.Image) -> None:
        """The waveform stays when the program ends, or the driver would dither the picture."""
        if not any("grey" in ink for ink in self.panel.inks):
            try:
                self.panel.set("waveform", "grey")
            except BadValue:
                raise Unsupported(f"the driver has no four greys for {self.panel.name}") from None
            self._requested["waveform"] = "grey"
        self._send(picture, wait=True)

    def clear(self, picture: Image.Image) -> None:
        """Programs clear before they draw, which would cost a refresh and show nothing."""
        if picture != self.picture:
            self.finish()
        self.picture = picture
        self._defer(PAUSE)

    def expect_picture(self) -> None:
        """Packing a large picture takes a small computer longer than the usual pause."""
        if self._clearing and self._clearing.waiting and self._clearing.seconds < LONG_PAUSE:
            self._defer(LONG_PAUSE)

    def finish(self) -> None:
        """Returns once a clearing is on the glass."""
        clearing, self._clearing = self._clearing, None
        if clearing and self.picture is not None:
            if not clearing.flush():
                # Sending it again raises the error that the other process met.
                self._send(self.picture, wait=False)
            self.panel.wait()
            self._leave_greys()

    def close(self) -> None:
        try:
            self.finish()
        finally:
            self.try_set("partial", self._first_settings["partial"])

    def _as_mounted(self, picture: Image.Image) -> Image.Image:
        return picture.rotate(self.panel.rotation, expand=True)

    def _drop_clearing(self) -> None:
        if self._clearing:
            self._clearing.cancel()
            self._clearing = None

    def _defer(self, seconds: int) -> None:
        assert self.picture is not None
        self._drop_clearing()
        self._clearing = Deferred(self.panel.device, self._as_mounted(self.picture), seconds)

    def _send(self, picture: Image.Image, wait: bool) -> None:
        self._drop_clearing()
        self.picture = picture
        self.panel.show(self._as_mounted(picture), wait=wait)

    def _leave_greys(self) -> None:
        """Restores the waveform. With greys still on the glass, that would redraw them as dots."""
        if self._requested["waveform"] == "grey":
            earlier = self._first_settings["waveform"]
            self.try_set("waveform", "normal" if earlier == "grey" else earlier)


_screen: Screen | None = None


def attached() -> Screen:
    global _screen
    with lock:
        if not _screen:
            _screen = Screen()
            atexit.register(_screen.close)
        return _screen


def finish() -> None:
    with lock:
        if _screen:
            _screen.finish()


def expect_picture() -> None:
    with lock:
        if _screen:
            _screen.expect_picture()
