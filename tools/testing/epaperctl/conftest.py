# SPDX-License-Identifier: GPL-2.0-only
"""epaperctl on the host."""
import os
import subprocess

import pytest
from PIL import Image

from support.guest_run import ROOT
from support.picture_files import SIZE


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """Installed, so that the plugins are found as a user's are."""
    root = tmp_path_factory.mktemp("install")
    build = ROOT / "build/epaperctl-tests"
    build.mkdir(parents=True, exist_ok=True)
    subprocess.run(["flock", build, "make", "-s", "-C", ROOT / "tools/epaperctl", f"O={build}",
                    "install", f"DESTDIR={root}", "PREFIX=/usr"], check=True)
    return root / "usr"


@pytest.fixture
def ctl(prefix, tmp_path):
    def run(*arguments, stdin=b"", **environment):
        done = subprocess.run([prefix / "bin/epaperctl", *arguments], input=stdin, cwd=tmp_path,
                              capture_output=True, timeout=20, env=os.environ | environment)
        return done.returncode, (done.stdout + done.stderr).decode()
    return run


@pytest.fixture
def preview(ctl, tmp_path):
    def run(*arguments, stdin=b"", size=SIZE, says=""):
        status, said = ctl("--preview", "out.png", "--size", "%dx%d" % size, *arguments,
                           stdin=stdin)
        assert status == 0 and (says in said if says else not said), said
        return Image.open(tmp_path / "out.png").convert("RGB")
    return run


@pytest.fixture
def previewed(ctl, tmp_path):
    """A preview for the panel of this name."""
    def run(name, *command):
        assert ctl(*command, "--preview", "p.png", "--size", name) == (0, "")
        return Image.open(tmp_path / "p.png").convert("RGB")
    return run
