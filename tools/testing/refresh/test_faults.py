# SPDX-License-Identifier: GPL-2.0-only
"""Failing hardware. Any command inside a refresh, or other broken rule, fails the run."""
import re

import pytest

from support.catalogue import PARTIAL, PARTIAL_WHILE_AWAKE, WINDOW
from support.guest_run import LONG
from support.panel_group import OTHERS, RARE, SOLOMON, TYPICAL, PanelGroup

SECOND = 1_000_000
# Seconds after a new picture, for glass that is slow to start or soon done.
MID_REFRESH = {"inky-impression-4in": 8, "inky-impression-4in-spectra": 8, "waveshare-3in0g": 8,
               "adafruit-2in7-ek79686-tri": 8, "gdew0154m09": 0.7}


def pytest_generate_tests(metafunc):
    """One at a time: panels that wait for each other's transfers can miss the timed faults."""
    if LONG and "group" in metafunc.fixturenames:
        names = TYPICAL + OTHERS + RARE
        metafunc.parametrize("group", [([name], MID_REFRESH.get(name, 1.5)) for name in names],
                             ids=names, indirect=True)


@pytest.fixture
def group(request):
    return PanelGroup(*getattr(request, "param", [TYPICAL]))


def gaps(times):
    return [later - earlier for earlier, later in zip(times, times[1:])]


def test_busy_stuck(hosted, group):
    run = group.follow(hosted, """
        sim fault busy-stuck
        each load
        each reach failed
        sleep 300
        sim mark stuck
        say error get status/error
        sim fault none
        shot healed

        full; until_mid_refresh
        sim fault busy-stuck
        each reach failed
        sim mark mid-refresh
        sim fault none
        shot again

        full; until_mid_refresh
        sim fault busy-stuck
        each unbind
        sim mark removed
    """)

    group.assert_right("healed", "again")
    assert "BUSY still set after reset" in run.said("error")
    for n, name in group:
        assert run.bus_bytes("stuck", n) == 0
        # Between attempts: a 5 s wait to send the deep sleep, if there is one, then the back-off.
        # The commit of a client's exit may cut the first one short.
        recovery = 0 if name == "waveshare-1in54b" else 5.1
        pauses = [gap for gap in gaps([event["time"] for event in run.events("reset", "stuck", n)])
                  if gap > recovery * SECOND / 5][1::2]
        waits = [round(gap / SECOND - recovery) for gap in pauses]
        assert waits[0] <= 1 and waits[1:8] == [2, 4, 8, 16, 32, 60, 60], name
        first, second, _ = run.log("refresh failed", n)
        assert "after reset" in first
        assert re.search(r"\d+ ms into the refresh \(command 0x(12|20)\).*cable.*supply", second)
        for section in ("mid-refresh", "removed"):
            assert not run.events("high-voltage", section, n)[-1]["on"], name


@pytest.mark.parametrize("fault", ["busy-absent", "busy-late"])
def test_busy_absent_or_late(hosted, group, fault):
    run = group.follow(hosted, f"""
        sim fault {fault}
        sim fault cold
        each load
        shot first
        partial
        shot second
        say unconfirmed each get status/unconfirmed
        sleep 200
        sim mark lasting
        sim fault none
        sleep 70
        shot ended
        sleep 400
        sim mark quiet
        say trusted get status/unconfirmed
    """)

    group.assert_right("first", "second", "ended")
    assert set(run.said("unconfirmed").split()) == {"1"}
    assert run.said("trusted") == "0"
    for n, name in group:
        assert len(run.log("BUSY is absent or late", n)) == 1, name
        assert not run.log("refresh failed", n)
        assert [len(run.refreshes(section, n)) for section in
                ("first", "second", "lasting", "ended", "quiet")] == [1, 1, 0, 1, 0], name


def test_waiting_for_a_shared_bus_does_not_hide_that_busy_is_absent(hosted):
    group = PanelGroup(["gdew075t8", "gdew042c37", "waveshare-4in2-v2", "waveshare-2in13-v4"])
    run = group.follow(hosted, """
        sim fault busy-absent
        each load
        for round in $(seq 8); do
            each settle; say $round each get status/unconfirmed
            for n in $PANELS; do request $n; sleep 0.$round; done
        done
        each settle
    """, ",speed=400000")
    assert {flag for n in range(8) for flag in run.said(str(n + 1)).split()} == {"1"}
    assert "answers again" not in run.dmesg
    assert [len(run.refreshes(None, n)) for n, _ in group] == [9] * 4


