# SPDX-License-Identifier: GPL-2.0-only
"""The mode auto on screens: fills are even, meaning survives, and pictures get no patches."""
import io
import runpy
from statistics import mean
from subprocess import CompletedProcess
from unittest import mock

import numpy as np
import pytest
from PIL import Image
from scipy.ndimage import binary_dilation, binary_erosion
from skimage import data

from support.dither import harness, pages, screens
from support.dither.harness import LETTERS, NOMINAL
from support.dither.photographs import photograph, pillow_inks
from support.dither.screen_scores import blotted, mean_look, patched, shares_read

BLACK, WHITE = harness.ink_numbers("kw")
SIX = "kwyrgb"
AROUND = np.ones((3, 3))

on_each_glass = pytest.mark.parametrize("inks", ("kw", "kwr", SIX))


@pytest.fixture(scope="module")
def converter(tmp_path_factory):
    return harness.build(tmp_path_factory.mktemp("dither"))


@pytest.fixture(params=["epaperctl", "driver"])
def client(request):
    return request.param


@pytest.fixture
def show(converter, client):
    return lambda picture, inks: converter.run(np.asarray(picture), inks, "auto",
                                               diffuse=client == "epaperctl").inks


@pytest.fixture
def least_read(client):
    return 0.95 if client == "epaperctl" else 0.9


@pytest.fixture(scope="module")
def dashboards():
    return [screens.calendar(), screens.cards(), screens.dark_theme(), screens.hatched_drawing()]


def blots(dashboards, dither, inks):
    return [verdict for screen in dashboards
            for verdict in blotted(screen.picture, dither(screen.picture, inks))]


@on_each_glass
def test_the_count_of_blots_passes_pillow_and_finds_a_box_behind_a_label(dashboards, inks):
    assert sum(blots(dashboards, pillow_inks, inks)) <= 1
    screen = screens.cards()
    shown = pillow_inks(screen.picture, inks)
    left, top, right, bottom = screen.labels[0].box
    shown[top:bottom, left:right] = BLACK
    assert blotted(screen.picture, shown)[0]


@on_each_glass
def test_fills_have_no_blots(show, dashboards, inks):
    verdicts = blots(dashboards, show, inks)
    assert len(verdicts) >= 38 and sum(verdicts) <= 1


@on_each_glass
def test_labels_on_fills_can_be_read(show, least_read, dashboards, inks):
    glasses = [show(screen.picture, inks) for screen in dashboards]
    labels = [(label, shown) for screen, shown in zip(dashboards, glasses)
              for label in screen.labels]
    shares = shares_read(labels)
    assert mean(shares) >= least_read, [label.text for (label, _), share in zip(labels, shares)
                                        if share < 0.9]


@pytest.mark.parametrize("inks", ("kwyr", SIX))
@pytest.mark.parametrize("orange, red", [("#f97316", "#dc2626"), ("#e67e22", "#e74c3c")])
def test_an_orange_card_is_unlike_a_red_one(show, inks, orange, red):
    cards = {fill: screens.clock("Alarm at 10:45", fill, "white") for fill in (orange, red)}
    oranger, redder = (mean_look(show(card.picture, inks), card.where(fill))
                       for fill, card in cards.items())
    assert np.linalg.norm(oranger - redder) >= 10 and oranger[2] > redder[2]


@on_each_glass
@pytest.mark.parametrize("draw, page, ink, fills", [
    (screens.chips, "white", WHITE, screens.TINTS),
    (screens.chips, "white", WHITE, [screens.LIGHT_TRACK]),
    (screens.chart, "white", WHITE, [screens.AREA]),
    (screens.dark_theme, screens.DARK_PAGE, BLACK, [screens.DARK_TRACK]),
], ids=["chips", "light track", "area", "dark track"])
def test_faint_fills_can_be_seen_on_a_clean_page(show, inks, draw, page, ink, fills):
    screen = draw()
    marked = show(screen.picture, inks) != ink

    def share_marked(fill):
        """Dots count, and so does an outline on either side of the edge."""
        own = screen.where(fill)
        edge = binary_dilation(own, AROUND) & screen.where(page)
        return marked[own | edge].sum() / own.sum()

    assert [fill for fill in fills if share_marked(fill) < 0.02] == []
    assert not marked[binary_erosion(screen.where(page), AROUND, iterations=2)].any()


