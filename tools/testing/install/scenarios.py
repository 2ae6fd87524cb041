# SPDX-License-Identifier: GPL-2.0-only
"""`make test-install`: both ways of installing, each from a fresh root to a picture and back."""
import shutil
import sys
from pathlib import Path

import pytest
from PIL import Image

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "sim"))

from boot_root import boot  # noqa: E402
from debian_root import CONFIG_TXT, Root  # noqa: E402
from support.pictures import assert_same, panel_noise  # noqa: E402
from vm.common import ROOT, call  # noqa: E402

PANEL = "gdeh0154d27"
AS_VIDEO = "setpriv --reuid=nobody --regid=nogroup --groups=video"
AS_OTHER = "setpriv --reuid=nobody --regid=nogroup --clear-groups"
DEVICE = "/sys/bus/spi/devices/spi0.0"


def commit(repository, day):
    """A fixed date is a fixed version, and so a path that ccache has seen."""
    call("git", "add", "-A", cwd=repository)
    call("env", f"GIT_COMMITTER_DATE=2026-01-{day:02}T00:00Z", "git", "-c", "user.name=test",
         "-c", "user.email=test@localhost", "commit", "-qm", "Test", "--allow-empty",
         cwd=repository)


def clone_into(root):
    """Clones the work tree as it stands, committed or not."""
    origin = root.path / "tmp/origin"
    origin.mkdir()
    for name in call("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).is_file():
            (origin / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, origin / name)
    call("git", "init", "-q", cwd=origin)
    commit(origin, 1)
    root.run("git clone -q file:///tmp/origin /tmp/clone")
    return origin


def upgrade_clone(root):
    commit(root.path / "tmp/origin", 2)
    root.run("git -C /tmp/clone pull -q")


def boot_and_show(root, folder, commands, seed):
    picture = panel_noise(PANEL, seed)
    picture.save(root.path / "tmp/picture.png")
    output = boot(root, f"{commands}\n{AS_VIDEO} epaperctl show picture.png\nepaperctl wait\n",
                  folder)
    assert_same(Image.open(folder / "glass.png"), picture.rotate(180))
    return set(output.splitlines())


def check_first_boot(root, folder):
    said = boot_and_show(root, folder, f"""
        [ /dev/epaper/spi0.0 -ef /dev/dri/$(ls {DEVICE}/drm | grep card) ]
        udevadm info --query=property /dev/epaper/spi0.0
        modinfo -n epaper | xargs dirname
        echo seats $(ls /run/systemd/seats) $(loginctl seat-status seat0 | grep -o drm:card0 | uniq)
        echo default $(cat {DEVICE}/settings/full_after)
        {AS_OTHER} sh -c 'echo 8 >{DEVICE}/settings/full_after' || echo others are refused
        {AS_VIDEO} sh -c 'echo 7 >{DEVICE}/settings/full_after; echo 1 >{DEVICE}/refresh'
        epaperctl save""", seed=1)
    assert {"default 5", "others are refused", "ID_SEAT=seat-epaper", "seats seat0",
            f"/lib/modules/{root.release}/updates/dkms"} <= said
    [tags] = [line.split(":") for line in said if line.startswith("CURRENT_TAGS=")]
    assert "mutter-device-ignore" in tags and "master-of-seat" not in tags


def upgrade_kernel(root):
    hook = root.path / "etc/kernel/postinst.d/z50-raspi-firmware"
    hook.write_text("#!/bin/sh\n# The worst that it could do.\nrm -r /boot/firmware/overlays\n")
    hook.chmod(0o755)
    root.run(f"apt-get install -qy --no-install-recommends linux-image-{root.next_release} "
             f"linux-headers-{root.next_release}")
    root.release = root.next_release


def check_second_boot(root, folder):
    (root.path / "etc/epaper/desktop").touch()
    said = boot_and_show(root, folder, f"""
        uname -r
        echo seats $(ls /run/systemd/seats) $(loginctl seat-status seat0 | grep -o drm:card0 | uniq)
        udevadm info --query=property /dev/epaper/spi0.0
        echo at bind $(cat {DEVICE}/settings/full_after)
        echo 9 >{DEVICE}/settings/full_after
        udevadm trigger --action=add --settle {DEVICE}
        echo at coldplug $(cat {DEVICE}/settings/full_after)""", seed=2)
    assert {root.next_release, "at bind 7", "at coldplug 7", "seats seat0 drm:card0"} <= said
    assert "ID_SEAT=seat-epaper" not in said
    [tags] = [line.split(":") for line in said if line.startswith("CURRENT_TAGS=")]
    assert "mutter-device-ignore" not in tags and "master-of-seat" in tags


def check_use_and_kernel_upgrade(root, folder):
    assert root.config.read_bytes().count(b"dtoverlay=epaper") == 1
    assert root.config.with_suffix(".txt.before-epaper").read_bytes() == CONFIG_TXT
    check_first_boot(root, folder / "first")
    upgrade_kernel(root)
    check_second_boot(root, folder / "second")


def check_only_version(root, day):
    version = f"0.1.202601{day:02}.000000"
    status = root.run("dkms status 2>/dev/null")
    assert status == f"epaper/{version}, {root.release}, aarch64: installed\n"
    assert [path.name for path in root.path.glob("usr/src/epaper*")] == [f"epaper-{version}"]


def check_nothing_is_left(root):
    assert root.named("epaper") == []
    assert root.config.read_bytes() == CONFIG_TXT


@pytest.fixture
def root(tmp_path):
    yield Root(tmp_path / "root")
    shutil.rmtree(tmp_path / "root")


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    """Two versions' packages, in the folders 1 and 2, built in a root of their own."""
    folder = tmp_path_factory.mktemp("packages")
    builder = Root(folder / "root")
    clone_into(builder)
    builder.run("cd /tmp/clone; make deb; mkdir /tmp/debs; mv build/deb /tmp/debs/1")
    upgrade_clone(builder)
    builder.run("cd /tmp/clone; make deb; mv build/deb /tmp/debs/2")
    shutil.move(builder.path / "tmp/debs", folder)
    shutil.rmtree(builder.path)
    return folder / "debs"


def test_from_a_git_clone(root, tmp_path):
    clone_into(root)
    packages_before = (root.path / "var/lib/dpkg/status").read_bytes()
    assert "unknown panel" in root.run("make -C /tmp/clone install PANEL=gdew075", status=2)
    assert (root.path / "var/lib/dpkg/status").read_bytes() == packages_before
    check_nothing_is_left(root)

    root.run(f"make -C /tmp/clone install PANEL={PANEL},rotate=180")
    assert root.run("git -C /tmp/clone status --short --ignored") == ""
    check_only_version(root, 1)
    upgrade_clone(root)
    root.run("make -C /tmp/clone install")
    check_only_version(root, 2)

    check_use_and_kernel_upgrade(root, tmp_path)
    root.run("make -C /tmp/clone uninstall")
    check_nothing_is_left(root)


def test_from_the_packages(packages, root, tmp_path):
    assert call("lintian", "--allow-root", "--fail-on", "error,warning",
                *packages.glob("2/*_arm64.deb"), *packages.glob("2/*_all.deb")) == ""
    shutil.copytree(packages, root.path / "tmp/debs")
    root.run("apt-get install -qy --no-install-recommends /tmp/debs/1/*.deb")
    root.run(f"epaper-setup {PANEL},rotate=180")
    check_only_version(root, 1)
    root.run("apt-get install -qy --no-install-recommends /tmp/debs/2/*.deb")
    check_only_version(root, 2)

    check_use_and_kernel_upgrade(root, tmp_path)
    root.run("apt-get purge -qy epaper-dkms epaperctl")
    check_nothing_is_left(root)
