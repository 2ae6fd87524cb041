# SPDX-License-Identifier: GPL-2.0-only
"""epaper-run itself: what it leaves alone, and where it works."""
import subprocess
import sys
import venv

import pytest
from PIL import Image

from python.fake_panel import EPAPER_RUN, STAND_INS, FakePanel
from support.guest_run import ROOT

BLACK = Image.new("RGB", (122, 250))
DRAW = "from kit import mono; mono.EPD().display(bytes(4000))"


@pytest.fixture
def panel(tmp_path):
    return FakePanel(tmp_path, "waveshare-2in13-v4")


def test_other_programs_see_no_difference(panel):
    program = ("import sys, json; print(sys.path, len(sys.meta_path), type(json.__loader__), "
               "[name for name in sys.modules if name.startswith(('PIL', 'epaper'))])")
    plain = subprocess.check_output([sys.executable, "-c", program], text=True,
                                    env={"PYTHONPATH": str(STAND_INS)})
    assert panel.output(program) == plain.strip()


def test_the_applications_own_hardware_libraries_stay_real(panel, tmp_path):
    (tmp_path / "spidev.py").write_text("mine = True")
    assert panel.output("from kit import planes; import spidev; print(spidev.mine)") == "True"


def test_a_class_that_only_shares_the_name_is_left_alone(panel, tmp_path):
    (tmp_path / "lcd.py").write_text("class EPD:\n def display(self, image): print(image)")
    assert panel.output("import lcd; lcd.EPD().display('mine')") == "mine"


def test_the_users_sitecustomize_still_runs(panel, tmp_path):
    (tmp_path / "sitecustomize.py").write_text("mine = True")
    assert panel.output(DRAW + "; import sitecustomize; print(sitecustomize.mine)",
                        path=f"{tmp_path}:{STAND_INS}") == "True"
    panel.assert_shows(BLACK)


def test_an_application_may_have_its_own_module_named_epaper(panel, tmp_path):
    (tmp_path / "epaper.py").write_text(f"{DRAW}; mine = True")
    assert panel.output("import epaper; print(epaper.mine)") == "True"
    panel.assert_shows(BLACK)


def test_its_exceptions_are_those_of_the_module(panel):
    program = ("import epaper; from kit import mono\n"
               "try: mono.EPD().display([])\nexcept epaper.BadPicture: print('caught')")
    assert panel.output(program, path=f"{ROOT}/tools/python:{STAND_INS}") == "caught"


def test_a_child_in_a_virtual_environment_is_redirected(panel, tmp_path):
    venv.create(tmp_path / "venv", system_site_packages=True, symlinks=True)
    panel.output(f"import subprocess; subprocess.check_call(['venv/bin/python', '-c', {DRAW!r}])")
    panel.assert_shows(BLACK)


@pytest.mark.parametrize("arguments, status", [([], 2), (["--colour"], 2), (["--help"], 0),
                                               (["no-such-command"], 127),
                                               (["--", "sh", "-c", "exit 7"], 7)])
def test_exit_status(arguments, status):
    assert subprocess.run([EPAPER_RUN, *arguments], capture_output=True).returncode == status
