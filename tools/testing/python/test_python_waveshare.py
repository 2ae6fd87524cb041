# SPDX-License-Identifier: GPL-2.0-only
"""Programs for Waveshare's library under epaper-run, on a pretended panel."""
import time

import pytest
from PIL import Image, ImageOps

from python.fake_panel import STAND_INS, FakePanel
from support.pictures import BLACK, INKS, RED, WHITE, filled, noise

SIZE, GREY_SIZE, COLOUR_SIZE = (122, 250), (176, 264), (400, 600)
MONO, WITH_RED = "waveshare-2in13-v4", "waveshare-2in13b-v4"
WITH_YELLOW, GREYS, SIX_COLOURS = "inky-phat-ssd1608-yellow", "waveshare-2in7-v2", "waveshare-4in0e"
PICTURE, OTHER = noise(SIZE), noise(SIZE, seed=1)


def program(module, text):
    return (f"from PIL import Image; from kit import {module}, pins; epd = {module}.EPD()\n"
            f"a, b = Image.open('a.png'), Image.open('b.png')\n{text}")


@pytest.fixture
def panel_with(tmp_path):
    def make(a=PICTURE, b=OTHER, name=MONO):
        a.save(tmp_path / "a.png", compress_level=0)
        b.save(tmp_path / "b.png", compress_level=0)
        return FakePanel(tmp_path, name)

    return make


@pytest.mark.parametrize("habit", ["plain", "one_is_black", "upside_down"])
def test_a_sideways_picture_is_turned_anticlockwise(panel_with, habit):
    panel = panel_with(PICTURE.rotate(-90, expand=True))
    panel.output(program("mono", f"epd.{habit} = True; epd.init(); epd.display(epd.getbuffer(a))"))
    panel.assert_shows(PICTURE)


@pytest.mark.parametrize("buffer, expected", [
    ("tuple(epd.getbuffer(a))", PICTURE),
    ("[~byte for byte in epd.getbuffer(a)]", ImageOps.invert(PICTURE)),
    ("__import__('numpy').array(epd.getbuffer(a))", PICTURE),
    ("b'\\x0f' + b'\\xff' * 3999", filled(Image.new("RGB", SIZE, WHITE), 0, 0, 4, 1, BLACK))],
    ids=["copied", "inverted", "numpy", "by hand"])
def test_buffers_need_not_come_from_getbuffer(panel_with, buffer, expected):
    panel = panel_with()
    panel.output(program("mono", f"epd.display({buffer})"))
    panel.assert_shows(expected)


@pytest.mark.parametrize("colour, name", [("r", WITH_RED), ("y", WITH_YELLOW)])
def test_colour_covers_black_and_a_missing_plane_stays(panel_with, colour, name):
    panel = panel_with(name=name)
    panel.output(program("planes", "epd.display(epd.getbuffer(b), epd.getbuffer(b))\n"
                                   "epd.display(epd.getbuffer(a), None)"))
    panel.assert_shows(Image.composite(PICTURE, Image.new("RGB", SIZE, INKS[colour]),
                                       OTHER.convert("1")))


def test_a_module_without_getbuffer_takes_the_images(panel_with):
    panel = panel_with(name=WITH_RED)
    panel.output(program("quarters", "epd.Init(); epd.clear(); epd.display(a, b); epd.EPD_Sleep()"))
    panel.assert_shows(Image.composite(PICTURE, Image.new("RGB", SIZE, RED), OTHER.convert("1")))
    assert len(panel.shown) == 1


@pytest.mark.parametrize("multiple", [1, 2])
def test_six_colours(panel_with, multiple):
    picture = noise(COLOUR_SIZE, "kwrygb")
    panel = panel_with(picture, name=SIX_COLOURS)
    panel.output(program("colour", f"epd.multiple = {multiple}; epd.width //= {multiple}; {A}"))
    panel.assert_shows(picture)


@pytest.mark.parametrize("habits, buffer, negative", [
    ("plain", "epd.getbuffer(b)", False),
    ("takes_window_alone", "b.crop((8, 20, 48, 50)).convert('1').tobytes()", False),
    ("one_is_black = epd.window_is_inverted", "epd.getbuffer(b)", False),
    ("one_is_black", "epd.getbuffer(b)", True)])
