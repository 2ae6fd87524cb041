# SPDX-License-Identifier: GPL-2.0-only
"""With default settings, the panel flashes seldom and answers at once."""
import re

from PIL import Image

from support.console_text import screen
from support.guest_run import client, together, wired
from support.pictures import BLACK, INKS, WHITE, filled, noise, panel_noise

SECOND, MINUTE = 1_000_000, 60_000_000
PANEL, SIZE = "waveshare-2in13-v4", (122, 250)
PAPER = ["fill 0 0 122 250 ffffff", "show", "snap start"]


def blink(box, count, pause):
    return f"""for tick in $(seq {count}); do
        set -- ffffff 000000; shift $((tick % 2)); kms fill {box} $1; kms dirty {box}
        sleep {pause}; done"""


def flashes(run):
    return [event["time"] for event in run.events("refresh") if event["kind"] == "full"]


def gaps(times):
    return [later - earlier for earlier, later in zip(times, times[1:])]


def test_carets_and_clocks_flash_seldom_but_are_cleaned(hosted):
    def describe(box, count, pause, *_):
        return PANEL, client(*PAPER, blink(box, count, pause), "snap end"), {}, ""

    # The first two stop soon after a flash, and leave new ghosts. The last is a digit as large
    # as the glass allows.
    cases = [("40 40 2 16", 700, 0.5, [5, 5]), ("40 40 30 20", 380, 1, [5, 5]),
             ("20 180 80 55", 34, 60, [31])]
    for *_, minutes, run in together(hosted, cases, describe):
        assert [gap // MINUTE for gap in gaps(flashes(run))] == minutes
        run.assert_shows(Image.new("RGB", SIZE, WHITE), "end")


def test_typing_is_cleaned_in_the_pause_after_it(boot):
    lines = ["the quick brown fox" for _ in range(12)]
    run = boot("gdeh0154d27,console", rf"""
        snap start
        for line in $(seq {len(lines)}); do
            for key in t h e ' ' q u i c k ' ' b r o w n ' ' f o x x x '\b \b' '\b \b' '\n'; do
                printf "$key" >/dev/tty1; sleep 0.5
            done
            sleep 5
        done
        for slip in $(seq 20); do
            for key in x '\b \b'; do printf "$key" >/dev/tty1; sleep 1; done
        done
        snap typing
        sleep 600
        snap pause
    """, kernel="debian")

    assert set(run.refreshes("typing")) == {"partial"}
    assert run.refreshes("pause") == ["full"]
    assert flashes(run)[-1] - run.time_of("typing") < 20 * SECOND
    run.assert_shows(screen((200, 200), lines, (0, len(lines))), "pause")


def test_every_sixth_page_flashes_and_full_after_counts_everything(hosted):
    pages = [Image.new("RGB", SIZE, WHITE) for _ in range(2)]
    for n, page in enumerate(pages):
        for top in range(0, 250, 16):
            page.paste(noise((110, 4), seed=n + top), (6, top))
    turns = [line for n in range(12) for line in (f"load {n % 2}.raw", "flip", "settle")]
    run = hosted(PANEL, client(
        *PAPER, *turns, "snap pages",
        "put full_after 2", blink("0 0 2 2", 6, 20), "snap counted",
        "put full_after 100", blink("0 0 2 2", 60, 1), "sleep 600", "snap exactly",
        "put full_after -1", "sleep 20", "snap default",
    ), {f"{n}.raw": page for n, page in enumerate(pages)})

    assert run.refreshes("pages") == (["partial"] * 5 + ["full"]) * 2
    run.assert_shows(pages[1], "pages")
    assert run.refreshes("counted") == ["partial", "partial", "full"] * 2
    assert run.refreshes("exactly") == ["partial"] * 60
    assert run.refreshes("default") == ["full"]


def test_a_key_after_a_pause_finds_the_panel_awake_and_its_voltages_off(hosted):
    def describe(panel, size):
        keys = [line for n in range(3) for line in (
            "sleep 5", f"sim mark ${{CASE}}pause{n}", f"fill {16 * n} 8 8 16 000000",
            f"dirty {16 * n} 8 8 16", f"snap key{n}")]
        return panel, client("put partial 1", "load p.raw", "show", "settle", *keys, "sleep 310",
                             "keep later"), {"p.raw": noise(size)}, ""

    cases = [(PANEL, SIZE), ("waveshare-4in2-v2", (400, 300)), ("waveshare-7in5-v2", (800, 480))]
    for _, size, run in together(hosted, cases, describe):
        picture = noise(size)
        for n in range(3):
            picture = filled(picture, 16 * n, 8, 8, 16, BLACK)
            run.assert_shows(picture, f"key{n}")
            assert [event["kind"] for event in run.events("refresh", f"key{n}")] == ["partial"]
            assert not run.events("reset", f"key{n}") and run.bus_bytes(f"key{n}") < 300
            assert not [event["on"] for event in run.events("high-voltage")
                        if event["time"] < run.time_of(f"pause{n}") - 4 * SECOND][-1]
        run.assert_asleep("later")


def test_a_black_first_frame_waits_for_the_picture(boot):
    picture = panel_noise("gdeh0154d27")
    black = Image.new("RGB", picture.size, BLACK)
    again = "epaperctl show p.png; sim mark shown\n"
    run = boot("gdeh0154d27", "".join([
        client("show", "sleep 1", "fill 90 90 12 20 ffffff", "flip", "sleep 2",
               "fill 0 0 200 200 ffffff", "flip", "sleep 0.3", "load p.raw", "flip", "snap toolkit",
               "fill 0 0 200 200 000000", "flip", "snap later"),
        again, client("show", "snap meant"),
        again, client("show") + "snap left\n",
        again, "epaperctl clear black; keep cleared\n",
        again, "epaperctl clear black --hold=1; keep held\n",
    ]), {"p.raw": picture, "p.png": picture}, kernel="debian")

    assert run.refreshes("toolkit") == ["full"]
    run.assert_shows(picture, "toolkit")
    marks = [event["time"] for event in run.events("mark")]
    for section in ("later", "meant", "left", "cleared", "held"):
        run.assert_shows(black, section)
        [refresh] = run.events("refresh", section)
        waited = refresh["time"] - marks[marks.index(run.time_of(section)) - 1]
        assert waited // SECOND == (5 if section == "meant" else 0), section


def test_frames_that_are_held_are_not_converted(boot):
    """The worker's own CPU time tells, which the instruction clock makes exact."""
    pictures = {f"{n}.raw": panel_noise("gdew075t8", n) for n in range(2)}
    frames = [line for n in range(20) for line in (f"load {n % 2}.raw", "flip", "sleep 1")]
    run = boot("gdew075t8", """
        mount -t tracefs trace /sys/kernel/tracing; T=/sys/kernel/tracing
    """ + client(
        "put dither diffusion", *[line for n in range(5) for line in (
            f"load {n % 2}.raw", "flip" if n else "show", "settle")], "sim mark burst",
        "echo workqueue:workqueue_execute_start workqueue:workqueue_execute_end >$T/set_event",
        *frames, "say state state", "say work grep epaper_worker_work $T/trace", "snap last",
    ), pictures, kernel="debian")

    times = [float(time) for time in re.findall(r" (\d+\.\d+): ", run.said("work"))]
    assert run.said("state") == "held" and len(times) >= 2 * 20
    # Converting one frame is more than an instruction a pixel.
    assert max(gaps(times)[::2]) < 640 * 384 / 1e9
    assert run.refreshes("last") == ["full"]
    run.assert_shows(pictures["1.raw"], "last")


def test_clean_cycles_the_inks_and_restores_the_picture(hosted):
    def describe(panel, inks, seconds):
        looks = [f"sleep {seconds}; sim snapshot ${{CASE}}look{n}" for n in range(12)]
        return panel, "say early status_of store refresh clean\n" + client(
            "load p.raw", "show", "snap first", "store refresh clean", *looks, "snap cleaned",
            "put min_interval 0", "store refresh clean", "snap waited",
        ), {"p.raw": panel_noise(panel)}, ""

    cases = [("gdeh0154d27", "kw", 1), ("gdew042c37", "kyw", 6)]
    for panel, inks, _, run in together(hosted, cases, describe):
        assert re.search(r"No data available\nstatus 1", run.said("early"))
        floods = [colours[0][1] for n in range(12)
                  if len(colours := run.picture(f"look{n}").getcolors()) == 1]
        assert list(dict.fromkeys(floods)) == [INKS[ink] for ink in inks]
        for section in ("cleaned", "waited"):
            assert run.refreshes(section) == ["full"] * (len(inks) + 1)
            run.assert_shows(panel_noise(panel), section)


def test_requests_that_come_during_a_cleaning_join_it(hosted):
    picture = panel_noise("gdew042c37")
    run = hosted("gdew042c37", """
        raw p.raw; snap first
        for minute in $(seq 45); do store refresh clean; sleep 60; sim snapshot $minute; done
    """, {"p.raw": picture})
    shown = [run.picture(str(minute + 1)).tobytes() == picture.tobytes() for minute in range(45)]
    assert all(any(shown[start:start + 15]) for start in range(30))


def test_unbinding_in_the_midst_of_cleaning_leaves_the_picture(hosted):
    picture = panel_noise("gdew042c37")
    run = hosted(wired("gdew042c37", 0), """
        raw p.raw; settle; store refresh clean; sleep 3; unbind
    """, {"p.raw": picture})
    assert run.refreshes() == ["full"] * 3
    run.assert_shows(picture)
