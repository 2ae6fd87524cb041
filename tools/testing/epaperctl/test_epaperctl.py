# SPDX-License-Identifier: GPL-2.0-only
"""epaperctl's commands and the manual's examples, on simulated glass."""
import io
import json
import re
import subprocess

import numpy
from PIL import Image, ImageOps

from support.console_text import screen
from support.guest_run import ROOT, wired
from support.pictures import BLACK, RED, WHITE, filled, noise, panel_noise
from vm import userland

SIZE = (200, 200)
EXAMPLES = ROOT / "Documentation/examples"


def fails(run, key, cause, status):
    assert re.search(rf"{cause}.*\nstatus {status}$", run.said(key)), run.said(key)


def colours(picture):
    return {colour for _, colour in picture.getcolors()}


def test_drawing_on_several_panels(boot):
    picture = panel_noise("gdeh0154d27")
    small = noise((200, 100), seed=1)
    wide = Image.new("RGB", (300, 150), BLACK)
    run = boot([wired("gdeh0154d27", 0), wired("gdeh037z01,reads,rotate=90", 1),
                wired("gdeh0154d27,console", 2)], """
        put min_interval 0; put min_interval 0 1
        say list epaperctl list
        epaperctl show <p.webp; keep piped
        head -c 900 p.webp >cut
        say cut status_of epaperctl show cut
        epaperctl show small.png --preview preview.png; snap untouched
        epaperctl show preview.png; keep preview
        epaperctl show wide.jpg --dither none; keep scaled
        epaperctl text 'Grüße'; keep text
        epaperctl clear; keep clear
        epaperctl refresh; keep refresh

        TERM=linux epaperctl test --panel gdeh037z01 2>/dev/tty2 &
        while state 1 >/dev/null && [ $state != refreshing ]; do sleep 0.2; done
        sleep 8; say bar head -c 60 /dev/vcs2
        wait; say erased head -c 60 /dev/vcs2; keep test
        ln -s "$(card 1)" link
        say quiet epaperctl clear red -p link; keep red
        say ink status_of epaperctl clear red
        say twins status_of epaperctl wait -p gdeh0154d27
        say absent status_of epaperctl wait -p spi0.7
        EPAPER_PANEL=spi0.1 epaperctl set tone -20
        sim fault spi-error
        say json epaperctl -p spi0.1 status --json
        say status epaperctl -p spi0.1 status
        sim fault none

        # Opening tty2 stops the cursor's blinking, in either half.
        printf '\\r' >/dev/tty1; settle 2
        export XDG_STATE_HOME=/tmp/state
        mkdir album; cp p.webp album/1.webp; cp small.png album/2.png
        epaperctl show album -p spi0.2 --hold=20 &
        sleep 10; keep held
        say taken status_of epaperctl show album -p spi0.2
        wait; snap released 2
        say last grep -h ^last "$XDG_STATE_HOME"/epaper/place-*
        epaperctl show album; keep own-place
        say hint epaperctl clear -p spi0.2 --no-wait
        settle 2; sim mark quiet
        TERM=linux epaperctl refresh -p spi0.2 2>/dev/tty1; keep own-console
    """, {"p.webp": lossless_webp(picture), "small.png": small, "wide.jpg": wide})

    assert [line.split()[::2] for line in run.said("list").splitlines()] == [
        ["spi0.0", "200x200", "gdeh0154d27"], ["spi0.1", "416x240", "gdeh037z01"],
        ["spi0.2", "200x200", "gdeh0154d27"]]
    run.assert_shows(picture, "piped")
    fails(run, "cut", "cut: truncated WebP", 4)
    assert run.bus_bytes("untouched") == 0
    run.assert_shows(ImageOps.pad(small, SIZE, color=WHITE), "preview")
    run.assert_shows(ImageOps.pad(wide, SIZE, color=WHITE), "scaled")
    left, _, right, _ = ImageOps.invert(run.picture("text")).getbbox()
    assert colours(run.picture("text")) == {BLACK, WHITE} and left < 15 and right > 185
    run.assert_shows(Image.new("RGB", SIZE, WHITE), "clear")
    assert run.refreshes("refresh") == ["full"]

    assert re.match(r"refreshing \[#+ +\] [1-6]\d% *$", run.said("bar"))
    assert run.said("erased").strip() == run.said("quiet") == ""
    pattern = run.picture("test", 1)
    assert colours(pattern) == {BLACK, WHITE, RED}
    assert colours(filled(pattern, 1, 1, 238, 414, BLACK)) == {BLACK}
    corners = [pattern.crop((x, y, x + 10, y + 10)) for x in (4, 226) for y in (4, 402)]
    assert [colours(corner) for corner in corners].count({BLACK}) == 1
    assert colours(run.picture("red", 1)) == {RED}
    fails(run, "ink", "no ink 'red'; the panel has: black white", 2)
    fails(run, "twins", "both spi0.0 and spi0.2", 2)
    fails(run, "absent", "no panel 'spi0.7'", 3)

    status = json.loads(run.said("json"))
    assert (status["device"], status["width"], status["height"]) == ("spi0.1", 416, 240)
    assert (status["status"]["revision"], status["status"]["panel"]) == (None, "gdeh037z01")
    assert status["settings"]["tone"] == -20
    assert re.search(r"(?s)revision: \(unreadable: .*\ntone: -20", run.said("status"))

    run.assert_shows(picture, "held", 2)
    fails(run, "taken", "another program holds", 5)
    assert run.said("last") == "last 1.webp"
    run.assert_shows(picture, "own-place")
    run.assert_shows(screen(SIZE, [], (0, 0)), "released", 2)
    assert "--hold keeps the picture" in run.said("hint")
    assert run.refreshes("own-console", 2) == ["full"]


