# SPDX-License-Identifier: GPL-2.0-only
"""A picture that is shown after a pause, unless it is cancelled first."""
import subprocess

from PIL import Image

from .. import epaperctl
from ..encoding import encode

# A process, so that the picture is shown even if the program is killed. A line or the end of its
# input cuts the pause short.
SCRIPT = """
trap '' HUP INT TERM
{ timeout -s KILL "$1" head -n 1; } >/dev/null 2>&1
shift
exec "$@"
"""


class Deferred:
    def __init__(self, device: str, picture: Image.Image, seconds: int) -> None:
        self.seconds = seconds
        with epaperctl.memory_file(encode(picture)) as file:
            self._process = subprocess.Popen(
                ["/bin/sh", "-c", SCRIPT, "epaper-run", str(seconds), epaperctl.program(),
                 f"--panel={device}", "--no-wait", "show", f"/proc/self/fd/{file.fileno()}"],
                stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, pass_fds=[file.fileno()],
                start_new_session=True)

    @property
    def waiting(self) -> bool:
        return self._process.poll() is None

    def cancel(self) -> None:
        self._process.kill()
        self._process.communicate()

    def flush(self) -> bool:
        """Ends the pause now. Returns whether the driver has taken the picture."""
        self._process.communicate(b"\n")
        return not self._process.returncode
