# SPDX-License-Identifier: GPL-2.0-only
"""epaper-setup never says "done" over a config.txt that cannot work."""
import lzma
import re
import subprocess

import pytest

from support.boot_partition import PANEL, block, install_program, windows
from support.data import outside
from support.guest_run import ROOT
from support.merged_tree import MergedTree
from vm.devicetree import compile_source, load_overlay
from vm.panel import split_settings

INKY = "inky-what-red"
OURS = f"dtoverlay=epaper,panel={PANEL}"
SECOND = "dtoverlay=epaper,panel=gdew042c37,cs=1,reset_pin=5,dc_pin=6,busy_pin=13"
ON_BUS_1 = f"{PANEL},bus=1,no_power_pin"
TWO, FOUR, BIG_INKY = "waveshare-13in3e", "waveshare-12in48b", "inky-impression-13in3"
IT8951 = "waveshare-9in7,vcom=1530"
# For an SSD1680.
PANEL_FILE = ROOT / "tools/testing/support/panel_files/version1.bin"
OFF = b"# off for epaper-setup: "
PIMORONI = b"dtparam=spi=on\ndtoverlay=spi0-0cs\ndtparam=i2c_arm=on\n"


@pytest.mark.parametrize("before", [
    PIMORONI, windows(PIMORONI), b"\xef\xbb\xbfdtoverlay=spi0-0cs\r\n",
    b"[pi4]\ndtoverlay=spi0-0cs,no_miso # Inky\n[all]\n", PIMORONI * 2])
def test_spi0_0cs_is_commented_out_and_comes_back(card, before):
    card.config.write_bytes(before)
    said = card.setup(INKY)
    assert "commented out dtoverlay=spi0-0cs" in said and "done" in said
    mended = before.replace(b"dtoverlay=spi0", OFF + b"dtoverlay=spi0")
    mended += windows(block(INKY)) if b"\r" in before else block(INKY)
    assert card.config.read_bytes() == mended
    assert "commented" not in card.setup(INKY)
    assert card.config.read_bytes() == mended
    card.setup("--remove")
    assert card.files() == {"config.txt": before}


@pytest.mark.parametrize("panel", [block(), OURS.encode() + b"\n"])
def test_spi0_0cs_is_mended_for_a_configured_panel(card, panel):
    card.config.write_bytes(panel + b"dtoverlay=spi0-0cs\n")
    assert "commented out" in card.setup()
    assert card.config.read_bytes() == panel + OFF + b"dtoverlay=spi0-0cs\n"
    card.setup("--remove")
    assert card.config.read_bytes().endswith(b"dtoverlay=spi0-0cs\n")
    assert OFF not in card.config.read_bytes()


