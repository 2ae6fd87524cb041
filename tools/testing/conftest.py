# SPDX-License-Identifier: GPL-2.0-only
import itertools

import pytest

pytest.register_assert_rewrite("support")

from support import guest_run  # noqa: E402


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
def shared():
    if not guest_run.SHARED.is_dir():
        pytest.skip("../shared is absent")
    return guest_run.SHARED
