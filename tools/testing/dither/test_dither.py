# SPDX-License-Identifier: GPL-2.0-only
"""The colour conversion's guarantees, on the host and under the sanitizers."""
import shutil
from pathlib import Path

import numpy as np
import pytest

from support.dither import harness
from support.dither.glass import MEASURED, XYZ_OF_RGB, Floats, glasses, lab, light
from support.dither.harness import LETTERS, MODES, NOMINAL, Bytes, Converter, ink_numbers
from support.dither.pages import Page

INK_SETS = ("kw", "kwdl", "kwr", "kwy", "kwyr", "kwyrgb", "kwgbryo", "kwb")
DITHERED = ("ordered", "diffusion")
SPECTRA6 = "kwrygb"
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


def seen(shown: Bytes, count: int, inks: str) -> Floats:
    """The relative XYZ of each of count bands."""
    return np.mean([glass.mix(shares(shown, count)) for glass in glasses(inks)], axis=0)


def aim(colors: Bytes, inks: str) -> Floats:
    return np.mean([glass.aim(colors) for glass in glasses(inks)], axis=0)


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
    if set(inks) != set(SPECTRA6):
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
        some = "kw" + "".join(letter for letter in "rygbo" if random.random() < 0.7)
        for inks in (some, SPECTRA6, "kwdl"):
            check_guarantees(converter, inks, mode, int(random.integers(-100, 101)), colors)


@pytest.mark.parametrize("inks", ("kw", "kwdl", "kwr", "kwyr", SPECTRA6, "kwgbryo"))
@pytest.mark.parametrize("mode", DITHERED)
def test_greys_look_as_light_as_they_are(converter: Converter, mode: str, inks: str) -> None:
    colors = greys(range(0, 256, 5))
    reached = seen(converter.run(bands(colors), inks, mode).inks, len(colors), inks)
    # Spectra 6 gives up a little of its shadows' depth to cancel the violet of its black.
    slack = 0.015 if inks == SPECTRA6 else 0.006
    assert reached[:, 1] == pytest.approx(aim(colors, inks)[:, 1], abs=slack)


@pytest.mark.parametrize("inks", ("kw", "kwr", "kwyr", SPECTRA6, "kwgbryo"))
@pytest.mark.parametrize("mode", DITHERED)
def test_noisy_black_stays_solid(converter: Converter, mode: str, inks: str) -> None:
    picture = noise(128, 128)
    picture[32:96, 32:96] = noise(64, 64) % 3
    assert (converter.run(picture, inks, mode).inks[32:96, 32:96] == 0).mean() > 0.998


@pytest.mark.parametrize("inks", ("kwr", "kwy", "kwyr", SPECTRA6, "kwgbryo"))
@pytest.mark.parametrize("mode", DITHERED)
def test_colors_within_the_gamut_are_met(converter: Converter, mode: str, inks: str) -> None:
    mixes = np.zeros((24, len(LETTERS)))
    mixes[:, ink_numbers(inks)] = np.random.default_rng(3).dirichlet(
        [6, 3] + [1] * (len(inks) - 2), len(mixes))
    wanted = np.mean([glass.mix(mixes) for glass in glasses(inks)], axis=0)
    asked = wanted
    if inks != SPECTRA6:
        # Here a grey stands for black and white dots, with whatever tint they have.
        [glass] = glasses(inks)
        roots, ink = wanted ** (1 / glass.exponent), glass.roots[0]
        asked = (roots - (ink - ink[1]) * (1 - roots[:, 1:2]) / (1 - ink[1])) ** glass.exponent
    black = aim(NOMINAL[0], inks)
    source = (asked - black) / (1 - black) @ np.linalg.inv(XYZ_OF_RGB).T
    codes = np.searchsorted(light(greys(range(256)))[:, 0], source).astype(np.uint8)

    reached = seen(converter.run(bands(codes), inks, mode).inks, len(mixes), inks)
    errors = np.linalg.norm(lab(reached) - lab(wanted), axis=1)
    # Close to the gamut's surface, some of the grid's nodes lie outside it.
    assert errors.mean() < 1 and errors.max() < 3


@pytest.mark.parametrize("inks", ("kwr", "kwyr", SPECTRA6, "kwgbryo"))
def test_both_modes_give_the_same_colors(converter: Converter, inks: str) -> None:
    colors = noise(1, 60)[0]
    ordered, diffused = (lab(seen(converter.run(bands(colors), inks, mode).inks, 60, inks))
                         for mode in DITHERED)
    assert np.linalg.norm(diffused - ordered, axis=1).max() < 2