REFUSED = [
    ("include extra.txt", PANEL, "line 2 of .*extra.txt.* no chip select. Delete"),
    ("dtoverlay=spi0-1cs", f"{PANEL},cs=1", "line 1 .* leaves out.* dtoverlay=spi0-2cs"),
    ("dtoverlay=spi0-2cs\ndtoverlay=spi0-1cs", f"{PANEL},cs=0x1", "line 2 .* leaves out"),
    ("", f"{PANEL},cs=2", "chip select 2, which SPI 0 lacks"),
    ("", ON_BUS_1, "no overlay sets up. Add dtoverlay=spi1-1cs"),
    ("[none]\ndtoverlay=spi1-1cs", ON_BUS_1, "no overlay sets up"),
    ("dtoverlay=spi1-1cs", f"{ON_BUS_1},cs=1", "dtoverlay=spi1-2cs"),
    (block().decode() + "dtoverlay=spi1-1cs", ON_BUS_1, "line 6 .* Move it above"),
    (block().decode() + "dtparam=spi=off", PANEL, "spi=off.* line 6 .* Delete"),
    (f"{OURS}\ndtoverlay=\n[cm5]\ndtoverlay=dwc2\n[all]\ndtparam=spi=off", "", "spi=off.* line 6 "),
    ("dtoverlay=spi1-1cs", f"{PANEL},bus=1", "GPIO 18 is both held .* no_power_pin"),
    ("dtoverlay=spi1-2cs", ON_BUS_1, "GPIO 17 is both the reset pin .*,cs1_pin=N"),
    ("dtoverlay=spi0-2cs\ndtparam=cs1_pin=25", PANEL, "GPIO 25 is both the D/C pin"),
    ("", f"{PANEL},busy_pin=7", "GPIO 7 is both .* chip select 1 of SPI 0"),
    ("", f"{PANEL},dc_pin=11", "GPIO 11 is both .* the clock of SPI 0"),
    ("", f"{PANEL},dc_pin=17", "GPIO 17 is both the reset pin .* the D/C pin"),
    ("", f"{PANEL},reset_pin=18", "GPIO 18 is both .* no_power_pin"),
    ("", f"{PANEL},reset_pin=117", "no GPIO 117"),
    (SECOND, f"{PANEL},power_pin=18", "GPIO 18 is both .* no_power_pin to gdew042c37"),
    (f"{SECOND},power_pin=4", f"{PANEL},power_pin=4", "GPIO 4 is both the power pin"),
    (f"{OURS},cs=1", INKY, "GPIO 17 is both the reset pin .*line 1 .* BUSY pin of inky"),
    (f"{SECOND},board=waveshare", PANEL, "GPIO 17 is both"),
    (f"{OURS},cs=1\n{SECOND}", "", "spi0.1 is both .*line 1 .*line 2 .* cs=N"),
    ("dtoverlay=mcp2515-can0,interrupt=12", PANEL, "spi0.0 is both .*mcp2515-can0"),
    ("dtoverlay=mcp251xfd,spi0-1", f"{PANEL},cs=1", "spi0.1 is both .*mcp251xfd"),
    ("dtoverlay=gpio-ir,gpio_pin=17", PANEL, "GPIO 17 is both .* gpio_pin=N"),
    ("", f"{INKY},board=waveshare", "is an Inky.* Leave board= out"),
    ("", f"{INKY},board=waveshare-nopower,dc_pin=22", "is an Inky"),
    (f"dtoverlay=epaper,board=waveshare,panel={INKY}", "", "line 1 .* is an Inky"),
    ("dtoverlay=epaper", "", "line 1 .* unknown panel ''"),
    ("dtoverlay=epaper,panel=gdew042,cs=1", PANEL, "line 1 .* unknown panel 'gdew042'"),
    (f"{OURS},rotate=45", "", "line 1 .* 0, 90, 180 or 270"),
    (f"{SECOND},mirror_x,mirror_y,speed=2000000", "", "98 columns.* dtparam="),
    ("dtoverlay=gpio-ir,gpio_pin=22", "adafruit-2in13-ssd1680", "GPIO 22 is both .* D/C pin"),
    ("dtoverlay=gpio-poweroff", BIG_INKY, "GPIO 26 is both .* first chip select"),
    ("dtoverlay=gpio-fan,gpiopin=16", BIG_INKY, "GPIO 16 is both .* select_pin=N"),
    ("dtoverlay=gpio-ir", FOUR, "GPIO 18 is both .* a chip select pin"),
    ("dtoverlay=w1-gpio,gpiopin=19", FOUR, "GPIO 19 is both .* a BUSY pin"),
    ("", f"{FOUR},board=waveshare-nopower", "Leave board= out"),
    (SECOND, f"{TWO},select_pin=4", "spi0.1 is both .* switched off by waveshare-13in3e"),
    ("", f"{TWO},cs=1", "GPIO 7 is both .* select_pin=N"),
    (block().decode() + "dtoverlay=spi0-2cs", TWO, "line 6 .* undoes the chip selects"),
    ("", f"{TWO},no_dc", "Leave no_dc out"),
    ("", "waveshare-5in79,firmware=mine.bin", "a panel file cannot describe"),
    ("", f"{IT8951},reset_pin=9", "GPIO 9 is both .* MISO"),
    ("dtoverlay=spi0-1cs,no_miso", IT8951, "Take no_miso out of .*line 1"),
    ("", f"{IT8951},no_busy", "Leave no_busy out"),
    ("", f"{IT8951},reads", "Leave reads out"),
    ("dtoverlay=spi0-1cs,cs0_pin=7", "inky-impression-7in3-spectra",
     "line 1 .* to GPIO 7, but the board of inky.* GPIO 8. Delete"),
    ("dtoverlay=spi0-2cs\ndtparam=cs0_pin=7,cs1_pin=8", PANEL, "line 1 .* to GPIO 7"),
    ("dtoverlay=spi0-cs,cs0_pin=5", IT8951, "to GPIO 5"),
    (f"{OURS}\ndtoverlay=spi-gpio35-39", "", "line 2 .* to GPIO 36"),
    ("dtoverlay=spi-gpio40-45", PANEL, "to GPIO 43"),
    ("dtoverlay=spi0-1cs-inverted", PANEL, "line 1 .* inverts the chip select"),
    ("dtparam=i2s=on", FOUR, "GPIO 18 is both a chip select pin .* audio pin of i2s=on"),
    ("dtoverlay=spi1-1cs,cs0_pin=16\ndtoverlay=iqaudio-codec", ON_BUS_1, "GPIO 20 is both an aud"),
    ("dtoverlay=goodix", PANEL, "GPIO 17 is both the pin of goodix .* reset=N"),
    ("dtoverlay=audremap", f"{PANEL},busy_pin=13", "GPIO 13 is both an audio pin of audremap"),
    ("dtoverlay=pwm-2chan,pin=12", f"{PANEL},dc_pin=19", "GPIO 19 is both .* pin2=N"),
    (f"{OURS},rotation=90", "", "line 1 .* no parameter 'rotation'. The nearest is rotate"),
    (f"{OURS}\ndtparam=i2c_arm=on,mirror-x", "", "line 2 .* The nearest is mirror_x"),
    (f"{OURS},Console", "", "line 1 .* no parameter 'Console'"),
    (f"{OURS},landscape", "", "line 1 .* no parameter 'landscape'. It has:.* rotate"),
    (f"{OURS}, rotate=90", "", "line 1 .* has a blank"),
    (f"{OURS} console", "", "line 1 .* has a blank"),
    (f"{OURS},cs=01", "", "line 1 .* no leading zero"),
    (f"{OURS},console=maybe", "", "line 1 .* on or off"),
    (f"{OURS},busy_pull=high", "", "line 1 .* choices are"),
    ("dtoverlay=epaper,panel=GDEW075T8", "", "line 1 .* The nearest name is gdew075t8,"),
    *((f"{OURS}\ndtparam=speed={speed}", "", "line 2 .* from 50000 to 125000000")
      for speed in (0, 4, 4000, "4MHz", 400_000_000, 2**32 + 4_000_000)),
]


