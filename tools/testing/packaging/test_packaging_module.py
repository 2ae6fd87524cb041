# SPDX-License-Identifier: GPL-2.0-only
"""Which kernels get the module, with shell functions standing in for DKMS and the system."""
import subprocess

import pytest

from support.guest_run import ROOT

V8, NEXT_V8, OLD_V8 = "6.12.47+rpt-rpi-v8", "6.12.62+rpt-rpi-v8", "6.12.9+rpt-rpi-v8"
PI5 = "6.12.62+rpt-rpi-2712"
SYSTEM = """
for part in common headers module; do . ./$part.sh; done
uname() { echo "$running"; }
installed_kernels() { printf '%s\\n' $kernels_here; }
has_headers() { [ "$1" != "$bare" ]; }
dkms_versions() { echo 1 2; }
dkms() {
    [ "$1" != status ] || return 0
    [ "$1 ${7:-}" != "build $broken" ] || return "$failure"
    echo "$1 $5 ${7:-}"
}
"""


def run(command, running=V8, broken="none", bare="", failure=10):
    done = subprocess.run(
        ["sh", "-euc", SYSTEM + command], cwd=ROOT / "tools/packaging/setup", text=True,
        capture_output=True,
        env=dict(PATH="/usr/bin:/bin", running=running, broken=broken, bare=bare,
                 failure=str(failure), kernels_here=f"{OLD_V8} {V8} {NEXT_V8} {PI5}"))
    return done.returncode, [line.strip() for line in done.stdout.splitlines()], done.stderr


def test_the_old_version_goes_once_this_flavour_is_built():
    assert run("install_module 2")[:2] == (0, [
        f"build 2 {V8}", f"build 2 {NEXT_V8}", "remove 1", f"install 2 {V8}",
        f"install 2 {NEXT_V8}"])


def test_an_image_that_is_being_made_gets_every_flavour():
    _, calls, _ = run("install_module 2", running="6.8.0-45-generic")
    assert [call.split()[2] for call in calls if "install" in call] == [OLD_V8, V8, NEXT_V8, PI5]


def test_the_old_version_stays_if_the_running_kernel_fails():
    status, calls, said = run("install_module 2", broken=V8)
    assert (status, calls) == (1, [f"build 2 {NEXT_V8}"])
    assert f"Linux {V8} has no panel driver" in said


@pytest.mark.parametrize("failure, cause", [(10, "make.log"), (77, "CONFIG_SPI")])
def test_a_later_kernel_that_fails_is_named_and_passed_over(failure, cause):
    status, calls, said = run("install_module 2", broken=NEXT_V8, failure=failure)
    assert (status, calls) == (0, [f"build 2 {V8}", "remove 1", f"install 2 {V8}"])
    assert f"Linux {NEXT_V8} has no panel driver" in said and cause in said


@pytest.mark.parametrize("running, new", [
    (V8, NEXT_V8), ("6.12.50-v8+", NEXT_V8), ("6.12.1+rpt-rpi-v7", PI5)])
def test_follows_a_new_kernel(running, new):
    assert run(f"follow_kernel 2 {new}", running)[:2] == (0, [f"build 2 {new}", f"install 2 {new}"])


@pytest.mark.parametrize("new, words", [(PI5, "another flavour"), (NEXT_V8, "until its headers")])
def test_says_why_a_new_kernel_is_left_out(new, words):
    _, calls, said = run(f"follow_kernel 2 {new}", bare=NEXT_V8)
    assert not calls and words in said


@pytest.mark.parametrize("hook", ["postinst.d/epaper", "header_postinst.d/epaper",
                                  "postinst.d/zz-overlay-epaper"])
def test_no_hook_fails_with_epaper_setup(tmp_path, staged, hook):
    program = tmp_path / "epaper-setup"
    program.write_text('#!/bin/sh\necho "ran $1"\nexit 1\n')
    program.chmod(0o755)
    script = (staged / "etc/kernel" / hook).read_text().replace("/usr/sbin", str(tmp_path))
    done = subprocess.run(["sh", "-c", script, hook, V8], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "") and done.stderr.startswith("ran --")


@pytest.mark.parametrize("environment, automatic", [
    ({}, "yes"), ({"DPKG_MAINTSCRIPT_PACKAGE": f"linux-image-{V8}"}, "")])
def test_dkms_builds_by_itself_only_outside_a_package(staged, environment, automatic):
    assert subprocess.check_output(
        ["bash", "-c", '. ./dkms.conf; printf %s "$AUTOINSTALL"'], text=True,
        cwd=staged / "usr/src/epaper-1.0", env={"PATH": "/usr/bin:/bin"} | environment) == automatic
