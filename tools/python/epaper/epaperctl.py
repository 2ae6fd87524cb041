# SPDX-License-Identifier: GPL-2.0-only
"""Runs epaperctl, which finds the panel, scales, dithers and waits."""
import functools
import logging
import math
import os
import shutil
import subprocess
import tempfile
import time
from typing import IO

from . import errors

ERROR_OF_STATUS = {2: errors.BadValue, 3: errors.NoPanel, 4: errors.BadPicture, 5: errors.InUse,
                   6: errors.NotPermitted, 7: errors.Unconfirmed}
# Under cron, PATH lacks /usr/local/bin.
USUAL_FOLDERS = ["/usr/local/bin", "/usr/bin"]
# A warning, such as why the wait will be long, is passed on within this many seconds.
WARNING_DELAY = 1.0

logger = logging.getLogger("epaper")


@functools.cache
def program() -> str:
    folders = os.get_exec_path() + USUAL_FOLDERS
    # A preview brings its own, whatever has become of PATH.
    if device := os.environ.get("EPAPER_PRETENDED"):
        folders.insert(0, f"/dev/shm/{device}/bin")
    found = shutil.which("epaperctl", path=os.pathsep.join(folders))
    if not found:
        raise errors.Failed("epaperctl is not on the PATH; it is installed with the driver")
    return found


def memory_file(content: bytes) -> IO[bytes]:
    """Avoids a write to the SD card, if this Python was built with memfd_create()."""
    file: IO[bytes] = (open(os.memfd_create("epaper"), "w+b") if hasattr(os, "memfd_create")
                       else tempfile.TemporaryFile())
    file.write(content)
    file.seek(0)
    return file


def error(exit_status: int, message: str) -> errors.Error:
    return ERROR_OF_STATUS.get(exit_status, errors.Failed)(message)


def messages(output: bytes | None) -> list[str]:
    return [line.removeprefix("epaperctl: ")
            for line in (output or b"").decode(errors="replace").splitlines()]


def run(*arguments: str, stdin: bytes = b"", timeout: float | None = None) -> bytes:
    """Returns the output, and logs the warnings."""
    deadline = time.monotonic() + (math.inf if timeout is None else timeout)
    logged = 0
    with (memory_file(stdin) as file,
          subprocess.Popen([program(), *arguments], stdin=file, stdout=subprocess.PIPE,
                           stderr=subprocess.PIPE) as process):
        try:
            while True:
                try:
                    output, stderr = process.communicate(
                        timeout=min(deadline - time.monotonic(), WARNING_DELAY))
                    break
                except subprocess.TimeoutExpired as running:
                    for warning in messages(running.stderr)[logged:]:
                        logger.warning(warning)
                        logged += 1
                    if time.monotonic() >= deadline:
                        raise errors.Timeout(
                            f"the glass is not ready after {timeout:g} s") from None
        finally:
            process.kill()

    if status := process.returncode:
        cause = messages(stderr)[-1] if stderr and status > 0 else f"epaperctl ended with {status}"
        raise error(status, cause)
    for warning in messages(stderr)[logged:]:
        logger.warning(warning)
    return output