@pytest.mark.parametrize("config, panel, words", REFUSED)
def test_refuses_with_the_cause_and_the_remedy(card, config, panel, words):
    card.config.write_text(config + "\n")
    add_files(card.folder)
    said = card.refusal(panel)
    assert re.search(words, said) and "done" not in said, said


ACCEPTED = [
    ("dtparam=spi=off", PANEL),
    ("#dtoverlay=spi0-0cs\n[none]\ndtoverlay=spi0-0cs", PANEL),
    ("dtoverlay=spi0-0cs\ndtoverlay=spi1-1cs", ON_BUS_1),
    ("dtoverlay=spi0-1cs", f"{PANEL},busy_pin=7"),
    ("dtoverlay=spi0-3cs", f"{PANEL},cs=2"),
    ("dtoverlay=my-bus", ON_BUS_1),
    ("dtoverlay=spi1-1cs,cs0_pin=16", f"{PANEL},bus=1"),
    ("dtoverlay=mcp2515-can1\ndtoverlay=w1-gpio", PANEL),
    (SECOND, PANEL),
    (f"{SECOND},no_power_pin", f"{PANEL},power_pin=18"),
    ("", f"{PANEL},no_dc,busy_pin=25"),
    ("", f"{INKY},board=inky"),
    ("", f"{INKY},board=waveshare-nopower,reset_pin=5,dc_pin=6,busy_pin=13"),
    (f"[pi4]\n{OURS}\n[pi5]\ndtoverlay=epaper,panel={INKY}", ""),
    (f"[0x1234]\n{OURS}\n[0x5678]\ndtoverlay=epaper,panel={INKY}", ""),
    (f"{OURS}\ndtparam=i2c_arm=on,audio=on", ""),
    *(("dtparam=spi=on", panel) for panel in (TWO, FOUR, BIG_INKY, IT8951, "waveshare-5in79g")),
    ("dtoverlay=spi0-2cs", TWO),
    ("dtoverlay=mcp2515-can1", BIG_INKY),
    (OURS, f"{TWO},cs=1,select_pin=4,reset_pin=5,dc_pin=6,busy_pin=13"),
    ("dtoverlay=gpio-ir\ndtoverlay=w1-gpio,gpiopin=25", IT8951),
    ("dtoverlay=spi0-1cs,no_miso", f"{PANEL},reset_pin=9"),
    ("dtoverlay=spi0-1cs,cs0_pin=8", PANEL),
    ("dtoverlay=spi0-1cs,cs0_pin=7\ndtoverlay=spi0-2cs", PANEL),
    ("dtoverlay=spi0-1cs,cs0_pin=7", BIG_INKY),
    ("dtoverlay=spi0-2cs,cs1_pin=5", f"{PANEL},cs=1"),
    ("dtparam=i2s=on\ndtoverlay=hifiberry-dac", f"{PANEL},no_power_pin"),
    ("dtoverlay=hifiberry-dac", INKY),
    ("dtoverlay=i2s-gpio28-31\ndtoverlay=hifiberry-dac\ndtparam=i2s=on", FOUR),
    ("dtoverlay=spi0-2cs,cs0_pin=GPIO5", PANEL),
    (f"{OURS},watchdog=on,act_led_trigger=none", ""),
    ("dtoverlay=goodix,interrupt=27,reset=22", "waveshare-2in13-v4,console"),
    ("dtparam=i2s=on\ndtparam=i2s=off\ndtoverlay=audremap", PANEL),
    (f"{OURS},rotate=0x5a,mirror_x=y,i2c_arm=on # the panel", ""),
    (f"{OURS}\ndtoverlay=\ndtparam=rotation=90", ""),
    (f"{OURS}\n[none]\ndtparam=speed=4\ninclude extra.txt", ""),
]