@pytest.mark.parametrize("inks", ("kw", "kwr", "kwy", SPECTRA6, "kwgbryo"))
@pytest.mark.parametrize("lacking", (0x00ffff, 0xff00ff, 0x0040ff, 0x40ff00))
def test_lacking_colors_do_not_smear(converter: Converter, lacking: int, inks: str) -> None:
    picture = bands(harness.rgb([0xbcbcbc]), 256, 256)
    alone = converter.run(picture, inks, "diffusion").inks
    picture[:192, 32:224] = harness.rgb([lacking])
    shown = converter.run(picture, inks, "diffusion").inks
    for border in (shown[192:196, 32:224], shown[:192, 28:32], shown[:192, 224:228]):
        assert set(border.ravel()) == set(alone.ravel())
        assert shares(border, 1)[0] == pytest.approx(shares(alone, 1)[0], abs=0.05)


@pytest.mark.parametrize("inks", ("kw", "kwdl", "kwr", SPECTRA6))
@pytest.mark.parametrize("mode", DITHERED)
@pytest.mark.parametrize("color", (0xf7f7f7, 0xeff6ff, 0xfef2f2), ids="{:06x}".format)
def test_a_low_pale_fill_gets_its_dots(converter: Converter, color: int, mode: str,
                                       inks: str) -> None:
    picture = bands(harness.rgb([0xffffff]), 200, 256)
    picture[20:32] = picture[60:] = harness.rgb([color])
    dots = converter.run(picture, inks, mode).inks != WHITE
    assert dots[120:].mean() > 0.03
    assert dots[20:32].mean() == pytest.approx(dots[120:].mean(), rel=0.2)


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
        curves.append(seen(shown, len(colors), inks)[:, 1])
    assert np.diff(curves, axis=1).min() > -0.002
    assert np.diff(np.mean(curves, axis=1)).min() > 0.01


@pytest.mark.parametrize("inks", ("kw", "kwr"))
@pytest.mark.parametrize("mode", (*DITHERED, "auto"))
def test_contrast_turns_about_middle_grey(converter: Converter, mode: str, inks: str) -> None:
    picture = bands(greys(range(64, 193, 64)))
    dark, middle, bright = np.transpose([
        seen(converter.run(picture, inks, mode, contrast=contrast).inks, 3, inks)[:, 1]
        for contrast in (-100, -50, 0, 50, 100)])
    assert np.diff(dark).max() < -0.005 and np.diff(bright).min() > 0.05
    assert middle == pytest.approx(aim(picture[64, 0], inks)[1], abs=0.006)


@pytest.mark.parametrize("inks", ("kwr", SPECTRA6))
def test_saturation_runs_from_grey_to_more_colour(converter: Converter, inks: str) -> None:
    picture = bands(harness.rgb([0xb08888]))
    results = [converter.run(picture, inks, "ordered", saturation=saturation).inks
               for saturation in (-100, -50, 0, 50, 100)]
    reached = np.vstack([seen(result, 1, inks) for result in results])
    redness = lab(reached)[:, 1]
    assert np.diff(redness).min() > 0.5
    assert reached[0, 1] == pytest.approx(aim(picture[0, 0], inks)[1], abs=0.006)
    assert abs(redness[0]) < 2 if inks == SPECTRA6 else results[0].max() == WHITE


def test_the_default_looks_are_the_published_ones(converter: Converter) -> None:
    measured = np.mean([glass.inks for glass in MEASURED], axis=0) / [95.05, 100, 108.9]
    codes = abs(light(greys(range(256)))[:, :1, None]
                - measured @ np.linalg.inv(XYZ_OF_RGB).T).argmin(axis=0)
    picture = noise(40, 64)
    for inks, colors in ((SPECTRA6, codes @ [1 << 16, 1 << 8, 1]),
                         ("kwry", (0x0a070e, 0xadb2ae, 0x55180e, 0xac8000)),
                         ("kwrygbo", harness.PIMORONI.values())):
        assert (converter.run(picture, inks, "ordered").inks
                == converter.run(picture, inks, "ordered", colors=dict(zip(inks, colors))).inks
                ).all()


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
    for inks in ("kw", "kwdl", SPECTRA6, "kwgbryo"):
        for mode in MODES:
            assert (other.run(picture, inks, mode, tone=20).inks
                    == converter.run(picture, inks, mode, tone=20).inks).all(), (inks, mode)
