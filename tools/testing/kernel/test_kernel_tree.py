# SPDX-License-Identifier: GPL-2.0-only
"""The driver and its KUnit suites in a kernel's own tree, after `make kernel-tree`."""
import re
import shutil
import subprocess

import pytest

from support.guest_run import ROOT
from vm.common import ARM64, CACHE, JOBS, build_once, call, locked
from vm.kernels import debug_source

DRIVER = "drivers/gpu/drm/epaper"
KUNIT = ["/usr/bin/python3", "tools/testing/kunit/kunit.py"]


@pytest.fixture
def tree():
    """Hard links to the source. It is kept, so that a later build is short."""
    source, tree = debug_source(), CACHE / "kernel-tree/linux"

    def link():
        shutil.rmtree(tree, ignore_errors=True)
        call("cp", "-al", source, tree)

    build_once(tree.parent, "a second kernel tree", [source / "Makefile"], link)
    with locked(tree.parent):
        shutil.rmtree(tree / DRIVER, ignore_errors=True)
        for name in ("drivers/gpu/drm/Kconfig", "drivers/gpu/drm/Makefile"):
            (tree / name).unlink()
            shutil.copy2(source / name, tree / name)
        for _ in range(2):
            call("make", "-C", ROOT, "kernel-tree", f"KDIR={tree}")
        yield tree


def build_for_arm64(tree, folder, options, *arguments):
    """Returns the driver's objects, from a kernel with nothing but these options."""
    (folder / "wanted").write_text("".join(f"CONFIG_{option}\n" for option in options.split()))
    make = ["make", "-s", "-C", tree, f"O={folder}/out", "ARCH=arm64",
            f"CROSS_COMPILE={ARM64.cross_compile}", "KCFLAGS=-g0", *arguments]
    call(*make, f"KCONFIG_ALLCONFIG={folder}/wanted", "allnoconfig")
    done = subprocess.run([*make, f"{DRIVER}/"], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    return folder / "out" / DRIVER


@pytest.mark.vm
def test_kconfig_builds_it_into_a_kernel(tree, tmp_path):
    objects = build_for_arm64(tree, tmp_path, "DRM=y SPI=y GPIOLIB=y PM=y DRM_EPAPER=y")
    assert "CONFIG_DRM_GEM_DMA_HELPER=y" in (tmp_path / "out/.config").read_text()
    assert "/drv.o" in call("ar", "t", objects / "built-in.a")


@pytest.mark.vm
def test_clang_builds_the_module_without_warnings(tree, tmp_path):
    objects = build_for_arm64(
        tree, tmp_path, "MODULES=y DRM=y DRM_FBDEV_EMULATION=y SPI=y GPIOLIB=y PM=y SUSPEND=y "
        "HWMON=y THERMAL=y REGULATOR=y DEBUG_FS=y FTRACE=y ENABLE_DEFAULT_TRACERS=y "
        "VT=y FRAMEBUFFER_CONSOLE=y DRM_EPAPER=m",
        "CC=clang", "W=1")
    assert "CONFIG_AS_IS_LLVM=y" in (tmp_path / "out/.config").read_text()
    for source in (ROOT / DRIVER).rglob("*.c"):
        if not source.name.endswith(".mod.c"):
            assert (objects / source.relative_to(ROOT / DRIVER)).with_suffix(".o").exists()


@pytest.mark.vm
def test_kunitconfig_enables_our_suites(tree, tmp_path):
    call(*KUNIT, "config", f"--kunitconfig={DRIVER}", f"--build_dir={tmp_path}", cwd=tree)
    assert "CONFIG_DRM_EPAPER_KUNIT_TEST=y" in (tmp_path / ".config").read_text()


def test_kunit_py_passes(long, request):
    if not long:
        pytest.skip("builds a whole kernel; `make kunit` runs it")
    report = call(*KUNIT, "run", f"--kunitconfig={DRIVER}", f"--jobs={JOBS[2:]}",
                  cwd=request.getfixturevalue("tree"))
    suites = re.findall(r"= \[PASSED\] (epaper-\w+) =", report)
    assert len(suites) == len(list(ROOT.glob("kunit/*_test.c"))), report


def test_a_folder_of_headers_is_refused(tmp_path):
    done = subprocess.run(["make", "-C", ROOT, "kernel-tree", f"KDIR={tmp_path}"],
                          capture_output=True, text=True)
    assert done.returncode and "not a kernel's whole source" in done.stderr
    assert not list(tmp_path.iterdir())
