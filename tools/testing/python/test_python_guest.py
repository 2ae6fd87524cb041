# SPDX-License-Identifier: GPL-2.0-only
"""The module and epaper-run on the real driver, in one boot."""
import shutil
import subprocess
import sys

from PIL import Image

from python.fake_panel import STAND_INS, painted, previewing
from support.guest_run import ROOT, wired
from support.pictures import BLACK, RED, WHITE, assert_same, filled, noise, on_glass
from support.words import grey_noise

SIZE = (122, 250)
PANELS = ["waveshare-2in13-v4", "waveshare-2in13b-v4,rotate=90", "waveshare-2in7-v2",
          "inky-phat-ssd1608-red", "waveshare-6in"]
PICTURES = {"mono.png": noise(SIZE), "other.png": noise(SIZE, seed=1),
            "wide.png": noise(SIZE[::-1], "kwr"), "greys.png": noise((176, 264), "kwdl"),
            "sixteen.png": grey_noise((800, 600)).convert("L")}

PRELUDE = """
from PIL import Image
mono, other, wide, greys = (Image.open(f"{name}.png") for name in "mono other wide greys".split())
def sim(*commands):
    for command in commands:
        with open("/dev/sim-control", "w") as control:
            control.write(command)
def keep(name): sim(f"snapshot {name}", f"mark {name}")
def say(key, *values): print(f"@{key}", *values, "@end", sep="\\n")
"""

MODULE = PRELUDE + """
import os, epaper
def refusal(key, action):
    try:
        action()
    except epaper.Error as error:
        say(key, f"{type(error).__name__}: {error}")

# No client has asked for the mode yet, so the size cannot be had without the device.
os.seteuid(1000)
refusal("size", epaper.open)
os.seteuid(0)
panel, turned = epaper.open(), epaper.open("spi0.1")
say("facts", turned.name, turned.size, turned.inks, turned.status["state"])
say("choices", *turned.choices["ink_colors"], *turned.choices["tone"])
panel.show(mono.convert("1"), wait=False)
refusal("early", lambda: panel.wait(timeout=0.2))
panel.wait()
keep("first")
say("screenshot", panel.screenshot().tobytes() == mono.tobytes())
mono.paste("black", (8, 8, 40, 40))
panel.show(mono)
keep("changed")
panel.show(Image.new("RGBA", panel.size, (0, 0, 0, 0)))
keep("transparent")
panel.show(Image.new("CMYK", (20, 20), (0, 0, 0, 255)), place="centre")
keep("centred")
turned.show(wide.quantize())
keep("turned")
turned.clear("red")
keep("red")
panel.set("invert", False)
panel.set("tone", -20)
say("tone", panel.settings["tone"] + 1)

sixteen = epaper.open("waveshare-6in")
say("greys", *sixteen.inks)
sixteen.show(Image.open("sixteen.png"))
keep("sixteen")
say("same", sixteen.screenshot().convert("L").tobytes() == Image.open("sixteen.png").tobytes())
sixteen.clear("grey5")
keep("grey5")

refusal("absent", lambda: epaper.open("spi3.0"))
refusal("setting", lambda: panel.set("tone", 500))
refusal("ink", lambda: panel.clear("red"))
with open("/dev/dri/" + min(os.listdir("/sys/bus/spi/devices/spi0.0/drm"))):
    refusal("held", panel.clear)
os.seteuid(1000)
refusal("user", panel.clear)
os.seteuid(0)
sim("fault busy-stuck")
refusal("fault", lambda: panel.show(other))
sim("fault none", "fault busy-absent")
refusal("silent", lambda: panel.show(mono))
sim("fault none")
"""

WAVESHARE = PRELUDE + """
import epaper, subprocess, time
from kit import mono as module
epd = module.EPD()
epd.init()
epd.Clear()
time.sleep(2)
epd.display(epd.getbuffer(mono))
keep("cleared-first")
epd.display_Window([0] * 4000, 16, 20, 48, 60)
keep("window")
epd.Clear()
time.sleep(15)
keep("cleared-alone")

def run(*command): subprocess.check_call(command)
settings = epaper.open().settings
run("epaperctl", "set", "partial", "0")
epd.Clear()
run("epaperctl", "clear", "black")
epd.sleep()
keep("overtaken")
run("epaperctl", "set", "invert", "1")
epd.display_Window([255] * 4000, 16, 20, 48, 60)
keep("inverted")
run("epaperctl", "set", "invert", "0")
run("mount", "-o", "remount,ro", "/sys")
epd.displayPartial(epd.getbuffer(mono))
run("mount", "-o", "remount,rw", "/sys")
keep("read-only")
epd.init_Part()
epd.display([0] + epd.getbuffer(mono)[1:])
keep("quick")
say("settings", epaper.open().settings == {**settings, "partial": 0})
run("epaperctl", "set", "partial", "1")
epd.init()
epd.display([0] + [255] * 3999)
keep("nearly-white")
epd.Clear()
"""

