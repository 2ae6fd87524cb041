# SPDX-License-Identifier: GPL-2.0-only
"""epaper-setup, as it is installed, on boot partitions as people have them."""
import re
import resource
import subprocess

import pytest

from support.boot_partition import PANEL, STOCK, block, windows
from support.guest_run import ROOT

SECOND = "gdew042c37,cs=1,reset_pin=5,dc_pin=6,busy_pin=13"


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
    assert card.config.read_bytes() == block("gdew042c37").replace(b"# END", theirs + b"# END")


@pytest.mark.parametrize("above", ["[all]", "dtoverlay=epaper", "dtoverlay=\n", "# END"])
@pytest.mark.parametrize("theirs", [
    "dtparam=i2c_arm=on", "dtparam=audio=off,act_led_trigger=none", "# mine", "gpu_mem=16",
    "dtoverlay=spi0-2cs", "include extra.txt"])
def test_any_line_anywhere_in_the_block_stays_where_it_is(card, above, theirs):
    def with_theirs(panel):
        return block(panel).replace(above.encode(), f"{theirs}\n{above}".encode())

    card.config.write_bytes(with_theirs(PANEL))
    card.setup("gdew042c37")
    assert card.config.read_bytes() == with_theirs("gdew042c37")
    card.setup("--remove")
    assert card.config.read_text().replace("[all]\n", "") == theirs + "\n"


def test_a_second_panel_in_the_block_is_the_owners(card):
    theirs = b"dtoverlay=epaper,panel=gdew042c37,cs=1,reset_pin=5,dc_pin=6,busy_pin=13\n"
    card.config.write_bytes(block().replace(b"dtoverlay=\n", theirs + b"dtoverlay=\n"))
    card.setup("gdeh0154d27")
    assert "is yours" in card.setup("--remove")
    assert card.config.read_bytes() == theirs


def test_the_owners_parameter_in_the_block_stays_and_reaches_no_other_overlay(card):
    def with_theirs(panel):
        return STOCK + block(panel).replace(b"dtoverlay=\n", b"dtparam=rotate=90\ndtoverlay=\n")

    card.config.write_bytes(with_theirs(PANEL))
    card.setup("gdew042c37")
    assert card.config.read_bytes() == with_theirs("gdew042c37")
    assert "line 11 of" in card.refusal("gdew042c37,rotate=180")
    card.setup("--remove")
    assert card.config.read_bytes() == STOCK + b"# dtparam=rotate=90\n"


@pytest.mark.parametrize("config", [
    block().replace(b"dtoverlay=epaper", b"#dtoverlay=epaper").replace(
        b"dtoverlay=\n", b"dtoverlay=epaper,panel=" + SECOND.encode() + b"\ndtoverlay=\n"),
    block() + block(SECOND)], ids=["ours commented out", "a copy of the block"])
def test_a_second_panel_is_not_taken_for_ours(card, config):
    card.config.write_bytes(config)
    card.setup("gdeh0154d27")
    assert SECOND in card.config.read_text() and "gdeh0154d27" in card.config.read_text()


def test_our_panel_is_where_the_owners_parameter_puts_it(card):
    config = block(f"{PANEL}\ndtparam=cs=1") + (
        b"dtoverlay=epaper,panel=gdew042c37,reset_pin=5,dc_pin=6,busy_pin=13\n")
    card.config.write_bytes(config)
    card.setup(PANEL)
    assert card.config.read_bytes() == config


def test_what_was_typed_into_our_lines_is_not_lost_in_silence(card):
    full = f"{PANEL},rotate=270,reset_pin=27,dc_pin=22,busy_pin=17,speed=2000000"
    card.config.write_bytes(block(f"{full}\ndtparam=mirror_x\ndtparam=console # mine"))
    assert "leaves out mirror_x, which" in card.setup(full)
    assert card.config.read_bytes() == block(f"{full}\ndtparam=console # mine")
    assert "leaves out" not in card.setup(full)
    assert card.config.read_bytes() == block(f"{full}\ndtparam=console # mine")


def test_a_parameter_below_an_open_block_cannot_override_in_silence(card):
    card.config.write_bytes(block().replace(b"dtoverlay=\n", b"") + b"dtparam=rotate=90\n")
    assert "line 5 of" in card.refusal(f"{PANEL},rotate=180")


@pytest.mark.parametrize("config, left", [
    (block() + b"dtparam=audio=off\n", b"dtoverlay=\ndtparam=audio=off\n"),
    (block(f"{PANEL}\ndtparam=rotate=90,spi"), b"dtoverlay=\ndtparam=rotate=90,spi\n"),
    (block(f"{PANEL}\ndtoverlay=w1-gpio") + b"dtparam=spi\n",
     b"dtoverlay=w1-gpio\ndtoverlay=\ndtparam=spi\n"),
    (b"[pi5]\n" + block() + block(SECOND),
     f"[pi5]\n[all]\ndtoverlay=epaper,panel={SECOND}\n".encode()),
    (block() + b"dtoverlay=pwm\ndtparam=pin=12\n", b"dtoverlay=pwm\ndtparam=pin=12\n"),
])
def test_removal_leaves_each_line_its_meaning(card, config, left):
    """The stock file's vc4-kms-v3d has an audio parameter of its own."""
    card.config.write_bytes(windows(STOCK + config))
    card.setup("--remove")
    assert card.config.read_bytes() == windows(STOCK + left)


def test_a_block_at_the_top_is_written_again_with_windows_line_ends(card):
    card.config.write_bytes(windows(block().replace(b"dtoverlay=e", b"#dtoverlay=e")))
    card.setup(PANEL)
    assert card.config.read_bytes().endswith(windows(block()))


