# SPDX-License-Identifier: GPL-2.0-only
"""Pictures that another program has dithered in its own colours for the inks."""
import base64
import io

import numpy as np
import pytest
from PIL import Image

from support.guest_run import wired
from support.pictures import INKS, assert_same, noise

MONO, RED, FOUR = "waveshare-4in2-v2", "waveshare-4in2b", "waveshare-4in37g"
SIX, SEVEN = "waveshare-7in3e", "waveshare-7in3f"
LETTERS = "kwrygbo"
SPECTRA = "1f2226 b9c7c9 62201e c1bb1e 35563a 233f8e"
INKY_PURE = "000000 ffffff ff0000 ffff00 00ff00 0000ff ff8c00"


def colours(text):
    return np.array([list(bytes.fromhex(word)) for word in text.split()])


@pytest.fixture
def shown(previewed, tmp_path):
    """Random dots in these colours. The same number of colours gives the same places."""
    def run(panel, palette, name="dots.png"):
        places = np.random.default_rng(0).integers(len(palette), size=(48, 64))
        picture = Image.fromarray(np.uint8(places), "P")
        picture.putpalette(np.uint8(palette).tobytes())
        picture.save(tmp_path / name)
        return previewed(panel, "show", "--centre", name)
    return run


def nominal(letters):
    return [INKS[letter] for letter in letters]


@pytest.mark.parametrize("panel, palette", [
    (SIX, "020202 bec8c8 871300 cdca00 27663c 05409e"), (SIX, SPECTRA),
    (SIX, "191e21 e8e8e8 b21318 efde44 125f20 2157ba"),
    (SIX, "212122 b9b1b1 610e0e c8af4b 193d1e 4152a0"),
    (SIX, "1a0d23 b9cacd 790900 cab800 285239 00458b"),
    (SEVEN, "191e21 f1f1f1 d20e13 f3cf11 53a428 31318f b85e1c"),
    (FOUR, "0a070e adb2ae 55180e ac8000"), (FOUR, "050505 c8c8c8 780f05 c8b400"),
    (RED, "050505 c8c8c8 780f05"), (MONO, "050505 dcdcdc"),
])
def test_a_published_palette_is_shown_dot_for_dot(shown, panel, palette):
    palette = colours(palette)
    assert_same(shown(panel, palette), shown(panel, nominal(LETTERS[:len(palette)])))


@pytest.mark.parametrize("panel, saturated", [
    (SEVEN, "393039 ffffff 9c484b d0be47 3a5b46 3d3b5e b16a49"),
    (SEVEN, "000000 d9f2ff f55022 ffff44 037c4c 1b2ec6 ef792c"),
    (SIX, "000000 a1a4a5 9c484b d0be47 3a5b46 3d3b5e"), (FOUR, "0d0d0d 474747 2a0d0a 513e0a"),
])
def test_so_are_pimoronis_blends(shown, panel, saturated):
    saturated = colours(saturated)
    count = len(saturated)
    wanted = shown(panel, nominal(LETTERS[:count]))
    for share in (0, 0.3, 0.5, 0.57, 0.7, 0.75, 1):
        blend = (saturated * share + colours(INKY_PURE)[:count] * (1 - share)).astype(int)
        assert_same(shown(panel, blend), wanted, f"saturation {share}")


@pytest.mark.parametrize("panel, letters", [(SIX, "kw"), (SIX, "gb"), (SIX, "wry"), (RED, "kwr")])
def test_a_part_of_a_palette_is_enough(shown, panel, letters):
    part = colours(SPECTRA)[[LETTERS.index(letter) for letter in letters]]
    assert_same(shown(panel, part, "dots.gif"), shown(panel, nominal(letters)))


@pytest.mark.parametrize("panel, palette", [
    (MONO, "000000 555555 aaaaaa ffffff"), (MONO, "000000 a0a0a0"), (SIX, "a1a4a5"),
    (SIX, "000000 555555 aaaaaa ffffff"), (SIX, "0f380f 306230 8bac0f 9bbc0f"),
    (SIX, "1f2226 bec8c8 790900"), (SIX, SPECTRA + " 808080"), (RED, "1f2226 b9c7c9 c1bb1e"),
], ids=["four greys", "two greys", "one grey", "greys on colour", "greens", "three palettes",
        "a colour more", "an ink that it lacks"])
def test_any_other_picture_is_dithered(previewed, tmp_path, panel, palette):
    bars = np.uint8(colours(palette)).repeat(32, axis=0)[None].repeat(32, axis=0)
    Image.fromarray(bars).save(tmp_path / "bars.png")
    glass = np.asarray(previewed(panel, "show", "--centre", "--dither", "ordered", "bars.png"))
    top, left = (np.subtract(glass.shape, bars.shape) // 2)[:2]
    drawn = glass[top:top + 32, left:left + bars.shape[1]]
    assert any((bar != bar[0, 0]).any() for bar in np.hsplit(drawn, len(palette.split())))


def test_an_attached_panels_own_ink_colors_are_a_palette(boot):
    dots = noise((400, 300), "kwr")
    dull = np.asarray(dots) // 255 * 100 + 60
    run = boot([wired(RED, 0)], """
        put min_interval 0
        epaperctl set ink_colors 'black=3c3c3c white=a0a0a0 red=a03c3c'
        epaperctl show dull.png; keep dull
        epaperctl clear red --blend --preview red.png; say red base64 red.png
    """, {"dull.png": Image.fromarray(dull)}, kernel="debian")
    run.assert_shows(dots, "dull")
    red = Image.open(io.BytesIO(base64.b64decode(run.said("red")))).convert("RGB")
    assert red.getcolors() == [(400 * 300, (255, 100, 100))]
