# SPDX-License-Identifier: GPL-2.0-only
"""Which refresh a change gets."""
import pytest

from guest_run import client
from pictures import BLACK, CORE_PANELS, INKS, WHITE, filled, panel_noise


def change(n):
    return (5 + 7 * n, 9 + 11 * n, 64, 24), BLACK if n % 2 else WHITE


def draw(n):
    """The client calls everything damaged, and the driver has to find the change."""
    box, colour = change(n)
    return ["fill {} {} {} {} ".format(*box) + bytes(colour).hex(), "flip", f"snap {n}"]


def assert_changes_shown(run, picture, count):
    for n in range(count):
        box, colour = change(n)
        picture = filled(picture, *box, colour)
        run.assert_shows(picture, str(n))


@pytest.mark.parametrize("banks", ["swap", "copy", "keep"])
@pytest.mark.parametrize("panel, opt_in", [("gdeh0154d27", "true"),
                                           ("gdeh0213d30lt", "put partial 1")])
def test_partials_then_a_full_refresh(boot, panel, opt_in, banks):
    picture = panel_noise(panel)
    lines = [opt_in, "put full_after 3", "load p.raw", "show", "snap first"]
    for n in range(5):
        lines += draw(n) + ["sleep 2"] * (n % 2)
    run = boot(panel, client(*lines), {"p.raw": picture}, glass=f"banks={banks}")

    assert_changes_shown(run, picture, 5)
    assert run.refreshes() == ["full", "partial", "partial", "partial", "full", "partial"]
    if panel == "gdeh0154d27":
        assert max(run.bus_bytes(section) for section in "0124") < 600


def test_reasons_for_a_full_refresh(boot):
    picture, other = panel_noise("gdeh0154d27"), panel_noise("gdeh0154d27", 1)
    run = boot("gdeh0154d27", client(
        "load p.raw", "show", "snap unknown",
        "load q.raw", "flip", "snap large",
        "epaperctl set refresh 1", "snap request",
        "put full_threshold 100", "load p.raw", "flip", "snap allowed",
        "put partial 0", *draw(0),
    ), {"p.raw": picture, "q.raw": other})

    for section in ("unknown", "large", "request", "0"):
        assert run.refreshes(section) == ["full"]
    run.assert_shows(other, "request")
    assert run.refreshes("allowed") == ["partial"]
    run.assert_shows(picture, "allowed")


@pytest.mark.parametrize("panel", ["gdeh0213d30lt", "gdeh037z01", "gdew042c37", "gdew075t8"])
def test_unproven_modes_are_opt_in(boot, panel):
    picture = panel_noise(panel)
    (width, height), inks, _ = CORE_PANELS[panel]
    corner = next(INKS[ink] for ink in reversed(inks)
                  if INKS[ink] != picture.getpixel((width - 1, height - 1)))
    run = boot(panel, client(
        "put min_interval 0", "load p.raw", "show", "snap first", *draw(0),
        "put partial 1", *draw(1), *draw(2),
        f"fill {width - 1} {height - 1} 1 1 {bytes(corner).hex()}", "flip", "snap corner",
    ), {"p.raw": picture})

    assert_changes_shown(run, picture, 3)
    run.assert_shows(filled(run.picture("2"), width - 1, height - 1, 1, 1, corner), "corner")
    assert run.refreshes("0") == ["full"]
    assert run.refreshes("2") == ["partial" if panel == "gdeh0213d30lt" else "window"]
    assert run.bus_bytes("corner") < 200


def test_border_is_kept_over_partials_and_sleep(boot):
    run = boot("gdeh0154d27", client(
        "load p.raw", "show", "snap first", "put border black", "snap black", *draw(0),
        "sleep 400", *draw(1), "put border floating", "snap floating",
    ), {"p.raw": panel_noise("gdeh0154d27")})
    assert [(event["kind"], event["border"]) for event in run.events("refresh")] == [
        ("full", "white"), ("full", "black"), ("partial", "floating"), ("full", "black"),
        ("full", "floating")]


@pytest.mark.parametrize("panel, borders", [
    ("gdeh0213d30lt", "black floating white"), ("gdeh037z01", "black red floating white"),
    ("gdew042c37", "black yellow floating white"), ("gdew075t8", "black floating white")])
def test_every_border(boot, panel, borders):
    run = boot(panel, f"""
        epaperctl show p.png
        for border in {borders}; do epaperctl set border $border; epaperctl wait; done
    """, {"p.png": panel_noise(panel)})
    assert [event["border"] for event in run.events("refresh")] == ["white", *borders.split()]
    run.assert_shows(panel_noise(panel))


def test_an_ultrachip_window_ends_beyond_its_start(boot):
    run = boot("waveshare-2in13d", client(
        "show", "snap first", "fill 0 0 1 1 ffffff", "flip", "snap left",
        "fill 103 211 1 1 ffffff", "flip", "snap right"))
    for section, window in (("left", "000f0000000101"), ("right", "586700d200d301")):
        assert run.events("refresh", section)[0]["registers"]["90"] == window