OTHERS = PRELUDE + """
import os
from kit import mono as module, planes
from boards.auto import auto
if os.environ["EPAPER_PANEL"] == "spi0.1":
    epd = planes.EPD()
    epd.display(epd.getbuffer(mono), epd.getbuffer(other))
elif os.environ["EPAPER_PANEL"] == "spi0.2":
    epd = module.EPD()
    epd.width, epd.height = greys.size
    epd.display_4Gray(epd.getbuffer_4Gray(greys))
else:
    board = auto()
    board.border_colour = 1
    board.set_image(wide)
    board.show()
"""

# Pictures that the driver converts once more, after a change of its settings.
CHANGES = """
import epaper, PIL.Image
panel, shades = epaper.open(), PIL.Image.linear_gradient("L").resize((100, 100))
panel.set("min_interval", 0)
panel.set("tone", 30)
panel.show(PIL.Image.merge("RGB", [shades.rotate(90 * n) for n in range(3)]), wait=False)
panel.clear("black", region="40x30+5+70", wait=False)
panel.set("contrast", 20)
panel.set("invert", True)
panel.wait()
"""

# The limit on wear lets five of these through at the most.
TOO_FAST = PRELUDE + """
import logging, time
from kit import planes
logging.basicConfig(filename="log")
epd = planes.EPD()
a, b = list(epd.getbuffer(mono)), epd.getbuffer(other)
for n in range(9):
    epd.display([n] + a[1:], [255] * 4000)
    if n == 5:
        say("sixth", open("/sys/bus/spi/devices/spi0.1/status/state").read())
        start = time.monotonic()
say("three more", round(time.monotonic() - start))
epd.Clear(); epd.sleep()
epd.display(b, a)
say("last", open("/sys/bus/spi/devices/spi0.1/status/state").read())
say("log", open("log").read())
"""

OWN_SPI = """
import os
for select in 0, 0, 15:
    try: os.open(f"/dev/spidev0.{select}", os.O_RDWR)
    except FileNotFoundError: pass
"""


def run_the_programs(boot, folder):
    shutil.copytree(STAND_INS, folder / "root/work")
    programs = {"module.py": MODULE, "waveshare.py": WAVESHARE, "others.py": OTHERS,
                "changes.py": CHANGES, "too_fast.py": TOO_FAST, "own_spi.py": OWN_SPI,
                "clock.py": (ROOT / "Documentation/examples/clock.py").read_text()}
    return boot(
        [wired(panel, n) for n, panel in enumerate(PANELS)], """
        python3 module.py
        epaperctl clear --no-wait; snap recovered
        epaper-run python3 waveshare.py
        keep closed
        for n in 1 2 3; do EPAPER_PANEL=spi0.$n epaper-run python3 others.py; done
        epaperctl -p spi0.2 refresh
        keep others
        date -s 12:00:58  # The minute ends during the first refresh.
        timeout 200 python3 clock.py || keep clock
        epaperctl -p spi0.2 set waveform grey
        for n in 1 2 4; do EPAPER_PANEL=spi0.$n python3 changes.py; done
        keep changes
        say spi epaper-run python3 own_spi.py
        for setting in "tone 0" "contrast 0" "invert 0"; do put $setting 1; done
        settle 1; put min_interval 180 1
        EPAPER_PANEL=spi0.1 epaper-run python3 too_fast.py
        poweroff -f""",
        PICTURES | {name: text.encode() for name, text in programs.items()}, kernel="debian",
        options=["--python", "--root", folder / "root"])


def the_module_describes_the_panel(run):
    assert run.said("facts").splitlines() == ["waveshare-2in13b-v4", "(250, 122)",
                                              "('black', 'white', 'red')", "idle"]
    assert run.said("choices").split() == ["black", "white", "red", "-100..100"]
    assert (run.said("tone"), run.said("screenshot")) == ("-19", "True")


def the_module_draws(run):
    white = Image.new("RGB", SIZE, WHITE)
    run.assert_shows(PICTURES["mono.png"], "first")
    run.assert_shows(filled(PICTURES["mono.png"], 8, 8, 32, 32, BLACK), "changed")
    assert [event["kind"] for event in run.events("refresh", "changed")] == ["partial"]
    run.assert_shows(white, "transparent")
    run.assert_shows(filled(white, 51, 115, 20, 20, BLACK), "centred")
    run.assert_shows(on_glass(PICTURES["wide.png"], 90), "turned", 1)
    run.assert_shows(Image.new("RGB", SIZE, RED), "red", 1)


def the_module_has_sixteen_greys(run):
    assert run.said("greys").split() == ["black", "white", *(f"grey{n}" for n in range(1, 15))]
    run.assert_shows(PICTURES["sixteen.png"], "sixteen", 4)
    run.assert_shows(Image.new("L", (800, 600), 5 * 17), "grey5", 4)
    assert run.said("same") == "True"


