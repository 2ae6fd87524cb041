# SPDX-License-Identifier: GPL-2.0-only
"""Raspberry Pi's own overlay loaders, which Debian does not package."""
import os
from pathlib import Path

import pytest


def programs(variable):
    """A test's parameters: the programs that the variable lists, with colons between them."""
    paths = [Path(path).resolve() for path in os.environ.get(variable, "").split(":") if path]
    return [pytest.param(path, id=path.name) for path in paths] or [
        pytest.param(None, id=variable, marks=pytest.mark.skip(reason=f"needs {variable}"))]


def each_loader(variable):
    """The same, after None for the simulator's."""
    return [pytest.param(None, id="simulator"), *programs(variable)]