@pytest.mark.parametrize("config, panel", ACCEPTED)
def test_accepts_what_can_work(card, config, panel):
    card.config.write_text(config + "\n")
    add_files(card.folder)
    assert card.setup(panel) == "epaper: done. Reboot, then try: epaperctl test\n"
    assert card.config.read_text().startswith(config)


WARNED = [
    ("dtoverlay=gpio-ir", PANEL, "warning: GPIO 18 is both the pin of gpio-ir .* no_power_pin"),
    ("[pi5]\ndtoverlay=spi0-1cs", f"{PANEL},cs=1", "warning: on some models, .* leaves out"),
    ("[tryboot]\ndtoverlay=spi0-1cs", f"{PANEL},cs=1", r"warning: under \[tryboot\], "),
    ("dtoverlay=spi0-1cs,cs0_pin=5", f"{PANEL},reset_pin=17", "warning: .* from GPIO 8 to 5"),
    *((line, PANEL, "warning: GPIO 18 is both .*line 1 .* no_power_pin") for line in (
        "dtparam=i2s=on", "dtparam=audio=on,i2s", "dtoverlay=hifiberry-dac", "dtoverlay=max98357a",
        "dtoverlay=googlevoicehat-soundcard", "dtoverlay=my-card", "dtoverlay=pwm",
        "dtoverlay=audremap,pins_18_19", "dtoverlay=audremap,pins_18_19=1", "dtoverlay=pwm-2chan")),
    ("include wide.txt", PANEL, "warning: .*wide.txt is UTF-16 or damaged. Save it as UTF-8"),
    (f"{OURS} ; my panel", "", "warning: line 1 .* has a blank"),
    (f"{OURS}\ndtparam=audio=on, spi=on", "", "warning: line 2 .* has a blank"),
    ("dtoverlay=spi0-0cs\n[pi4]\ndtoverlay=spi0-2cs,cs1_pin=25", PANEL, "on some models, GPIO 25"),
    ("[pi4]\ndtoverlay=spi0-1cs\n[0x12]\ndtoverlay=spi0-2cs", f"{PANEL},busy_pin=7",
     r"under \[0x12\], GPIO 7 .*\n.* on some models, GPIO 7 "),
    ("", "waveshare-7in5-v2,console", "warning: .* flashes at each key.* set partial 1"),
    ("", "gdeh0154d27,speed=20000000", "warning: gdeh0154d27 takes at most 4000000 Hz"),
    (f"{OURS}\n[gpio4=1]\ndtparam=rotate=45", "", r"warning: under \[gpio4=1\], line 3 "),
]
SOUND_CARD = """/dts-v1/; /plugin/;
    / { fragment@0 { target = <&i2s_clk_producer>; __overlay__ { status = "okay"; }; }; };"""


def add_files(folder):
    """What the lists above include or load."""
    (folder / "extra.txt").write_bytes(windows(PIMORONI))
    (folder / "wide.txt").write_text("\ndtparam=audio=on\ngpu_mem=16\n", "utf-16")
    (folder / "overlays").mkdir()
    (folder / "overlays/my-bus.dtbo").write_bytes(b"\xd0\x0d\0cs-gpios\0spi1\0")
    compile_source(SOUND_CARD, folder / "overlays/my-card.dtbo")


