# SPDX-License-Identifier: GPL-2.0-only
"""Temperature, flags and revision."""
import re

from support.guest_run import client, together, wired
from support.pictures import panel_noise

READABLE = ["gdeh0213d30lt", "gdeh037z01", "gdew042c37", "gdew075t8"]


def test_readings(hosted):
    def describe(panel, temperatures, _):
        return f"{panel},reads", f"""
            for celsius in {" ".join(map(str, temperatures))}; do
                sim temperature $celsius
                sleep 61
                say internal sensor temp1_input
            done
            put temperature lm75
            say lm75 sensor temp1_input
            flags() {{ sensor in0_min_alarm; get status/glass_broken 2>&- || true; }}
            say sound flags
            sim fault low-supply
            sim fault broken-glass
            sleep 601
            say faulty flags
            say revision status_of get status/revision
            sim fault none
        """, {}, "lm75=-12.125"

    cases = [("gdeh0213d30lt", [-25, -0.125, 0, 0.125, 25], ["01"]),
             ("gdeh037z01", [-25, -1, 0, 25, 49], ["ff"]),
             ("gdew042c37", [-25, -1, 0, 25, 49], []),
             ("gdew075t8", [-25, -0.5, 0, 0.5, 45], ["000000"])]
    for panel, temperatures, revision, run in together(hosted, cases, describe):
        assert run.said("internal").split() == [str(round(1000 * value)) for value in temperatures]
        assert run.said("lm75") == "-12125"
        flags = 2 if panel == "gdeh037z01" else 1
        assert run.said("sound").split() == ["0"] * flags
        assert run.said("faulty").split() == ["1"] * flags
        assert re.findall(r"(\w+)\nstatus 0", run.said("revision")) == revision
        assert run.refreshes() == []
        assert run.events("sleep")[-1]["time"] > run.events("reset")[-1]["time"]


def test_the_kernel_has_files_for_readings_only_with_the_wiring(boot):
    panels = ["gdeh037z01", "gdeh0154d27,reads", "gdeh037z01,reads"]
    run = boot([wired(panel, n) for n, panel in enumerate(panels)], """
        for n in 0 1; do say files ls $(device $n)/ $(device $n)/status; done
        sim temperature -7; sim fault low-supply
        for file in temp1_input in0_min_alarm; do say readings sensor $file 2; done
        say status epaperctl -p spi0.2 status
        sim fault spi-error; sleep 61
        say failing status_of sensor temp1_input 2
        sim fault none
    """)
    assert "state" in run.said("files")
    assert not re.search("hwmon|revision|glass_broken", run.said("files"))
    assert run.said("readings").split() == ["-7000", "1"]
    assert "revision: ff" in run.said("status") and "glass_broken: 0" in run.said("status")
    assert run.said("failing").endswith("status 1")


def test_reading_between_partials_disturbs_nothing(hosted):
    picture = panel_noise("gdeh0213d30lt")
    read = "say reading sensor temp1_input"
    run = hosted("gdeh0213d30lt,reads", client(
        "put partial 1", "put full_threshold 100", "show", "sleep 1", read, "settle",
        "fill 0 0 9 9 ffffff", "flip", "settle", "put temperature internal", read,
        "load p.raw", "flip", "settle"), {"p.raw": picture})
    assert run.said("reading").split() == ["23000"] * 2
    assert run.refreshes() == ["full", "partial", "partial"]
    run.assert_shows(picture)


def test_measuring_spares_the_hosts_voltages_and_the_booster(hosted):
    run = hosted("waveshare-2in13-v2,reads", """
        sensor temp1_input; sim mark read
        kms_open; kms show; snap drawn
    """)
    assert not run.events("high-voltage", "read")
    commands = [argument for _, event, argument in run.bus("drawn") if event == "cmd"]
    # Loading the OTP's waveform for a reading replaces these (core-panels.md, section 3).
    assert {"03", "04", "3a", "3b"} <= set(commands[commands.index("1b"):])


def test_a_burst_keeps_the_given_temperature(hosted):
    flips = [line for n in range(3) for line in (f"fill {8 * n} 0 8 8 ffffff", "flip", "settle")]
    run = hosted("waveshare-2in13-v4", client("put temperature 9", "show", "settle", *flips))
    assert run.refreshes() == ["full", "partial", "partial", "partial"]
    assert [event["temperature"] for event in run.events("refresh")] == [9] * 4


def test_readings_follow_while_refreshes_never_pause(hosted):
    again = ["sleep 6", "request", "say reading sensor temp1_input"]
    run = hosted("gdew042c37,reads", client(
        "put min_interval 0", "sensor temp1_input", "sleep 60", "show", "sim temperature 30",
        *again * 3))
    assert run.said("reading").split()[::2] == ["23000", "30000"]


def test_a_reader_that_polls_seldom_wakes_the_panel_or_fills_the_log(hosted):
    run = hosted("gdeh037z01,reads", """
        poll() { for n in $(seq $1); do $2 >/dev/null 2>&1 || true; sleep $3; done; }
        temperature() { sensor temp1_input; }
        health() { sensor in0_min_alarm; get status/revision; }
        poll 25 temperature 7; sim mark temperature
        poll 25 health 40; sim mark health
        for outage in 1 2; do
            sim fault spi-error; poll 3 temperature 61
            sim fault none; poll 1 temperature 61
        done
    """)
    # Once a minute in 175 s, and once in ten minutes in 1000 s.
    assert len(run.events("sleep", "temperature")) == 3
    assert len(run.events("sleep", "health")) == 2
    assert run.dmesg.count("cannot read the panel") == 2


def test_each_source_picks_the_waveform(hosted):
    def describe(panel):
        return panel, """
            put min_interval 0
            raw p.raw; settle
            room 17000
            for source in lm75 zone:room 9 internal; do
                put temperature $source
                say setting get settings/temperature
                request; settle
            done
        """, {"p.raw": panel_noise(panel)}, "temperature=21,lm75=12"

    for panel, run in together(hosted, [[panel] for panel in READABLE], describe):
        assert run.said("setting").split() == ["lm75", "zone:room", "9", "internal"]
        # The UC8159 cannot be told a temperature.
        forced = [21, 21] if panel == "gdew075t8" else [17, 9]
        assert [event["temperature"] for event in run.events("refresh")] == [21, 12, *forced, 21]
        run.assert_shows(panel_noise(panel))


def test_outside_the_rated_range(hosted):
    def describe(panel, wiring, setting, actual, _):
        return panel + wiring, f"""
            put temperature {setting}
            raw p.raw; settle
            request; settle
        """, {"p.raw": panel_noise(panel)}, f"temperature={actual}"

    cases = [("gdeh0213d30lt", ",reads", "internal", 31, 25), ("gdeh0213d30lt", "", "31", 31, 25),
             ("gdeh0213d30lt", "", "-40", -40, -25), ("gdew042c37", ",reads", "internal", -8, 0),
             ("gdeh0154d27", "", "-8", -8, None)]
    for panel, _, _, actual, used, run in together(hosted, cases, describe):
        assert [event["temperature"] for event in run.events("refresh")] == [used, used]
        assert run.dmesg.count(f"spi0.{run.index}: {actual} C is outside the panel's rated") == 1
        run.assert_shows(panel_noise(panel))
