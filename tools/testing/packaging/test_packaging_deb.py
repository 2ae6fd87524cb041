# SPDX-License-Identifier: GPL-2.0-only
"""The packages for this machine's architecture. `make test-install` installs arm64 ones."""
import subprocess

from support.guest_run import ROOT


def output(*command):
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout


def test_packages_are_lintian_clean_and_complete(tmp_path):
    output(ROOT / "tools/packaging/build-debs", tmp_path)
    packages = sorted(tmp_path.glob("*.deb"))
    assert [package.name.split("_")[0] for package in packages] == ["epaper-dkms", "epaperctl"]
    assert output("lintian", "--fail-on", "error,warning", *packages) == ""

    root = tmp_path / "root"
    for package in packages:
        output("dpkg-deb", "-x", package, root)
    [source] = root.glob("usr/src/epaper-*")
    driver = ROOT / "drivers/gpu/drm/epaper"
    wanted = {str(path.relative_to(driver)) for path in driver.rglob("*.[ch]")
              if not path.name.endswith(".mod.c")}
    packed = {str(path.relative_to(source)) for path in source.rglob("*") if path.is_file()}
    assert packed == wanted | {"Makefile", "dkms.conf"}
    assert '"/usr/bin/epaperctl restore' in next(root.rglob("72-epaper.rules")).read_text()
    for unit in ("slideshow@.service", "slideshow@.timer", "battery@.service"):
        assert (root / f"usr/share/doc/epaper/examples/epaper-{unit}").is_file()
    for makefile in ROOT.glob("tools/epaper*/Makefile"):
        assert len(list(root.glob(f"usr/*bin/{makefile.parent.name}"))) == 1
    assert "./usr/sbin/epaper-setup" in output("dpkg-deb", "-c", packages[0])
    version = output(ROOT / "tools/packaging/version")
    for program in ("bin/epaperctl", "bin/epaper-panel", "bin/epaper-run", "sbin/epaper-setup"):
        assert output(root / "usr" / program, "--version").split()[1:] == version.split()
