# SPDX-License-Identifier: GPL-2.0-only
import subprocess

import pytest

from support.boot_partition import Partition, Pi, install_program
from support.guest_run import ROOT


@pytest.fixture(scope="session")
def staged(tmp_path_factory):
    folder = tmp_path_factory.mktemp("staged")
    subprocess.run([ROOT / "tools/packaging/stage-driver", folder, "/usr", "1.0"], check=True)
    install_program("epaper-setup", folder)
    return folder


@pytest.fixture
def card(tmp_path, staged):
    return Partition(tmp_path, staged / "usr/sbin/epaper-setup")


@pytest.fixture
def pi(tmp_path, staged):
    return Pi(tmp_path / "pi", staged)
