# SPDX-License-Identifier: GPL-2.0-only
"""sysfs, debugfs and tracepoints."""
import re

from support.guest_run import ROOT, client
from support.pictures import panel_noise

GOOD = {"waveform": "normal",
        "partial": "1", "full_after": "9", "full_threshold": "50", "min_interval": "7",
        "max_interval": "3600", "sleep_delay": "0", "clear_on_shutdown": "1", "invert": "1",
        "border": "red", "dither": "diffusion", "tone": "-20", "temperature": "-5",
        "contrast": "30", "saturation": "-100",
        "ink_colors": "black=101010 white=fafafa red=c03020"}
BAD = {"partial": "2", "full_after": "-2", "full_threshold": "101", "min_interval": "1s",
       "max_interval": "99999999999", "sleep_delay": "0x10", "clear_on_shutdown": "maybe",
       "invert": "1 1", "border": "yellow", "dither": "best", "tone": "101",
       "contrast": "-101", "saturation": "vivid",
       "temperature": "zone:attic", "ink_colors": "black=000000 red=ff00"}
MORE_BAD = [("waveform", "grey"), ("max_interval", "1"), ("max_interval", "59"),
            ("temperature", "126"), ("temperature", "zone:" + "a" * 40), ("ink_colors", "red"),
            ("ink_colors", "blue=0000ff"), ("ink_colors", "red=ff00000")]


def status(text):
    return dict(re.findall(r"^(\w+): ?(.*)$", text, re.MULTILINE))


def test_settings_take_good_values_and_refuse_bad_ones(boot):
    bad = [*BAD.items(), *MORE_BAD, *((key, "") for key in BAD)]
    run = boot("gdeh037z01,reads", "\n".join([
        *(f"epaperctl set {key} '{value}'" for key, value in GOOD.items()),
        *(f"say bad status_of put {key} '{value}'" for key, value in bad),
        "say refresh status_of epaperctl set refresh 0",
        "say unknown status_of epaperctl set ../uevent add",
        "say status epaperctl status", "put clear_on_shutdown 0"]))

    assert len(re.findall(r"Invalid argument\nstatus 1", run.said("bad"))) == len(bad)
    assert re.search(r"takes 1 or clean\nstatus 2", run.said("refresh"))
    assert re.search(r"no setting.*\nstatus 2", run.said("unknown"))
    shown = status(run.said("status"))
    assert {key: shown[key] for key in GOOD} == GOOD

    documented = re.findall(r"What:.*/(\w+)\n",
                            (ROOT / "Documentation/ABI/testing/sysfs-driver-epaper").read_text())
    assert sorted(documented) == sorted([*shown, "refresh", "glass", "pixels"])


def test_a_committed_frame_never_looks_finished(boot):
    """The client looks before its non-blocking commit has run. epaperctl waits by poll()."""
    run = boot("gdeh0154d27", client(
        "show", "settle", "sleep 1", "fill 7 0 1 1 ffffff", "flip", "epaperctl wait", "keep drawn"))
    assert re.findall(r"flip \d+ (\w+)", run.stdout) == ["pending"]
    assert run.picture("drawn").getpixel((7, 0)) == (255, 255, 255)


def test_counters_and_tracepoints(boot):
    run = boot("gdeh0154d27", """
        mount -t tracefs trace /sys/kernel/tracing
        echo 1 >/sys/kernel/tracing/events/epaper/enable
    """ + client("load p.raw", "show", "settle", "fill 20 30 10 5 000000",
                 "damage 20 30 10 5", "settle", "sleep 1") + """
        say trace cat /sys/kernel/tracing/trace
        cd /sys/kernel/debug/dri/0/counters
        say counters grep . *
    """, {"p.raw": panel_noise("gdeh0154d27")})

    assert status(run.said("counters")) == {
        "commits": "2", "full_refreshes": "1", "partial_refreshes": "1", "failures": "0",
        "bus_bytes": str(run.bus_bytes())}
    assert re.findall(r"epaper_(commit|refresh_\w+): spi0\.0 (.*)", run.said("trace")) == [
        ("commit", "damage=0,0-200,200"), ("refresh_begin", "full window=0,0-200,200"),
        ("refresh_end", "err=0"), ("commit", "damage=20,30-30,35"),
        ("refresh_begin", "partial window=16,30-32,35"), ("refresh_end", "err=0")]


def test_no_allocation_a_frame_and_no_wake_up_when_idle(boot):
    run = boot("gdeh0154d27", """
        mount -t tracefs trace /sys/kernel/tracing
        T=/sys/kernel/tracing
    """ + client(
        "show", "settle",
        "echo kmem:kmalloc kmem:kmem_cache_alloc workqueue:workqueue_execute_start >$T/set_event",
        "echo timer:timer_expire_entry timer:hrtimer_expire_entry >>$T/set_event",
        "load p.raw", "flip", "settle", "fill 0 0 9 9 000000", "flip", "settle", "sleep 1",
        "say drawing grep -w epaper $T/trace", "echo >$T/trace",
        "sleep 10", "say idle status_of grep -w epaper $T/trace", "say others grep -c . $T/trace",
    ), {"p.raw": panel_noise("gdeh0154d27")})

    assert run.refreshes() == ["full", "full", "partial"]
    assert "epaper_worker_work" in run.said("drawing")
    assert "call_site=epaper_" not in run.said("drawing")
    assert run.said("idle") == "status 1" and int(run.said("others")) > 20
