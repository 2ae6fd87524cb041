# SPDX-License-Identifier: GPL-2.0-only
"""A run of epaperctl that follows a pause, unless it is cancelled first."""
import contextlib
import os
import signal
import socket
import subprocess
import sys

from .. import epaperctl

# A process, so that it runs even if the program is killed. The pause is cut short by a line or the
# end of its input, and by a connection to the socket that is its output.
SCRIPT = """
trap '' HUP INT TERM
"$1" -ISc "import select; select.select([0, 1], [], [], $2)" 2>/dev/null
shift 2
exec "$@"
"""
# Seconds. epaperctl waits no longer than this for its turn.
LONGEST_RUN = 12


def address(device: str) -> str:
    """An abstract one, which needs no folder that all users share, and is never left behind."""
    return f"\0epaper-run/{device}"


def hurry(device: str) -> None:
    """Returns once the panel has no deferred run, of whichever process."""
    with socket.socket(socket.AF_UNIX) as connection, contextlib.suppress(OSError):
        connection.settimeout(LONGEST_RUN)
        connection.connect(address(device))
        connection.recv(1)


class Deferred:
    def __init__(self, device: str, arguments: list[str], picture: bytes, seconds: int) -> None:
        self.device, self.arguments, self.picture = device, arguments, picture
        self._start(seconds)

    @property
    def waiting(self) -> bool:
        return self._process.poll() is None

    def prolong(self, seconds: int) -> None:
        if self.seconds < seconds and self.waiting:
            self.cancel()
            self._start(seconds)

    def cancel(self) -> bool:
        """Returns whether it was still to come."""
        if waiting := self.waiting:
            os.killpg(self._process.pid, signal.SIGKILL)
        self._process.communicate()
        return waiting

    def flush(self) -> None:
        self._process.communicate(b"\n")
        if self._process.returncode:
            # Running it again raises the error that the other process met.
            epaperctl.run(*self.arguments, stdin=self.picture)

    def disown(self) -> None:
        """For a forked child, whose copy of the pipe would hide the parent's end."""
        assert self._process.stdin
        self._process.stdin.close()
        self._process.returncode = 0

    def _start(self, seconds: int) -> None:
        self.seconds = seconds
        # A run that was just cancelled may still have the address.
        hurry(self.device)
        with socket.socket(socket.AF_UNIX) as listener, epaperctl.memory_file(self.picture) as file:
            # If another process was quicker, a socket that does not listen ends the pause at once.
            with contextlib.suppress(OSError):
                listener.bind(address(self.device))
                listener.listen()
            self._process = subprocess.Popen(
                ["/bin/sh", "-c", SCRIPT, "epaper-run", sys.executable, str(seconds),
                 epaperctl.program(), *self.arguments, f"/proc/self/fd/{file.fileno()}"],
                stdin=subprocess.PIPE, stdout=listener.fileno(), pass_fds=[file.fileno()],
                start_new_session=True)