@pytest.mark.parametrize("switched_off", [b"#dtoverlay=epaper", b"[none]\ndtoverlay=epaper"])
def test_a_block_that_was_switched_off_is_written_again(card, switched_off):
    card.config.write_bytes(block().replace(b"dtoverlay=epaper", switched_off))
    card.setup("gdew042c37")
    assert card.config.read_bytes().endswith(block("gdew042c37"))
    assert card.config.read_bytes().count(b"BEGIN") == 1


@pytest.mark.parametrize("name", ["e=1", "my card", "-x", "a\\nb", "a\nb", "it's $(id)", "%s%n"])
def test_the_boot_folder_may_have_any_name(tmp_path, staged, name):
    before = STOCK + b"dtoverlay=spi0-0cs\n"
    config = tmp_path / name / "config.txt"
    config.parent.mkdir()
    config.write_bytes(before)
    command = [staged / "usr/sbin/epaper-setup", "--boot", name]
    subprocess.run([*command, PANEL], cwd=tmp_path, check=True)
    assert config.read_bytes() == STOCK + b"# off for epaper-setup: dtoverlay=spi0-0cs\n" + block()
    assert (config.parent / "overlays/epaper.dtbo").is_file()
    subprocess.run([*command, "--remove"], cwd=tmp_path, check=True)
    assert config.read_bytes() == before


def test_check_changes_nothing(card):
    card.config.write_bytes(b"dtoverlay=spi0-0cs\n")
    assert "would comment out" in card.setup("--check", PANEL)
    assert card.files() == {"config.txt": b"dtoverlay=spi0-0cs\n"}
    assert "SPI 0 lacks" in card.refusal("--check", f"{PANEL},cs=2")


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
    ("gdew075t8,speed=4", "from 50000 to 125000000"),
    ("gdew075t8,speed=0", "from 50000 to 125000000"),
    ("gdew075t8,speed=400MHz", "from 50000 to 125000000"),
    ("gdew075t8,reset_pin", "a number"),
    ("gdew075t8,reset_pin=017", "a number"),
    ("gdew075t8,reset_pin=4294967313", "a number"),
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
    assert card.setup("--version") == "epaper-setup " + subprocess.check_output(
        ROOT / "tools/packaging/version", text=True)


def test_a_failed_write_leaves_config_whole(card):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    card.setup("--overlay")
    files = card.files()
    resource.setrlimit(resource.RLIMIT_FSIZE, (len(STOCK), limits[1]))
    try:
        said = card.setup(PANEL, status=1)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert "config.txt (File too large): is its partition full or read-only" in said
    assert card.files() == files | {"config.txt.before-epaper": STOCK}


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
def test_prefers_the_firmware_folder(pi, present, chosen):
    pi.config.unlink()
    for folder in present:
        (pi.root / folder / "config.txt").write_bytes(STOCK)
    assert pi.run("epaper-setup", "--print-boot").stdout == f"/{chosen}\n"


def test_knows_the_parameters_of_the_compiled_overlay(card, staged):
    overlay = staged / "usr/share/epaper/epaper.dtbo"
    names = subprocess.check_output(["fdtget", "-p", overlay, "/__overrides__"], text=True).split()
    said = card.refusal(f"{PANEL},qqqqqqqq")
    assert sorted(said.partition("It has:")[2].strip(".\n").split()) == sorted(names)
    for name in set(names) - {"panel"}:
        targets = bytes(map(int, subprocess.check_output(
            ["fdtget", "-t", "bu", overlay, "/__overrides__", name]).split()))
        # A lookup with no default takes only its keys.
        for table in re.findall(rb"\{((?:[\w-]+=\w+,?)+)\}", targets)[:1]:
            keys = re.findall(r"([\w-]+)=", table.decode())
            assert f"choices are: {' '.join(keys)}." in card.refusal(f"{PANEL},{name}=q")


def test_a_long_file_takes_little_memory(card):
    before = STOCK + (b"# " + b"-" * 70 + b"\ndtparam=audio=on\ndtoverlay=spi0-0cs\n") * 700
    card.config.write_bytes(before)
    for action in (PANEL, "--remove"):
        subprocess.run(["prlimit", f"--as={100 << 20}", "--cpu=5", card.program, "--boot",
                        card.folder, action], check=True)
    assert card.files() == {"config.txt": before}


@pytest.mark.parametrize("config, limit", [
    pytest.param(b"#" * 5_000_000, "256 KiB", id="5 MB"),
    pytest.param(b"\n" * 5001, "5000 lines", id="lines"),
    pytest.param(b"include extra.txt\n" * 100, "5000 lines", id="includes"),
    pytest.param(b"".join(b"[0x%x]\ndtparam=audio\n" % n for n in range(101)), "limit is 100",
                 id="filters"),
])
def test_a_file_past_the_limits_is_refused(card, config, limit):
    card.config.write_bytes(config)
    (card.folder / "extra.txt").write_bytes(b"x=1\n" * 100)
    assert limit in card.refusal(PANEL)


@pytest.mark.parametrize("arguments", [
    [PANEL, "--check"], ["--check", "--remove"], ["--check", "--boot", "x", PANEL], ["--build"]])
def test_a_misplaced_option_is_answered_with_the_forms(card, arguments):
    assert "Usage: epaper-setup [--boot DIR]" in card.refusal(*arguments)


@pytest.mark.parametrize("action", ["gdeh0154d27", "--remove"])
def test_a_comment_on_our_own_line_stays(card, action):
    card.config.write_bytes(STOCK + block(f"{PANEL} # in the hall"))
    card.setup(action)
    lines = card.config.read_text().splitlines()
    assert "# in the hall" in lines and not any(PANEL in line for line in lines)
