# SPDX-License-Identifier: GPL-2.0-only
"""Whole programs from their own entry points, unmodified, under epaper-run in the guest."""
import json
import pickle
import shutil
from types import SimpleNamespace

import pytest
from PIL import Image, ImageChops

from support.data import outside
from support.guest_run import boot
from support.pictures import assert_same, noise
from vm.common import ARM64
from vm.userland import compile_python, install_libraries, sysroot

OUTSIDE = outside("python")
SITE = "usr/lib/python3/dist-packages"
BJORN_PACKAGES = ["python3-netifaces", "python3-pandas", "python3-rich"]
TOUCH_PACKAGES = ["python3-gpiozero", "python3-requests", "python3-smbus"]
INKYPI_PACKAGES = ["python3-dotenv", "python3-flask", "python3-psutil", "python3-requests",
                   "python3-tz", "python3-waitress"]


def root_with(folder, packages, program):
    """The guest's root, with Debian's Python packages, and the program in /work."""
    root, system = folder / "root", sysroot(ARM64, packages)
    shutil.copytree(system / SITE, root / SITE, symlinks=True,
                    ignore=shutil.ignore_patterns("tests"))
    for library in list(root.rglob("*.cpython-*.so")):
        install_libraries(library, system / ARM64.libraries, root)
    if (zones := system / "usr/share/zoneinfo").exists():
        shutil.copytree(zones, root / "usr/share/zoneinfo", symlinks=True)
    shutil.copytree(OUTSIDE / program, root / "work", ignore=shutil.ignore_patterns(".git"))
    return root


def boot_with(root, panel, script, **options):
    compile_python(root)
    return boot(root.with_name("boot"), panel, script, kernel="debian", timeout=1500,
                options=["--python", "--root", root, "--memory", "1024"], **options)


# Each report is a touch on the menu's icon for photos. The 2.13inch's library turns the picture
# by half. Only a part of each page is compared, as the demos add the time and thumbnails.
@pytest.mark.parametrize("panel, demo, controller, report, folder, turn, menu, photos", [
    ("waveshare-2in13-v4", "TP2in13_V4_test.py", "address=0x14 status=0x814e",
     "0x81,0,60,0,70,0,20,0", "2in13", 180, (0, 0, 122, 250), (95, 0, 122, 250)),
    ("waveshare-2in9-v2", "TP2in9_test.py", "address=0x48 status=0x1001",
     "1,0,160,0,67,0,20,2", "2in9", 90, (0, 0, 195, 128), (0, 100, 296, 128))],
    ids=["2in13", "2in9"])
def test_a_touch_turns_the_demos_page(panel, demo, controller, report, folder, turn, menu, photos,
                                      tmp_path):
    """I2C is the kernel's. The pins are gpiozero's mocks, since Debian has no lgpio."""
    root = root_with(tmp_path, TOUCH_PACKAGES, "Touch_e-Paper_HAT/python")
    pictures = root / "work/pic"
    shutil.copy(pictures / "Roboto-Regular.ttf", pictures / "Font.ttc")
    run = boot_with(root, panel, f"""
        export GPIOZERO_PIN_FACTORY=mock
        put full_threshold 100
        say off status_of epaper-run python3 examples/{demo}
        modprobe sim_touch {controller}
        epaper-run python3 examples/{demo} &
        drawn() {{ until [ "$(get status/frame_drawn)" = $1 ]; do kill -0 $!; sleep 0.5; done; }}
        drawn 1; snap menu
        echo {report} >/sys/module/sim_touch/parameters/report
        drawn 2; snap photos
        kill $!""", real_time=True)

    assert "raspi-config nonint do_i2c 0" in run.said("off")
    for name, file, box in (("menu", "Menu.bmp", menu), ("photos", "Photo_1.bmp", photos)):
        assert_same(run.picture(name).rotate(-turn, expand=True).crop(box),
                    Image.open(pictures / folder / file).convert("1").convert("RGB").crop(box))
    assert [event["kind"] for event in run.events("refresh")] == ["full", "partial"]


UPDATE_NOW = """
import requests, time
for n in range(8):
    start = time.monotonic()
    requests.post("http://127.0.0.1/update_now", data={"plugin_id": "image_upload"},
                  files={"imageFiles[]": open(f"{n}.png", "rb")}).raise_for_status()
    print(round(time.monotonic() - start, 1), open("/sys/bus/spi/devices/spi0.0/status/state")
          .read().strip())
"""


