# SPDX-License-Identifier: GPL-2.0-only
"""fbcon and /dev/fbN."""
import pytest
from PIL import Image

from support.console_text import screen
from support.guest_run import wired
from support.pictures import BLACK, CORE_PANELS, WHITE, filled, panel_noise

SIZE = (200, 200)


@pytest.mark.parametrize("panel, depth", [(panel, 32) for panel in CORE_PANELS]
                         + [("gdeh0154d27", 16)])
def test_text_is_crisp_black_on_white(debug_boot, panel, depth):
    colours = "".join(rf"\e[3{n}m{n}" for n in range(1, 8))
    run = debug_boot(f"{panel},console", rf"""
        snap empty
        printf 'Hello, glass\n{colours}\e[1;33mB\e[0m\n\e[7mRE\e[0m\e[37;44mwb\e[30;42mkg\e[0m\n' \
            >/dev/tty1
        snap text
        say depth cat /sys/class/graphics/fb0/bits_per_pixel
    """, options=["--append", "video=SPI-1:200x200-16"] * (depth == 16))
    assert run.said("depth") == str(depth)
    size = CORE_PANELS[panel].size
    run.assert_shows(screen(size, [], (0, 0)), "empty")
    assert run.refreshes("empty") == ["full"]
    run.assert_shows(screen(size, ["Hello, glass", "1234567B", "REwbkg"], (0, 3),
                            reverse=[(0, 2), (1, 2), (4, 2), (5, 2)]), "text")


def test_idle_typing_blanking_and_a_burst(debug_boot):
    run = debug_boot("gdeh0154d27,console", r"""
        snap start
        say blink cat /sys/class/graphics/fbcon/cursor_blink
        sleep 120
        snap idle
        printf x >/dev/tty1
        snap typed
        printf '\e[?25l' >/dev/tty1
        sleep 2
        snap hidden
        printf '\e[?25h' >/dev/tty1
        snap shown
        echo 4 >/sys/class/graphics/fb0/blank
        sleep 5
        snap blanked
        echo 0 >/sys/class/graphics/fb0/blank
        snap unblanked
        seq 1000 >/dev/tty1
        snap burst
    """)

    assert run.said("blink") == "1"
    assert run.bus("idle") == []
    run.assert_shows(screen(SIZE, ["x"], (1, 0)), "typed")
    assert run.refreshes("typed") == ["partial"]
    # The clock counts instructions, so this is no measure of the host.
    assert run.events("refresh", "typed")[0]["time"] - run.time_of("idle") < 100_000
    run.assert_shows(screen(SIZE, ["x"]), "hidden")
    for name in ("shown", "blanked", "unblanked"):
        run.assert_shows(screen(SIZE, ["x"], (1, 0)), name)
    run.assert_shows(screen(SIZE, [str(n) for n in range(977, 1001)], (0, 24)), "burst")
    assert len(run.refreshes("burst")) <= 6


def test_programs_write_and_map_the_framebuffer(debug_boot):
    """The second panel's framebuffer has no fbcon on it."""
    pictures = [panel_noise("gdew042c37", n) for n in range(2)]
    run = debug_boot([wired("gdew042c37,console", n) for n in range(2)], """
        for n in 0 1; do settle $n; done
        sim mark start
        for step in 0 1; do
            for n in 0 1; do
                fb=/dev/$(basename $(device $n)/graphics/fb*)
                if [ $step = $n ]; then cat $step.raw >$fb; else fb-mmap $fb $step.raw; fi
                settle $n
            done
            sleep 5
            sim snapshot $step
        done
    """, {f"{n}.raw": picture for n, picture in enumerate(pictures)})

    assert sorted(len(run.refreshes("start", index)) for index in range(2)) == [0, 1]
    for step, picture in enumerate(pictures):
        for index in range(2):
            run.assert_shows(picture, str(step), index)


def test_console_returns_after_a_client_and_survives_rmmod(debug_boot):
    picture = panel_noise("gdeh0154d27")
    run = debug_boot("gdeh0154d27,console", r"""
        kms_open; kms load p.raw; kms show; snap client; kms_close
        snap console
        printf bye >/dev/tty1
        rmmod epaper
    """, {"p.raw": picture})
    run.assert_shows(picture, "client")
    run.assert_shows(screen(SIZE, [], (0, 0)), "console")
    run.assert_shows(screen(SIZE, ["bye"], (3, 0)))


