# SPDX-License-Identifier: GPL-2.0-only
"""`make test-install`: installing, upgrading and removing, on Debian 12 and 13."""
import shutil
import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "sim"))
pytest.register_assert_rewrite("booted", "booted_frame", "booted_python", "booted_splash",
                               "boot_root", "debian_root")

import booted  # noqa: E402
import booted_splash  # noqa: E402
import released  # noqa: E402
from booted_frame import check_frames  # noqa: E402
from booted_python import check_python  # noqa: E402
from checkout import WORK_TREE_DAY, get_work_tree, version  # noqa: E402
from debian_root import CONFIG_TXT, Root  # noqa: E402
from released import APT_INSTALL, PANEL  # noqa: E402
from vm.common import ROOT, call  # noqa: E402
from vm.modules import DRIVER  # noqa: E402

VERSION = version(WORK_TREE_DAY)
OURS = ("epaper", "mine.bin")
# What an initramfs holds to keep the splash off the panel.
FOR_PLYMOUTH = {"epaper", "72-epaper-plymouth.rules", "plymouthd", "setpriv"}


@pytest.fixture(scope="module", params=["bookworm", "trixie"])
def suite(request):
    return request.param


@pytest.fixture
def new_root(suite, tmp_path):
    """Copies one of released.py's roots, or else a fresh one."""
    def copy(original=None):
        return Root(suite, tmp_path / "root", original and original(suite))

    yield copy
    shutil.rmtree(tmp_path / "root", ignore_errors=True)


@pytest.fixture(scope="module")
def packages(suite, tmp_path_factory):
    folder = tmp_path_factory.mktemp("packages")
    builder = Root(suite, folder / "root", released.from_packages(suite))
    get_work_tree(builder)
    builder.run("make -C /tmp/clone deb")
    shutil.move(builder.path / "tmp/clone/build/deb", folder)
    shutil.rmtree(builder.path)
    return folder / "deb"


def install_packages(root, packages):
    shutil.copytree(packages, root.path / "tmp/debs")
    root.run(f"{APT_INSTALL} /tmp/debs/*.deb")


def check_only_this_version(root):
    status = root.run("dkms status 2>/dev/null")
    assert status == f"epaper/{VERSION}, {root.release}, aarch64: installed\n"
    [source] = root.path.glob("usr/src/epaper*")
    assert source.name == f"epaper-{VERSION}"
    files = set(map(Path, call("git", "ls-files", "-co", "--exclude-standard", ":!Kconfig",
                               cwd=ROOT / DRIVER).split()))
    folders = {folder for file in files for folder in file.parents[:-1]}
    assert ({path.relative_to(source) for path in source.rglob("*")}
            == files | folders | {Path("dkms.conf")})
    assert root.config.read_bytes().count(b"dtoverlay=epaper") == 1
    assert root.config.with_suffix(".txt.before-epaper").read_bytes() == CONFIG_TXT


def check_nothing_is_left(root):
    assert root.named("epaper") == root.named("plymouth-.service.d") == []
    assert root.config.read_bytes() == CONFIG_TXT


def use_a_panel_file(root):
    root.run(f"mkdir -p /lib/firmware; epaper-panel print {PANEL} >/tmp/mine.txt; "
             "epaper-panel compile /tmp/mine.txt /lib/firmware/mine.bin; "
             f"epaper-setup {PANEL},rotate=180,firmware=mine.bin")


def upgrade_kernel(root, options=""):
    hook = root.path / "etc/kernel/postinst.d/z50-raspi-firmware"
    hook.write_text("#!/bin/sh\n# The worst that it could do.\nrm -r /boot/firmware/overlays\n")
    hook.chmod(0o755)
    return root.run(f"{APT_INSTALL} {options} linux-image-{root.next_release} "
                    f"linux-headers-{root.next_release}")


