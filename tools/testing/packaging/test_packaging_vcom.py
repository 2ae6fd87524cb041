# SPDX-License-Identifier: GPL-2.0-only
"""VCOM, as an owner copies it from the panel's cable."""
import pytest

from support.boot_partition import STOCK, block

IT8951 = "waveshare-7in8"


@pytest.mark.parametrize("typed, written", [
    ("-1.53", 1530), ("-1.53V", 1530), ("1530", 1530), ("-1530mV", 1530), ("−2.08v", 2080),
    ("-2,33", 2330), ("1.380", 1380), ("-2V", 2000), ("01530", 1530), ("0x5FA", "0x5fa"),
])
def test_volts_become_millivolts(card, typed, written):
    assert "warning" not in card.setup(f"{IT8951},VCOM={typed},rotate=90")
    assert card.config.read_bytes() == STOCK + block(f"{IT8951},vcom={written},rotate=90")


@pytest.mark.parametrize("typed", ["=153", "=-15.3", "=1530V", "=5.01", "=0", "=1.5.3", "=low", ""])
def test_nonsense_is_refused_with_the_range(card, typed):
    assert "from 500 to 5000 millivolts" in card.refusal(f"{IT8951},vcom{typed}")


@pytest.mark.parametrize("panel, words", [
    ("gdeh0154d27,vcom=-1.53", "not volts: from 0 to 0xff"),
    ("gdew042c37,vcom=0x3b", "from 0 to 0x3a"),
    ("waveshare-13in3e,vcom=-1.53V", "Leave vcom= out"),
])
def test_other_panels_take_a_register_or_nothing(card, panel, words):
    assert words in card.refusal(panel)


def test_says_when_it_is_missing(card):
    for arguments in ([IT8951], []):
        said = card.setup(*arguments)
        assert f"warning: {IT8951} has no VCOM" in said and "done" in said
    assert card.config.read_bytes() == STOCK + block(IT8951)


def test_the_users_own_line_must_be_as_the_firmware_reads_it(card):
    card.config.write_text(f"dtoverlay=epaper,panel={IT8951},vcom=-1.53\n")
    assert "cannot take vcom=-1.53" in card.refusal()
    card.config.write_text(f"dtoverlay=epaper,panel={IT8951}\ndtparam=vcom=-1530\n")
    assert "warning" not in card.setup()
