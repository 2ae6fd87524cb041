# SPDX-License-Identifier: GPL-2.0-only
"""Fails if W=1 or sparse say a word about our modules."""
import sys

from .common import BUILD
from .kernels import debug
from .modules import compile_modules, folders, module_root

kernel = debug()
module_root(kernel)
home = BUILD / kernel.name
sys.exit((home / "warnings").read_text()
         + compile_modules(kernel, folders(kernel), home / "tree", "C=2") or 0)
