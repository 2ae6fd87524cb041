# SPDX-License-Identifier: GPL-2.0-only
import functools
import itertools
import os

import pytest

pytest.register_assert_rewrite("support")

from support import data, guest_run, host_run  # noqa: E402
from vm import common  # noqa: E402


def pytest_configure():
    """Tests call make as a user would, not as a part of the make that started them."""
    for name in common.MAKE_VARIABLES:
        os.environ.pop(name, None)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "boot" in item.fixturenames:
            item.add_marker("vm")


@pytest.fixture
def long():
    """The soak and the sweeps at full length, and every controller."""
    return guest_run.LONG


@pytest.fixture
def boot(tmp_path, long):
    count = itertools.count()
    return lambda *args, **options: guest_run.boot(tmp_path / str(next(count)), *args,
                                                   timeout=3600 if long else 400, **options)


@pytest.fixture
def debug_boot(boot):
    """KASAN and lockdep make a boot slow, so this is for lifetimes, buffers and the console."""
    return functools.partial(boot, kernel=guest_run.DEBUG)


@pytest.fixture
def hosted(tmp_path):
    """Like `boot`, but the driver runs on this machine, on stand-ins for the kernel."""
    count = itertools.count()
    return lambda *args, **options: host_run.run(tmp_path / f"hosted-{next(count)}", *args,
                                                 **options)


@pytest.fixture
def outside():
    """outside("pi-trees") is that path in $EPAPER_TEST_DATA; without it the test is skipped."""
    return data.outside