def test_inkypis_page_does_not_wait_for_the_limit_on_wear(tmp_path):
    root = root_with(tmp_path, INKYPI_PACKAGES, "InkyPi/src")
    # As its installer does. Debian has no pi_heif, which is only for uploads in that format.
    for name in ("epd7in3e.py", "epdconfig.py"):
        shutil.copy(OUTSIDE / "e-Paper/RaspberryPi_JetsonNano/python/lib/waveshare_epd" / name,
                    root / "work/display/waveshare_epd")
    device = json.loads((OUTSIDE / "InkyPi/install/config_base/device.json").read_text())
    (root / "work/config/device.json").write_text(
        json.dumps(device | {"display_type": "epd7in3e", "startup": False}))
    (root / SITE / "pi_heif.py").write_text("def register_heif_opener(): pass")
    pictures = {f"{n}.png": noise((20, 12), "kwrygb", seed=n).resize((800, 480), Image.NEAREST)
                for n in range(8)}
    run = boot_with(root, "waveshare-7in3e", """
        ip link set lo up
        epaper-run python3 inkypi.py >log 2>&1 &
        until netstat -lt | grep -q LISTEN; do kill -0 $!; sleep 1; done
        say updates python3 update_now.py
        kill $!
        snap last""", files=pictures | {"update_now.py": UPDATE_NOW.encode()})

    print("Seconds of each update, and the state after it:", run.said("updates"), sep="\n")
    assert run.said("updates").split()[1::2] == ["idle"] * 5 + ["held"] * 3
    run.assert_shows(pictures["7.png"], "last")
    assert len(run.refreshes()) == 6


def test_bjorn_shows_what_its_web_page_does(tmp_path):
    """The guest has no network, and without Wi-Fi Bjorn starts no scan."""
    root = root_with(tmp_path, BJORN_PACKAGES, "Bjorn")
    for name in ("nmcli", "iwgetid"):
        (root / "usr/bin").mkdir(exist_ok=True)
        (root / "usr/bin" / name).symlink_to("true")
    run = boot_with(root, "waveshare-2in13-v4", """
        epaper-run python3 Bjorn.py >log 2>&1 &
        until [ "$(get status/frame)" -ge 40 ]; do kill -0 $! || { tail -30 log; false; }; sleep 1
        done
        kill $!; wait $!
        cat web/screen.png >/dev/sim-export""")

    # It turns the picture for this panel, and turns it back for the page.
    run.assert_shows(Image.open(run.out / "exported").convert("RGB").rotate(180))
    kinds = [event["kind"] for event in run.events("refresh")]
    assert kinds[0] == "full" and set(kinds[1:]) == {"partial"}


# In place of Google's libraries and of the browser, whose screenshot is in place already.
ANYTHING = """
class Anything(dict):
    def __getattr__(self, name): return self
    def __call__(self, *arguments, **options): return self
    def __missing__(self, key): return 0
    def __int__(self): return 0
def __getattr__(name): return Anything()
"""
MOCKED = ["googleapiclient/discovery", "google_auth_oauthlib/flow",
          "google/auth/transport/requests", "selenium/webdriver/__init__",
          "selenium/webdriver/chrome/options", "selenium/webdriver/common/by"]


def test_maginkcal_powers_off_with_its_picture_held(tmp_path):
    root = root_with(tmp_path, ["python3-tz"], "MagInkCal")
    work, page = root / "work", noise((41, 163), "kwr").resize((984, 1304), Image.NEAREST)
    for module in (root / SITE / f"{name}.py" for name in MOCKED):
        module.parent.mkdir(parents=True, exist_ok=True)
        module.write_text(ANYTHING)
    page.save(work / "render/calendar.png")
    (work / "gcal/token.pickle").write_bytes(pickle.dumps(SimpleNamespace(valid=True)))
    (work / "config.json").write_text(json.dumps(json.loads((work / "config.json").read_text()) | {
        "isDisplayToScreen": True, "isShutdownOnComplete": True, "displayTZ": "UTC"}))
    run = boot_with(root, "waveshare-12in48b", """
        mkdir bin; PATH=$PWD/bin:$PATH
        printf '#!/bin/sh\\necho battery: 80' >bin/nc
        printf '#!/bin/sh\\necho "$* while $(cat %s)"; poweroff -f' $(device)/status/state >bin/sudo
        chmod +x bin/*
        for ink in black white black white black; do epaperctl clear $ink; done
        date -s 06:00
        epaper-run python3 maginkcal.py""")

    assert "shutdown -h now while held" in run.stdout
    # It hands over the red parts in red, which Waveshare's display() dithers as a grey.
    glass = page.rotate(270, expand=True)
    is_red = ImageChops.difference(glass.getchannel("R"), glass.getchannel("G"))
    white, red = (Image.new("RGB", glass.size, ink) for ink in ("white", "red"))
    run.assert_shows(Image.composite(Image.composite(white, glass, is_red), red,
                                     Image.composite(red, white, is_red).convert("1")))
