# SPDX-License-Identifier: GPL-2.0-only
"""The module as it is installed, by `make install` and the packages or by pip."""
import shutil
import subprocess
import sys

import pytest

from support.guest_run import ROOT

SOURCE = ROOT / "tools/python"


def test_the_manuals_line_for_systemd_names_the_installed_folder(tmp_path):
    subprocess.run(["make", "-sC", SOURCE, "install", f"DESTDIR={tmp_path}"], check=True)
    [hook] = tmp_path.rglob("sitecustomize.py")
    line = f"Environment=PYTHONPATH=/{hook.parent.relative_to(tmp_path)}\n"
    assert line in (ROOT / "Documentation/python.md").read_text()
    assert line in (SOURCE / "epaper-run.1").read_text().replace("\\-", "-")


def test_epaper_run_knows_its_version_in_the_checkout_and_installed(tmp_path):
    subprocess.run(["make", "-sC", SOURCE, "install", f"DESTDIR={tmp_path}"], check=True)
    version = subprocess.check_output(ROOT / "tools/packaging/version", text=True)
    for folder in (SOURCE, tmp_path / "usr/local/bin"):
        assert subprocess.check_output([folder / "epaper-run", "--version"], text=True) == (
            f"epaper-run {version}")


def test_uninstalling_takes_the_compiled_files_too(tmp_path):
    subprocess.run(["make", "-sC", SOURCE, "install", f"DESTDIR={tmp_path}"], check=True)
    files = "".join(f"{path}\n" for path in sorted(tmp_path.rglob("*")) if path.is_file())
    subprocess.run([sys.executable, "-m", "compileall", "-q", tmp_path], check=True)
    subprocess.run(["sh", "-ec", ". tools/packaging/manifest.sh; remove_files"], input=files,
                   text=True, cwd=ROOT, check=True)
    assert not list(tmp_path.rglob("*epaper*"))


@pytest.mark.slow
def test_pip_installs_it_into_a_virtual_environment(tmp_path):
    shutil.copytree(SOURCE, tmp_path / "source")
    python = tmp_path / "venv/bin/python"
    # With Debian's pip, setuptools and Pillow, so that nothing is fetched.
    subprocess.run([sys.executable, "-m", "venv", "--system-site-packages", "--without-pip",
                    tmp_path / "venv"], check=True)
    subprocess.run([python, "-m", "pip", "install", "-q", "--no-index", "--no-build-isolation",
                    tmp_path / "source"], check=True)
    found = subprocess.check_output([python, "-c", "import epaper; print(epaper.__file__)"],
                                    text=True, cwd=tmp_path)
    assert found.startswith(str(tmp_path / "venv"))
