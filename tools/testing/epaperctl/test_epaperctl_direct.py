# SPDX-License-Identifier: GPL-2.0-only
"""epaper-run --direct: a program gets the bus and pins, and the driver gets them back."""
import re
import subprocess

import pytest

from support.catalogue import picture_for
from support.guest_run import ROOT
from support.pictures import noise

SOLOMON, ULTRACHIP = "waveshare-1in54-v2", "waveshare-7in5-v2"
EPAPER_RUN = ROOT / "tools/python/epaper-run"
FILES = {"epaper-run": EPAPER_RUN.read_bytes(),
         # As udev's rule does, and as late as it could.
         "udevadm": b"#!/bin/sh\nexec epaperctl restore --panel spi0.0\n"}
SET_UP = """
    set -f; cp epaper-run udevadm /usr/bin; chmod +x /usr/bin/epaper-run /usr/bin/udevadm
    direct() { epaper-run --direct "$@"; }
    reached() { until [ -e $1 ]; do sleep 0.2; done; rm $1; }
    show() { set +f; raw "$@"; set -f; }
    ended() { local status=0; wait $1 || status=$?; echo "status $status"; }
"""


def commands(*steps):
    """spidev-script's steps for a HAT. One that is a pair is a command and its data."""
    return "spidev-script /dev/spidev0.0 18=1 17=1 s20 17=0 s2 17=1 s20 " + " ".join(
        step if isinstance(step, str) else f"25=0 x{step[0]}" + f" 25=1 {step[1]}" * bool(step[1])
        for step in steps)


