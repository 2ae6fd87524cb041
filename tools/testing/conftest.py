# SPDX-License-Identifier: GPL-2.0-only
import inspect
import itertools
import os

import pytest

pytest.register_assert_rewrite("support")

from support import data, guest_run  # noqa: E402
from vm import common, kernels  # noqa: E402


def pytest_configure():
    """Tests call make as a user would, not as a part of the make that started them."""
    for name in common.MAKE_VARIABLES:
        os.environ.pop(name, None)


def calls_for_a_kernel(item):
    """Whether the test, or a fixture in its file, uses anything of vm.kernels."""
    fixtures = [getattr(item.module, name, None) for name in item.fixturenames]
    return any(inspect.getmodule(value) is kernels
               for function in map(inspect.unwrap, [item.function, *fixtures])
               if inspect.isfunction(function)
               for value in inspect.getclosurevars(function).globals.values())


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "boot" in item.fixturenames or calls_for_a_kernel(item):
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
def outside():
    """outside("pi-trees") is that path in $EPAPER_TEST_DATA; without it the test is skipped."""
    return data.outside
