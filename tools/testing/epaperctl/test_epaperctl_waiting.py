# SPDX-License-Identifier: GPL-2.0-only
"""When a command that draws ends, and what is on the glass by then."""
import re

from support.guest_run import wired
from support.pictures import noise

SLOW = "inky-phat-red"


def test_commands_from_cron_do_not_pile_up_on_slow_glass(boot):
    pictures = {f"{n}.png": noise((104, 212), "kwr", n) for n in range(4)}
    run = boot(SLOW, """
        running() { set -- $(pidof epaperctl); echo $#; }
        for minute in $(seq 0 19); do
            status_of epaperctl show $((minute % 4)).png >>said 2>&1 &
            sleep 1; status_of epaperctl wait >>waited 2>&1 &
            sleep 59; running >>counts
        done
        wait; keep cron
        for name in said waited counts; do say $name cat $name; done

        put min_interval 0
        draw() { epaperctl show $1.png; keep drew$1; }
        draw 0 & sleep 5; draw 1 & sleep 5; draw 2

        wait
        for request in $(seq 30); do
            status_of epaperctl refresh >>refreshed 2>&1 &
            sleep 10; running >>requests
        done
        wait; for name in refreshed requests; do say $name cat $name; done
        put min_interval 180
        for n in 0 1 0 1 0 1; do epaperctl show $n.png 2>/dev/null; done
        { sleep 3; suspend 0; } &
        say slept status_of epaperctl show 3.png; keep slept
        put min_interval 0
        { sleep 3; unbind; } &
        say gone status_of epaperctl refresh
    """, pictures, kernel="debian")

    # Two draws, and the waits of the last three or four minutes.
    assert max(map(int, run.said("counts").split())) <= 6
    for name in "said", "waited":
        assert re.findall(r"status (\d)", run.said(name)) == ["0"] * 20
    assert run.said("said").count("has replaced this one") == 20 - len(run.refreshes("cron")) > 0
    run.assert_shows(pictures["3.png"], "cron")

    assert run.time_of("drew1") - run.time_of("cron") < 11e6
    for n in 0, 2:
        run.assert_shows(pictures[f"{n}.png"], f"drew{n}")

    # Each refresh takes longer than the 10 s between requests, so the glass is never idle.
    assert max(map(int, run.said("requests").split())) <= 6
    assert run.said("refreshed").splitlines() == ["status 0"] * 30
    assert re.fullmatch(r".*waiting.*\n.*to override.*\nstatus 0", run.said("slept"))
    run.assert_shows(pictures["3.png"], "slept")
    assert run.said("gone") == "epaperctl: the panel went away\nstatus 1"


def test_the_pattern_always_drives_the_glass_and_a_picture_has_its_own_settings(boot):
    greys = noise((400, 300), "kwdl")
    run = boot([wired("waveshare-4in2-v2", 0)], """
        epaperctl test; keep first
        epaperctl test; keep second
        epaperctl clear; epaperctl clear; sim mark cleared
        epaperctl clear --full; keep full
        epaperctl show greys.png --set Waveform=gray --set partial=off; sleep 9; keep greys
        say lacking status_of epaperctl clear --set border=red
        say key status_of epaperctl clear --set tone=5
        epaperctl test; keep third
        mount -o remount,ro /sys
        say container status_of epaperctl test; keep container
        say drawn status_of epaperctl clear --full --set partial=0
    """, {"greys.png": greys}, kernel="debian")

    for section in "first", "second", "full", "greys", "third":
        assert run.refreshes(section) == ["full"], section
    run.assert_shows(greys, "greys")
    assert re.search(r"cannot set border to 'red'.*\nstatus 2", run.said("lacking"))
    assert re.search(r"takes partial, waveform or border.*\nstatus 2", run.said("key"))
    assert run.said("container") == "status 0" and run.refreshes("container")
    run.assert_shows(run.picture("first"), "container")
    assert re.search(r"Read-only file system\nstatus 0", run.said("drawn"))