@on_each_glass
@pytest.mark.parametrize("grid", ("#f0f0f0", "#eeeeee", "#e5e7eb", "#d8d8d8"))
def test_a_faint_grid_is_lighter_than_the_data(show, inks, grid):
    screen = screens.chart(grid)
    marked, lines = show(screen.picture, inks) != WHITE, screen.where(grid)
    # Each line is judged, since a pattern can miss every other one.
    shares = [line[mask].mean() for marks, masks in ((marked, lines), (marked.T, lines.T))
              for line, mask in zip(marks, masks) if mask.sum() > 100]
    assert len(shares) == 15 and min(shares) >= 0.05
    assert round(marked[lines].mean(), 2) <= 0.5
    assert marked[screen.where(screens.SERIES[0])].mean() >= 0.95


@pytest.mark.parametrize("size, font", [(20, pages.SANS), (26, screens.BOLD), (40, pages.SANS)],
                         ids=["20", "26 bold", "40"])
@pytest.mark.parametrize("inks, hues", [
    (SIX, {"#ef4444": "r", "#4caf50": "g", "#3b82f6": "b", "#fbd024": "y"}),
    ("kwr", {"#ef4444": "r", "#db4437": "r"}),
], ids=[SIX, "kwr"])
def test_large_text_on_a_dark_theme_keeps_its_hue(show, inks, hues, size, font):
    screen = screens.dark_theme(list(hues), size, font)
    shown = show(screen.picture, inks)
    # White may lighten the letters.
    assert [color for color, letter in hues.items()
            if (shown[screen.where(color)] == LETTERS.index(letter)).mean() < 0.4] == []


def inks_of_series(show, inks):
    screen = screens.chart()
    shown = show(screen.picture, inks)
    return [np.bincount(shown[screen.where(color)]) for color in screens.SERIES]


@on_each_glass
def test_a_line_keeps_one_ink(show, inks):
    for color, counts in zip(screens.SERIES, inks_of_series(show, inks)):
        assert counts.max() >= 0.95 * counts.sum() and counts.argmax() != WHITE, color


def test_four_series_stay_distinct_on_six_colours(show):
    letters = [LETTERS[counts.argmax()] for counts in inks_of_series(show, SIX)[:4]]
    assert len(set(letters)) == 4, letters


def sample(name):
    return photograph(name, (400, 300)).convert("RGB")


def mounted(picture):
    mount = Image.new("RGB", (picture.width + 60, picture.height + 60), "white")
    mount.paste(picture, (30, 30))
    return mount


def in_palette(picture, colors):
    palette = Image.new("P", (1, 1))
    palette.putpalette(bytes.fromhex(colors))
    return picture.quantize(palette=palette)


PICTURES = {
    "photograph": lambda: sample("astronaut"),
    "in a mount": lambda: mounted(sample("camera")),
    "blown JPEG": lambda: pages.as_jpeg(sample("camera").point(lambda v: 1.7 * v - 70), 60),
    "scanned page": lambda: Image.fromarray(data.page()),
    "scanned writing": lambda: Image.fromarray(data.text()),
    "GIF of 256": lambda: sample("rocket").quantize(256),
    "GIF of 16": lambda: sample("camera").quantize(16),
    "dithered GIF": lambda: sample("coffee").quantize(palette=sample("coffee").quantize(16)),
    "web palette": lambda: sample("rocket").convert("P"),
    "four greys": lambda: in_palette(sample("camera"), "000000 555555 aaaaaa ffffff"),
    "four greens": lambda: in_palette(sample("astronaut"), "0f380f 306230 8bac0f 9bbc0f"),
}


