# SPDX-License-Identifier: GPL-2.0-only
"""Fails if W=1 or sparse say a word about our modules."""
import sys

from .common import BUILD, locked
from .kernels import debug, ready_made
from .modules import compile_modules, folders, module_root, shared_tree

kernel = debug()
module_root(kernel)
with locked(shared_tree(kernel)):
    sys.exit((BUILD / kernel.name / "warnings").read_text()
             + compile_modules(kernel, folders(kernel), shared_tree(kernel), "C=2")
             # No test builds this one, which links some of the driver's files by name.
             + compile_modules(ready_made(), ["tools/testing/bench/kernel"], BUILD / "bench") or 0)