def test_a_program_draws_and_the_panel_comes_back_however_it_ends(boot):
    theirs = noise((200, 200), "kw")
    # From the SSD1681's datasheet: reset, the window and its counters, the RAM, refresh, sleep.
    draw = commands(("12", ""), "24?0", ("01", "xc70000"), ("11", "x03"), ("44", "x0018"),
                    ("45", "x0000c700"), ("4e", "x00"), ("4f", "x0000"), ("18", "x80"),
                    ("24", "@theirs"), ("22", "xf7"), ("20", ""), "24?0", ("10", "x01"))
    hasty = draw.rpartition(" 24?0")[0] + " m3"
    endings = {"term": "kill $!", "hup": "kill -HUP $!", "front": "kill -9 $!",
               "group": "kill -9 -$!", "program": "kill -9 $(pidof spidev-script)",
               "crash": "kill -SEGV $(pidof spidev-script)",
               "keeper": "kill -9 $(cut -d' ' -f4 /proc/$(pidof spidev-script)/stat)"}
    run = boot([SOLOMON, f"{SOLOMON},cs=2,reset_pin=5,dc_pin=6,busy_pin=13",
                f"{SOLOMON},bus=1,reset_pin=12,dc_pin=16,busy_pin=19,no_power_pin"], SET_UP + f"""
        settings() {{ epaperctl status --json | tr -d '\\n' | sed 's/.*"settings"//'; }}
        idle="spidev-script /dev/spidev0.0 17=1 18=1 m3 .ready s600000"
        put tone 20; epaperctl save; put tone 30; put min_interval 900; put full_after 0
        say before settings
        for n in 0 1 0 1 0; do show $n.raw; settle; done
        show 1.raw; reach held; sim mark held
        epaperctl wait & waiter=$!
        direct sh -c 'sim snapshot held; sim mark lent; {draw}'
        keep theirs; say waiter ended $waiter; say after settings
        exec 7>/dev/spidev0.1; direct {hasty} 7>&-; show 0.raw; snap hasty
        say neighbour status_of sh -c 'echo >&7'; exec 7>&-
        show 1.raw; direct sh -c 'sim mark unused'; sim mark returned
        (reached ready; sleep 1; sim mark pressed; kill -INT $(pidof epaperctl)) &
        direct {commands(("11", "x03"), ("10", "x01"), ".ready")}; sim mark answered
        say streams status_of sh -c 'echo in | epaper-run --direct sh -c "cat; exit 9"'
        say missing status_of direct no-such-program
        say script status_of direct ./theirs
        """ + "".join(f"""
        setsid epaper-run --direct $idle & reached ready; {ending}; say {name} ended $!
        while pidof epaperctl >/dev/null; do sleep 0.2; done; say {name}-after settings
        """ for name, ending in endings.items()) + """
        say child status_of direct sh -c "sleep 999 & trap '' TERM; $idle &
                                          until [ -e ready ]; do sleep 1; done; rm ready"
        say bystander pidof sleep
        pin=$(($(cat /sys/bus/platform/devices/sim-gpio/gpio/$(
            ls /sys/bus/platform/devices/sim-gpio/gpio)/base) + 25))
        say sysfs status_of direct sh -c "echo $pin >/sys/class/gpio/export"
        set +f; kms_open; set -f; kms load 0.raw
        say client status_of direct true; kms_close

        epaper-run --direct $idle & reached ready
        say second status_of direct true
        say meanwhile status_of epaperctl clear
        say doctor status_of epaperctl doctor -p spi0.0
        say other-bus epaperctl list
        for pid in $(pidof epaperctl); do kill -STOP $pid; done; kill -9 $(pidof epaperctl); sleep 1
        say lost status_of epaperctl clear
        say lost-doctor status_of epaperctl doctor -p spi0.0
        direct true; say mended settings

        echo 'user:x:1000:1000::/:/bin/sh' >/etc/passwd
        say user status_of start-stop-daemon -S -c user -x epaper-run -- --direct sh -c 'exit 0'
        show 0.raw; show 1.raw 2; settle 2; snap ours
    """, FILES | {"theirs": theirs.convert("1").tobytes(),
                  **{f"{n}.raw": picture_for(SOLOMON, n) for n in range(2)}}, kernel="debian")

    run.assert_shows(picture_for(SOLOMON, 1), "held")
    assert run.time_of("lent") - run.time_of("held") < 10e6
    # BUSY stays set in deep sleep, whether the program's or the driver's.
    assert run.time_of("theirs") - run.events("sleep", "theirs")[-1]["time"] < 1e6
    assert run.time_of("returned") - run.time_of("unused") < 1e6
    assert 0 < run.time_of("answered") - run.time_of("pressed") < 1e6
    assert run.said("waiter") == "status 0"
    run.assert_shows(theirs, "theirs")
    run.assert_shows(picture_for(SOLOMON), "hasty")
    assert run.said("neighbour") == "status 0"
    assert re.search(r'"tone": "?30', run.said("before"))
    for key in "after", "mended", *(f"{name}-after" for name in endings):
        assert run.said(key) == run.said("before"), key
    assert [int(run.said(name).split()[-1]) - 128 for name in endings] == [15, 1, 9, 9, 9, 11, 9]
    assert run.said("streams") == "in\nstatus 9"
    assert run.said("missing").endswith("not found\nstatus 127")
    assert run.said("script").endswith("Permission denied\nstatus 126")
    assert re.fullmatch(r".*ending spidev-script .*\nstatus 0", run.said("child"))
    assert run.said("bystander") and run.said("sysfs") == "status 0"
    assert re.search(r"another program holds .*\nstatus 5", run.said("client"))
    for key, status in ("second", 5), ("meanwhile", 5), ("doctor", 1):
        assert re.search(rf"(?s)--direct spidev-script` \(pid .*status {status}$", run.said(key))
    assert re.fullmatch(r"spi1\.0 .*", run.said("other-bus"))
    for key in "lost", "lost-doctor":
        assert "sudo epaper-run --direct true" in run.said(key)
    assert run.said("user").endswith("sudo epaper-run --direct sh -c 'exit 0'\nstatus 6")
    for n in range(2):
        run.assert_shows(picture_for(SOLOMON, n), "ours", n)


