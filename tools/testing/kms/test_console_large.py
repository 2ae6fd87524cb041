# SPDX-License-Identifier: GPL-2.0-only
"""The console on large, fine glass: its font, and the memory that it takes."""
from PIL import Image

from support.console_text import font, screen
from support.dither.pages import from_a_distance, recognise
from support.guest_run import wired

LARGEST, SIZE = "waveshare-10in3,console", (1872, 1404)
TEXT = "Hello, glass"
HELLO = rf"printf '\e[?25l{TEXT}' >/dev/tty1; sleep 2"
PSF1_8X16 = b"\x36\x04\x00\x10"


def test_the_font_is_doubled_unless_the_user_loads_one(debug_boot):
    run = debug_boot(LARGEST, rf"""
        {HELLO}; snap text
        chvt 2; sleep 1; say second stty -F /dev/tty2 size; chvt 1; sleep 2
        loadfont <own.psf; snap own
    """, {"own.psf": PSF1_8X16 + font(16)})

    doubled = screen((936, 702), [TEXT]).resize(SIZE, Image.Resampling.NEAREST)
    run.assert_shows(doubled, "text")
    assert run.said("second") == "43 117"
    run.assert_shows(screen(SIZE, [TEXT]), "own")


def test_the_command_line_wins_and_memory_stays_under_20_mb(boot):
    """What unloading gives back is counted, so lists of free pages must not hide any."""
    run = boot(LARGEST, f"""
        {HELLO}; snap text
        free_pages() {{
            echo 1 >/proc/sys/vm/stat_refresh
            awk '/nr_free_pages|count:/ {{ n += $2 }} END {{ print n }}' /proc/zoneinfo
        }}
        say bound free_pages; rmmod epaper; sleep 2; say unbound free_pages
    """, kernel="debian", options=["--append", "fbcon=font:VGA8x16"])

    run.assert_shows(screen(SIZE, [TEXT]), "text")
    used = 4096 * (int(run.said("unbound")) - int(run.said("bound")))
    print(f"{used} bytes")
    assert 5 * SIZE[0] * SIZE[1] < used < 20_000_000


def test_a_smaller_panel_keeps_80_columns_and_another_display_its_font(boot):
    """fbcon puts the first console on the small panel, and comes to the large for the second."""
    run = boot([wired("waveshare-6in,console", 0), wired("waveshare-9in7,console", 1)], rf"""
        echo 0 >/sys/bus/spi/drivers_autoprobe; modprobe epaper; bind 0; bind 1
        chvt 2; printf '\e[?25l{TEXT}' >/dev/tty2; sleep 2; snap text 1
        for n in 1 2; do say sizes stty -F /dev/tty$n size; done
    """, kernel="debian", options=["--no-autoload", "--append", "fbcon=map:01"])

    assert run.said("sizes").splitlines() == ["37 100", "34 100"]
    line = run.picture("text", 1).convert("L").crop((0, 0, 12 * len(TEXT), 24))
    assert recognise([from_a_distance(line)])[0] == TEXT


def test_a_monitor_of_the_panels_size_keeps_its_font(boot):
    """The first panel stands in for the monitor: it has an fbdev, and leaves fonts alone.

    The odd consoles are on it. The third is opened from the panel's, whose font it inherits.
    """
    run = boot([wired("waveshare-9in7,fbdev", 0), wired("waveshare-9in7,console", 1)], """
        echo 0 >/sys/bus/spi/drivers_autoprobe; modprobe epaper; bind 0; bind 1
        for n in 2 3 4; do chvt $n; sleep 2; done
        for n in 1 2 3 4; do say sizes stty -F /dev/tty$n size; done
    """, kernel="debian", options=["--no-autoload", "--append", "fbcon=map:01"])

    assert run.said("sizes").splitlines() == ["51 150", "34 100"] * 2
