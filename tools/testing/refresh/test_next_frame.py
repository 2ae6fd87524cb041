# SPDX-License-Identifier: GPL-2.0-only
"""Settings that hold for one frame."""
from support.guest_run import client
from support.pictures import BLACK, filled, noise

SIZE = (400, 300)


def waveforms(run, section):
    return [event["waveform"] for event in run.events("refresh", section)]


def test_they_last_as_long_as_their_frame(hosted):
    greys, plain = noise(SIZE, "kwdl"), noise(SIZE)
    run = hosted("waveshare-4in2-v2", client(
        "store next_frame/waveform grey", "load greys.raw", "show",
    ) + "sleep 400; request; snap grey; say setting get settings/waveform\n" + client(
        "load plain.raw", "show", "snap plain",
        "store refresh next", "sleep 1", "flip", "snap again",
        "store next_frame/partial 0", "fill 0 0 8 8 000000", "flip", "snap whole",
        "fill 8 0 8 8 000000", "flip", "snap part",
        "store next_frame/border black", "flip", "snap border",
        "put border white", "snap set",
        "say lacking status_of store next_frame/border red", "store next_frame/waveform grey",
    ) + "raw plain.raw; snap other", {"greys.raw": greys, "plain.raw": plain})

    run.assert_shows(greys, "grey")
    assert run.said("setting") == "normal"
    run.assert_shows(filled(plain, 0, 0, 16, 8, BLACK), "part")
    assert [waveforms(run, section) for section in (
        "grey", "plain", "again", "whole", "part", "other")] == [
        ["grey", "grey"], ["full"], ["full"], ["full"], ["partial"], ["partial"]]
    assert [event["border"] for section in ("border", "set")
            for event in run.events("refresh", section)] == ["black", "white"]
    assert "Invalid argument" in run.said("lacking")