def patched_pixels(converter, show, picture, inks, mask):
    plain = [converter.run(np.asarray(picture), inks, mode).inks
             for mode in ("diffusion", "ordered")]
    return patched(show(picture, inks), plain, mask)


@pytest.mark.parametrize("inks", ("kw", SIX))
@pytest.mark.parametrize("name", PICTURES)
def test_pictures_get_no_patches(converter, show, name, inks):
    picture = PICTURES[name]().convert("RGB")
    assert patched_pixels(converter, show, picture, inks, np.ones(picture.size[::-1], bool)) < 64


@on_each_glass
def test_hatching_is_not_taken_for_letters(converter, show, inks):
    """The strokes may come out crisper, so only what lies between them is judged."""
    screen = screens.hatched_drawing()
    between = np.any([screen.where(fill) for fill in screens.HATCHED], axis=0)
    assert patched_pixels(converter, show, screen.picture, inks, between) < 64


@on_each_glass
@pytest.mark.parametrize("before, after", [
    ("10:47", "10:48"), ("19:59", "20:00"), ("Buy mil", "Buy milk"), ("B", "Bu")])
def test_a_character_changes_inks_only_near_itself(converter, inks, before, after):
    for style in (*screens.STYLES, ("white", "black"), (screens.DARK_PAGE, "#ef4444")):
        old, new = (screens.clock(text, *style).pixels for text in (before, after))
        rows, columns = np.nonzero((old != new).any(axis=2))
        changed = converter.run(old, inks, "auto").inks != converter.run(new, inks, "auto").inks
        assert changed.any(), style
        changed[max(rows.min() - 16, 0):rows.max() + 17,
                max(columns.min() - 16, 0):columns.max() + 17] = False
        assert not changed.any(), style


@pytest.mark.parametrize("font", (pages.SANS, screens.BOLD, pages.SERIF),
                         ids=["sans", "bold", "serif"])
def test_a_clock_of_any_size_leaves_its_card_alone(converter, font):
    random = np.random.default_rng(7)
    for size in (12, 17, 24, 34, 48, 72, 96):
        corners = set()
        for hour, minute in random.integers(0, (24, 60), (5, 2)):
            screen = screens.Screen("white", (400, 160))
            screen.fill((10, 10, 390, 150), "#f97316", 10)
            screen.text((24, 20), f"{hour:02}:{minute:02}", "white", size, font)
            corners.add(converter.run(screen.pixels, "kw", "auto").inks[130:, 340:].tobytes())
        assert len(corners) == 1, size


@on_each_glass
def test_the_first_label_changes_only_its_own_card(converter, inks):
    screen = screens.Screen("white")
    for left in (10, 250):
        screen.fill((left, 10, left + 200, 150), "#6b7280", 10)
    before = converter.run(screen.pixels, inks, "auto").inks
    screen.text((30, 30), "B", "white", 20)
    rows, columns = np.nonzero(converter.run(screen.pixels, inks, "auto").inks != before)
    assert (rows.min(), rows.max(), columns.min(), columns.max()) == (10, 149, 10, 209)


@on_each_glass
def test_a_dark_chip_can_be_seen_on_a_dark_row(show, inks):
    screen = screens.Screen("#002f87")
    screen.text((16, 40), "09:10 Harbour Road", "white", 20)
    screen.fill((260, 30, 460, 80), "#e87722", 6)
    screen.text((280, 42), "Line 8", "white", 20)
    shown = show(screen.picture, inks)
    assert np.linalg.norm(mean_look(shown, screen.where("#e87722"))
                          - mean_look(shown, screen.where("#002f87"))) >= 4


@pytest.mark.parametrize("inks", ("kw", "kwr"))
def test_without_yellow_an_orange_card_is_lighter_than_a_red_one(show, inks):
    cards = {fill: screens.clock("Alarm", fill, "white") for fill in ("#f97316", "#ef4444")}
    orange, red = (mean_look(show(card.picture, inks), card.where(fill))[0]
                   for fill, card in cards.items())
    assert orange >= red + 4


