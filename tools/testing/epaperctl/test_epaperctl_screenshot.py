# SPDX-License-Identifier: GPL-2.0-only
"""epaperctl screenshot, against the simulated glass."""
import base64
import io
import re

from PIL import Image

from support.guest_run import client, together
from support.pictures import assert_same, on_glass

TAKE = "epaperctl screenshot - >shot.png; say shot base64 shot.png"


def shot(run):
    return Image.open(io.BytesIO(base64.b64decode(run.said("shot"))))


def test_it_has_what_another_program_drew_as_the_user_sees_it(boot):
    def describe(panel, rotation, mirror, size):
        shades = Image.merge("RGB", [Image.linear_gradient("L").rotate(angle).resize(size)
                                     for angle in (0, 90, 30)])
        return f"{panel},rotate={rotation}{mirror}", client(
            "put invert 1", "load p.raw", "show", "snap drawn", TAKE), {"p.raw": shades}, ""

    cases = [("waveshare-2in13-v4", 90, "", (250, 122)), ("waveshare-2in13g", 0, "", (122, 250)),
             ("waveshare-4in26", 180, ",mirror_x", (800, 480))]
    for _, rotation, mirror, _, run in together(boot, cases, describe, kernel="debian"):
        assert len(run.picture("drawn").getcolors()) > 1
        assert_same(on_glass(shot(run), rotation, mirror), run.picture("drawn"))


def test_it_leaves_out_a_held_frame_and_says_what_it_cannot_do(boot):
    run = boot("gdew042c37", f"""
        say unknown status_of epaperctl screenshot shot.png
        for ink in black white black white yellow; do epaperctl clear $ink; done
        epaperctl clear black --no-wait; reach held
        {TAKE}
        say nowhere status_of epaperctl screenshot /no/shot.png
        printf 'pi:x:1000:44::/:/bin/sh\\n' >/etc/passwd
        say outsider status_of start-stop-daemon -S -c pi -x epaperctl -- screenshot /tmp/shot.png
    """)
    assert re.search(r"nothing has been drawn.*\nstatus 1", run.said("unknown"))
    assert shot(run).convert("RGB").getcolors() == [(400 * 300, (255, 255, 0))]
    assert re.search(r"cannot write /no/shot.png.*\nstatus 1", run.said("nowhere"))
    assert re.search(r"Permission denied\nstatus 6", run.said("outsider"))