def test_a_refresh_that_is_left_ends_and_then_the_high_voltages_go_off(boot):
    """On a Pi's own SPI and GPIO drivers. The HAT is an old one, whose supply has no switch."""
    theirs = noise((800, 480), "kw")
    # From the UC8179's datasheet: power on, black and white, the size, both planes, refresh.
    draw = commands(("04", ""), "24?1", ("00", "x1f"), ("61", "x032001e0"), ("50", "x1107"),
                    ("10", "@theirs"), ("13", "@theirs"), ("12", ""), "m3")
    run = boot(ULTRACHIP + ",no_power_pin,console", SET_UP + f"""
        settle; sim mark start; direct {draw}; sim mark back
        set +f; kms_open; kms load p.raw; kms show; snap ours; kms_close
        say console cat /proc/fb /sys/class/vtconsole/vtcon1/bind
    """, FILES | {"theirs": theirs.convert("1").tobytes(), "p.raw": picture_for(ULTRACHIP)},
               options=["--machine", "raspi3b"], kernel="debian", check=False)
    [refresh] = run.events("refresh", "back")
    off = run.events("high-voltage", "back")[-1]
    assert not off["on"] and 0 <= off["time"] - refresh["time"] - refresh["duration"] < 1e6
    # The reset is the only remedy that needs no knowledge of the chip's state.
    assert [rule["time"] for rule in run.events("rule")] == [off["time"]]
    assert "WARNING" not in run.dmesg and run.said("console") == "0 epaperdrmfb\n1"
    run.assert_shows(picture_for(ULTRACHIP), "ours")


def test_an_it8951_that_is_ready_in_mid_update_is_not_reset(boot):
    # From its programming guide: run, set VCOM, and update all with the clearing waveform.
    frames = "60000001 60000039 00000001 000005fa 60000034".split() + [
        f"0000{word:04x}" for word in (0, 0, 800, 600, 0)]
    steps = " ".join(f"24?1 x{frame}" for frame in frames)
    run = boot("waveshare-6in,vcom=1530", SET_UP + f"""
        direct spidev-script /dev/spidev0.0 17=1 s20 17=0 s20 17=1 {steps}; sim mark back
    """, FILES, options=["--glass", "hrdy=free"], kernel="debian")
    [refresh] = run.events("refresh", "back")
    assert run.events("reset", "back")[-1]["time"] > refresh["time"] + refresh["duration"]


@pytest.mark.parametrize("text, command, status, points", [
    ("/dev/spidev%d.%d", "./program", 126, True),
    ("liblgpio.so.1 lgSpiOpen", "./program", 126, True),
    ("/dev/gpiomem bcm2835_spi_begin", "./program", 126, True),
    ("libgpiod.so.2 ./draw.sh", "./program", 7, True),
    ("/dev/gpiomem", "timeout 9 ./program", 7, True),
    ("/dev/spidev0.1 python3", "./program", 7, True),
    ("/dev/mem", "./program", 7, False),
    ("/dev/spidev%s", "./epaperctl", 7, False),
    ("/dev/spidev0.0", "./app.js", 7, True),
    ("hello", "./app.js", 7, False),
    ("/dev/spidev0.0", "./start.sh", 7, False)])
def test_a_compiled_program_is_pointed_here(tmp_path, text, command, status, points):
    subprocess.run(["cc", "-xc", "-", "-o", tmp_path / "program"], check=True, text=True,
                   input=f'const char text[] = "{text}"; int main(void) {{ return 7; }}')
    (tmp_path / "node_modules/spi/build").mkdir(parents=True)
    for name in "node_modules/spi/build/spi.node", "epaperctl":
        (tmp_path / name).hardlink_to(tmp_path / "program")
    for script in "app.js", "start.sh":
        (tmp_path / script).write_text("#!/bin/sh\n# Needs /dev/spidev0.0\nexit 7")
        (tmp_path / script).chmod(0o755)
    done = subprocess.run([EPAPER_RUN, *command.split()], cwd=tmp_path, capture_output=True)
    assert (done.returncode, done.stderr.count(b"sudo epaper-run --direct")) == (status, points)
