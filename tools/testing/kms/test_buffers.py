# SPDX-License-Identifier: GPL-2.0-only
"""Pixel formats, odd layouts, imported buffers and the dither settings, on the glass."""
import struct

from PIL import Image

from support.dither.pages import BAND, MARGIN, Page
from support.guest_run import client
from support.pictures import BLACK, RED, WHITE, filled, noise
from vm.userland import python_archive

SIZE = (240, 416)


def rgb565(picture):
    return b"".join(struct.pack("<H", r >> 3 << 11 | g >> 2 << 5 | b >> 3)
                    for r, g, b in picture.getdata())


ENCODERS = {
    "XR24": ("kwr", lambda picture: picture.tobytes("raw", "BGRX")),
    "AR24": ("kwr", lambda picture: picture.convert("RGBA").tobytes("raw", "BGRA")),
    "RG16": ("kwr", rgb565),
    "R8": ("kw", lambda picture: picture.convert("L").tobytes()),
    "R1": ("kw", lambda picture: picture.convert("1").tobytes()),
}


def test_formats_with_any_layout(debug_boot):
    files, lines, expected = {}, [], {}
    cases = [(code, "dumb") for code in ENCODERS] + [("XR24", "system"), ("RG16", "cma")]
    for n, (code, memory) in enumerate(cases):
        inks, encode = ENCODERS[code]
        picture = noise((301, 450), inks, n)
        rows = [encode(picture.crop((0, y, 301, y + 1))) + b"pad" for y in range(450)]
        files[f"{n}.bin"] = bytes(13) + b"".join(rows)
        lines += [f"buffer {code} 301 450 {len(rows[0])} 13 {memory}", f"load {n}.bin",
                  "show 37 21", f"snap {n}"]
        expected[str(n)] = picture.crop((37, 21, 37 + SIZE[0], 21 + SIZE[1]))
    # Damage is in the framebuffer's coordinates, and may reach outside the display.
    lines += ["buffer XR24 301 450 1207 13 system", "load 5.bin", "show 37 21",
              "fill 0 0 301 450 ff0000", "damage 30 100 20 10", "snap damage"]
    expected["damage"] = filled(expected["5"], 0, 79, 13, 10, RED)

    # The kernel's name for its CMA heap depends on its version.
    run = debug_boot("gdeh037z01",
                     "ln -s $(ls /dev/dma_heap | grep -vm1 system) /dev/dma_heap/cma\n"
                     + client(*lines), files)
    for name, picture in expected.items():
        run.assert_shows(picture, name)


CARD = b"""
import array, fcntl, mmap, os, struct
card = os.open("/dev/dri/card0", os.O_RDWR)

def ioctl(number, layout, *values, device=card):
    request = 0xc0006400 | struct.calcsize(layout) << 16 | number
    return struct.unpack(layout, fcntl.ioctl(device, request, struct.pack(layout, *values)))

ids = array.array("I", [0, 0])
at = ids.buffer_info()[0]
ioctl(0xa0, "4Q8I", 0, at, at + 4, 0, 0, 1, 1, 0, 0, 0, 0, 0)  # GETRESOURCES

def show(handle, pitch, kilohertz=3000):
    fb = ioctl(0xae, "7I", 0, 240, 416, pitch, 32, 24, handle)[0]  # ADDFB
    ioctl(0xa2, "Q8I4H2x4H46x", at + 4, 1, ids[0], fb, 0, 0, 0, 1,  # SETCRTC
          kilohertz, *[240] * 4, *[416] * 4)
"""

IOCTLS = CARD + b"""
for height, width, bits in (1, 1, 32), (416, 240, 1), (416, 240, 32):
    *_, handle, pitch, size = ioctl(0xb2, "6IQ", height, width, bits, 0, 0, 0, 0)  # CREATE_DUMB
    print(size)

for kilohertz in 1, 3000, 2**31 - 1:
    try:
        show(handle, pitch, kilohertz)
        print("accepted")
    except OSError as error:
        print(error.errno)
"""


def test_dumb_buffers_are_whole_pages_and_absurd_rates_are_refused(boot):
    run = boot("gdeh037z01", "tar -xf python.tar -C /; python3 ioctls.py",
               {"python.tar": python_archive().read_bytes(), "ioctls.py": IOCTLS}, kernel="debian")
    assert run.stdout.split() == ["4096", "16384", "401408", "22", "accepted", "22"]


# The kernel's own map of memory is cached, so an uncached mapping is one in /proc/vmallocinfo.
IMPORTED_BY_A_GPU = CARD + b"""
def count_uncached(size):
    print(sum(int(line.split()[1]) == size + mmap.PAGESIZE for line in open("/proc/vmallocinfo")))

*_, handle, pitch, size = ioctl(0xb2, "6IQ", 1000, 240, 32, 0, 0, 0, 0)  # CREATE_DUMB
offset = ioctl(0xb3, "2IQ", handle, 0, 0)[2]  # MAP_DUMB
before = mmap.mmap(card, size, offset=offset)
count_uncached(size)

dma_buf = ioctl(0x2d, "2Ii", handle, os.O_RDWR, 0)[2]  # PRIME_HANDLE_TO_FD
count_uncached(size)
for _ in range(2):
    gpu = os.open("/dev/dri/renderD128", os.O_RDWR)
    ioctl(0x2e, "2Ii", 0, 0, dma_buf, device=gpu)  # PRIME_FD_TO_HANDLE
    count_uncached(size)

picture = open("p.raw", "rb").read()
for n, mapping in enumerate([before, mmap.mmap(card, size, offset=offset),
                             mmap.mmap(dma_buf, size)]):
    third = slice(n * len(picture) // 3, (n + 1) * len(picture) // 3)
    mapping[third] = picture[third]
show(handle, pitch)
"""