def test_a_window_goes_into_what_an_earlier_run_left(panel_with, habits, buffer, negative):
    panel = panel_with()
    panel.output(program("mono", "epd.display(epd.getbuffer(a))"))
    panel.output(program("mono", f"epd.{habits} = True\n"
                                 f"epd.display_Window({buffer}, 10, 20, 45, 50)"))
    expected = PICTURE.copy()
    expected.paste((ImageOps.invert(OTHER) if negative else OTHER).crop((8, 20, 48, 50)), (8, 20))
    panel.assert_shows(expected)


@pytest.mark.parametrize("rotation", [90, 180, 270])
def test_a_window_at_the_edge_turns_with_the_overlay(panel_with, rotation):
    panel = panel_with(name=f"{MONO},rotate={rotation}")
    panel.output(program("mono", "epd.display(epd.getbuffer(a))\n"
                                 "epd.display_Window([0] * 4000, 96, 20, 128, 50)"))
    panel.assert_shows(filled(PICTURE, 96, 20, 26, 30, BLACK).rotate(rotation, expand=True))


def test_the_windows_of_two_programs_never_undo_each_other(panel_with):
    panel = panel_with()
    panel.output(program("mono", """import os
left = 64 * bool(os.fork())
for top in range(0, 40, 10): epd.display_Window([0] * 4000, left, top, left + 8, top + 10)
assert not left or not os.wait()[1]"""))
    white = Image.new("RGB", SIZE, WHITE)
    panel.assert_shows(filled(filled(white, 0, 0, 8, 40, BLACK), 64, 0, 8, 40, BLACK))


QUICK = "partial=1"
A, B = "epd.display(epd.getbuffer(a))", "epd.display(epd.getbuffer(b))"
PARTIAL_B = "epd.displayPartial(epd.getbuffer(b))"
RESIZED = f"epd.width, epd.height = {GREY_SIZE}"
WINDOW = "epd.display_Window([0] * -(-epd.width // 8) * epd.height, 8, 20, 48, 50)"


@pytest.mark.parametrize("calls, shown", [
    ([A, B], ["plain", "plain"]),
    ([A, PARTIAL_B, PARTIAL_B, B, A], ["plain", QUICK, QUICK, "full", "plain"]),
    ([A, "epd.init_Part()", B, A, "epd.init()", B], ["plain", QUICK, QUICK, "full"]),
    ([A, "epd.Clear()", B, "epd.Clear()", PARTIAL_B], ["plain", "full", "full " + QUICK]),
    (["epd.init_Part()", A, "epd.Clear()", B, "epd.Clear()"], [QUICK, QUICK, "full"]),
    ([PARTIAL_B, "epd.Clear()", "epd.sleep()", A], [QUICK, "full", "plain"])])
def test_each_picture_asks_for_its_own_refresh(panel_with, calls, shown):
    panel = panel_with()
    panel.output(program("mono", "\n".join(calls)))
    assert panel.shown == shown


def library_with(panel, module, old, new):
    """A copy of a stand-in, as `mine`, with a change."""
    text = (STAND_INS / f"kit/{module}.py").read_text().replace("from . ", "from kit ")
    assert old in text
    (panel.folder / "mine.py").write_text(text.replace(old, new))
    return program(module, "import mine; epd = mine.EPD()\n")


# The spellings of Waveshare's modules, at 86aa993.
@pytest.mark.parametrize("methods, quick, full", [
    (["init_part(self)", "init_fast(self, mode)"], "init_part()", "init_fast(1)"),
    (["init_Partial(self)", "Init_4Gray(self)"], "init_Partial()", "Init_4Gray()"),
    (["Partial_Init(self)", "Init(self)"], "Partial_Init()", "Init()"),
    (["init(self, lut)"], "init(list(epd.lut_partial_update))", "init(epd.lut_full_update)"),
    (["init(self, update)"], "init(1)", "init(update=0)"),
    (["init(self, isPartial)"], "init(True)", "init(0)"),
    (["init(self, mode)"], "init(1)", "init(0)"),
    (["lut_DU(self)", "lut_GC(self)"], "lut_DU()", "lut_GC()"),
    (["Partial_SetLut(self)", "set_lut(self)"], "Partial_SetLut()", "set_lut()"),
    (["SetPartReg(self)", "SetFulltReg(self)"], "SetPartReg()", "SetFulltReg()")])
