# SPDX-License-Identifier: GPL-2.0-only
"""The driver, its device and its clients going away at awkward moments."""
import collections
import re

import pytest

from support.catalogue import all_panels
from support.panel_group import PanelGroup
from support.pictures import noise, panel_noise

KMEMLEAK = ["--append", "kmemleak=on"]
FRAME = "kms_open; kms load {picture}.raw; kms show; sleep {seconds}; sim mark before-{name}\n"
ENDINGS = {
    "unbind": "unbind; keep {name}; kms fill 0 0 9 9 0; kms_close; bind\n",
    "rmmod": "kms_close; rmmod epaper; keep {name}; modprobe epaper\n",
    "suspend": "suspend 0; keep {name}; kms_close\n",
}


def find_stages(boot, panel, pictures):
    """Seconds from a commit to the middle of each lull on the bus, and to after the last."""
    run = boot(panel, FRAME.format(picture=0, seconds=0, name="start") + "snap end", pictures)
    start = run.time_of("before-start")
    *trace, last = run.bus("end")
    times = [(line[0] - start) / 1e6 for line in trace if line[1] != "data"]
    times.append((last[0] - start) / 1e6)
    lulls = [(begin + end) / 2 for begin, end in zip(times, times[1:]) if end - begin > 0.015]
    return [0, *(round(seconds, 3) for seconds in lulls), round(times[-1] + 1)]


@pytest.mark.parametrize("name", ["gdeh0154d27", "waveshare-2in13d"])
def test_unbind_rmmod_suspend_and_shutdown_at_every_stage(debug_boot, long, name):
    # The long pulse and the slow clock make stages of the reset and the transfers.
    panel = f"{name},reset_us=50000,speed=400000"
    pictures = {f"{n}.raw": noise(all_panels()[name].size, seed=n) for n in range(2)}
    stages = find_stages(debug_boot, panel, pictures)
    assert len(stages) >= 7

    cases = [(action, f"{action}-{seconds}", seconds) for action in ENDINGS for seconds in stages]
    run = debug_boot(panel, "".join(
        (FRAME + ENDINGS[action]).format(name=case, seconds=seconds, picture=n % 2)
        for n, (action, case, seconds) in enumerate(cases)), pictures)
    progress = collections.defaultdict(set)
    for n, (action, case, _) in enumerate(cases):
        run.assert_shows(pictures[f"{n % 2}.raw"], case)
        events = run.events(None, f"before-{case}") + run.events(None, case)
        assert [event["event"] for event in events].count("refresh") == 1, case
        # The HAT loses its supply only when the driver goes, and after the panel sleeps.
        ending = ["sleep"] + ["power"] * (action != "suspend")
        assert [event["event"] for event in events[-len(ending):]] == ending, case
        progress[action].add(sum(line[1] in ("reset", "cmd") for line in run.bus(f"before-{case}")))
    # A transfer is recorded whole at its start, so the last two stages may look alike.
    assert min(map(len, progress.values())) >= len(stages) - 1

    for seconds in stages if long else stages[2:3]:
        run = debug_boot(panel, FRAME.format(picture=0, seconds=seconds, name="end")
                         + "poweroff -f", pictures)
        run.assert_shows(pictures["0.raw"])
        run.assert_asleep()


def test_clients_outlive_the_device(debug_boot):
    picture = panel_noise("gdeh0154d27")
    run = debug_boot("gdeh0154d27,console", """
        kms_open; kms load p.raw; kms show
        say pinned status_of rmmod epaper
        unbind; keep kms
        kms fill 0 0 200 200 0
        kms flip || true
        say commit status_of kms_close

        bind
        exec 5<>/dev/fb0
        kms_open; kms map /dev/fb0; kms load p.raw
        unbind
        kms fill 0 0 200 200 0
        sleep 1
        say write status_of dd if=p.raw bs=800 count=1 of=/dev/fd/5
        bind
        kms fill 0 0 200 200 ffffff
        kms_close
        exec 5>&-
        epaperctl show p.png --hold & sleep 20; keep rebound; kill $!; wait
        sleep 1
        rmmod epaper
        say leaks leaks
    """, {"p.raw": picture, "p.png": picture}, options=KMEMLEAK)

    assert run.said("pinned").endswith("status 1")
    run.assert_shows(picture, "kms")
    assert "commit: No such device" in run.stderr and run.said("commit") == "status 1"
    assert run.said("write").endswith("status 1")
    run.assert_shows(picture, "rebound")
    assert run.said("leaks") == ""


