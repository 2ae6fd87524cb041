# SPDX-License-Identifier: GPL-2.0-only
"""epaper-setup, as it is installed, on boot partitions as people have them."""
import subprocess

import pytest

from support.boot_partition import PANEL, STOCK, block, windows
from support.guest_run import ROOT


@pytest.mark.parametrize("before, added", [
    pytest.param(STOCK, block(), id="stock"),
    pytest.param(b"", block(), id="empty"),
    pytest.param(b"[pi5]\nx=1\n", block(), id="ends in a filter"),
    pytest.param(b"[none]\ndtoverlay=epaper,panel=gdew042c37\n", block(), id="ends in none"),
    pytest.param(b"x=1", b"\n" + block(), id="no last line end"),
    pytest.param(windows(STOCK), windows(block()), id="Windows"),
    pytest.param(b"\xef\xbb\xbfx=1\r\ny=2", windows(b"\n" + block()), id="Notepad"),
    pytest.param(b"# caf\xe9 \\n %s \t\n\n\n", block(), id="code page"),
    pytest.param(b"x=1\ny=2\r\n", block(), id="mixed line ends"),
    pytest.param(b"#dtoverlay=epaper,panel=gdew042c37\n", block(), id="commented out"),
    pytest.param(b"dtoverlay=epaper-other\n", block(), id="similar name"),
    pytest.param(b"dtoverlay=epaper,panel=gdew042c37,reset_pin=5,dc_pin=6,busy_pin=13\n"
                 b"dtparam=cs=1\n", block(), id="second panel"),
    pytest.param(b"dtoverlay=spi1-1cs,cs0_pin=12\n"
                 b"dtoverlay=epaper,panel=gdew042c37,bus=1,reset_pin=5,dc_pin=6,busy_pin=13\n",
                 block(), id="second bus"),
    pytest.param(b"include config.txt\ninclude absent.txt\n", block(), id="odd includes"),
])
def test_adds_once_and_removes_exactly(card, staged, before, added):
    card.config.write_bytes(before)
    for _ in range(2):
        card.setup(PANEL)
        assert card.files() == {
            "config.txt": before + added, "config.txt.before-epaper": before,
            "overlays/epaper.dtbo": (staged / "usr/share/epaper/epaper.dtbo").read_bytes()}
    card.setup("--remove")
    assert card.files() == {"config.txt": before}


def test_another_panel_takes_the_place_and_later_edits_stay(card):
    card.setup(PANEL)
    card.config.write_bytes(windows(STOCK + block() + b"[pi4]\nx=1\n"))
    card.setup("gdew042c37,rotate=90")
    assert card.config.read_bytes() == windows(
        STOCK + block("gdew042c37,rotate=90") + b"[pi4]\nx=1\n")
    assert "is kept" in card.setup("--remove")
    assert card.files() == {"config.txt": windows(STOCK + b"[pi4]\nx=1\n"),
                            "config.txt.before-epaper": STOCK}


def test_later_lines_stay_unconditional_after_removal(card):
    card.config.write_bytes(b"[pi5]\nx=1\n" + block() + b"dtparam=i2c_arm=on\n")
    card.setup("--remove")
    assert card.config.read_bytes() == b"[pi5]\nx=1\n[all]\ndtparam=i2c_arm=on\n"


def test_lines_typed_into_the_block_survive(card):
    theirs = b"dtoverlay=w1-gpio\ndtparam=gpiopin=5\n"
    card.config.write_bytes(block().replace(b"# END", theirs + b"# END"))
    card.setup("gdew042c37")
    assert card.config.read_bytes() == block("gdew042c37") + theirs


def test_long_lines_continue_as_dtparam(card):
    panel = ("gdeh0213d30lt,rotate=270,reset_pin=27,dc_pin=22,busy_pin=17,speed=2000000,"
             "mirror_x=on,console")
    card.setup(panel)
    lines = card.config.read_text().splitlines()
    assert max(map(len, lines)) <= 98
    assert lines[-4] + lines[-3].replace("dtparam=", ",") == f"dtoverlay=epaper,panel={panel}"
    card.setup(PANEL)
    assert card.config.read_bytes() == STOCK + block()


def test_the_users_own_line_is_not_repeated_or_removed(card):
    theirs = STOCK + b"dtoverlay=epaper,panel=gdew075t8\r\n"
    card.config.write_bytes(theirs)
    card.setup(PANEL)
    card.setup()
    assert set(card.files()) == {"config.txt", "overlays/epaper.dtbo"}
    assert "line 8 of" in card.setup("--remove")
    assert card.files() == {"config.txt": theirs}


