# SPDX-License-Identifier: GPL-2.0-only
"""What the builds need of a small Pi: no more memory than it has, and no git."""
import shutil
import subprocess

import pytest

from support.guest_run import ROOT

PACKAGING = ROOT / "tools/packaging"
# MemAvailable in MiB, and the jobs for four cores.
MEMORIES = [(60, 1), (330, 1), (420, 2), (750, 3), (7500, 4)]
SAY_JOBS = "modules install:\n\t@echo $(filter -j%,$(MAKEFLAGS))\n"
# What DKMS 3.0.10 and 3.2.2 do with MAKE[0].
DKMS = '. ./dkms.conf; eval "${MAKE[0]/#make/make -s -j$parallel_jobs}"'


def copy_with(source, target, old, new):
    assert old in source.read_text()
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_text(source.read_text().replace(old, str(new)))


def four_cores_and(mib, folder):
    """Returns the environment."""
    (folder / "meminfo").write_text("MemTotal:        8000000 kB\nMemFree:           20000 kB\n"
                                    f"MemAvailable:   {mib * 1024:8} kB\n")
    copy_with(PACKAGING / "setup/jobs.sh", folder / "tools/packaging/setup/jobs.sh",
              "/proc/meminfo", folder / "meminfo")
    return {"PATH": "/usr/bin:/bin", "OMP_NUM_THREADS": "4"}


def dkms_jobs(folder, staged, environment, asked):
    copy_with(staged / "usr/src/epaper-1.0/dkms.conf", folder / "dkms.conf", "/usr/share/epaper",
              folder / "tools/packaging/setup")
    (folder / "Makefile").write_text(SAY_JOBS)
    return subprocess.check_output(
        ["bash", "-c", DKMS], cwd=folder, text=True,
        env=environment | {"kernel_source_dir": ".", "parallel_jobs": asked})


@pytest.mark.parametrize("mib, jobs", MEMORIES)
def test_the_module_is_built_within_the_memory(tmp_path, staged, mib, jobs):
    assert dkms_jobs(tmp_path, staged, four_cores_and(mib, tmp_path), "4") == f"-j{jobs}\n"


@pytest.mark.parametrize("asked, jobs", [("2", 2), ("16", 16), ("", 4)])
def test_dkms_keeps_its_own_option(tmp_path, staged, asked, jobs):
    assert dkms_jobs(tmp_path, staged, four_cores_and(7500, tmp_path), asked) == f"-j{jobs}\n"


@pytest.mark.parametrize("mib, jobs", MEMORIES)
def test_the_programs_are_built_within_the_memory(tmp_path, mib, jobs):
    environment = four_cores_and(mib, tmp_path)
    for name in ("stage-programs", "programs.sh"):
        shutil.copy(PACKAGING / name, tmp_path / "tools/packaging")
    (tmp_path / "tools/epaperctl").mkdir()
    (tmp_path / "tools/epaperctl/Makefile").write_text(SAY_JOBS)
    assert subprocess.check_output([tmp_path / "tools/packaging/stage-programs", tmp_path, "/usr"],
                                   env=environment, text=True) == f"-j{jobs}\n"


@pytest.mark.parametrize("cloned", [False, True], ids=["archive", "copy of a clone"])
def test_there_is_a_version_without_git(tmp_path, cloned):
    (tmp_path / "tools/packaging").mkdir(parents=True)
    version = shutil.copy(PACKAGING / "version", tmp_path / "tools/packaging")
    (tmp_path / "dirname").symlink_to(shutil.which("dirname"))
    if cloned:
        (tmp_path / ".git").mkdir()
    done = subprocess.run([version], env={"PATH": str(tmp_path)}, capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, "0.1\n", "")