@pytest.mark.parametrize("config, panel, words", WARNED)
def test_warns_of_what_may_not_work(card, config, panel, words):
    card.config.write_text(config + "\n")
    add_files(card.folder)
    assert re.search(words, card.setup(panel))


def test_no_parameter_of_the_base_tree_is_taken_for_a_misspelling(card):
    names = {name for tree in outside("pi-trees").glob("*/*.dtb") for name in
             subprocess.check_output(["fdtget", "-p", tree, "/__overrides__"], text=True).split()}
    assert "rtc" in names
    card.config.write_text(OURS + "".join(f"\ndtparam={name}=off" for name in names))
    assert "warning" not in card.setup()


@pytest.fixture(scope="session")
def with_epaperctl(staged):
    install_program("epaperctl", staged)


@pytest.mark.parametrize("config, panel", [case[:2] for case in REFUSED + ACCEPTED + WARNED])
def test_doctor_finds_what_epaper_setup_finds(pi, with_epaperctl, config, panel):
    """In an included file, so that epaper-setup cannot mend anything."""
    pi.become("4 Model B")
    add_files(pi.boot)
    pi.config.write_text("[none]\ndtoverlay=spi0-0cs\n[pi5]\ndtoverlay=epaper\n"
                         "[pi3]\n[all]\ninclude mine.txt\n")
    (pi.boot / "mine.txt").write_text(
        config.replace(block().decode(), "") + "\n" + bool(panel) * block(panel).decode())
    setup = pi.run("epaper-setup", "--check")
    expected = re.findall(r"(?m)^(  |epaper: warning: )(.*?)\. (.*)\.$", setup.stderr)
    doctor = re.findall(r"(?m)^(problem|note): +(.*)\n  fix: +(.*)",
                        pi.run("epaperctl", "doctor").stdout)
    found = [(kind == "problem", cause, fix.lower()) for kind, cause, fix in doctor
             if not re.match("the (overlay is not loaded|module is)", cause)]
    wanted = [(kind == "  ", cause, fix.lower()) for kind, cause, fix in expected]
    assert setup.returncode == any(is_fault for is_fault, _, _ in found)
    assert sorted(found) == sorted(wanted)


def plan_on(pi, model, panel, node="__overrides__"):
    pi.become(model, node)
    return pi.run("epaper-setup", "--check", panel)


@pytest.mark.parametrize("model, config, panel, words", [
    ("4 Model B", "[pi5]\ndtoverlay=spi0-1cs", f"{PANEL},cs=1", None),
    ("500", "[pi5]\ndtoverlay=spi0-1cs", f"{PANEL},cs=1", "leaves out"),
    ("Zero 2 W", "[pi0]\ndtoverlay=spi0-1cs", f"{PANEL},cs=1", "leaves out"),
    ("Compute Module 4", f"[pi4]\n{OURS}", "", None),
    ("4 Model B", f"[cm4]\n{OURS}", "", "applies to this model"),
    ("Compute Module", f"[cm1]\n{OURS}", "", None),
    ("4 Model B", f"{OURS}\n[pi5]\ndtparam=cs=2", "", None),
    ("5 Model B", f"{OURS}\n[pi5]\ndtparam=cs=2", "", "SPI 0 lacks"),
    ("4 Model B", "dtoverlay=spi6-1cs", f"{PANEL},bus=6,no_power_pin", None),
    ("5 Model B", "dtoverlay=spi6-1cs", f"{PANEL},bus=6,no_power_pin", "this model lacks"),
    ("5 Model B", "", f"{PANEL},bus=3", "dtoverlay=spi3-1cs-pi5"),
    ("5 Model B", "", f"{PANEL},reads", "Pi 5 cannot"),
    ("4 Model B", "", f"{PANEL},firmware=absent.bin", "/lib/firmware/absent.bin"),
    ("4 Model B", f"{OURS},firmware=absent.bin", "", "line 1 .* /lib/firmware/absent.bin"),
])
def test_judges_for_the_model_that_it_runs_on(pi, model, config, panel, words):
    pi.config.write_text(config + "\n")
    done = plan_on(pi, model, panel)
    assert done.returncode == bool(words) and re.search(words or r"\A\Z", done.stderr), done.stderr


@pytest.mark.parametrize("panel, status", [(PANEL, 1), (f"{PANEL},mainline=pi3", 0)])
def test_a_mainline_tree_needs_its_parameter(pi, panel, status):
    done = plan_on(pi, "3 Model B", panel, "__symbols__/gpio")
    assert (done.returncode, "Add mainline=" in done.stderr) == (status, bool(status))


