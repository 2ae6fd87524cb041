# SPDX-License-Identifier: GPL-2.0-only
"""The two ways in which users build the module."""
import shutil

from support.guest_run import ROOT
from vm.common import ARM64, call
from vm.kernels import ready_made

DRIVER = "drivers/gpu/drm/epaper"
CROSS = ["ARCH=arm64", f"CROSS_COMPILE={ARM64.cross_compile}", "KCFLAGS=-g0"]


def test_make_builds_out_of_tree(tmp_path):
    kernel = ready_made()
    shutil.copytree(ROOT / DRIVER, tmp_path / DRIVER)
    shutil.copy(ROOT / "Makefile", tmp_path)
    call("make", "-s", *CROSS, f"KDIR={kernel.source}", f"O={kernel.objects}",
         *kernel.make_options, cwd=tmp_path)
    assert "of:N*T*Cgooddisplay,gdew075t8" in call("modinfo", tmp_path / DRIVER / "epaper.ko")
