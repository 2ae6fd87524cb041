# SPDX-License-Identifier: GPL-2.0-only
"""The driver going away from large panels while they wake, load, refresh and rest."""
import pytest

from support.catalogue import all_panels
from support.pictures import filled, noise
from support.words import grey_noise

ENDINGS = {"unbind": "unbind; keep {0}; kms_close; bind",
           "rmmod": "kms_close; rmmod epaper; keep {0}; modprobe epaper",
           "suspend": "suspend 0; keep {0}; kms_close"}


@pytest.mark.parametrize("panel, stages", [("waveshare-10in85", [0.1, 1, 3, 6]),
                                           ("waveshare-6in", [0.5, 2.2, 3.5, 4.7, 5.5])])
def test_the_picture_arrives_and_the_panel_sleeps(debug_boot, long, panel, stages):
    size = all_panels()[panel].size
    picture = grey_noise(size) if panel == "waveshare-6in" else noise(size)
    cases = [(action, seconds) for n, seconds in enumerate(stages)
             for action in (ENDINGS if long else [list(ENDINGS)[n % 3]])]
    script = "".join(f"""
        kms_open; kms load p.raw; kms fill 0 0 {n + 1} 9 000000; kms show; sleep {seconds}
        {ENDINGS[action].format(n)}
    """ for n, (action, seconds) in enumerate(cases))
    # A small change is pending, and on sixteen greys only half drawn.
    run = debug_boot(panel, script + """
        kms_open; kms load p.raw; kms show; settle
        kms fill 0 0 40 40 000000; kms flip; poweroff -f
    """, {"p.raw": picture})

    for n in range(len(cases)):
        run.assert_shows(filled(picture, 0, 0, n + 1, 9, (0, 0, 0)), str(n))
        run.assert_asleep(str(n))
    run.assert_shows(filled(picture, 0, 0, 40, 40, (0, 0, 0)))
    run.assert_asleep()