@pytest.mark.parametrize("model, node", [
    ("3 Model B", "soc"), ("5 Model B", "__symbols__/gio_aon")])
@pytest.mark.parametrize("panel", [PANEL, f"{PANEL},mainline=pi3"])
def test_no_parameter_helps_a_tree_without_the_gpio_label(pi, model, node, panel):
    done = plan_on(pi, model, panel, node)
    assert done.returncode == 1 and "no label for the GPIOs" in done.stderr
    assert "mainline=" not in done.stderr


@pytest.mark.parametrize("path, change, words", [
    ("mine.bin", bytes, None),
    ("updates/mine.bin.xz", lzma.compress, None),
    ("mine.bin", lambda file: file[:-1] + bytes([file[-1] ^ 1]), "would refuse .*checksum"),
    ("mine.bin.xz", lambda file: lzma.compress(file[:-9]), "would refuse"),
    ("mine.bin", lambda file: b"name mine\n", "would refuse .*epaper-panel compile"),
    ("mine.bin", lambda file: b"", "would refuse"),
])
def test_a_panel_file_is_read_as_the_driver_will(pi, path, change, words):
    (pi.root / "lib/firmware/updates").mkdir()
    (pi.root / "lib/firmware" / path).write_bytes(change(PANEL_FILE.read_bytes()))
    done = plan_on(pi, "4 Model B", "adafruit-2in13-ssd1680,firmware=mine.bin")
    assert done.returncode == bool(words) and re.search(words or r"\A\Z", done.stderr), done.stderr


def test_a_panel_file_must_be_for_the_panels_controller(pi):
    (pi.root / "lib/firmware/mine.bin").write_bytes(PANEL_FILE.read_bytes())
    pi.config.write_text(f"{OURS}\ndtparam=firmware=mine.bin\n")
    done = plan_on(pi, "4 Model B", "")
    assert done.returncode == 1 and re.search("for the ssd1680, but .* the uc8159", done.stderr)
    assert pi.run("epaper-setup", "--print-panel-files").stdout == "mine.bin\n"


def claimed_pins(card, parameters):
    """With another overlay on every GPIO, each pin of the panel's is named in a clash."""
    card.config.write_text("".join(f"dtoverlay=gpio-ir,gpio_pin={pin}\n" for pin in range(28)))
    uses = re.findall(r"GPIO (\d+) is both the pin of gpio-ir \(.*?\) and (.*?)\. ",
                      card.refusal(parameters))
    return sorted(int(pin) for pin, use in uses if " of SPI " not in use)


def test_counts_the_pins_that_the_overlay_takes(card, staged):
    library, tree = staged / "usr/share/epaper", card.folder / "board.dtb"
    makers = {name.split("-")[0][:3]: name for name in card.setup("--list").split()}
    large = [TWO, FOUR, BIG_INKY, IT8951, "waveshare-10in85", "waveshare-5in79",
             f"{FOUR},reset_pin=2,dc_pin=3,busy_pin=4,select_pin=12", f"{FOUR},no_busy",
             f"{TWO},board=adafruit,select_pin=5", f"{BIG_INKY},cs=1", f"{BIG_INKY},bus=1",
             f"{IT8951},dc_pin=5,board=waveshare", f"{INKY},select_pin=5"]
    for parameters in [*makers.values(), *large, *(f"{INKY},{more}" for more in (
            "board=waveshare", "board=waveshare-nopower,no_dc", "busy_pin=5,board=adafruit",
            "power_pin=4,board=waveshare", "no_power_pin,board=waveshare",
            "board=inky,reset_pin=5,no_busy"))]:
        compile_source("/dts-v1/;" + (ROOT / "tools/sim/guest/board.dtsi").read_text(), tree)
        load_overlay(tree, (library / "epaper.dtbo").read_bytes(),
                     split_settings(f"panel={parameters}"))
        merged = MergedTree(tree.read_bytes())
        bus, cs = (int(f"{name}=1" in parameters) for name in ("bus", "cs"))
        lines = merged.describe(bus, cs, [f"{name}-gpios" for name in
                                          ("reset", "dc", "busy", "power", "enable", "select")])
        # A bus that is left with one select has it for the panel's first chip.
        first = [merged.selects(bus)] * (len(merged.selects(bus)) == 2)
        taken = [pin for cells in [*lines.values(), *first] for pin in (cells or [])[::2]]
        assert claimed_pins(card, parameters) == sorted(taken), parameters
