# SPDX-License-Identifier: GPL-2.0-only
"""Toolkits, a player and compositors with default settings, judged by the glass and its flashes."""
import shutil
from pathlib import Path

import pytest
from PIL import Image, ImageChops, ImageOps

from support.pictures import INKS, WHITE, assert_same, filled, noise
from software import ARM, KEYMAPS, TRIXIE, Software
from software_run import PANELS, on_each_panel, show

HERE = Path(__file__).parent
MINUTE = 60_000_000
# As x, y, width and height.
FIELD = (10, 120, 100, 30)
LABWC_POINTER = (96, 96, 24, 24)

PYTHON = "usr/bin/python3 usr/lib/python3.*/*"
MODULES = "usr/lib/python3/dist-packages"
FONTS = "etc/fonts/fonts.conf usr/share/fonts/truetype/dejavu/DejaVuSans*"
QT = Software(
    "qt", TRIXIE, "python3-pyqt6 qt6-qpa-plugins fonts-dejavu-core",
    f"{PYTHON} {FONTS} {ARM}/qt6/plugins/platforms/libqlinuxfb.so usr/share/libinput {KEYMAPS} "
    + " ".join(f"{MODULES}/PyQt6/{name}" for name in (
        "__init__.py", "sip.*.so", "QtCore.*.so", "QtGui.*.so", "QtWidgets.*.so")))
# SDL's KMSDRM draws only through OpenGL, which here is Mesa's software renderer.
SDL = Software(
    "sdl", TRIXIE, "python3-pygame libegl1 libgles2 libgl1 libudev1",
    f"{PYTHON} {MODULES}/pygame/* usr/share/glvnd {ARM}/gbm/* {ARM}/libEGL*.so.? "
    f"{ARM}/libGLESv2.so.? {ARM}/libGL.so.? {ARM}/libudev.so.?")
MPV = Software("mpv", TRIXIE, "mpv", "usr/bin/mpv")
WLROOTS = Software(
    "wlroots", TRIXIE, "cage labwc foot seatd libc-bin fonts-dejavu-core",
    f"usr/bin/cage usr/bin/labwc usr/bin/foot usr/sbin/seatd usr/share/libinput {KEYMAPS} {FONTS} "
    "usr/lib/locale/C.utf8")

QT_ON_KMS = "QT_QPA_PLATFORM=linuxfb QT_QPA_FB_DRM=1 python3 qt_client.py"
FOOT = ("foot -f DejaVuSansMono -o pad=0x0 -o csd.preferred=none -o colors.background=ffffff "
        "--fullscreen --hold cat picture.six")
CLIENTS = {
    "qt": (QT, f"{QT_ON_KMS} picture.bmp"),
    "sdl": (SDL, "SDL_VIDEODRIVER=kmsdrm python3 sdl_client.py picture.bmp"),
    "mpv": (MPV, f"LD_LIBRARY_PATH=/{ARM}/blas:/{ARM}/lapack "
                 "mpv --vo=drm --image-display-duration=inf picture.bmp"),
    "cage": (WLROOTS, f"cage -- {FOOT}"),
    "labwc": (WLROOTS, f"labwc -s '{FOOT}'"),
}
SESSION = """
    export LANG=C.UTF-8 XDG_RUNTIME_DIR=/run WLR_RENDERER=pixman WLR_LIBINPUT_NO_DEVICES=1
    # labwc insists on an Xwayland, but starts it only for a client.
    export WLR_XWAYLAND=/bin/false
    mkdir -p /dev/pts /dev/shm /tmp/.X11-unix
    mount -t devpts pts /dev/pts
    if [ -e /usr/sbin/seatd ]; then /usr/sbin/seatd & sleep 1; fi
"""


def sixels(picture):
    """What makes a terminal hide its cursor and show a picture of pure inks."""
    text = f'\033[?25l\033Pq"1;1;{picture.width};{picture.height}'
    for n, ink in enumerate("kwr"):
        text += f"#{n};2;" + ";".join(str(value * 100 // 255) for value in INKS[ink])
    bands = []
    for top in range(0, picture.height, 6):
        bands.append("$".join(f"#{n}" + "".join(
            chr(63 + sum((picture.getpixel((x, top + y)) == INKS[ink]) << y for y in range(6)))
            for x in range(picture.width)) for n, ink in enumerate("kwr")))
    return text + "-".join(bands) + "\033\\"


def start(software, folder, panel, script, parameters=""):
    """Returns the run, and the picture that its client was given."""
    size, inks = PANELS[panel]
    # A terminal leaves margins, and would scroll at its last line.
    patch = noise((96, 90), inks)
    picture = Image.new("RGB", size, WHITE)
    picture.paste(patch)
    picture.save(folder / "picture.bmp")
    (folder / "picture.six").write_text(sixels(patch))
    for client in HERE.glob("*_client.py"):
        shutil.copy(client, folder)
    return show(software, folder, panel + parameters, SESSION + script), picture


def trimmed(picture):
    return picture.crop(ImageOps.invert(picture).getbbox())


@on_each_panel
@pytest.mark.parametrize("client", CLIENTS)
def test_a_start_costs_one_refresh(tmp_path, client, panel):
    software, command = CLIENTS[client]
    run, picture = start(software, tmp_path, panel, f"""
        {command} &
        look started
        stop $!
        look ended
    """)

    assert run.refreshes("started") == ["full"]
    assert run.refreshes("ended") == []
    glass = run.picture("started")
    if client == "labwc":
        pointer = filled(glass, *LABWC_POINTER, WHITE)
        assert pointer != glass
        glass = pointer
    if software is WLROOTS:
        # foot centres its cells.
        glass, picture = trimmed(glass), trimmed(picture)
    assert_same(glass, picture)


@on_each_panel
def test_qt_on_fbdev_has_the_glass_to_itself(tmp_path, panel):
    run, picture = start(QT, tmp_path, panel, """
        echo before >/dev/tty1
        sleep 20
        sim mark before
        QT_QPA_PLATFORM=linuxfb:nographicsmodeswitch python3 qt_client.py picture.bmp &
        look started
        echo meanwhile >/dev/tty1
        look printed
        stop $!
        look ended
    """, ",fbdev")

    assert run.refreshes() == run.refreshes("started") == ["full"]
    run.assert_shows(picture, "ended")


def test_a_caret_flashes_at_most_once_in_five_minutes(tmp_path):
    looks = range(8)
    run, picture = start(QT, tmp_path, "waveshare-2in13-v4", f"""
        {QT_ON_KMS} picture.bmp {" ".join(map(str, FIELD))} &
        sleep 660
        for n in {" ".join(map(str, looks))}; do sleep 0.3; keep $n; done
        stop $!
    """)

    flashes = [event["time"] for event in run.events("refresh") if event["kind"] == "full"]
    assert len(flashes) == 3
    assert all(later - earlier >= 5 * MINUTE for earlier, later in zip(flashes, flashes[1:]))
    # Qt turns it on and off once a second.
    assert len(run.refreshes()) > 660

    carets = set()
    for n in looks:
        glass = run.picture(str(n))
        assert_same(filled(glass, *FIELD, WHITE), picture)
        carets.add(ImageChops.difference(glass, picture).getbbox())
    [(left, top, right, bottom)] = carets - {None}
    assert None in carets and right - left <= 2 and bottom - top >= 10
