# SPDX-License-Identifier: GPL-2.0-only
"""The colour conversion's guarantees, on the host and under the sanitizers."""
import shutil
from pathlib import Path

import numpy as np
import pytest

from support.dither import harness
from support.dither.harness import LETTERS, MODES, NOMINAL, ON_PAPER, Bytes, Converter, ink_numbers
from support.dither.pages import Page
from support.dither.photographs import light

INK_SETS = ("kw", "kwdl", "kwr", "kwy", "kwyr", "kwyrgb", "kwgbryo", "kwdlr", LETTERS)
DITHERED = ("ordered", "diffusion")
WHITE = LETTERS.index("w")


@pytest.fixture(scope="module")
def converter(tmp_path_factory: pytest.TempPathFactory) -> Converter:
    return harness.build(tmp_path_factory.mktemp("dither"), harness.SANITIZERS)


def noise(height: int, width: int, channels: int = 3, seed: int = 0) -> Bytes:
    return np.random.default_rng(seed).integers(0, 256, (height, width, channels), np.uint8)


def bands(colors: Bytes, height: int = 64, width: int = 128) -> Bytes:
    return np.tile(colors[:, None, None], (1, height, width, 1)).reshape(-1, width, 3)


def greys(codes: range) -> Bytes:
    return harness.rgb([code * 0x010101 for code in codes])


def shares(shown: Bytes, count: int) -> list[list[float]]:
    """For each of count bands, the share of each ink."""
    return [list(np.bincount(band, minlength=len(LETTERS)) / band.size)
            for band in shown.reshape(count, -1)]


def check_guarantees(converter: Converter, inks: str, mode: str, tone: int,
                     colors: dict[str, int] | None = None) -> None:
    random = np.random.default_rng(1)
    picture = noise(96, 131)
    kind = random.integers(0, 3, picture.shape[:2])
    named = random.choice(ink_numbers(inks), kind.shape)
    picture[kind == 0] = NOMINAL[named[kind == 0]]
    picture[kind == 1] = picture[kind == 1][:, :1]

    shown = converter.run(picture, inks, mode, tone=tone, contrast=-tone, saturation=tone,
                          colors=colors).inks
    assert set(np.unique(shown)) == set(ink_numbers(inks))
    assert (shown == named)[kind == 0].all()
    assert set(shown[kind == 1]) <= set(ink_numbers("kwdl"))


@pytest.mark.parametrize("inks", INK_SETS)
@pytest.mark.parametrize("mode", MODES)
def test_nominal_colors_pass_and_greys_stay_neutral(converter: Converter, mode: str,
                                                    inks: str) -> None:
    for tone in (-100, 0, 37, 100, 2 ** 31 - 1):
        check_guarantees(converter, inks, mode, tone)


@pytest.mark.parametrize("mode", DITHERED)
def test_guarantees_hold_for_any_ink_colors(converter: Converter, mode: str) -> None:
    random = np.random.default_rng(2)
    looks = [dict.fromkeys(LETTERS, color) for color in (0, 0x808080, 0xffffff)]
    looks += [{"k": 0xffffff, "w": 0}, dict.fromkeys("rygbodl", 0xff0000)]
    for black, white in 8 * [(0, 0xffffff), (0, 0x0e0e0e), (0xfefefe, 0xffffff), (0, 0x10ff10)]:
        codes = random.choice([0, 1, 13, 128, 254, 255], (len(LETTERS), 3))
        for choice in (codes, random.integers(0, 256, codes.shape)):
            looks.append({**dict(zip(LETTERS, choice @ [1 << 16, 1 << 8, 1])),
                          "k": black, "w": white})
    for colors in looks:
        inks = "kw" + "".join(letter for letter in LETTERS[2:] if random.random() < 0.7)
        check_guarantees(converter, inks, mode, int(random.integers(-100, 101)), colors)


@pytest.mark.parametrize("inks", ("kw", "kwdl", "kwr", "kwgbryo", "kwdlr"))
@pytest.mark.parametrize("mode", DITHERED)
def test_greys_average_to_their_light(converter: Converter, mode: str, inks: str) -> None:
    colors = greys(range(0, 256, 5))
    shown = converter.run(bands(colors), inks, mode).inks
    reached = np.array(shares(shown, len(colors))) @ light(NOMINAL)
    assert reached == pytest.approx(light(colors), abs=0.006)


