# SPDX-License-Identifier: GPL-2.0-only
"""--region: jobs that each own a part of the glass."""
import re

import pytest
from PIL import Image, ImageOps

from support.guest_run import client, wired
from support.picture_files import saved
from support.pictures import BLACK, RED, WHITE, assert_same, filled, noise, on_glass
from support.words import grey_noise

SIZE = (200, 100)
COPIES = "/var/lib/epaper/pictures"


def pasted(picture, part, x, y):
    result = picture.convert("RGB")
    result.paste(part, (x, y))
    return result


@pytest.mark.parametrize("command", [
    ["show", "--fill"], ["show", "--rotate=90", "--background=red", "--margin=3"],
    ["text", "Eggs"], ["text", "--font-size=90", "Eggs"], ["clear", "black"]])
def test_a_region_is_drawn_as_a_panel_of_its_size(ctl, tmp_path, command):
    def drawn(*options):
        assert ctl(*command, "--preview=p.png", *options, stdin=saved(noise((9, 9)), "PNG"))[0] == 0
        return Image.open(tmp_path / "p.png").convert("RGB")

    part = drawn("--size=61x37")
    for x, y in (0, 0), (13, 7), (139, 63):
        assert_same(drawn("--size=200x100", f"--region=61x37+{x}+{y}"),
                    pasted(Image.new("RGB", SIZE, WHITE), part, x, y))


@pytest.mark.parametrize("region, cause", [
    ("61x37+140+0", "reaches past the panel's 200x100"), ("1x1+0+100", "reaches past"),
    *((wrong, "takes WIDTHxHEIGHT+X+Y") for wrong in [
        "", "61x37", "0x5+0+0", "5x5-1+0", "5x5+-1+0", "0,0,61,37", "5x5+0+0+1", "50%x50%+0+0",
        "4294967301x5+0+0", "5x5+0+100000"])])
def test_a_bad_region_is_refused(ctl, tmp_path, region, cause):
    status, said = ctl("clear", "--preview=p.png", "--size=200x100", "--region", region)
    assert status == 2 and cause in said and not (tmp_path / "p.png").exists()


