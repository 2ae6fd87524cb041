# SPDX-License-Identifier: GPL-2.0-only
"""Pictures through spi-bcm2835 and pinctrl-bcm2835, on QEMU's Raspberry Pis."""
import re
import statistics
import subprocess

import pytest

from support.catalogue import all_panels, picture_for
from support.console_text import screen
from support.guest_run import ROOT
from vm.common import BUILD

CORE_HZ = 400_000_000


def boot_pi(boot, machine, *arguments, **options):
    """Freed memory is poisoned, as these kernels have no KASAN."""
    return boot(*arguments, kernel={"raspi3b": "debian", "raspi0": "armv6"}[machine],
                options=["--machine", machine, "--append", "slub_debug=P"], **options)


def pins(run):
    lines = (run.out / "pins.txt").read_text().splitlines()
    return {int(pin): state for pin, state in (line.split(" ", 1) for line in lines)}


def clock_hz(run):
    """From the times of the trace's lines, most of which are within a transfer."""
    data = [(time, len(text) * 4) for time, event, text in run.bus() if event == "data"]
    return 1e6 / statistics.median((end - start) / bits
                                   for (start, bits), (end, _) in zip(data, data[1:]))


def test_an_inky_on_a_zero(boot):
    panel = "inky-impression-5in7"
    picture = picture_for(panel)
    run = boot_pi(boot, "raspi0", panel, """
        say machine uname -m
        epaperctl show p.png
        say interrupts cat /proc/interrupts
    """, {"p.png": picture})

    assert (BUILD / "armv6/warnings").read_text() == ""
    assert run.said("machine") == "armv6l"
    run.assert_shows(picture)
    assert run.refreshes() == ["full"]
    assert re.search(r" [1-9]\d* +pinctrl-bcm2835 +17 Edge +epaper-busy", run.said("interrupts"))
    assert [pins(run)[pin] for pin in (27, 17)] == ["output high", "input no-pull"]
    assert "output" not in pins(run)[18]
    # The nearest that an even divider comes to Pimoroni's 3 MHz.
    assert clock_hz(run) == pytest.approx(CORE_HZ / 134, rel=0.002)


def test_a_waveshare_console_on_a_zero_shuts_down_with_text_pending(boot):
    panel = "waveshare-2in13-v4"
    run = boot_pi(boot, "raspi0", f"{panel},console", r"""
        printf 'Hello\n' >/dev/tty1
        snap first
        printf 'Goodbye\n' >/dev/tty1
        sim mark pending
        poweroff -f
    """)

    size = all_panels()[panel].size
    run.assert_shows(screen(size, ["Hello"], (0, 1)), "first")
    assert run.refreshes("pending") == []
    run.assert_shows(screen(size, ["Hello", "Goodbye"], (0, 2)))
    run.assert_asleep()
    # spi-bcm2835's shutdown has removed the driver, which let go of its pins.
    assert [pins(run)[pin] for pin in (17, 24, 18)] == ["input", "input pull-down", "input"]


def test_two_boards_on_a_pi_3_recover_and_shut_down_with_frames_pending(boot):
    inky, waveshare = "inky-phat-4colour", "waveshare-2in13-v4"
    files = {"first.raw": picture_for(inky), "last.raw": picture_for(inky, 1)}
    # The Inky's BUSY is on Waveshare's pin for reset.
    run = boot_pi(boot, "raspi3b", [f"{waveshare},cs=1,reset_pin=5,console", inky], r"""
        printf 'Hello\n' >/dev/tty1
        settle 1
        sim fault spi-error 3
        raw first.raw
        settle
        sim fault none
        raw last.raw
        printf 'Goodbye\n' >/dev/tty1
        keep pending
        poweroff -f
    """, files)

    size = all_panels()[waveshare].size
    assert len(run.events("failed-transfer", index=1)) == 1
    run.assert_shows(screen(size, ["Hello"], (0, 1)), "pending")
    run.assert_shows(files["first.raw"], "pending", 1)
    run.assert_shows(screen(size, ["Hello", "Goodbye"], (0, 2)))
    run.assert_shows(files["last.raw"], index=1)
    for index in range(2):
        run.assert_asleep(index=index)
    assert [pins(run)[pin] for pin in (5, 27, 17, 24, 18)] == [
        "input", "input", "input pull-up", "input pull-down", "input"]


@pytest.mark.parametrize("panel", ["waveshare-10in85", "inky-impression-13in3"])
def test_two_selects_on_a_pi_3(boot, panel):
    """The real host driver works on while the first select is out of the SPI core's hands."""
    run = boot_pi(boot, "raspi3b", panel, "raw p.raw; settle", {"p.raw": picture_for(panel)})
    run.assert_shows(picture_for(panel))
    assert pins(run)[8] == "output high"


def test_a_run_fails_for_each_reason(boot):
    """The wrong panel is on the wires."""
    run = boot_pi(boot, "raspi0", "gdew075t8", """
        echo show | kms-script; sleep 60
        echo 'WARNING: CPU: 0 PID: 1 at test' >/dev/kmsg
        echo out; echo err >&2; exit 7
    """, glass="name=gdew042c37", check=False)
    assert (run.stdout, run.status) == ("ok\nout\n", 7)
    for words in ("err\n", "the kernel warned", "rules were broken"):
        assert words in run.stderr


@pytest.mark.parametrize("arguments, message", [
    ("--machine raspi3b --panel gdew075t8 --kernel debug", "boots only --kernel debian"),
    ("--machine raspi0 --panel gdew075t8 --kernel debian", "boots only --kernel armv6"),
    ("--panel gdew075t8 --kernel armv6", "needs --machine raspi0"),
    ("--machine raspi0 --panel gdew075t8 --memory 256", "--memory cannot"),
    ("--machine raspi0 --panel gdew075t8,reads", "cannot read"),
    ("--machine raspi0 --panel gdew075t8,cs=2", "cs=0 and cs=1"),
    ("--machine raspi3b --panel gdew075t8,bus=1", "only bus=0"),
    ("--machine raspi3b --panel gdew075t8,busy_pin=40", "no pin 40"),
])
def test_what_a_pi_cannot_do_is_refused(arguments, message):
    done = subprocess.run([ROOT / "tools/sim/run", *arguments.split(), "--", "true"],
                          capture_output=True, text=True)
    assert done.returncode == 2 and message in done.stderr
