# SPDX-License-Identifier: GPL-2.0-only
"""Nothing that goes wrong, and nothing that the driver says of it, wears the glass."""
import re

from support.guest_run import client, wired
from support.panel_group import PanelGroup
from support.pictures import noise, panel_noise
from support.tables import all_tables


def test_all_colour_glass_has_the_wear_limit():
    assert {table.sections[""]["min-interval"] for table in all_tables().values()
            if re.sub(r" grey\d+", "", table.sections[""]["inks"]) != "black white"} == {"180 s"}


def test_busy_that_holds_after_the_power_off_costs_no_refresh(hosted):
    in_one_command = ["inky-phat-red", "waveshare-2in13-v4"]
    group = PanelGroup(["waveshare-5in65f", "inky-impression-4in-spectra", "waveshare-2in13g",
                        "gdew042c37", "waveshare-2in13d", *in_one_command])
    run = group.follow(hosted, """
        sim fault busy-holds
        each load; sleep 1800; shot first
        say unconfirmed each get status/unconfirmed
        say states each state
        partial; sleep 1800; shot second
    """)

    group.assert_right("first", "second")
    assert set(run.said("states").split()) == {"idle"}
    assert run.said("unconfirmed").split() == [str(int(name in in_one_command))
                                               for _, name in group]
    for n, name in group:
        assert [len(run.refreshes(shot, n)) for shot in ("first", "second")] == [1, 1], name
        # A partial refresh has a power-off of its own, and so another symptom.
        assert len(run.log("BUSY", n)) == 1 + (name == "waveshare-2in13-v4"), name
        run.assert_asleep(index=n)


def test_a_fault_in_every_refresh_gets_three_tries(hosted):
    group = PanelGroup(["gdew042c37"])
    run = group.follow(hosted, """
        # Like a supply that sags whenever the glass is driven.
        each load
        for try in 1 2 3 4 5 6; do
            sleep 3; sim fault power-loss; sleep 85; sim fault none
            for look in $(seq 70); do [ $(state) = refreshing ] || sleep 1; done
        done
        sleep 600
        say state state
        sim mark failing
        each load; shot new
    """)

    assert run.refreshes("failing") == ["full"] * 3
    assert run.said("state") == "failed"
    assert len(run.log("until something is drawn anew", 0)) == 1
    group.assert_right("new")
    assert run.refreshes("new") == ["full"]


def test_our_own_log_lines_do_not_keep_the_console_refreshing(boot):
    run = boot("gdew042c37,console", """
        put min_interval 0; settle; sim mark booted
        put temperature zone:room
        room -274000
        echo x >/dev/tty0; sleep 600; sim mark failing

        # A fault that comes and goes is news each time.
        for round in $(seq 12); do
            for room in 20000 -274000; do room $room; echo x >/dev/tty0; sleep 30; done
            sim mark round-$round
        done
    """, kernel="debian", options=["--append", "console=tty0 console=ttyAMA0 loglevel=7"])

    assert len(run.refreshes("failing")) == 2
    refreshes = [len(run.refreshes(f"round-{n + 1}")) for n in range(12)]
    assert min(refreshes[:7]) >= 3 and min(refreshes[7:]) == 2
    assert run.dmesg.count("cannot read thermal zone") == 8
    assert run.dmesg.count("logging no more") == 1


def test_a_new_draw_tries_again_and_a_stream_of_equal_frames_does_not(hosted):
    picture = noise((122, 250))
    run = hosted("waveshare-2in13-v4", "sim fault busy-absent\n" + client(
        "load p.raw", "show", "snap first",
        "sleep 5; kms flip; for frame in $(seq 99); do sleep 1; kms flip; done", "snap begun",
        "for frame in $(seq 300); do sleep 1; kms flip; done", "snap stream",
        "sleep 20", "flip", "snap paused",
    ) + """
        sleep 100; sim fault none; raw p.raw; snap mended
        say mended get status/unconfirmed
        raw p.raw; sleep 100; snap again
    """, {"p.raw": picture})

    assert [run.refreshes(section) for section in ("stream", "paused", "mended", "again")] == [
        [], ["full"], ["full"], []]
    assert run.said("mended") == "0"
    run.assert_shows(picture)


def test_a_refresh_that_ends_at_once_is_unconfirmed(hosted):
    picture = noise((122, 250))
    run = hosted("waveshare-2in13-v4", """
        raw p.raw
        sleep 600
        say hot get status/unconfirmed
        say cause get status/unconfirmed_cause
        sim mark hot
        put temperature 25
        snap given
        say given get status/unconfirmed
    """, {"p.raw": picture}, glass="temperature=60", check=False)

    assert {event["text"].rpartition(": ")[2] for event in run.events("rule")} == {
        "refresh without a waveform"}
    assert len(run.events("rule", "hot")) == 2
    for place in run.said("cause"), run.dmesg:
        assert len(re.findall("far too soon.*temperature", place)) == 1
    assert (run.said("hot"), run.said("given")) == ("1", "0")
    run.assert_shows(picture, "given")


def test_glass_for_freezers_draws_in_a_warm_room_and_then_in_the_cold(hosted):
    pictures = {f"{n}.raw": panel_noise("gdeh0213d30lt", n) for n in range(3)}
    run = hosted("gdeh0213d30lt", """
        for n in 0 1; do raw $n.raw; settle; say $n get status/unconfirmed; sleep 99; keep $n; done
        sim temperature -20
        raw 2.raw; snap 2
    """, pictures, glass="temperature=27", check=False)

    for n, celsius in enumerate((25, 25, -20)):
        run.assert_shows(pictures[f"{n}.raw"], str(n))
        assert [event["temperature"] for event in run.events("refresh", str(n))] == [celsius]
    # Only by trying can a host that cannot read the panel find that there is no waveform.
    assert [event["text"].rpartition(": ")[2] for event in run.events("rule")] == [
        "refresh without a waveform"] * 2
    assert run.said("0") == run.said("1") == "0"
    assert len(run.log("using the one for 25 C", 0)) == 1


def test_fast_glass_is_warned_once_of_a_short_life(hosted):
    run = hosted([wired("gdeh0154d27", n) for n in range(2)], "".join(client(
        "show", f"for tick in $(seq 250); do put invert $((tick % 2)) {n}; sleep {seconds}; done",
        cs=n) for n, seconds in enumerate((4, 33))))

    assert min(len(run.refreshes(index=n)) for n in range(2)) >= 240
    assert re.findall(r"(spi0.\d): .*lasts under a year.*min_interval", run.dmesg) == ["spi0.0"]