def test_every_way_of_choosing_the_partial_waveform(panel_with, methods, quick, full):
    panel = panel_with()
    start = library_with(panel, "mono", "    def sleep", "".join(
        f"    def {method}: pass\n" for method in methods)
        + "    lut_full_update, lut_partial_update = [2], [1]\n    def sleep")
    panel.output(f"{start}epd.{quick}; {A}; epd.{full}; {B}")
    assert panel.shown == [QUICK, "full"]


@pytest.mark.parametrize("name", ["get_buffer", "get_frame_buffer", "image_for_display", "_pack"])
def test_the_packer_may_have_any_name(panel_with, name):
    panel = panel_with()
    panel.output(library_with(panel, "mono", "getbuffer(", f"{name}(")
                 + f"epd.one_is_black = True; epd.display(epd.{name}(a))")
    panel.assert_shows(PICTURE)


def test_the_older_api_draws_through_the_controllers_memory(panel_with):
    panel = panel_with()
    assert panel.output(program("older", """
epd.init(epd.lut_full_update); epd.clear_frame_memory(0xff); epd.display_frame()
epd.set_frame_memory(a.crop((0, 0, 128, 250)), 0, 0); epd.display_frame()
epd.set_lut(epd.lut_partial_update); epd.set_frame_memory(b.crop((0, 0, 45, 30)), 10, 20)
epd.display_frame(); epd.display_frame()
frame = [0]; epd.display_string_at(frame, 0, 0, "text", None, 1); print(frame)""")) == "[1]"
    expected = PICTURE.copy()
    expected.paste(OTHER.crop((0, 0, 40, 30)), (8, 20))
    panel.assert_shows(expected)
    assert panel.shown == ["full", QUICK]


def test_the_older_api_leaves_alone_what_lies_between_its_windows(panel_with):
    panel = panel_with()
    panel.output(program("mono", A))
    panel.output(program("older", """black = Image.new("1", (16, 10))
for corner in (0, 0), (112, 245), (128, 0): epd.set_frame_memory(black, *corner)
epd.display_frame()"""))
    panel.assert_shows(filled(filled(PICTURE, 0, 0, 16, 10, BLACK), 112, 245, 10, 5, BLACK))


def test_the_older_api_has_two_planes_too(panel_with):
    panel = panel_with(name=WITH_RED)
    panel.output(library_with(panel, "planes", "def display(", "def display_frame(")
                 + "epd.display_frame(epd.getbuffer(a), epd.getbuffer(b))")
    panel.assert_shows(Image.composite(PICTURE, Image.new("RGB", SIZE, RED), OTHER.convert("1")))


def test_the_grey_waveform_goes_with_the_greys(panel_with):
    greys = noise(GREY_SIZE, "kwdl")
    panel = panel_with(greys, noise(GREY_SIZE), GREYS)
    panel.output(program("mono", f"{RESIZED}; {B}; epd.display_4Gray(epd.getbuffer_4Gray(a))"))
    panel.assert_shows(greys)
    assert panel.shown == ["plain", "waveform=grey"]


def test_a_read_only_sys_stops_only_the_greys(panel_with):
    picture = noise(GREY_SIZE)
    panel = panel_with(picture, noise(GREY_SIZE, seed=1), GREYS)
    for file in (panel.sysfs / "refresh", *panel.sysfs.glob("next_frame/*")):
        file.unlink()
    start = program("mono", f"{RESIZED}\n")
    panel.output(f"{start}epd.Clear(); epd.sleep(); {PARTIAL_B}; {A}; {WINDOW}")
    assert panel.exception(f"{start}epd.display_4Gray(epd.getbuffer_4Gray(a))").startswith(
        "NotPermitted: four greys need")
    panel.assert_shows(filled(picture, 8, 20, 40, 30, BLACK))