def lossless_webp(picture):
    file = io.BytesIO()
    picture.save(file, "WEBP", lossless=True)
    return file.getvalue()


HEAD = "version = 2\npanel = gdeh0154d27\n"
REFUSED = {
    "other": ("version = 1\npanel = gdew075t8\ntone = 9\n", "not applied: it is for a gdew075t8"),
    "newer": (HEAD.replace("= 2", "= 3") + "tone = 9\n", "its version is '3'"),
    "garbled": (HEAD + "tone = 9\ninvert\n", "garbled:4: expected KEY = VALUE"),
    "wide": ("\0".join(HEAD), "UTF-16"),
}


def test_saved_settings_and_the_examples(boot, tmp_path):
    system = userland.sysroot()
    subprocess.run(["aarch64-linux-gnu-gcc", f"--sysroot={system}", "-Wall", "-Wextra", "-Werror",
                    f"-I{system}/usr/include/libdrm", EXAMPLES / "stripes.c", "-ldrm",
                    "-o", tmp_path / "stripes"], check=True)
    edited = ("\ufeff# mine\r\nVersion=1\r\n\r\n  Panel : GDEH0154D27\r\n"
              "tone\t=\u00a0'7'  # lighter\r\nborder = pink\r\ncolour = 1\r\nfull_after=8")
    files = {name: text.encode() for name, (text, _) in REFUSED.items()} | {
        "edited": edited.encode(), "stripes": (tmp_path / "stripes").read_bytes(),
        "bars.py": (EXAMPLES / "bars.py").read_bytes(),
        "python.tar": userland.python_archive().read_bytes()}
    run = boot([wired("gdeh0154d27", 0), wired("waveshare-4in2-v2", 1)], f"""
        rebind() {{ for verb in unbind bind; do echo spi0.${{1:-0}} >$DRIVER/$verb; done; }}
        DRIVER=/sys/bus/spi/drivers/epaper
        say nothing status_of epaperctl restore --panel spi0.0
        put min_interval 7; put tone -20; put ink_colors black=101010
        say before epaperctl save --file -
        epaperctl save
        say file cat /etc/epaper/spi0.0.conf
        rebind
        for name in {" ".join(REFUSED)}; do say $name status_of epaperctl restore --file $name; done
        say defaults epaperctl status
        say restore status_of epaperctl restore --panel spi0.0
        say after epaperctl save --file -
        say edited status_of epaperctl restore --file edited
        say partly epaperctl status

        put waveform grey 1; put ink_colors dark-grey=505050 1
        epaperctl save -p spi0.1; rebind 1; epaperctl restore -p spi0.1
        say greys cat $DRIVER/spi0.1/settings/ink_colors

        rebind
        chmod +x stripes; ./stripes "$(card)"; snap stripes
        tar -xf python.tar -C /
        python3 bars.py 1 4 2 3; keep bars
    """, files)

    assert run.said("nothing") == run.said("restore") == "status 0"
    assert run.said("before") == run.said("file") == run.said("after")
    assert run.said("file").endswith(
        f"{HEAD}\nink_colors = black=101010\nmin_interval = 7\ntone = -20")
    for name, (_, cause) in REFUSED.items():
        fails(run, name, cause, 4)
    assert "tone: 0" in run.said("defaults")
    fails(run, "edited", "edited:6: cannot set border to 'pink'.*\n.*:7: .*no setting 'colour'", 4)
    assert {"tone: 7", "full_after: 8", "border: white"} < set(run.said("partly").splitlines())
    assert "dark-grey=505050" in run.said("greys")

    stripes = Image.fromarray(numpy.indices(SIZE).sum(axis=0) % 16 >= 4).convert("RGB")
    run.assert_shows(filled(stripes, 16, 16, 48, 48, BLACK), "stripes")
    bars = Image.new("RGB", SIZE, WHITE)
    for n, height in enumerate([50, 200, 100, 150]):
        bars = filled(bars, 50 * n, 200 - height, 48, height, BLACK)
    run.assert_shows(bars, "bars")