def test_buffers_are_cached_until_a_gpu_imports_them(boot):
    picture = noise(SIZE, "kwr")
    run = boot("gdeh037z01", """
        tar -xf python.tar -C /; modprobe vgem
        say uncached python3 import.py; snap drawn
        say left status_of grep epaper_gem /proc/vmallocinfo
    """, {"python.tar": python_archive().read_bytes(), "import.py": IMPORTED_BY_A_GPU,
          "p.raw": picture}, kernel="debian")
    assert run.said("uncached").split() == ["0", "0", "1", "1"]
    assert run.said("left") == "status 1"
    run.assert_shows(picture, "drawn")


def test_the_largest_panels_buffer_can_be_had_from_high_memory(boot):
    """With a gigabyte, the CMA area of a 32-bit kernel is outside its own map of memory."""
    run = boot("gdeh0154d27", "say memory grep HighTotal /proc/meminfo\n" + client(
        "buffer XR24 1872 1404 7488 0 dumb", "fill 8 8 9 9 ffffff", "show", "snap drawn",
    ), kernel="armhf", options=["--memory", "1024"])
    assert int(run.said("memory").split()[1]) > 64 * 1024
    run.assert_shows(filled(Image.new("RGB", (200, 200), BLACK), 8, 8, 9, 9, WHITE), "drawn")


def share(picture, ink):
    return sum(count for count, colour in picture.getcolors() if colour == ink) / (200 * 200)


def test_dither_modes_in_the_driver_and_in_epaperctl(boot):
    grey = Image.new("RGB", (200, 200), (128, 128, 128))
    run = boot("gdeh0154d27", client(
        "load grey.raw", "show", "snap default",
        "fill 77 77 1 1 000000", "fill 78 77 1 1 ffffff", "flip", "snap pixel",
        "load grey.raw", "flip", "put dither diffusion", "snap diffusion",
        "put tone 50", "snap lighter", "put tone 0", "put dither none", "snap none",
    ) + """
        epaperctl show grey.png; snap tool
        for mode in none ordered diffusion; do
            epaperctl show grey.png --dither $mode; snap tool-$mode
        done
        say setting cat $(device)/settings/dither
    """, {"grey.raw": grey, "grey.png": grey})

    # sRGB 128 is 21.6 % of the light, which takes 31.0 % of white dots.
    for name in ("default", "diffusion"):
        assert abs(share(run.picture(name), WHITE) - 0.310) < 0.01
    assert run.picture("default") != run.picture("diffusion")
    assert share(run.picture("lighter"), WHITE) > 0.37
    assert share(run.picture("none"), WHITE) == 1
    run.assert_shows(filled(filled(run.picture("default"), 77, 77, 1, 1, BLACK),
                            78, 77, 1, 1, WHITE), "pixel")
    assert run.refreshes("pixel") == ["partial"]

    for name, same in (("tool", "none"), ("tool-diffusion", "diffusion"),
                       ("tool-ordered", "default"), ("tool-none", "none")):
        run.assert_shows(run.picture(same), name)
    assert run.said("setting") == "none"


def test_text_is_crisp_by_default_in_the_driver_and_in_epaperctl(boot):
    page = Page().draw().crop((0, 0, 200, 176))
    picture = Image.new("RGB", (200, 200), WHITE)
    picture.paste(page)
    run = boot("gdeh0154d27", """
        say mode cat $(device)/settings/dither
        raw page.raw; snap driver
        put dither ordered; snap ordered
        epaperctl clear; put dither auto; epaperctl show page.png; snap tool
    """, {"page.raw": picture, "page.png": picture})

    assert run.said("mode") == "auto"
    run.assert_shows(run.picture("driver"), "tool")
    # The second band is efefef, and no letter reaches its left margin.
    margin = (0, BAND, MARGIN - 2, 2 * BAND)
    assert run.picture("driver").crop(margin).getcolors() == [((MARGIN - 2) * BAND, WHITE)]
    assert len(run.picture("ordered").crop(margin).getcolors()) == 2


def test_saturation_and_contrast_reach_the_driver_and_epaperctl(boot):
    pink = Image.new("RGB", SIZE, (230, 150, 150))
    run = boot("gdeh037z01", """
        put min_interval 0; raw p.raw; snap plain
        put saturation -100; snap grey; put contrast 100; snap hard
        epaperctl show p.png; snap tool
    """, {"p.raw": pink, "p.png": pink})
    assert share(run.picture("plain"), RED) > 0
    assert share(run.picture("grey"), RED) == share(run.picture("tool"), RED) == 0
    for name in ("hard", "tool"):
        assert share(run.picture(name), WHITE) > 1.1 * share(run.picture("grey"), WHITE)


def test_ink_colours_change_the_mix(boot):
    pink = Image.new("RGB", SIZE, (230, 150, 150))
    run = boot("gdeh037z01", "raw p.raw; snap dull; put ink_colors red=ff0000; snap vivid",
               {"p.raw": pink})
    # A more saturated red goes further.
    assert 0 < share(run.picture("vivid"), RED) < share(run.picture("dull"), RED)
