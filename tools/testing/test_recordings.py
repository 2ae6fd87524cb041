# SPDX-License-Identifier: GPL-2.0-only
"""Our registers at refresh time, against drivers that work on real glass."""
import subprocess

import pytest

from guest_run import ROOT, client
from pictures import panel_noise

# Voltages, booster, VCOM, waveform, and the timing that stretches a waveform.
SOLOMON = ["03", "04", "0c", "2c", "32", "3a", "3b", "3f"]
ULTRACHIP = ["00", "01", "06", "20", "21", "22", "23", "24", "30", "60", "82", "e0", "e5"]

VENDOR_FULL = ("66664466aa118008111881181188118811880000ffffffff5fafffff2f00",
               "Good Display's table for this glass; the recording has one for a sibling")
VENDOR_PARTIAL = ("10181828181818180800000000000000000000001311226311" + "00" * 5, VENDOR_FULL[1])
VENDOR_VCOM = ("77", "the level that goes with Good Display's tables")

# panel, our refresh, recording, its refresh, registers, {register: (our value, why)}
CASES = [
    ("gdeh0154d27", 0, "waveshare-1in54", 0, SOLOMON, {"32": VENDOR_FULL, "2c": VENDOR_VCOM}),
    ("gdeh0154d27", 0, "gxepd2-154", 0, SOLOMON, {"32": VENDOR_FULL, "2c": VENDOR_VCOM}),
    ("gdeh0154d27", 1, "gxepd2-154", -1, SOLOMON, {"32": VENDOR_PARTIAL, "2c": VENDOR_VCOM}),
    ("gdew042c37", 0, "waveshare-4in2bc", 0, ULTRACHIP, {}),
    ("gdew075t8", 0, "waveshare-7in5", 0, ULTRACHIP, {}),
    ("gdew075t8", 0, "gxepd2-750", 0, ULTRACHIP, {}),
]


def registers(trace):
    replay = subprocess.run([ROOT / "tools/sim/replay", "--registers", trace],
                            capture_output=True, text=True, check=True)
    return [dict(pair.split("=") for pair in line.split()[2:])
            for line in replay.stdout.splitlines() if line.startswith("refresh ")]


def assert_as_recorded(ours, theirs, compared, intended):
    differences = {name: ours.get(name) for name in compared if ours.get(name) != theirs.get(name)}
    assert differences == {name: value for name, (value, _) in intended.items()}


@pytest.mark.parametrize("panel", sorted({case[0] for case in CASES}))
def test_registers_match_the_recordings(boot, shared, panel):
    run = boot(panel, client("load p.raw", "show", "settle", "fill 8 8 8 8 000000",
                             "damage 8 8 8 8", "settle"), {"p.raw": panel_noise(panel)})
    ours = registers(run.out / "bus.trace")
    for name, our_refresh, recording, their_refresh, compared, intended in CASES:
        if name == panel:
            theirs = registers(shared / f"traces/{recording}.trace")[their_refresh]
            assert_as_recorded(ours[our_refresh], theirs, compared, intended)