@pytest.mark.parametrize("inks", ("kwr", "kwy", "kwyr", "kwgbryo"))
@pytest.mark.parametrize("mode", DITHERED)
def test_colors_within_the_gamut_are_met(converter: Converter, mode: str, inks: str) -> None:
    paper = light(ON_PAPER)
    black, white = paper[ink_numbers("kw")]
    mixes = np.random.default_rng(3).dirichlet([6, 3] + [1] * (len(inks) - 2), 24)
    wanted = mixes @ paper[ink_numbers(inks)]
    codes = np.searchsorted(light(greys(range(256)))[:, 0], (wanted - black) / (white - black))

    shown = converter.run(bands(codes.astype(np.uint8)), inks, mode).inks
    assert np.array(shares(shown, len(mixes))) @ paper == pytest.approx(wanted, abs=0.02)


@pytest.mark.parametrize("inks", ("kwr", "kwyr", "kwgbryo", LETTERS))
def test_both_modes_use_the_same_shares(converter: Converter, inks: str) -> None:
    colors = noise(1, 60)[0]
    ordered, diffused = (np.array(shares(converter.run(bands(colors), inks, mode).inks, 60))
                         for mode in DITHERED)
    assert diffused == pytest.approx(ordered, abs=0.02)


@pytest.mark.parametrize("inks", ("kw", "kwr", "kwy", "kwgbryo"))
@pytest.mark.parametrize("lacking", (0x00ffff, 0xff00ff, 0x0040ff, 0x40ff00))
def test_lacking_colors_do_not_smear(converter: Converter, lacking: int, inks: str) -> None:
    picture = bands(harness.rgb([0xbcbcbc]), 256, 256)
    picture[:192, 32:224] = harness.rgb([lacking])
    shown = converter.run(picture, inks, "diffusion").inks
    for border in (shown[192:196, 32:224], shown[:192, 28:32], shown[:192, 224:228]):
        assert set(border.ravel()) == set(ink_numbers("kw"))
        assert (border == WHITE).mean() == pytest.approx(0.5, abs=0.05)


def test_gradients_do_not_jump_at_a_nominal_color(converter: Converter) -> None:
    for ink in ink_numbers("rygbo"):
        almost = NOMINAL[ink:ink + 1] ^ np.uint8(3)
        assert (converter.run(bands(almost), "kwgbryo", "ordered").inks == ink).mean() > 0.95


@pytest.mark.parametrize("inks", ("kw", "kwdl", "kwr"))
@pytest.mark.parametrize("mode", MODES)
def test_tone_lightens_and_keeps_the_order(converter: Converter, mode: str, inks: str) -> None:
    colors = greys(range(0, 256, 5))
    curves = []
    for tone in (-100, -50, 0, 50, 100):
        shown = converter.run(bands(colors), inks, mode, tone=tone).inks
        curves.append(np.array(shares(shown, len(colors))) @ light(NOMINAL)[:, 0])
    assert np.diff(curves, axis=1).min() > -0.002
    assert np.diff(np.mean(curves, axis=1)).min() > 0.01


@pytest.mark.parametrize("inks", ("kw", "kwr"))
@pytest.mark.parametrize("mode", (*DITHERED, "auto"))
def test_contrast_turns_about_middle_grey(converter: Converter, mode: str, inks: str) -> None:
    picture = bands(greys(range(64, 193, 64)))
    dark, middle, bright = np.transpose([
        np.array(shares(converter.run(picture, inks, mode, contrast=contrast).inks, 3))[:, WHITE]
        for contrast in (-100, -50, 0, 50, 100)])
    assert np.diff(dark).max() < -0.005 and np.diff(bright).min() > 0.05
    assert middle == pytest.approx(0.216, abs=0.006)


@pytest.mark.parametrize("inks", ("kwr", "kwyrgb"))
def test_saturation_runs_from_grey_to_more_colour(converter: Converter, inks: str) -> None:
    picture = bands(harness.rgb([0xb08888]))
    results = [converter.run(picture, inks, "auto", saturation=saturation).inks
               for saturation in (-100, -50, 0, 50, 100)]
    colored = [(result > WHITE).mean() for result in results]
    assert colored[0] == 0 and np.diff(colored).min() > 0.01
    luminance = light(picture[0, 0]) @ [0.2126, 0.7152, 0.0722]
    assert (results[0] == WHITE).mean() == pytest.approx(luminance, abs=0.006)


