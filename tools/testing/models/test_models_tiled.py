# SPDX-License-Identifier: GPL-2.0-only
"""Glass with several chips, on the board. The flows are Waveshare's."""
import pytest

from support.model_rig import DC, DESELECT, MS, RESET, UNSELECTED, run_replay, steps
from support.model_rig import attach_fixture  # noqa: F401

SECOND = 7
FIRST_ONLY, SECOND_ONLY, BOTH = 1, 2, 3


def send(board, chips, script, held=False):
    """With `held`, the selects stay active from a command to the end of its data."""
    own = 0 if chips & FIRST_ONLY else UNSELECTED
    for word, parameters in steps(script):
        if word in ("R", "W"):
            board.run(word)
            continue
        board.pin(SECOND, not chips & SECOND_ONLY)
        board.pin(DC, 0)
        error = board.write(bytes.fromhex(word), flags=own | DESELECT * (not held)).error
        board.pin(DC, 1)
        board.write(parameters, flags=own | DESELECT)
        board.pin(SECOND, 1)
    return error


@pytest.fixture
def loaded(attach):
    """A powered 10.85 inch with one black pixel at the start of each half."""
    board = attach("waveshare-10in85", "reads=1")
    send(board, BOTH, "R 00(9f 0d) 61(02a8 01e0) 50(97) 04 W 10(ff*40800)")
    send(board, FIRST_ONLY, "13(7f ff*40799)")
    send(board, SECOND_ONLY, "13(bf ff*40799)")
    return board


def test_two_chips_are_one_glass(loaded):
    send(loaded, BOTH, "12 W")
    send(loaded, FIRST_ONLY, "02 W 07(a5)")
    assert [event["on"] for event in loaded.events("high-voltage")] == [True]
    assert not loaded.events("sleep")
    send(loaded, SECOND_ONLY, "02 W 07(a5)")
    assert loaded.glass().row(682).count("black") == 2 and loaded.glass()[681, 0] == "black"
    assert loaded.stop() == 0
    assert [len(loaded.events(kind)) for kind in ("reset", "refresh", "high-voltage", "sleep")] == [
        1, 1, 2, 1]
    assert "ok (refreshes: 1, pictures: 3, broken rules: 0)" in run_replay(
        loaded.out / "bus.trace").stdout


def test_a_chip_that_does_not_refresh(loaded):
    send(loaded, SECOND_ONLY, "12 W")
    assert loaded.rules() == ["the chips do not refresh together: one is left out"]
    assert [loaded.glass()[x, 1] for x in (679, 680)] == ["undefined", "white"]


def test_a_chip_that_refreshes_late(loaded):
    send(loaded, FIRST_ONLY, "12")
    loaded.now += 500 * MS
    send(loaded, SECOND_ONLY, "12 W")
    assert loaded.rules() == ["the chips do not refresh together: one starts late"]


def test_a_chip_left_with_high_voltage(loaded):
    send(loaded, FIRST_ONLY, "02 W")
    assert loaded.stop() == 1
    rule, = loaded.rules()
    assert rule.startswith("chip 1: ") and "high voltage still on" in rule


def test_only_one_chip_may_be_read(loaded):
    send(loaded, BOTH, "71")
    loaded.read(1)
    assert not loaded.rules()
    loaded.pin(SECOND, 0)
    loaded.read(1)
    assert loaded.rules() == ["read from several chips at once"]


def test_a_fault_in_one_chip(loaded):
    assert loaded.control("fault spi-error chip=2") != 0
    assert loaded.control("fault spi-error chip=1") == 0
    assert [send(loaded, chips, "71") != 0 for chips in (1, 2, 3)] == [False, True, True]
    loaded.pin(RESET, 0)
    assert not loaded.rules() and not loaded.events("high-voltage")[-1]["on"]


@pytest.mark.parametrize("held", [True, False])
def test_the_13in3e_takes_the_first_byte_after_a_select_for_the_command(attach, held):
    board = attach("waveshare-13in3e")
    send(board, BOTH, "R 61(04b0 0320) 04 W 02(00) W", held)
    assert bool(board.rules()) != held


def test_a_gpio_may_select_the_first_chip(attach):
    board = attach("inky-impression-13in3", "cs-pin=26", "select=16")
    board.write(b"\x04", flags=UNSELECTED)
    assert not board.events("high-voltage")
    board.pin(26, 0)
    board.write(b"\x04", flags=UNSELECTED)
    assert board.events("high-voltage")


def test_each_of_four_chips_has_its_own_pins(attach):
    board = attach("waveshare-12in48", "select=7:17:18", "dc=13:22", "reset=6:23",
                   "busy=5:19:27:24")
    board.pin(17, 0)
    board.pin(13, 1)
    board.write(b"\x04", flags=UNSELECTED)
    board.now += MS
    inputs = board.pin(17, 1).inputs
    assert [inputs >> pin & 1 for pin in (5, 19, 27, 24)] == [1, 1, 0, 1]