def test_a_clock_beside_a_photograph_leaves_the_rest_alone(converter):
    surroundings = set()
    for minute in range(0, 60, 4):
        screen = screens.Screen("#f3f4f6", (600, 300))
        screen.picture.paste(photograph("astronaut", (300, 300)))
        screen.text((340, 30), f"11:{minute:02}", "#111111", 48)
        shown = converter.run(screen.pixels, "kw", "auto").inks
        assert (shown[120:, 310:] == WHITE).all(), minute
        surroundings.add(shown[:, :300].tobytes())
    assert len(surroundings) == 1


@on_each_glass
def test_short_words_in_a_ruled_table_can_be_read(show, least_read, inks):
    screen = screens.Screen("#333333", (481, 187))
    fills = "#92d050", "#c6efce", "#f4b084", "#9bc2e6", "#d9d9d9"
    for cell in range(24):
        x, y = 1 + cell % 4 * 120, 1 + cell // 4 * 31
        screen.fill((x, y, x + 119, y + 30), fills[cell % 5])
        screen.label((x + 6, y + 6), ("Free", "84.5", "Gym")[cell % 3], "black", 15)
    shown = show(screen.picture, inks)
    assert mean(shares_read([(label, shown) for label in screen.labels])) >= least_read


@on_each_glass
def test_a_small_badge_suits_its_text_and_not_the_page(show, inks):
    screen = screens.Screen("white", (400, 60))
    for number, fill in enumerate(("#ffc107", "#0dcaf0", "#ffc107", "#0dcaf0")):
        x, y = 10 + 99 * number, 10 + 3 * number
        screen.fill((x, y, x + 66, y + 22), fill, 11)
        screen.text((x + 8, y + 4), "New 12", "black", 12, screens.BOLD)
    shown = show(screen.picture, inks)
    for fill in ("#ffc107", "#0dcaf0"):
        assert np.isin(shown[screen.where(fill)], harness.ink_numbers("wy")).mean() > 0.8, fill


def glass(shown):
    return Image.fromarray(NOMINAL[shown])


def with_one_tesseract(score):
    """A reference starts Tesseract for each line, which is slow: gather the lines, and rerun it."""
    with mock.patch("subprocess.run", return_value=CompletedProcess([], 0, b"")) as run:
        score()
    texts = pages.recognise([Image.open(io.BytesIO(call.kwargs["input"]))
                             for call in run.call_args_list])
    assert len(texts) == run.call_count
    with mock.patch("subprocess.run",
                    side_effect=[CompletedProcess([], 0, text.encode()) for text in texts]):
        return score()


@pytest.mark.filterwarnings("ignore:the load_module")
@on_each_glass
def test_a_browsers_screens_by_the_reference(outside, show, least_read, inks):
    score, folder = runpy.run_path(str(outside("tools/screen-score"))), outside("inputs/screens")
    verdicts, shares = [], []
    for path in sorted(set(folder.glob("*.png")) - set(folder.glob("*-text.png"))):
        source, text = Image.open(path).convert("RGB"), path.with_stem(path.stem + "-text")
        shown = glass(show(source, inks))
        verdicts += score["blotted"](source, shown)
        if text.exists():
            shares += with_one_tesseract(lambda: score["labels_read"](source, shown,
                                                                      Image.open(text)))
    assert len(verdicts) >= 90 and len(shares) >= 20
    assert sum(verdicts) <= 3 and mean(shares) >= least_read, (sum(verdicts), mean(shares))


@on_each_glass
def test_a_page_by_the_reference(outside, show, inks):
    score = runpy.run_path(str(outside("tools/page-score")))
    shown = glass(show(score["draw"](font=pages.SANS), inks))
    shares = with_one_tesseract(lambda: score["read"](shown, font=pages.SANS))
    assert mean(shares.values()) >= 0.97, shares
