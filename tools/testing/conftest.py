# SPDX-License-Identifier: GPL-2.0-only
import itertools

import pytest

import guest_run


def pytest_addoption(parser):
    parser.addoption("--long", action="store_true", help="the soak and the sweeps at full length")


@pytest.fixture
def long(request):
    return request.config.getoption("--long")


@pytest.fixture
def boot(tmp_path, long):
    count = itertools.count()
    return lambda *args, **options: guest_run.boot(tmp_path / str(next(count)), *args,
                                                   timeout=3600 if long else 400, **options)


@pytest.fixture
def shared():
    if not guest_run.SHARED.is_dir():
        pytest.skip("../shared is absent")
    return guest_run.SHARED
