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
                   6: errors.NotPermitted}
# cron's PATH lacks the first.
USUAL_FOLDERS = ["/usr/local/bin", "/usr/bin"]
# A remark, such as why the wait will be long, is passed on within this many seconds.
REMARK_DELAY = 1.0

logger = logging.getLogger("epaper")


@functools.cache
def program() -> str:
    found = shutil.which("epaperctl", path=os.pathsep.join(os.get_exec_path() + USUAL_FOLDERS))
    if not found:
        raise errors.Failed("epaperctl is not on the PATH; it is installed with the driver")
    return found


def memory_file(content: bytes) -> IO[bytes]:
    """Spares the SD card, except with a Python that was built for an old C library."""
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
    """Returns the output, and logs the remarks."""
    deadline = time.monotonic() + (math.inf if timeout is None else timeout)
    logged = 0
    with (memory_file(stdin) as file,
          subprocess.Popen([program(), *arguments], stdin=file, stdout=subprocess.PIPE,
                           stderr=subprocess.PIPE) as process):
        try:
            while True:
                try:
                    output, said = process.communicate(
                        timeout=min(deadline - time.monotonic(), REMARK_DELAY))
                    break
                except subprocess.TimeoutExpired as running:
                    for remark in messages(running.stderr)[logged:]:
                        logger.warning(remark)
                        logged += 1
                    if time.monotonic() >= deadline:
                        raise errors.Timeout(
                            f"the glass is not ready after {timeout:g} s") from None
        finally:
            process.kill()

    if status := process.returncode:
        cause = messages(said)[-1] if said and status > 0 else f"epaperctl ended with {status}"
        raise error(status, cause)
    for remark in messages(said)[logged:]:
        logger.warning(remark)
    return output
