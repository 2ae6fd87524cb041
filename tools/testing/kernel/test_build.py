# SPDX-License-Identifier: GPL-2.0-only
"""The two ways in which users build the module."""
import shutil
import subprocess

from support.guest_run import ROOT
from vm.common import ARM64, call
from vm.kernels import debug, ready_made

DRIVER = "drivers/gpu/drm/epaper"
CROSS = ["ARCH=arm64", f"CROSS_COMPILE={ARM64.cross_compile}", "KCFLAGS=-g0"]


def test_make_builds_out_of_tree(tmp_path):
    kernel = ready_made()
    shutil.copytree(ROOT / DRIVER, tmp_path / DRIVER)
    shutil.copy(ROOT / "Makefile", tmp_path)
    call("make", "-s", *CROSS, f"KDIR={kernel.source}", f"O={kernel.objects}",
         *kernel.make_options, cwd=tmp_path)
    assert "of:N*T*Cgooddisplay,gdew075t8" in call("modinfo", tmp_path / DRIVER / "epaper.ko")


def test_kconfig_builds_it_into_a_kernel(tmp_path):
    tree, source = tmp_path / "linux", debug().source
    # Links to all but the one folder that changes.
    for folder in ("", "drivers", "drivers/gpu", "drivers/gpu/drm"):
        (tree / folder).unlink(missing_ok=True)
        (tree / folder).mkdir()
        for entry in (source / folder).iterdir():
            (tree / folder / entry.name).symlink_to(entry)
    shutil.copytree(ROOT / DRIVER, tree / DRIVER)
    for name, addition in (("Makefile", ""), ("drivers/gpu/drm/Makefile", "obj-y += epaper/\n"),
                           ("drivers/gpu/drm/Kconfig", (ROOT / "Kconfig").read_text())):
        (tree / name).unlink()
        (tree / name).write_text((source / name).read_text() + addition)
    (tmp_path / "wanted").write_text("".join(
        f"CONFIG_{name}=y\n" for name in ("DRM", "SPI", "GPIOLIB", "PM", "DRM_EPAPER")))

    make = ["make", "-s", "-C", tree, f"O={tmp_path}/out", *CROSS]
    call(*make, f"KCONFIG_ALLCONFIG={tmp_path}/wanted", "allnoconfig")
    done = subprocess.run([*make, f"{DRIVER}/"], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert "CONFIG_DRM_GEM_DMA_HELPER=y" in (tmp_path / "out/.config").read_text()
    assert "/drv.o" in call("ar", "t", tmp_path / "out" / DRIVER / "built-in.a")
