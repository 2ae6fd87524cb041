# SPDX-License-Identifier: GPL-2.0-only
"""The attached panel as the vendors' libraries know it: unrotated, and shared by all of them.

No setting is ever changed. What a call needs goes with its picture, and ends with it.
"""
import atexit
import os
import threading
import time
from collections.abc import Iterable

from PIL import Image

from .. import epaperctl
from ..encoding import encode
from ..errors import Failed, NotPermitted, WrongPanel
from ..panel import Panel
from . import deferred, ending
from .hardware import unsupported
from .pixels import COLOURS, Size, filled

# A picture, and where its top left corner goes.
Window = tuple[Image.Image, tuple[int, int]]
Box = tuple[int, int, int, int]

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
        # The last picture that the program drew, without what others have drawn since.
        self.picture = filled(self.size, "white")
        self._cleared_frame = 0
        self._coming_frame = 0
        self._choices = self.panel.choices
        self._clearing: deferred.Deferred | None = None
        self._clearing_is_quick = False
        self._left_ghosts = False
        self._was_held = False

    def mismatch(self, library: str, size: Size, inks: str) -> WrongPanel:
        return WrongPanel(
            f"{library} is for a panel of {size[0]}x{size[1]} in {inks}, but {self.panel.name} is "
            f"{self.size[0]}x{self.size[1]} in {', '.join(self.panel.inks)}")

    def has_inks(self, inks: Iterable[str]) -> bool:
        return self.inks.issuperset(inks)

    def show(self, picture: Image.Image, *, quick: bool = False, wait: bool = True,
             box: Box | None = None, **settings: str) -> None:
        """Programs remove ghosts by Clear(), or by a plain picture after quick ones."""
        full = self._drop_clearing() and not self._clearing_is_quick
        full |= self._left_ghosts and not quick
        # On colour glass, `partial` is as slow as a full refresh and may spoil the rest.
        if self.colours:
            full = quick = False
        if quick:
            settings["partial"] = "1"
        self._left_ghosts = quick
        command = self._command(full, wait and not self._is_still_held(), settings)
        if box:
            command.append(f"--region={self._region(box)}")
        self._coming_frame = self._frame() + 1
        try:
            epaperctl.run(*command, stdin=self._encode(picture.crop(box)))
        finally:
            self._coming_frame = 0
        self.picture = picture
        if wait:
            self._pause_if_held()

    def show_windows(self, windows: list[Window], quick: bool) -> None:
        """They go into the newest picture, whichever process drew it."""
        picture, (width, height), boxes = self.picture.copy(), self.size, []
        for part, (left, top) in windows:
            picture.paste(part, (left, top))
            right, bottom = min(left + part.width, width), min(top + part.height, height)
            if left < right and top < bottom:
                boxes.append((left, top, right, bottom))
        if (0, 0, width, height) in boxes or (self._clearing and self._clearing.waiting
                                              and self._cleared_frame == self._frame()):
            self.show(picture, quick=quick)
            return
        deferred.hurry(self.panel.device)
        for box in boxes:
            self.show(picture, quick=quick, wait=box is boxes[-1], box=box)

    def show_greys(self, picture: Image.Image) -> None:
        if not any("grey" in ink for ink in self.panel.inks):
            if "grey" not in self._choices["waveform"]:
                raise unsupported(f"the driver has no four greys for {self.panel.name}")
            if not self._may_ask():
                raise NotPermitted(f"four greys need leave to write in {self.panel.sysfs}, or "
                                   "`epaperctl set waveform grey` beforehand")
        self.show(picture, waveform="grey")

    def clear(self, picture: Image.Image, quick: bool) -> None:
        """Programs clear before they draw, which would cost a refresh and show nothing."""
        # A signal's handler may have interrupted show(), whose frame must not pass for a newer one.
        deadline = time.monotonic() + PAUSE
        while self._frame() < self._coming_frame and time.monotonic() < deadline:
            time.sleep(0.01)
        if picture != self.picture:
            self.finish()
        self._drop_clearing()
        deferred.hurry(self.panel.device)
        self.picture, self._cleared_frame = picture, self._frame()
        self._left_ghosts, self._clearing_is_quick = False, quick
        self._clearing = deferred.Deferred(
            self.panel.device,
            [*self._command(full=True, wait=False, settings={}),
             f"--if-frame={self._cleared_frame}"], self._encode(picture), PAUSE)
        if ending.has_begun():
            self.finish()

    def expect_picture(self) -> None:
        """Packing a large picture takes a small computer longer than the usual pause."""
        if self._clearing:
            self._clearing.prolong(LONG_PAUSE)

    def finish(self) -> None:
        """Returns once a clearing is on the glass or held, or has given way to a newer picture."""
        clearing, self._clearing = self._clearing, None
        if clearing:
            with ending.failure_sets_status():
                clearing.flush()
                if not self._is_still_held():
                    epaperctl.run(f"--panel={self.panel.device}", "wait", "--unless-held")
            self._pause_if_held()

    def leave_clearing_to_parent(self) -> None:
        if self._clearing:
            self._clearing.disown()
        self._clearing, self._coming_frame = None, 0

    def _status(self, name: str) -> str:
        try:
            return (self.panel.sysfs / "status" / name).read_text().strip()
        except OSError as error:
            raise Failed(f"the panel went away: {error}") from None

    def _frame(self) -> int:
        return int(self._status("frame"))

    def _is_still_held(self) -> bool:
        """Waiting would then only repeat the warning."""
        return self._was_held and self._status("state") == "held"

    def _pause_if_held(self) -> None:
        """A held frame returns at once, but some loops have no pause except for the refresh.

        So each frame that replaces a held one doubles a pause, up to the time of a refresh.
        """
        self._was_held = self._status("state") == "held"
        if self._was_held:
            replaced = self._frame() - int(self._status("frame_drawn")) - 1
            time.sleep(min(2 ** replaced // 2, int(self._status("refresh_ms")) / 1000))

    def _may_ask(self) -> bool:
        """A container's /sys is read-only. The driver then draws as its settings say."""
        return os.access(self.panel.sysfs / "refresh", os.W_OK, effective_ids=True)

    def _command(self, full: bool, wait: bool, settings: dict[str, str]) -> list[str]:
        """Leaves out the settings that the panel lacks."""
        command = [f"--panel={self.panel.device}", "show", "--unless-held" if wait else "--no-wait"]
        pairs = [f"{key}={value}" for key, value in settings.items() if value in self._choices[key]]
        if self._may_ask():
            command += ["--full"] * full + [f"--set={','.join(pairs)}"] * bool(pairs)
        return command

    def _region(self, box: Box) -> str:
        """Turned anticlockwise, as _encode() turns the picture."""
        (left, top, right, bottom), (width, height) = box, self.size
        for _ in range(self.panel.rotation // 90):
            left, top, right, bottom = top, width - right, bottom, width - left
            width, height = height, width
        return f"{right - left}x{bottom - top}+{left}+{top}"

    def _encode(self, picture: Image.Image) -> bytes:
        return encode(picture.rotate(self.panel.rotation, expand=True))

    def _drop_clearing(self) -> bool:
        clearing, self._clearing = self._clearing, None
        return clearing is not None and clearing.cancel()


_screen: Screen | None = None


def attached() -> Screen:
    global _screen
    with lock:
        if not _screen:
            _screen = Screen()
            atexit.register(finish)
            os.register_at_fork(after_in_child=after_fork)
        return _screen


def finish() -> None:
    with lock:
        if _screen:
            _screen.finish()


def expect_picture() -> None:
    with lock:
        if _screen:
            _screen.expect_picture()


def after_fork() -> None:
    """The thread that had the lock may not exist in the child."""
    global lock
    lock = threading.RLock()
    if _screen:
        _screen.leave_clearing_to_parent()
