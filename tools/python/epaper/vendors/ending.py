# SPDX-License-Identifier: GPL-2.0-only
"""The time when atexit runs its handlers, whose exceptions Python prints but otherwise ignores."""
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from ..errors import Error


def has_begun() -> bool:
    """The main thread counts as ended while it runs those handlers."""
    thread = threading.current_thread()
    return thread is threading.main_thread() and not thread.is_alive()


@contextmanager
def failure_sets_status() -> Iterator[None]:
    try:
        yield
    except Error:
        if has_begun():
            import ctypes

            # os._exit() would skip the other handlers, and lose what open files have buffered.
            libc = ctypes.CDLL(None)
            libc["__cxa_atexit"](libc["_exit"], ctypes.c_void_p(1), None)
        raise
