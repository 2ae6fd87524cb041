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
    ("gdeh0154d27,keep_vcom", "has no IT8951"),
])
def test_other_panels_take_a_register_or_nothing(card, panel, words):
    assert words in card.refusal(panel)


@pytest.mark.parametrize("more", ["", ",rotate=90", ",keep_vcom=off"])
def test_does_not_go_on_without_one(card, more):
    said = card.refusal(IT8951 + more)
    assert f"{IT8951},vcom=1530 for -1.53 V" in said and "keep_vcom" in said


@pytest.mark.parametrize("choice", ["keep_vcom", "vcom=2080"])
def test_the_choice_is_remembered_for_that_panel(card, choice):
    for arguments in ([f"{IT8951},{choice}"], [], [IT8951]):
        assert "warning" not in card.setup(*arguments)
        assert card.config.read_bytes() == STOCK + block(f"{IT8951},{choice}")
    assert "has no VCOM" in card.refusal("waveshare-6in")
    card.setup(f"{IT8951},vcom=1530")
    assert card.config.read_bytes() == STOCK + block(f"{IT8951},vcom=1530")


def test_the_owners_line_in_our_block_may_give_it(card):
    card.config.write_bytes(block(f"{IT8951}\ndtparam=vcom=1530"))
    card.setup(IT8951)
    assert card.config.read_bytes() == block(f"{IT8951}\ndtparam=vcom=1530")


def test_an_upgrade_from_source_stops_and_one_of_the_packages_warns(card):
    card.config.write_bytes(STOCK + block(IT8951))
    assert "has no VCOM" in card.refusal("--check") and "has no VCOM" in card.refusal()
    assert f"warning: {IT8951} has no VCOM" in card.setup("--overlay")


def test_the_users_own_line_must_be_as_the_firmware_reads_it(card):
    card.config.write_text(f"dtoverlay=epaper,panel={IT8951},vcom=-1.53\n")
    assert "cannot take vcom=-1.53" in card.refusal()
    card.config.write_text(f"dtoverlay=epaper,panel={IT8951}\ndtparam=vcom=-1530\n")
    assert "warning" not in card.setup()
