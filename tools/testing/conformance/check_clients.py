# SPDX-License-Identifier: GPL-2.0-only
"""Stock display servers and players, judged by the glass, pixel for pixel."""
from support.console_text import screen
from support.pictures import noise, xrgb
from software import ARM, KEYMAPS, TRIXIE, Software
from software_run import PANELS, on_each_panel, show

GSTREAMER = "gstreamer1.0-tools gstreamer1.0-plugins-base libgstreamer-plugins-bad1.0-0"


def gstreamer_files(*plugins):
    return " ".join(["usr/bin/gst-launch-1.0",
                     *(f"{ARM}/gstreamer-1.0/libgst{name}.so"
                       for name in ("coreelements", "rawparse", *plugins))])


WESTON = Software(
    "weston", TRIXIE, f"weston seatd {GSTREAMER}",
    f"usr/bin/weston usr/sbin/seatd usr/libexec/weston-desktop-shell usr/share/weston {KEYMAPS} "
    f"{ARM}/libweston-*/drm-backend.so {ARM}/weston/desktop-shell.so usr/share/libinput "
    + gstreamer_files("waylandsink"), plugins="gstreamer1.0-plugins-bad")
XORG = Software(
    "xorg", TRIXIE, "xserver-xorg-core xloadimage",
    "usr/lib/xorg/Xorg usr/lib/xorg/modules/drivers/modesetting_drv.so usr/lib/xorg/modules/lib* "
    f"usr/bin/xkbcomp usr/bin/xloadimage {KEYMAPS}")
KMSCON = Software(
    "kmscon", (*TRIXIE, "trixie-backports"),
    "kmscon/trixie-backports libtsm4/trixie-backports", f"usr/bin/kmscon {KEYMAPS}")
KMSSINK = Software("kmssink", TRIXIE, GSTREAMER, gstreamer_files("kms"),
                   plugins="gstreamer1.0-plugins-bad")


def player(size, sink):
    """Plays the frames that are written to descriptor 5."""
    return f"""
        mkfifo frames
        gst-launch-1.0 filesrc location=frames blocksize={4 * size[0] * size[1]} ! \\
            rawvideoparse format=bgrx width={size[0]} height={size[1]} ! {sink} sync=false &
        player=$!
        # For reading too, or a write fails while the player has the pipe closed to open it anew.
        exec 5<>frames
    """


@on_each_panel
def test_weston(tmp_path, panel):
    size, inks = PANELS[panel]
    background, video = noise(size, inks, 1), noise(size, inks, 2)
    background.save(tmp_path / "background.png")
    (tmp_path / "video.raw").write_bytes(xrgb(video))
    (tmp_path / "weston.ini").write_text("\n".join([
        "[core]", "require-input=false", "idle-time=0", "[input-method]", "path=",
        "[shell]", "background-image=/work/background.png", "background-type=tile",
        "panel-position=none", "startup-animation=none", "close-animation=none", ""]))
    run = show(WESTON, tmp_path, panel, f"""
        export XDG_RUNTIME_DIR=/run WAYLAND_DISPLAY=wayland-1
        /usr/sbin/seatd &
        sleep 1
        weston --backend=drm --renderer=pixman --config=/work/weston.ini &
        weston=$!
        look background
        {player(size, "waylandsink fullscreen=true")}
        cat video.raw >&5
        look window
        exec 5>&-
        wait $player
        look closed
        kill $weston
        wait $weston
        look ended
    """)

    run.assert_shows(video, "window")
    for name in ("background", "closed", "ended"):
        run.assert_shows(background, name)


@on_each_panel
def test_xorg(tmp_path, panel):
    size, inks = PANELS[panel]
    background, window = noise(size, inks, 1), noise((61, 43), inks, 2)
    background.save(tmp_path / "background.ppm")
    window.save(tmp_path / "window.ppm")
    run = show(XORG, tmp_path, panel, """
        export DISPLAY=:0
        mkdir -p /var/log /var/lib/xkb
        /usr/lib/xorg/Xorg -noreset &
        xorg=$!
        sleep 20
        xloadimage -onroot background.ppm
        look background
        xloadimage -geometry 61x43+37+21 window.ppm &
        look window
        stop $!
        look closed
        kill $xorg
        wait $xorg
        look ended
    """)

    for name in ("background", "closed", "ended"):
        run.assert_shows(background, name)
    background.paste(window, (37, 21))
    run.assert_shows(background, "window")


def test_kmscon(tmp_path):
    """Its built-in font has the letters of the kernel's."""
    lines = ["Hello, glass", "0123456789"]
    run = show(KMSCON, tmp_path, "gdeh037z01", rf"""
        mkdir -p /dev/pts
        mount -t devpts pts /dev/pts
        mkfifo text
        kmscon --vt 1 --font-engine 8x16 --font-size 16 --palette custom \
            --palette-foreground 0,0,0 --palette-background 255,255,255 \
            --login -- /bin/cat /work/text &
        kmscon=$!
        exec 5<>text
        printf '\e[?25l{lines[0]}\n' >&5
        look 1
        printf '{lines[1]}' >&5
        look 2
        stop $kmscon
    """)

    for count in (1, 2):
        run.assert_shows(screen(PANELS["gdeh037z01"][0], lines[:count]), str(count))


@on_each_panel
def test_kmssink(tmp_path, panel):
    size, inks = PANELS[panel]
    frames = [noise(size, inks, n) for n in range(3)]
    for n, frame in enumerate(frames):
        (tmp_path / f"{n}.raw").write_bytes(xrgb(frame))
    run = show(KMSSINK, tmp_path, panel, f"""
        {player(size, "kmssink driver-name=epaper force-modesetting=true")}
        for n in 0 1 2; do cat $n.raw >&5; look $n; done
        exec 5>&-
        wait $player
        look ended
    """)

    for n, frame in enumerate(frames):
        run.assert_shows(frame, str(n))
    run.assert_shows(frames[-1], "ended")
