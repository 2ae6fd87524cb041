# SPDX-License-Identifier: GPL-2.0-only
"""Programs for Pimoroni's library under epaper-run, with a stand-in for the driver."""
import pytest

from python.fake_panel import FakePanel
from support.pictures import INKS, noise

AUTO = "from boards.auto import auto; board = auto()\n"
DRAW = "from PIL import Image; board.setup(); board.set_image(Image.open('a.png')); board.show()"


@pytest.mark.parametrize("size, turn, inks", [((400, 300), 0, "kwy"), ((122, 250), 90, "kwr"),
                                              ((122, 250), 90, "kw")])
def test_auto_finds_the_board_like_the_panel(tmp_path, size, turn, inks):
    panel, picture = FakePanel(tmp_path, size, inks), noise(size, inks)
    picture.rotate(turn, expand=True).save(tmp_path / "a.png")
    panel.output(AUTO + "assert board.eeprom; board.border_colour = 1\n" + DRAW)
    panel.assert_shows(picture)
    assert panel.shown == ["border=black"]


@pytest.mark.parametrize("name, variant", [("inky-large", "1"), ("inky-large-newchip", "3")])
def test_of_boards_that_are_alike_auto_finds_the_panels_own(tmp_path, name, variant):
    panel = FakePanel(tmp_path, (400, 300), "kwr", name)
    assert panel.output(AUTO + "print(board.eeprom.display_variant)") == variant


def test_the_halves_for_two_chips_are_one_picture(tmp_path):
    panel, picture = FakePanel(tmp_path, (24, 40), "kwrygb"), noise((40, 24), "kwyrbg")
    picture.save(tmp_path / "a.png")
    panel.output(f"""import numpy; from PIL import Image; from boards.halves import Inky
board, codes = Inky(), {[INKS[ink] for ink in "kwyrkbg"]}
board.buf = numpy.reshape([*map(codes.index, Image.open("a.png").getdata())], (24, 40))
board.show()""")
    panel.assert_shows(picture.rotate(-90, expand=True))


@pytest.mark.parametrize("program, error", [
    (AUTO, "this Inky library has no board like fake, which is 128x296 in black, white, red"),
    ("from boards.board import Inky; Inky((400, 300), 'red').show()", "boards.board.Inky is for a "
     "panel of 400x300 in white, black, red, but fake is 128x296 in black, white, red"),
    ("from boards.board import Inky; Inky((296, 128), 'yellow').show()", "yellow, but")])
def test_another_board_is_refused(tmp_path, program, error):
    panel = FakePanel(tmp_path, (128, 296), "kwr")
    raised = panel.exception(program)
    assert raised.startswith("WrongPanel") and error in raised and not panel.shown
