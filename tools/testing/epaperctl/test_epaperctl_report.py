# SPDX-License-Identifier: GPL-2.0-only
"""The file that `epaperctl report` writes, against what the simulated panel received."""
import re

from support.guest_run import wired
from support.pictures import panel_noise

PANEL, OTHER = "gdeh0154d27", "gdeh037z01"
TITLES = ["Versions", "Overlay", "Test refresh", "Commands and BUSY times", "Status and settings",
          "Doctor", "Kernel log", "What the glass shows"]
WORDS = r"""
    report() { key=$1; shift; epaperctl report "$@"; say $key cat epaper-report.txt; keep $key; }
    mkdir -p /boot/firmware /etc
"""


def sections(run, key):
    _, *parts = re.split(r"\n== (.*) ==\n", run.said(key))
    assert parts[::2] == TITLES, run.said(key)
    return dict(zip(parts[::2], parts[1::2]))


def commands(report):
    return re.findall(r"command (\w\w) len=(\d+) data=(\w*)", report["Commands and BUSY times"])


def received(run, section):
    """Each command that reached the panel, with its data."""
    result = []
    for _, event, argument in run.bus(section):
        if event == "cmd":
            result.append([argument, ""])
        elif event == "data":
            result[-1][1] += argument
    return result


def test_a_working_panel(boot):
    pictures = {f"{n}.raw": panel_noise(PANEL, n) for n in range(2)}
    run = boot([PANEL, wired(OTHER, 1) + ",console"], WORDS + r"""
        printf 'dtparam=audio=on\n[0x1234abcd]\ninclude more.txt\n' >/boot/firmware/config.txt
        printf '[pi4]\r\ndtoverlay=epaper,panel=gdew075t8\r\ndtparam=cs=1\r\n' \
            >/boot/firmware/more.txt
        printf 'NAME=x\nPRETTY_NAME="Some Linux 1"\n' >/etc/os-release
        say release uname -r
        epaperctl test; keep pattern
        report same
        say mounts cat /proc/mounts
        epaperctl clear; keep cleared

        mount -t tracefs trace /sys/kernel/tracing
        echo 1 >/sys/kernel/tracing/events/epaper/epaper_commit/enable
        tracing() { cd /sys/kernel/tracing; cat set_event tracing_on; ls instances; cd /work; }
        say before tracing
        echo 1 >$DEVICES/spi0.1/refresh
        report first
        say after tracing

        kms_open
        for n in 0 1; do
            kms load $n.raw; kms show; snap drawn$n
            report held$n
        done
        kms_close
        settle 1; sim mark settled; report console -p spi0.1
        say unwritable status_of epaperctl report /nonesuch/file
        say full status_of epaperctl report -p nonesuch /dev/full
    """, pictures)

    report = sections(run, "first")
    assert re.match(r"epaperctl: 0\.\d.*\nmodule: loaded", report["Versions"])
    for fact in (f"kernel: {run.said('release')} ", "board: linux,dummy-virt", "Some Linux 1"):
        assert fact in report["Versions"]
    assert report["Overlay"].splitlines()[:3] == [
        "/boot/firmware/more.txt:2: [pi4][...] dtoverlay=epaper,panel=gdew075t8",
        "/boot/firmware/more.txt:3: [pi4][...] dtparam=cs=1",
        f"spi0.0: panel={PANEL} reset=17 dc=25 busy=24 enable=18 spi-max-frequency=4000000 "
        "reset-assert-us=2000"]
    assert "state: idle" in report["Status and settings"]
    assert "min_interval: " in report["Status and settings"]
    assert "No problem found" in report["Doctor"]
    assert re.search(r"Initialized epaper", report["Kernel log"])
    assert "Booting Linux" not in report["Kernel log"]
    assert run.said("before") == run.said("after") == "epaper:epaper_commit\n1"
    assert "tracefs" not in run.said("mounts")

    shown = {"same": run.picture("pattern"), "first": run.picture("pattern"),
             "held0": pictures["0.raw"], "held1": pictures["1.raw"]}
    for key, picture in shown.items():
        report = sections(run, key)
        run.assert_shows(picture, key)
        assert report["Test refresh"].endswith("result: done\n")
        assert ("another program" in report["Test refresh"]) == key.startswith("held")
        # A plane of this panel has 5000 bytes.
        assert commands(report) == [
            (command, str(len(data) // 2), data if len(data) < 10000 else "")
            for command, data in received(run, key)]
        assert run.refreshes(key).count("full") == 1
        waits = re.findall(r"wait after=20 answer=answered us=(\d+)", "".join(report.values()))
        duration = max(event["duration"] for event in run.events("refresh", key))
        assert 0 <= max(map(int, waits)) - duration < 20_000
    assert commands(sections(run, "held0")) == commands(sections(run, "held1"))

    report = sections(run, "console")
    assert "spi0.1: the present picture again, as the console" in report["Test refresh"]
    assert run.refreshes("console", 1) == ["full"] and not run.refreshes("console")
    assert run.said("unwritable").endswith("No such file or directory\nstatus 1")
    assert run.said("full").endswith("cannot write /dev/full: No space left on device\nstatus 1")


def test_whatever_goes_wrong(boot):
    run = boot(PANEL, WORDS + r"""
        mount -t tracefs trace /sys/kernel/tracing
        kms_open; report undrawn; kms_close

        echo guest:x:1001:1001::/:/bin/sh >/etc/passwd
        echo 1 >/proc/sys/kernel/dmesg_restrict
        as_guest() { start-stop-daemon -S -c guest -x /usr/bin/epaperctl -- report - 2>/dev/null; }
        say outsider as_guest
        chmod 666 "$(card)"
        say member as_guest; keep member

        sim fault busy-stuck; report stuck; sim fault none; settle
        sim fault spi-error; report spi-error; sim fault none; settle

        epaperctl report &
        reach refreshing; kill $!; wait $!
        say interrupted cat epaper-report.txt; settle

        put min_interval 1000
        while echo 1 >$(device)/refresh; sleep 20; [ "$(state)" != held ]; do :; done
        keep worn; report held
        put min_interval 0; settle

        mkfifo /boot/firmware/config.txt; report blocked; rm /boot/firmware/config.txt
        rmmod epaper; report unloaded
        say instances ls /sys/kernel/tracing/instances
    """)

    assert "nothing has been drawn" in sections(run, "undrawn")["Test refresh"]
    assert re.search("not tried.*Permission denied", sections(run, "outsider")["Test refresh"])
    report = sections(run, "member")
    assert "result: done" in report["Test refresh"] and run.refreshes("member") == ["full"]
    for title in ("Commands and BUSY times", "Kernel log"):
        assert re.match("missing: .* needs root", report[title])

    report = sections(run, "stuck")
    assert "result: failed: BUSY still set" in report["Test refresh"]
    assert "problem:" in report["Doctor"] and "BUSY still set" in report["Kernel log"]
    report = sections(run, "spi-error")
    assert "result: failed: SPI transfer failed" in report["Test refresh"] and commands(report)
    report = sections(run, "interrupted")
    assert "cut short: interrupted" in report["Test refresh"]
    assert "state: " in report["Status and settings"]
    assert "by the limit on wear" in sections(run, "held")["Test refresh"]
    assert not run.refreshes("held")
    assert "cut short: not finished after 20 s" in sections(run, "blocked")["Overlay"]
    report = sections(run, "unloaded")
    assert "module: not loaded" in report["Versions"] and PANEL in report["Overlay"]
    assert "no e-paper panel found" in report["Test refresh"]
    assert "built, but not loaded" in report["Doctor"]
    assert run.said("instances") == ""