@pytest.mark.parametrize("config, cause", [
    (b"x=1\n dtoverlay=epaper:panel=gdew042c37,cs=0\n", "line 2 of"),
    (b"\xef\xbb\xbfdtoverlay=epaper,panel=gdew042c37\r\n", "already puts a panel on spi0.0"),
    (b"[pi4]\ndtoverlay=epaper,panel=gdew075t8\n", "line 2 of"),
    (b"include extra.txt\n", "extra.txt already"),
    (STOCK.decode().encode("utf-16"), "UTF-16"),
    (STOCK.replace(b"\n", b"\r"), "line ends"),
    (b"# BEGIN epaper-setup\nx=1\n", "lacks its '# END"),
    (b"The file you are looking for has moved to /boot/firmware/config.txt\n", "mounted"),
])
def test_refuses_a_config_that_it_cannot_edit_safely(card, config, cause):
    card.config.write_bytes(config)
    (card.folder / "extra.txt").write_text("dtoverlay=epaper,panel=gdew042c37\n")
    assert cause in card.refusal(PANEL)


@pytest.mark.parametrize("panel, cause", [
    ("", "name the panel"),
    ("gdew075", "The nearest name is gdew075t7 or gdew075t8,"),
    ("epd2in13_V5", "The nearest name is waveshare-2in13-v"),
    ("gdew075t.", "unknown panel"),
    ("rotate=90", "unknown panel"),
    ("gdew075t8,rotation=90", "no parameter 'rotation'"),
    ("gdew075t8,rotate=45", "0, 90, 180 or 270"),
    ("gdew075t8,board=inki", "adafruit"),
    ("gdew075t8,speed=quick", "a number"),
    ("gdew075t8,reset_pin", "a number"),
    ("gdew075t8,console=maybe", "on or off"),
    ("gdew075t8,panel=gdew042c37", "twice"),
    ("gdew075t8, rotate=90", "without spaces"),
    ("gdew075t8\nx=1", "not of the form"),
])
def test_refuses_a_bad_panel(card, panel, cause):
    assert cause in card.refusal(panel)


@pytest.mark.parametrize("typed, line", [
    ("epd2in13_V4", "waveshare-2in13-v4"),
    ("epd7in5b_V2.py,Rotate=90", "waveshare-7in5b-v2,rotate=90"),
    ("epd7in5", "waveshare-7in5"),
    ("epd5in83_V2", "waveshare-5in83-v2"),
    ("GDEW075T8,Mirror-X=Yes,speed=1.5MHz", "gdew075t8,mirror_x=yes,speed=1500000"),
    ("Inky_pHAT_4color,board=INKY", "inky-phat-4colour,board=inky"),
    (" waveshare-12in48 \r", "waveshare-12in48"),
    ("epd13in3E", "waveshare-13in3e"),
    ("gdeh0154d27,VCOM=0xA8", "gdeh0154d27,vcom=0xa8"),
    ("gdeh0154d27,vcom=2", "gdeh0154d27,vcom=2"),
])
def test_words_are_taken_as_people_write_them(card, typed, line):
    card.setup(typed)
    assert f"dtoverlay=epaper,panel={line}\n" in card.config.read_text()


def test_version(card):
    assert card.setup("--version") == "epaper-setup 1.0\n"


def test_a_failed_write_leaves_config_whole(card):
    (card.folder / "config.txt.new").symlink_to("/dev/full")
    assert "full or read-only" in card.setup(PANEL, status=1)
    assert card.config.read_bytes() == STOCK


def test_the_overlay_follows_os_prefix(card):
    card.config.write_bytes(b"os_prefix=current/\r\n[tryboot]\r\nos_prefix=new/\r\n")
    (card.folder / "current/overlays").mkdir(parents=True)
    card.setup("--overlay")
    assert set(card.files()) == {"config.txt", "overlays/epaper.dtbo",
                                 "current/overlays/epaper.dtbo"}
    card.setup("--remove")
    assert set(card.files()) == {"config.txt"}


def test_knows_the_panels_of_the_compiled_overlay(card, staged):
    targets = bytes(map(int, subprocess.check_output(
        ["fdtget", "-t", "bu", staged / "usr/share/epaper/epaper.dtbo", "/__overrides__", "panel"]
    ).split()))
    names = card.setup("--list").split()
    assert PANEL in names and len(names) == targets.partition(b"compatible{")[2].count(b"=")
    assert all(f"{name}=".encode() in targets for name in names)


@pytest.mark.parametrize("present, chosen", [
    (["boot/firmware", "boot"], "boot/firmware"), (["boot"], "boot")])
def test_prefers_the_firmware_folder(tmp_path, present, chosen):
    (tmp_path / "boot/firmware").mkdir(parents=True)
    for folder in present:
        (tmp_path / folder / "config.txt").write_bytes(STOCK)
    script = f'. {ROOT}/tools/packaging/setup/boot.sh; find_boot boot/firmware boot; echo "$boot"'
    assert subprocess.check_output(["sh", "-ec", script], cwd=tmp_path, text=True) == chosen + "\n"