def forked(text):
    return f"import os, sys\nif not os.fork(): {text}; sys.exit()\nassert not os.wait()[1]\n"


def spawned(text):
    return ("import subprocess, sys\n"
            f"subprocess.check_call([sys.executable, '-c', {program('mono', text)!r}])\n")


@pytest.mark.parametrize("child", [forked, spawned])
@pytest.mark.parametrize("calls, expected, shown", [
    (A, PICTURE, ["plain"]),
    ("epd.sleep()", Image.new("RGB", SIZE, WHITE), ["full"]),
    ("epd.Clear(0)", Image.new("RGB", SIZE, BLACK), ["full", "full"]),
    (WINDOW, filled(Image.new("RGB", SIZE, WHITE), 8, 20, 40, 30, BLACK), ["full", "plain"])],
    ids=["picture", "nothing", "clearing", "window"])
def test_what_a_child_draws_comes_after_a_clearing(panel_with, child, calls, expected, shown):
    panel = panel_with()
    panel.output(program("mono", f"{B}; epd.Clear()\n{child(calls)}epd.getbuffer(b)"))
    panel.assert_shows(expected)
    assert panel.shown[1:] == shown


def test_a_window_goes_into_what_a_child_drew(panel_with):
    panel = panel_with()
    panel.output(program("mono", f"{B}\n{forked(A)}{WINDOW}"))
    panel.assert_shows(filled(PICTURE, 8, 20, 40, 30, BLACK))


def test_a_signals_clearing_comes_after_the_picture_that_it_interrupted(panel_with):
    panel = panel_with()
    (panel.folder / "slow").touch()
    panel.output(program("mono", f"""import signal, sys, time
signal.signal(signal.SIGUSR1, lambda *_: (epd.Clear(), time.sleep(0.2), epd.sleep(), sys.exit()))
{A}"""))
    panel.assert_shows(Image.new("RGB", SIZE, WHITE))
    assert panel.shown == ["plain", "full"]


@pytest.mark.parametrize("calls", [A, "epd.Clear(); epd.sleep()", "epd.Clear()",
                                   "import atexit; atexit.register(epd.Clear); epd.init()"])
def test_an_unconfirmed_refresh_fails_the_program_and_loses_no_file(panel_with, calls):
    panel = panel_with()
    (panel.sysfs / "status/unconfirmed_cause").write_text("BUSY stayed idle\n")
    assert panel.exception(program("mono", f"log = open('log', 'w'); log.write('kept'); {calls}")
                           ).startswith("Unconfirmed: the panel did not confirm the picture: BUSY")
    assert (panel.folder / "log").read_text() == "kept"


def test_a_library_ignores_exif_and_transparency(panel_with):
    panel = panel_with(name=WITH_RED)
    panel.output(program("quarters", """
exif = Image.Exif(); exif[0x112] = 3; a = a.convert("1")
a.info.update(exif=exif.tobytes(), transparency=0); epd.display(a, Image.new("1", a.size, 1))"""))
    panel.assert_shows(PICTURE)


def test_clearing_before_a_picture_is_dropped(panel_with):
    panel = panel_with()
    panel.output(program("mono", "epd.Clear(); epd.Clear(); epd.display(epd.getbuffer(a))"))
    panel.assert_shows(PICTURE)
    assert len(panel.shown) == 1


def test_clearing_to_one_ink_and_then_another_draws_both(panel_with):
    panel = panel_with(name=SIX_COLOURS)
    panel.output(program("colour", "epd.Clear(); epd.Clear(0x33)"))
    panel.assert_shows(Image.new("RGB", COLOUR_SIZE, RED))
    assert len(panel.shown) == 2


@pytest.mark.parametrize("ending", ["epd.sleep()", "pins.module_exit(cleanup=True)"])
def test_clearing_is_done_when_the_program_lets_the_panel_go(panel_with, ending):
    panel = panel_with()
    assert panel.output(program("mono", f"epd.Clear(0); {ending}; print(open('shown').read())"))
    panel.assert_shows(Image.new("RGB", SIZE, BLACK))


