# SPDX-License-Identifier: GPL-2.0-only
"""tools/sim/run must fail when it should."""
import subprocess

import pytest

from support.guest_run import ROOT


def test_output_and_status_are_the_commands_and_a_root_adds_to_lib(boot, tmp_path_factory):
    root = tmp_path_factory.mktemp("root")
    (root / "lib/firmware").mkdir(parents=True)
    (root / "lib/firmware/mine").write_text("out\n")
    run = boot("gdeh0154d27", "cat /lib/firmware/mine; echo err >&2; exit 7", check=False,
               options=["--root", root])
    assert (run.stdout, run.status) == ("out\n", 7)
    assert "err\n" in run.stderr


def test_a_kernel_warning_fails_the_run(boot):
    run = boot("gdeh0154d27", "echo 'WARNING: CPU: 0 PID: 1 at test' >/dev/kmsg", check=False)
    assert run.status == 1 and "the kernel warned" in run.stderr


def test_a_broken_rule_fails_the_run(boot):
    """The wrong panel on the wires: its commands do not fit."""
    run = boot("gdew075t8", "echo show | kms-script; sleep 60", glass="name=gdew042c37",
               check=False)
    assert run.status == 1 and "rules were broken" in run.stderr


@pytest.mark.vm
def test_bad_overlay_parameters_are_named():
    for panel, message in (("nonesuch", "panel=nonesuch"), ("gdew075t8,spin=1", "'spin'"),
                           ("gdew075t8,rotate=left", "rotate=left")):
        done = subprocess.run([ROOT / "tools/sim/run", "--panel", panel, "--", "true"],
                              capture_output=True, text=True)
        assert done.returncode == 2 and message in done.stderr
