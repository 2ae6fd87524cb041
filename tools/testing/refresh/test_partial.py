# SPDX-License-Identifier: GPL-2.0-only
"""Which refresh a change gets."""
import itertools

from support.guest_run import client, together
from support.pictures import BLACK, CORE_PANELS, INKS, WHITE, filled, panel_noise


def change(n):
    return (5 + 7 * n, 9 + 11 * n, 64, 24), BLACK if n % 2 else WHITE


def paint(box, colour, name):
    """The client calls everything damaged, and the driver has to find the change."""
    return ["fill {} {} {} {} ".format(*box) + bytes(colour).hex(), "flip", f"snap {name}"]


def draw(n):
    return paint(*change(n), n)


def assert_changes_shown(run, picture, count):
    for n in range(count):
        box, colour = change(n)
        picture = filled(picture, *box, colour)
        run.assert_shows(picture, str(n))


def test_partials_then_a_full_refresh(hosted):
    def describe(panel, banks):
        lines = ["put partial 1"] * (panel == "gdeh0213d30lt")
        lines += ["put full_after 3", "load p.raw", "show", "snap first"]
        for n in range(5):
            lines += draw(n) + ["sleep 2"] * (n % 2)
        return panel, client(*lines), {"p.raw": panel_noise(panel)}, f"banks={banks}"

    cases = list(itertools.product(["gdeh0154d27", "gdeh0213d30lt"], ["swap", "copy", "keep"]))
    for panel, _, run in together(hosted, cases, describe):
        assert_changes_shown(run, panel_noise(panel), 5)
        assert run.refreshes() == ["full", "partial", "partial", "partial", "full", "partial"]
        if panel == "gdeh0154d27":
            assert max(run.bus_bytes(section) for section in "0124") < 600


def test_reasons_for_a_full_refresh(hosted):
    picture, other = panel_noise("gdeh0154d27"), panel_noise("gdeh0154d27", 1)
    run = hosted("gdeh0154d27", client(
        "load p.raw", "show", "snap unknown",
        "load q.raw", "flip", "snap large",
        "request", "snap request",
        "put full_threshold 100", "load p.raw", "flip", "snap allowed",
        "put partial 0", *draw(0),
    ), {"p.raw": picture, "q.raw": other})

    for section in ("unknown", "large", "request", "0"):
        assert run.refreshes(section) == ["full"]
    run.assert_shows(other, "request")
    assert run.refreshes("allowed") == ["partial"]
    run.assert_shows(picture, "allowed")


def change_corner(panel):
    (width, height), inks, _ = CORE_PANELS[panel]
    old = panel_noise(panel).getpixel((width - 1, height - 1))
    return (width - 1, height - 1, 1, 1), next(INKS[ink] for ink in inks[::-1] if INKS[ink] != old)


def test_unproven_modes_are_opt_in(hosted):
    def describe(panel):
        return panel, client(
            "put min_interval 0", "load p.raw", "show", "snap first", *draw(0),
            "put partial 1", *draw(1), *draw(2), *paint(*change_corner(panel), "corner"),
        ), {"p.raw": panel_noise(panel)}, ""

    cases = [[panel] for panel in CORE_PANELS if panel != "gdeh0154d27"]
    for panel, run in together(hosted, cases, describe):
        box, colour = change_corner(panel)
        assert_changes_shown(run, panel_noise(panel), 3)
        run.assert_shows(filled(run.picture("2"), *box, colour), "corner")
        assert run.refreshes("0") == ["full"]
        assert run.refreshes("2") == ["partial" if panel == "gdeh0213d30lt" else "window"]
        assert run.bus_bytes("corner") < 200


def test_border_is_kept_over_partials_and_sleep(hosted):
    run = hosted("gdeh0154d27", client(
        "load p.raw", "show", "snap first", "put border black", "snap black", *draw(0),
        "sleep 400", *draw(1), "put border floating", "snap floating",
    ), {"p.raw": panel_noise("gdeh0154d27")})
    assert [(event["kind"], event["border"]) for event in run.events("refresh")] == [
        ("full", "white"), ("full", "black"), ("partial", "floating"), ("full", "black"),
        ("full", "floating")]


def test_every_border(hosted):
    def describe(panel, borders):
        return panel, f"""
            raw p.raw; settle
            for border in {borders}; do put border $border; settle; done
        """, {"p.raw": panel_noise(panel)}, ""

    cases = [("gdeh0213d30lt", "black floating white"), ("gdeh037z01", "black red floating white"),
             ("gdew042c37", "black yellow floating white"), ("gdew075t8", "black floating white")]
    for panel, borders, run in together(hosted, cases, describe):
        assert [event["border"] for event in run.events("refresh")] == ["white", *borders.split()]
        run.assert_shows(panel_noise(panel))


def test_an_ultrachip_window_ends_beyond_its_start(hosted):
    run = hosted("waveshare-2in13d", client(
        "put partial 1", "show", "snap first", "fill 0 0 1 1 ffffff", "flip", "snap left",
        "fill 103 211 1 1 ffffff", "flip", "snap right"))
    for section, window in (("left", "000f0000000101"), ("right", "586700d200d301")):
        assert run.events("refresh", section)[0]["registers"]["90"] == window