def test_upgrade_from_source(new_root, tmp_path):
    root = new_root(released.from_source)
    assert root.in_initramfs(*OURS) == {"epaper.ko"}
    get_work_tree(root)
    root.run("make -C /tmp/clone install")
    check_only_this_version(root)
    assert root.in_initramfs(*OURS) == FOR_PLYMOUTH
    booted.check_names_and_permissions(root, tmp_path / "upgraded")
    check_frames(root, tmp_path / "frames")

    use_a_panel_file(root)
    assert "WARNING" not in upgrade_kernel(root)
    root.release = root.next_release
    assert root.in_initramfs(*OURS) == FOR_PLYMOUTH
    booted.check_setting_desktop_and_panel_file(root, tmp_path / "new-kernel")

    config = root.config.read_bytes()
    booted.check_inky_is_named(root, tmp_path / "inky")
    root.config.write_bytes(config)
    root.run("make -C /tmp/clone uninstall")
    check_nothing_is_left(root)


def test_upgrade_from_packages(packages, new_root, tmp_path):
    root = new_root(released.from_packages)
    assert root.in_initramfs(*OURS) == {"epaper.ko"}
    install_packages(root, packages)
    check_only_this_version(root)
    assert root.in_initramfs(*OURS) == FOR_PLYMOUTH
    booted.boot_and_show(root, tmp_path / "upgraded", "", seed=4)

    root.run("echo epaper >>/etc/initramfs-tools/modules")
    use_a_panel_file(root)
    assert root.in_initramfs(*OURS) == {"epaper.ko", "mine.bin"} | FOR_PLYMOUTH
    booted.check_start_from_the_initramfs(root, tmp_path / "early")

    # A kernel without the simple KMS helpers, whose version gives no hint of it.
    said = upgrade_kernel(root, "-o 'DPkg::Options::=--path-exclude=*/drm_simple_kms_helper.h'")
    assert f"Linux {root.next_release} has no panel driver: the build failed" in said
    assert root.run("dpkg --audit") == ""
    assert (root.config.parent / "overlays/epaper.dtbo").is_file()
    check_only_this_version(root)
    # DKMS's hook outside a package, as when a kernel is installed from its source.
    root.run(f"/etc/kernel/postinst.d/dkms {root.next_release}")
    assert "has no panel driver" in root.run("dpkg-reconfigure epaper-dkms")

    root.run("apt-get purge -qy epaper-dkms epaperctl")
    check_nothing_is_left(root)
    assert not root.in_initramfs(*OURS)


def test_uninstall_the_release(new_root):
    root = new_root(released.from_source)
    get_work_tree(root)
    root.run("make -C /tmp/clone uninstall")
    check_nothing_is_left(root)
    assert not root.in_initramfs(*OURS)


def test_first_installation_from_source(new_root, tmp_path):
    root = new_root()
    get_work_tree(root)
    packages_before = (root.path / "var/lib/dpkg/status").read_bytes()
    assert "unknown panel" in root.run("make -C /tmp/clone install PANEL=gdew075", status=2)
    assert "name the panel" in root.run("make -C /tmp/clone install", status=2)
    assert (root.path / "var/lib/dpkg/status").read_bytes() == packages_before
    check_nothing_is_left(root)

    released.make_initramfs(root)
    root.run(f"make -C /tmp/clone install PANEL={PANEL}")
    assert root.in_initramfs(*OURS) == FOR_PLYMOUTH
    assert root.run("git -C /tmp/clone status --short --ignored") == ""
    check_only_this_version(root)
    root.run(f"dkms uninstall epaper/{VERSION} -k {root.release}; dkms autoinstall")
    check_only_this_version(root)
    check_python(root, tmp_path / "python")
    booted_splash.check_beside_a_monitor(root, tmp_path / "splash")
    root.run("make -C /tmp/clone uninstall")
    check_nothing_is_left(root)
    assert not root.in_initramfs(*OURS)


def test_first_installation_from_packages(packages, new_root, tmp_path):
    assert call("lintian", "--allow-root", "--fail-on", "error,warning", *packages.iterdir()) == ""
    root = new_root()
    install_packages(root, packages)
    root.run(f"epaper-setup {PANEL}")
    check_only_this_version(root)
    released.make_initramfs(root)
    check_python(root, tmp_path / "python")
    booted_splash.check_with_the_panel_alone(root, tmp_path / "splash")
    root.run("apt-get purge -qy epaper-dkms epaperctl")
    check_nothing_is_left(root)
    assert not root.in_initramfs(*OURS)