def test_jobs_never_undo_each_other(boot):
    size, first, second = (250, 122), noise((41, 30), seed=1), noise((33, 20), seed=2)
    base, greys, sixteen = noise(size), noise((400, 300), "kwdl"), grey_noise((800, 600))
    shades = Image.linear_gradient("L").resize(size).convert("RGB")
    run = boot([wired("waveshare-2in13-v4,rotate=90", 0), wired("waveshare-4in2-v2", 1),
                wired("waveshare-4in2b", 2), wired("waveshare-6in", 3)], f"""
        printf 'root:x:0:0::/tmp:/bin/sh\\npi:x:1000:44::/:/bin/sh\\n' >/etc/passwd
        chgrp 44 {COPIES}; chmod 2770 {COPIES}; chmod 755 /var /var/lib /var/lib/epaper
        epaperctl show first.png --region 41x30+3+5; keep fresh
        epaperctl show base.png; keep base
        epaperctl show first.png --region 41x30+3+5; keep one
        for n in 0 1 2 3 4 5 6 7 8 9; do
            status_of epaperctl clear black --region 9x9+$((n * 10 + 100))+90 >>said 2>&1 &
        done
        wait; keep many; say many cat said
        chmod o+rw "$(card)"; chmod o+r $(device)/pixels
        start-stop-daemon -S -c pi -x epaperctl -- clear black --region 7x7+60+60
        unbind; bind
        epaperctl show second.png --region 33x20+200+7; keep restarted
        epaperctl show base.png; unbind; bind
        epaperctl show first.png --region 41x30+3+5; keep replaced
        mkdir /tmp/pi; chown 1000 /tmp/pi
        HOME=/tmp/pi XDG_STATE_HOME=/tmp/pi/state epaperctl show /work
        say sudo find /tmp/pi
        unbind; bind
        rm -r {COPIES}
        say copyless status_of epaperctl clear black --region 9x9+0+0; keep copyless

        {client("load shades.raw", "show", "snap shades")}
        mount -o remount,ro /sys
        say container status_of epaperctl show first.png --region 41x30+3+5; keep container
        mount -o remount,rw /sys
        epaperctl show base.png; put invert 1
        epaperctl show first.png --region 41x30+3+5; keep inverted

        epaperctl -p spi0.1 show greys.png --set waveform=grey
        epaperctl -p spi0.1 show first.png --region 41x30+3+5; keep greys
        epaperctl -p spi0.3 show sixteen.png
        epaperctl -p spi0.3 show first.png --region 41x30+3+5; keep sixteen

        export EPAPER_PANEL=spi0.2
        for ink in black white black white black; do epaperctl clear $ink; done
        say held status_of epaperctl clear red --unless-held
        say waited status_of epaperctl wait --unless-held
        epaperctl show second.png --region 33x20+200+7 --no-wait; keep held
        {{ sleep 5; epaperctl clear --region 9x9+0+0 --no-wait; }} &
        say joined status_of epaperctl show first.png --region 41x30+30+5; keep joined
        {{ sleep 5; epaperctl show first.png --region 41x30+3+5 --no-wait; }} &
        say amended status_of epaperctl clear red; keep amended
        {{ sleep 5; epaperctl clear black --no-wait; }} &
        say covered status_of epaperctl clear --region 9x9+0+0
        mount -o remount,ro /sys
        {{ sleep 5; epaperctl clear red --region 9x9+9+0 --no-wait; }} &
        say untold status_of epaperctl clear --region 9x9+0+0; keep untold
    """, {"base.png": base, "first.png": first, "second.png": second, "shades.raw": shades,
          "greys.png": greys, "sixteen.png": sixteen}, kernel="debian")

    def assert_first_shows(picture, section):
        run.assert_shows(on_glass(picture, 90), section)

    assert_first_shows(pasted(Image.new("RGB", size, WHITE), first, 3, 5), "fresh")
    expected = one = pasted(base, first, 3, 5)
    assert_first_shows(one, "one")
    assert run.refreshes("one") == ["partial"]
    for n in range(10):
        expected = filled(expected, n * 10 + 100, 90, 9, 9, BLACK)
    assert_first_shows(expected, "many")
    assert run.said("many").splitlines() == ["status 0"] * 10
    assert_first_shows(pasted(filled(expected, 60, 60, 7, 7, BLACK), second, 200, 7), "restarted")
    assert_first_shows(one, "replaced")
    assert run.said("sudo") == "/tmp/pi"
    assert run.said("copyless") == "status 0"
    assert_first_shows(filled(Image.new("RGB", size, WHITE), 0, 0, 9, 9, BLACK), "copyless")

    assert run.said("container") == "status 0"
    assert_first_shows(pasted(on_glass(run.picture("shades"), 270), first, 3, 5), "container")
    assert_first_shows(ImageOps.invert(one), "inverted")

    run.assert_shows(pasted(greys, first, 3, 5), "greys", 1)
    run.assert_shows(pasted(sixteen, first, 3, 5), "sixteen", 3)

    for name in "held", "waited":
        assert re.fullmatch(r".*the picture follows in 1\d\d s.*\n.*\nstatus 0", run.said(name))
    run.assert_shows(Image.new("RGB", (400, 300), BLACK), "held", 2)
    expected = pasted(pasted(Image.new("RGB", (400, 300), RED), second, 200, 7), first, 30, 5)
    run.assert_shows(filled(expected, 0, 0, 9, 9, WHITE), "joined", 2)
    assert run.refreshes("joined", 2) == ["full"] and "replaced" not in run.said("joined")
    run.assert_shows(pasted(Image.new("RGB", (400, 300), RED), first, 3, 5), "amended", 2)
    assert "replaced" not in run.said("amended") and "replaced" in run.said("covered")
    expected = filled(Image.new("RGB", (400, 300), BLACK), 0, 0, 9, 9, WHITE)
    run.assert_shows(filled(expected, 9, 0, 9, 9, RED), "untold", 2)
    assert "replaced" not in run.said("untold")