def test_clearing_survives_a_killed_program(panel_with):
    panel = panel_with()
    assert panel.run(program("mono", "import os; epd.Clear(); os.abort()")).returncode < 0
    deadline = time.monotonic() + 30
    while not panel.shown and time.monotonic() < deadline:
        time.sleep(0.05)
    panel.assert_shows(Image.new("RGB", SIZE, WHITE))
    assert panel.shown == ["full"]


def test_the_failure_of_a_deferred_clearing_is_raised(panel_with):
    panel = panel_with()
    clearing = program("mono", "epd.Clear(); epd.sleep()")
    (panel.sysfs / "status/error").write_text("BUSY is stuck\n")
    assert panel.exception(clearing).startswith("Failed: the panel failed: BUSY is stuck")
    # Now the deferred run itself fails, and not the wait after it.
    (panel.folder / "preview.png").unlink()
    (panel.folder / "preview.png").mkdir()
    assert panel.exception(clearing).startswith("Failed: cannot write")


@pytest.mark.parametrize("module, name, call, error", [
    ("mono", "gdeh029a1", "epd.init()", "WrongPanel: mono is for a panel of 122x250 in "
     "black, white, but gdeh029a1 is 128x296 in black, white"),
    ("mono", MONO, "epd.width, epd.height = 250, 122; epd.Clear()", "WrongPanel"),
    ("planes", MONO, "epd.display([0] * 4000, [0] * 4000)", "WrongPanel"),
    ("colour", "waveshare-4in2g", "epd.height = 300; epd.Clear()", "WrongPanel"),
    ("colour", "waveshare-7in3e", "epd.height = 480; epd.Clear()", "WrongPanel"),
    ("colour", SIX_COLOURS, "epd.display([0x99] * 120000)",
     "BadPicture: the buffer has the value 9"),
    ("mono", MONO, "epd.display([0] * 3750)", "BadPicture: the buffer has 3750 bytes"),
    ("mono", MONO, "epd.display(a)", "BadPicture: a buffer of bytes is needed"),
    ("quarters", WITH_RED, "epd.display(a, b.rotate(90, expand=True))",
     "BadPicture: quarters needs an image of 122x250"),
    ("quarters", WITH_RED, "epd.Left_ReadTemperature()", "Unsupported: the program reads"),
    ("mono", MONO, "epd.display_Window([0] * 4000, 0, 0, 250, 122)", "BadPicture: the window"),
    ("mono", MONO, "epd.display_4Gray(epd.getbuffer_4Gray(a))", "Unsupported: the driver has no"),
    ("mono", MONO, "epd.send_command(0x24, epd.getbuffer(a))", "Unsupported: the program sends"),
    ("planes", MONO, "epd.send_command(0x10, [0] * 4000)", "Unsupported: the program sends"),
    ("mono", MONO, "epd.send_command(0x24, [0]); epd.TurnOnDisplay()", "Unsupported")])
def test_what_cannot_be_honoured_draws_nothing(panel_with, module, name, call, error):
    panel = panel_with(name=name)
    assert panel.exception(program(module, call)).startswith(error)
    assert not panel.shown


def test_the_way_to_draw_directly_is_told_once_even_if_the_exception_is_swallowed(panel_with):
    done = panel_with().run(program("mono", """for _ in range(2):
    try: epd.send_command(0x24, epd.getbuffer(a))
    except Exception: pass"""))
    assert (done.returncode, done.stderr.count("`sudo epaper-run --direct COMMAND`")) == (0, 1)


def test_odd_commands_and_waits_for_either_level_pass(panel_with):
    panel = panel_with()
    panel.output(program("mono", "epd.send_command(0x50, [0x17]); epd.wait_while_busy(0)\n"
                                 "epd.wait_while_busy(1); epd.display(epd.getbuffer(a))"))
    panel.assert_shows(PICTURE)


def test_introspection_finds_the_vendors_own(panel_with):
    assert panel_with().output(program("mono", """import inspect
print(inspect.getfullargspec(epd.Clear)[:4], epd.display.__code__.co_argcount, epd.display.__name__,
      inspect.signature(epd.getbuffer), pins.BUSY_PIN, mono.__doc__[:15])""")) == (
        "(['self', 'color'], None, None, (255,)) 2 display (image) 24 Black and white")
