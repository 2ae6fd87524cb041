# SPDX-License-Identifier: GPL-2.0-only
"""Builds our modules afresh with W=1 and sparse, and fails if either says a word."""
import sys
import tempfile
from pathlib import Path

from .kernels import debug
from .modules import compile_modules

with tempfile.TemporaryDirectory() as tree:
    sys.exit(compile_modules(debug(), Path(tree), "W=1", "C=1") or 0)
