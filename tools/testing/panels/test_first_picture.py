# SPDX-License-Identifier: GPL-2.0-only
"""From one line of config.txt to a photograph on the glass."""
import numpy as np
import pytest
from PIL import Image

from support.catalogue import all_panels
from support.dither.photographs import photograph
from support.loaders import each_loader


def blocks(picture):
    return np.asarray(picture.convert("L").resize((12, 16), Image.Resampling.BOX), float).ravel()


@pytest.mark.parametrize("dtmerge", each_loader("DTMERGE"))
@pytest.mark.parametrize("panel", ["waveshare-2in13-v4", "waveshare-13in3e",
                                   "inky-impression-13in3"])
def test_a_photograph(boot, panel, dtmerge):
    source = photograph("astronaut", all_panels()[panel].size)
    run = boot(panel, "epaperctl show photo.png", {"photo.png": source}, kernel="debian",
               options=["--dtmerge", dtmerge] if dtmerge else [])
    assert np.corrcoef(blocks(run.picture()), blocks(source))[0, 1] > 0.9