def test_a_loose_busy_wire_costs_one_redraw(hosted):
    group = PanelGroup(["gdew042c37"])
    # At this speed the planes take 2.4 s, in which the wire comes loose again.
    run = group.follow(hosted, """
        sim fault busy-absent
        each load; shot first
        sim fault none
        each reach refreshing; sleep 0.5
        sim fault busy-absent
        shot redrawn
        sim fault none
        sleep 400
        shot quiet
        say unconfirmed get status/unconfirmed
    """, ",speed=100000")
    group.assert_right("quiet")
    assert [len(run.refreshes(shot)) for shot in ("first", "redrawn", "quiet")] == [1, 1, 0]
    assert run.said("unconfirmed") == "1"


@pytest.mark.parametrize("name", TYPICAL + OTHERS if LONG else TYPICAL[1:3])
@pytest.mark.parametrize("fault", ["spi-error", "spi-timeout"])
def test_spi_error_at_each_transfer(hosted, fault, name):
    group = PanelGroup([name])
    kinds = ["full"] + ["partial"] * (name in PARTIAL | WINDOW)
    # An update ends when the panel sleeps. The sweep ends when every update had fewer transfers.
    run = group.follow(hosted, f"""
        put sleep_delay 0
        put partial 1 2>&- || true
        load 0; settle; sim mark loaded
        bytes=$(counter bus_bytes)
        for kind in {" ".join(kinds)}; do
            n=0 skipped=0 calm=0
            while [ $calm -lt 4 ]; do
                n=$((n + 1))
                if [ $kind = partial ]; then put sleep_delay 2; full; shot ready-$n; fi
                # Only glass that takes each byte in a transfer gets so far. Skip its picture.
                [ $n != 100 ] || skipped=$((bytes - 150))
                before=$(counter failures)
                sim fault {fault} $((n + skipped))
                $kind
                settle
                sleep 2.5
                sim fault none
                shot $kind-$n
                [ $(counter failures) = $before ] && calm=$((calm + 1)) || calm=0
            done
            say $kind echo $n
        done
    """)

    for kind in kinds:
        shots = [f"{kind}-{n + 1}" for n in range(int(run.said(kind)))]
        group.assert_right(*shots)
        hit = [bool(run.events("failed-transfer", shot)) for shot in shots]
        assert hit == sorted(hit, reverse=True) and hit[0] and not hit[-1]
        for shot in shots[:sum(hit)]:
            assert_recovers(run.events(None, shot), name)


def assert_recovers(events, name):
    """The high voltage is off before the retry, which trusts nothing on the glass. A failure
    after the refresh needs no retry."""
    kinds = [event["event"] for event in events]
    failure = kinds.index("failed-transfer")
    asleep = kinds.index("sleep", failure)
    assert not any([event["on"] for event in events[:asleep] if "on" in event][-1:]), name
    ends = [event["time"] + event["duration"] for event in events[:asleep] if "duration" in event]
    drawn = any(end <= events[failure]["time"] for end in ends)
    assert [event["kind"] for event in events[asleep:] if event["event"] == "refresh"] == [
        "full"] * (not drawn), name
    assert all(event["time"] > end for event in events[failure:] if event["event"] == "reset"
               for end in ends), name


def test_spi_error_that_lasts(hosted, group):
    run = group.follow(hosted, """
        each load; until_mid_refresh
        sim fault spi-error
        # That refresh ends by itself, and counts as drawn.
        sleep 60; each request
        each reach failed
        say error get status/error
        sleep 200
        sim mark failed
        sim fault none
        shot healed

        # The retries come after 1, 3, 7, 15, 31, 63 and 123 s.
        sim fault spi-error
        full; sleep 80
        sim fault none
        sim mark mended
        full; shot asked
    """)
    assert "SPI transfer failed" in run.said("error")
    group.assert_right("healed", "asked")
    for n, name in group:
        assert not run.events("high-voltage", "failed", n)[-1]["on"], name
        assert len(run.log("refresh failed", n)) == len(run.log("works again", n)) == 2
        assert run.events("reset", "asked", n)[0]["time"] < run.time_of("mended") + 5 * SECOND


@pytest.mark.parametrize("fault, cause", [("spi-error", "SPI transfer failed"),
                                          ("busy-stuck", "BUSY still set")])
def test_a_reading_that_fails_leaves_the_glass_alone(hosted, fault, cause):
    group = PanelGroup(["gdeh0213d30lt", "gdeh037z01", "gdew042c37", "gdew075t8"])
    run = group.follow(hosted, f"""
        read_sensor() {{ sensor temp1_input $1 2>&- || echo error; }}
        sim temperature 17
        each load; shot drawn
        sim fault {fault}
        say failing each read_sensor
        sim fault none
        sleep 61
        say healed each read_sensor
        sleep 70
        shot after
    """, ",reads")
    assert run.said("failing").split() == ["error"] * 4
    assert run.said("healed").split() == ["17000"] * 4
    group.assert_right("after")
    for n, name in group:
        assert run.log(f"cannot read the panel: {cause}", n), name
        assert run.refreshes("after", n) == [], name
        run.assert_asleep(index=n)