def test_clients_killed_mid_commit(debug_boot, long):
    picture = panel_noise("gdeh0154d27")
    run = debug_boot("gdeh0154d27", f"""
        put full_threshold 100
        for n in $(seq {200 if long else 15}); do
            kms_open; kms show
            echo hammer 1000000 $n >&3
            sleep 0.0$((n * 7 % 90 + 10))
            kill -9 $client
            status_of kms_close
        done
        raw p.raw
        epaperctl wait
    """, {"p.raw": picture}, real_time=True)
    assert set(re.findall(r"status (\d+)", run.stdout)) == {"137"}
    run.assert_shows(picture)


def test_each_allocation_in_probe_fails_in_turn(debug_boot, long):
    picture = panel_noise("gdeh0213d30lt")
    # With this limit, the bus's buffer comes from the slab too.
    run = debug_boot("gdeh0213d30lt,reads", f"""
        echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
        echo 0 >/sys/kernel/debug/failslab/verbose
        # The DRM core dereferences its own error code if this function fails.
        grep -A1 ' drm_sysfs_minor_alloc$' /proc/kallsyms | {{
            read -r start _; echo 0x$start >/sys/kernel/debug/failslab/reject-start
            read -r end _; echo 0x$end >/sys/kernel/debug/failslab/reject-end
        }}
        exec 5<>/proc/self/fail-nth 6>/sys/bus/spi/drivers/epaper/bind
        unbind
        n=1 left=0
        while [ $left = 0 ]; do
            echo $n >&5
            echo spi0.0 >&6 2>&- && bound=yes || bound=no
            # Once probe has had all its turns, the failure falls on this line.
            read -r left </proc/self/fail-nth || left=none
            echo 0 >&5
            echo bound $bound
            [ $bound = no ] || [ $left != 0 ] || unbind
            n=$((n + {1 if long else 7}))
        done
        raw p.raw; settle
        say leaks leaks
    """, {"p.raw": picture}, options=KMEMLEAK,
        dts="&{/spi} { max-transfer-size = <4096>; };", check=False)
    # The core reports some of these failures as errors, which would fail any other boot.
    assert not re.findall("(?:WARNING:|BUG:|Oops|INFO:).*", run.dmesg)
    assert "ended with status 0" in run.dmesg and "rule" not in run.stderr
    assert run.stdout.count("bound no") > 10
    run.assert_shows(picture)
    assert run.said("leaks") == ""


def test_200_binds_leak_nothing(debug_boot):
    picture = panel_noise("gdeh0213d30lt")
    run = debug_boot("gdeh0213d30lt,reads", """
        for n in $(seq 200); do
            [ $((n % 50)) != 0 ] || raw p.raw
            unbind
            bind
        done
        rmmod epaper
        say leaks leaks
    """, {"p.raw": picture}, options=KMEMLEAK)
    assert run.refreshes() == ["full"] * 4
    run.assert_shows(picture)
    assert run.said("leaks") == ""


def test_soak(boot, long):
    group = PanelGroup(["gdeh0154d27", "waveshare-2in13-v4", "waveshare-2in13d",
                        "waveshare-2in9b-v3"])
    commits, rounds, clients = (100_000 if long else 3000), 5, 2
    each_client = commits // rounds // clients // len(group.panels)
    run = group.follow(boot, f"""
        each load
        for round in $(seq 0 {rounds - 1}); do
            jobs=
            for n in $PANELS; do
                for client in $(seq {clients}); do
                    printf '%s\\n' "hammer {each_client} $round$n$client" "load $n.raw" take show |
                        kms-script $(card $n) >/dev/null &
                    jobs="$jobs $!"
                done
            done
            for job in $jobs; do wait $job; done
            shot round-$round
            echo 3 >/proc/sys/vm/drop_caches
            say memory cat /proc/meminfo
        done
        say commits cat /sys/kernel/debug/dri/[0-9]*/counters/commits
    """, kernel="debian", real_time=True)

    group.assert_right(*(f"round-{n}" for n in range(rounds)))
    assert sum(map(int, run.said("commits").split())) >= commits
    kilobytes = {name: list(map(int, re.findall(rf"{name}: +(\d+)", run.said("memory"))))
                 for name in ("SUnreclaim", "VmallocUsed", "CmaFree")}
    print(kilobytes)
    # The first rounds fill the caches. In the long run, 8 bytes lost a commit would be 470 kB.
    for name in ("SUnreclaim", "VmallocUsed"):
        assert kilobytes[name][-1] - kilobytes[name][1] < 400, name
    # Other pages come and go in it too; a buffer lost by each client would be 2700 kB.
    assert kilobytes["CmaFree"][1] - kilobytes["CmaFree"][-1] < 1500
