# SPDX-License-Identifier: GPL-2.0-only
"""Which initramfs is made again. Each is a list of names; `make test-install` has real ones."""
import os
import subprocess

import pytest

from support.guest_run import ROOT

STALE = "usr/lib/modules/6/updates/dkms/epaper.ko.xz\n"
CLEAN = "usr/lib/modules/6/kernel/drivers/gpu/drm/tiny/repaper.ko.xz\n"
PLYMOUTH = "usr/sbin/plymouthd\n"
WRAPPED = PLYMOUTH + "usr/lib/epaper/plymouthd\n"
UPDATES = 'echo "$3" >>made; echo init >new; mv new "initrd.img-$3"'
AND_COPIES = UPDATES + '; cp "initrd.img-$3" initramfs8'


def refresh(folder, images, update, modules="#epaper\n"):
    for name, text in {"modules": modules, "made": "", **images}.items():
        (folder / name).write_text(text)
    for name, script in {"update-initramfs": update, "lsinitramfs": 'cat "$1"'}.items():
        (folder / name).write_text(f"#!/bin/sh\n{script}\n")
        (folder / name).chmod(0o755)
    done = subprocess.run(
        ["sh", "-euc", '. "$0/common.sh"; . "$0/initramfs.sh"; boot=. modules=.\n'
         "images=./initrd.img-; refresh_initramfs", ROOT / "tools/packaging/setup"],
        cwd=folder, capture_output=True, text=True,
        env={"PATH": f"{folder}:/usr/bin:/bin", "CONFDIR": str(folder)})
    return done.returncode, (folder / "made").read_text().split(), done.stderr


def test_only_those_with_the_module_and_the_newest_last(tmp_path):
    images = {"initrd.img-6.12.9": STALE, "initrd.img-6.12.47": STALE, "initrd.img-6.6.1": CLEAN,
              "initrd.img-6.12.9.bak": STALE, "initramfs8": STALE, "initramfs8.bak": STALE}
    assert refresh(tmp_path, images, AND_COPIES) == (0, ["6.12.9", "6.12.47"], "")


def install_module(folder, time):
    (folder / "6/updates").mkdir(parents=True)
    (folder / "6/updates/epaper.ko").touch()
    os.utime(folder / "6/updates/epaper.ko", (time, time))


def test_each_kernel_that_has_the_module_if_the_user_lists_it(tmp_path):
    install_module(tmp_path, 0)
    images = {"initrd.img-6": CLEAN, "initrd.img-7": CLEAN}
    assert refresh(tmp_path, images, AND_COPIES, "epaper\n") == (0, ["6"], "")


@pytest.mark.parametrize("installed, status", [(0, 0), (2**32, 1)])
def test_an_image_made_by_hand_must_be_newer_than_the_module(tmp_path, installed, status):
    install_module(tmp_path, installed)
    assert refresh(tmp_path, {"initrd.img-6": STALE}, "true", "epaper\n")[0] == status


@pytest.mark.parametrize("update, words", [
    ("echo Not updating initramfs.", "update-initramfs -c -k 6"),
    ("exit 1", "update-initramfs -c -k 6"),
    (UPDATES, "initramfs8 still starts an old copy"),
])
def test_fails_while_an_old_module_would_boot(tmp_path, update, words):
    status, _, said = refresh(tmp_path, {"initrd.img-6": STALE, "initramfs8": STALE}, update)
    assert status == 1 and words in said


@pytest.mark.parametrize("installed, image, made", [
    (True, PLYMOUTH, ["6"]), (True, WRAPPED, []), (True, CLEAN, []),
    (False, PLYMOUTH, []), (False, WRAPPED, ["6"])])
def test_plymouth_is_wrapped_only_while_the_kernel_has_the_module(tmp_path, installed, image, made):
    if installed:
        install_module(tmp_path, 0)
    assert refresh(tmp_path, {"initrd.img-6": image}, UPDATES) == (0, made, "")


def test_a_plymouth_that_stays_unwrapped_does_not_stop_the_installation(tmp_path):
    install_module(tmp_path, 0)
    status, _, said = refresh(tmp_path, {"initrd.img-6": PLYMOUTH}, "echo Not updating initramfs.")
    assert status == 0 and "will draw on the panel" in said and "update-initramfs -c -k 6" in said