def exceptions_name_the_cause(run):
    for key, start in {"early": "Timeout: the glass is not ready after 0.2 s",
                       "absent": "NoPanel: there is no panel 'spi3.0'",
                       "setting": "BadValue: cannot set tone to '500'",
                       "ink": "BadValue: there is no ink 'red'",
                       "held": "InUse: another program", "user": "NotPermitted: cannot open",
                       "size": "NotPermitted: cannot open /dev/dri/card",
                       "silent": "Unconfirmed: the panel did not confirm",
                       "fault": "Failed: the panel failed: "}.items():
        assert run.said(key).startswith(start), key


def clearing_costs_a_refresh_only_if_no_picture_follows(run):
    run.assert_shows(PICTURES["mono.png"], "cleared-first")
    assert len(run.refreshes("cleared-first")) == 1
    run.assert_shows(filled(PICTURES["mono.png"], 16, 20, 32, 40, BLACK), "window")
    run.assert_shows(Image.new("RGB", SIZE, WHITE), "cleared-alone")


def clearing_is_full_and_gives_way_to_a_newer_picture(run):
    run.assert_shows(Image.new("RGB", SIZE, BLACK), "overtaken")
    run.assert_shows(Image.new("RGB", SIZE, WHITE), "closed")
    assert [event["kind"] for event in run.events("refresh", "closed")] == ["full"]


def the_users_settings_are_obeyed_and_left_alone(run):
    run.assert_shows(filled(Image.new("RGB", SIZE, WHITE), 16, 20, 32, 40, BLACK), "inverted")
    run.assert_shows(PICTURES["mono.png"], "read-only")
    assert [event["kind"] for event in run.events("refresh", "quick")] == ["partial"]
    assert run.said("settings") == "True"


def the_vendors_orientation_holds_whatever_the_overlay_says(run):
    run.assert_shows(Image.composite(PICTURES["mono.png"], Image.new("RGB", SIZE, RED),
                                     PICTURES["other.png"].convert("1")), "others", 1)
    run.assert_shows(PICTURES["greys.png"], "others", 2)
    run.assert_shows(PICTURES["wide.png"].rotate(-90, expand=True), "others", 3)
    assert run.events("refresh", "others", 3)[-1]["border"] == "black"


def the_manuals_clock_ticks_without_flashing(run):
    ticks = [event["kind"] for event in run.events("refresh", "clock")][1:]
    assert ticks == ["partial"] * 4


def previews_are_what_the_glass_shows(run, folder):
    for name, picture in PICTURES.items():
        picture.save(folder / name)
    for program, snapshot, n in ((OTHERS, "others", 1), (OTHERS, "others", 2),
                                 (OTHERS, "others", 3), (CHANGES, "changes", 1),
                                 (CHANGES, "changes", 2), (CHANGES, "changes", 4)):
        first = "epaperctl set waveform grey;" * ((program, n) == (CHANGES, 2))
        subprocess.run(**previewing(
            folder, PANELS[n], "sh", "-ec", f'{first} EPAPER_PANEL=spi0.{n} "$0" -c "$1"',
            sys.executable, program, PYTHONPATH=f"{ROOT}/tools/python:{STAND_INS}"), check=True)
        glass = run.picture(snapshot, n).rotate(90 * ("rotate" in PANELS[n]), expand=True)
        assert_same(Image.open(folder / "preview.png"),
                    painted(glass, PANELS[n], *["--set=waveform=grey"] * (n == 2)),
                    f"the preview of {snapshot} on {PANELS[n]}")


def a_held_frame_holds_no_program_and_is_drawn_at_the_shutdown(run):
    assert run.said("sixth") == run.said("last") == "held"
    assert run.said("log").count("the picture follows") == 1
    # A loop is slowed by pauses of 1, 2 and 4 s.
    assert int(run.said("three more")) >= 7
    run.assert_shows(Image.composite(PICTURES["other.png"], Image.new("RGB", SIZE, RED),
                                     PICTURES["mono.png"].convert("1")), index=1)


def only_the_panels_spi_device_gets_the_advice(run):
    [advice] = run.said("spi").splitlines()
    assert "/dev/spidev0.0 " in advice and "`sudo epaper-run --direct COMMAND`" in advice


# One test, or each of xdist's workers would boot for its share.
def test_on_the_driver(boot, tmp_path):
    run = run_the_programs(boot, tmp_path)
    for check in (the_module_describes_the_panel, the_module_draws, the_module_has_sixteen_greys,
                  exceptions_name_the_cause, clearing_costs_a_refresh_only_if_no_picture_follows,
                  clearing_is_full_and_gives_way_to_a_newer_picture,
                  the_users_settings_are_obeyed_and_left_alone,
                  the_vendors_orientation_holds_whatever_the_overlay_says,
                  the_manuals_clock_ticks_without_flashing,
                  a_held_frame_holds_no_program_and_is_drawn_at_the_shutdown,
                  only_the_panels_spi_device_gets_the_advice):
        check(run)
    previews_are_what_the_glass_shows(run, tmp_path)