def test_six_colour_glass_has_its_own_inks(converter: Converter) -> None:
    spectra = dict(zip("kwrygb", (0x020202, 0xbec8c8, 0x871300, 0xcdca00, 0x27663c, 0x05409e)))
    picture = noise(40, 64)
    for inks, colors in (("kwrygb", spectra), ("kwrygbo", harness.PIMORONI)):
        assert (converter.run(picture, inks, "ordered").inks
                == converter.run(picture, inks, "ordered", colors=colors).inks).all()


@pytest.mark.parametrize("inks, pixel, ink, stronger", [("kwr", 0xc8a0a0, "r", 0xe02020),
                                                        ("kwdl", 0x404040, "d", 0x808080)])
def test_a_stronger_ink_is_used_more_sparingly(converter: Converter, inks: str, pixel: int,
                                               ink: str, stronger: int) -> None:
    picture = bands(harness.rgb([pixel]))
    usual, sparing = ((converter.run(picture, inks, "ordered", colors=colors).inks
                       == LETTERS.index(ink)).mean() for colors in (None, {ink: stronger}))
    assert 0 < sparing < 0.7 * usual


@pytest.mark.parametrize("inks", ("kw", "kwdl", "kwgbryo"))
@pytest.mark.parametrize("mode", ("none", "ordered"))
def test_a_pixel_depends_only_on_color_and_position(converter: Converter, mode: str,
                                                    inks: str) -> None:
    picture = noise(90, 150)
    whole = converter.run(picture, inks, mode).inks
    for x, y, width in ((0, 0, 1), (3, 70, 7), (61, 5, 8), (67, 66, 83)):
        part = np.s_[y:y + 20, x:x + width]
        area = (x, y, x + width, y + 20)
        assert (converter.run(picture, inks, mode, area=area).inks == whole[part]).all()

    kept = noise(90, 150, seed=4)[..., 0] < 128
    changed = np.where(kept[..., None], picture, noise(90, 150, seed=5))
    assert (converter.run(changed, inks, mode).inks == whole)[kept].all()


def test_mono_none_is_a_luma_threshold(converter: Converter) -> None:
    picture = noise(200, 203)
    luma = picture @ np.array([0.299, 0.587, 0.114])
    shown = converter.run(picture, "kw", "none").inks
    assert (shown == (luma >= 128))[abs(luma - 128) > 1].all()


@pytest.mark.parametrize("inks", ("kw", "kwgbryo"))
@pytest.mark.parametrize("mode", MODES)
def test_the_top_byte_is_ignored(converter: Converter, mode: str, inks: str) -> None:
    for width in (1, 2, 67):
        picture = noise(40, width, channels=4)
        assert (converter.run(picture, inks, mode).inks
                == converter.run(picture[..., 1:], inks, mode).inks).all()


@pytest.mark.parametrize("compiler, flags, emulator", [
    ("aarch64-linux-gnu-gcc", ["-mgeneral-regs-only"], "qemu-aarch64"),
    ("arm-linux-gnueabi-gcc", ["-march=armv6"], "qemu-arm"),
    ("powerpc-linux-gnu-gcc", [], "qemu-ppc"),
], ids=["arm64", "armv6", "big-endian"])
def test_other_processors_agree(converter: Converter, tmp_path: Path, compiler: str,
                                flags: list[str], emulator: str) -> None:
    if not (shutil.which(compiler) and shutil.which(emulator)):
        pytest.skip(f"needs {compiler} and {emulator}")
    other = harness.build(tmp_path, ["-static", *flags], compiler, [emulator])
    picture = noise(150, 277, channels=4)
    picture[50:, :, 1:] = np.asarray(Page().draw())[380:, :277]
    for inks in ("kw", "kwdl", "kwgbryo"):
        for mode in MODES:
            assert (other.run(picture, inks, mode, tone=20).inks
                    == converter.run(picture, inks, mode, tone=20).inks).all(), (inks, mode)