def test_power_loss(hosted, group):
    run = group.follow(hosted, """
        # It outlasts the worst-case wait of the slowest glass, and the redraw after that.
        outage() { sim fault power-loss; $2; sleep $1; sim fault none; sleep 200; }
        each load
        shot start
        outage 30 partial; shot while-drawn-to
        full; until_mid_refresh; outage 400; shot long
        full; until_mid_refresh; outage 0.3; shot brief
        each request; shot requested
        partial; sleep 0.2; outage 400; shot in-partial
        outage 1; partial; shot unnoticed
        each request; shot healed
    """)

    group.assert_right("while-drawn-to", "requested", "in-partial", "healed")
    # What the manual says the host cannot notice is left out of these.
    sleepers = set(group.panels) - PARTIAL_WHILE_AWAKE
    group.assert_right("long", "unnoticed", among=sleepers)
    group.assert_right("brief", among=sleepers & SOLOMON)
    for n, name in group:
        if name in sleepers & SOLOMON:
            assert run.refreshes("brief", n) == ["full", "full"], name


def test_power_loss_between_commands(hosted):
    group = PanelGroup(["gdew042c37"])
    # At this speed each plane takes 1.2 s.
    run = group.follow(hosted, """
        each load; sleep 0.7
        sim fault power-loss; sleep 1; sim fault none
        sleep 200
        shot healed
    """, ",speed=100000")
    group.assert_right("healed")
    assert run.log("BUSY was set with no command under way", 0)


def test_cold(hosted, group):
    run = group.follow(hosted, """
        each load; shot warm
        sim fault cold
        full; shot cold
        partial; shot partial
    """)
    group.assert_right("cold", "partial")
    for n, name in group:
        [warm], [cold] = (run.events("refresh", section, n) for section in ("warm", "cold"))
        assert cold["duration"] == pytest.approx(3 * warm["duration"]), name
        assert not run.log("BUSY", n)


@pytest.mark.slow
@pytest.mark.parametrize("panels", [TYPICAL + OTHERS, RARE], ids=["usual", "rare"])
def test_every_controller_is_given_long_enough_without_busy(hosted, panels):
    """test_catalogue.py holds every table's times to those of its glass."""
    group = PanelGroup(panels)
    group.follow(hosted, """
        choose() { put waveform $1 $2 2>&- || true; }
        choose_partial() { put partial 1 $1 2>&- || true; }
        sim fault cold
        each choose_partial
        each load; shot normal
        partial; shot partial
        for waveform in fast grey; do each choose $waveform; full; shot $waveform; done
    """, ",no_busy")
    group.assert_right("normal", "partial", "fast", "grey")


def test_the_other_family_gets_no_command(hosted, group):
    run = group.follow(hosted, """
        each load
        each reach failed
        say error get status/error
        # Its pulse at power-up looks like the rest of the family that was named.
        sleep 70
        sim fault power-loss
        each request
        sleep 1
        sim fault none
        sleep 30
        each unbind
    """, glass=["name=" + ("gdew042c37" if name in SOLOMON else "waveshare-2in13-v4")
                for name in group.panels])
    assert "other controller family" in run.said("error")
    for n, name in group:
        assert len(run.log("other controller family", n)) == 1
        # Without a supply, an UltraChip controller is as quiet as a Solomon one, and deaf.
        heard = run.bus(None, n)
        if name in SOLOMON:
            heard = heard[:[line[1:] for line in heard].index(("power", "0"))]
        assert not [line for line in heard if line[1] == "cmd"], name


@pytest.mark.parametrize("parameters, glass, limit", [
    (",no_busy", "reset-cuts-power=1", 4096), (",reset_us=20000", "reset-cuts-power=1", 64)])
def test_poor_boards_give_the_same_picture(hosted, group, parameters, glass, limit):
    limited = f"&{{/spi}} {{ max-transfer-size = <{limit}>; }};"
    run = group.follow(hosted, """
        sim fault cold
        each load; shot first
        partial; shot second
        sleep 400
        partial; shot woken
    """, parameters, glass=[glass] * len(group.panels), dts=limited)
    group.assert_right("first", "second", "woken")
    for n, name in group:
        assert len(run.refreshes(None, n)) == 3, name
        assert run.events("power", "first", n) or "reset_us" not in parameters
        assert not run.log("check the", n)