def test_fbdev_alone_shows_programs_and_never_the_console(debug_boot):
    pictures = [panel_noise("gdeh0154d27", n) for n in range(3)]
    run = debug_boot("gdeh0154d27,fbdev", """
        echo hello >/dev/tty1; chvt 2; sleep 5; snap loaded
        dd if=0.raw of=/dev/fb0 bs=160000 2>&-; snap written
        seq 100 >/dev/tty1; chvt 1; sleep 5; snap printed
        say show epaperctl show 1.png; sleep 5; snap client
        fb-mmap /dev/fb0 2.raw; snap mapped
        epaperctl show 1.png
        head -c 1600 0.raw >/dev/fb0; snap row
    """, {"0.raw": pictures[0], "1.png": pictures[1], "2.raw": pictures[2]})

    assert run.bus_bytes("loaded") == 0 and run.refreshes("printed") == []
    assert run.said("show") == ""
    for picture, section in zip(pictures, ("written", "client", "mapped")):
        assert run.refreshes(section) == ["full"]
        run.assert_shows(picture, section)
    pictures[2].paste(pictures[0].crop((0, 0, 200, 2)))
    run.assert_shows(pictures[2], "row")


@pytest.mark.parametrize("parameter", ["fbdev", "console"])
def test_a_moving_picture_on_the_fbdev_is_not_taken_for_scrolling(boot, parameter):
    frames = [filled(Image.new("RGB", SIZE, WHITE), 9 * n, 0, 2, 200, BLACK) for n in range(7)]
    run = boot(f"gdeh0154d27,{parameter}", """
        put full_after 100; cat 0.raw >/dev/fb0; snap start
        for n in $(seq 60); do cat $((n % 7)).raw >/dev/fb0; sleep 0.1; done
        snap moving
    """, {f"{n}.raw": frame for n, frame in enumerate(frames)}, kernel="debian")

    assert len(run.refreshes("moving")) > 10
    run.assert_shows(frames[60 % 7], "moving")


@pytest.mark.parametrize("parameter", ["fbdev", "console"])
def test_a_picture_that_is_written_in_parts_is_drawn_once(boot, parameter):
    parts = [800, 400, 1000, 4096]
    pictures = [panel_noise("gdeh0154d27", n) for n in range(len(parts))]
    run = boot(f"gdeh0154d27,{parameter}", "snap start\n" + "".join(
        f"sleep 5; dd if={n}.raw of=/dev/fb0 bs={size} 2>&-; snap {n}\n"
        for n, size in enumerate(parts)) + """
        dd if=/dev/zero of=/dev/fb0 bs=800 seek=7 count=1 2>&-; snap row
        dd if=/dev/zero of=/dev/fb0 bs=4 seek=1999 count=1 2>&-; snap corner
        for strip in $(seq 0 19); do
            dd if=0.raw of=/dev/fb0 bs=8000 skip=$strip seek=$strip count=1 2>&-; sleep 0.03
        done; snap slowly
    """, {f"{n}.raw": picture for n, picture in enumerate(pictures)}, kernel="debian")

    for section, picture in [*enumerate(pictures), ("slowly", pictures[0])]:
        run.assert_shows(picture, str(section))
        assert len(run.refreshes(str(section))) == 1, section
    run.assert_shows(filled(pictures[-1], 0, 7, 200, 1, BLACK), "row")
    run.assert_shows(filled(run.picture("row"), 199, 9, 1, 1, BLACK), "corner")


def test_a_page_that_is_printed_line_by_line_is_drawn_once(boot):
    """Each process gives the driver its turn, as a pager on a slow computer does."""
    run = boot("gdeh0154d27,console", r"""
        for page in 0 1 2; do
            sleep 10; sim mark before$page
            printf '\e[H' >/dev/tty1
            for line in $(seq 20); do sh -c "printf '$page $line\e[K\n'" >/dev/tty1; done
            sleep 5; keep page$page
        done
    """, kernel="debian")

    for page in range(3):
        assert len(run.refreshes(f"page{page}")) == 1
        run.assert_shows(screen(SIZE, [f"{page} {n + 1}" for n in range(20)], (0, 20)),
                         f"page{page}")
