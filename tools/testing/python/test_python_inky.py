# SPDX-License-Identifier: GPL-2.0-only
"""Programs for Pimoroni's library under epaper-run, on a pretended panel."""
import pytest

from python.fake_panel import FakePanel
from support.catalogue import picture_for
from support.pictures import INKS, noise

AUTO = "from boards.auto import auto; board = auto()\n"
DRAW = "from PIL import Image; board.setup(); board.set_image(Image.open('a.png')); board.show()"


@pytest.mark.parametrize("name, turn", [("inky-what-yellow", 0), ("inky-phat-ssd1608-red", 90),
                                        ("inky-phat-ssd1608-black", 90)])
def test_auto_finds_the_board_like_the_panel(tmp_path, name, turn):
    panel, picture = FakePanel(tmp_path, name), picture_for(name)
    picture.rotate(turn, expand=True).save(tmp_path / "a.png")
    panel.output(AUTO + "assert board.eeprom; board.border_colour = 1\n" + DRAW)
    panel.assert_shows(picture)
    assert panel.shown == ["border=black"]


@pytest.mark.parametrize("name, variant", [("inky-what-red", "1"), ("inky-what-ssd1683-red", "3")])
def test_of_boards_that_are_alike_auto_finds_the_panels_own(tmp_path, name, variant):
    panel = FakePanel(tmp_path, name)
    assert panel.output(AUTO + "print(board.eeprom.display_variant)") == variant


def test_the_halves_for_two_chips_are_one_picture(tmp_path):
    panel = FakePanel(tmp_path, "inky-impression-4in-spectra")
    picture = noise((600, 400), "kwyrbg")
    picture.save(tmp_path / "a.png")
    panel.output(f"""import numpy; from PIL import Image; from boards.halves import Inky
board, colours = Inky(), {[INKS[ink] for ink in "kwyrkbg"]}
board.buf = (numpy.array(Image.open("a.png"))[:, :, None] == colours).all(axis=3).argmax(axis=2)
board.show()""")
    panel.assert_shows(picture.rotate(-90, expand=True))


@pytest.mark.parametrize("program, error", [
    (AUTO, "this Inky library has no board like gdew029z10, which is 128x296 in black, white, red"),
    ("from boards.board import Inky; Inky((400, 300), 'red').show()", "boards.board.Inky is for a "
     "panel of 400x300 in white, black, red, but gdew029z10 is 128x296 in black, white, red"),
    ("from boards.board import Inky; Inky((296, 128), 'yellow').show()", "yellow, but")])
def test_another_board_is_refused(tmp_path, program, error):
    panel = FakePanel(tmp_path, "gdew029z10")
    raised = panel.exception(program)
    assert raised.startswith("WrongPanel") and error in raised and not panel.shown
