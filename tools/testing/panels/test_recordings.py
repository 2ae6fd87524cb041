# SPDX-License-Identifier: GPL-2.0-only
"""Our registers at refresh time, against drivers that work on real glass."""
import subprocess

import pytest

from support.catalogue import FAST
from support.guest_run import ROOT, client, suffix, wired
from support.recordings import CASES

# Every register is compared but those for addressing, the border, the sensor and the steps to run,
# whose effect the glass shows.
SOLOMON_IGNORED = set("01 11 18 21 22 37 3c 44 45 4e 4f".split())
ULTRACHIP_IGNORED = set("41 50 61 65 90".split())
PANELS = sorted({case[0] for case in CASES})


def registers(trace):
    replay = subprocess.run([ROOT / "tools/sim/replay", "--registers", trace],
                            capture_output=True, text=True, check=True)
    return [dict(pair.split("=") for pair in line.split()[2:])
            for line in replay.stdout.splitlines() if line.startswith("refresh ")]


def each_refresh(n, panel):
    fast = [f"put waveform fast {n}", f"echo 1 >$DEVICES/spi0.{n}/refresh", f"settle {n}"]
    return client(f"put partial 1 {n} 2>/dev/null || true", "show", f"settle {n}",
                  "fill 0 0 8 8 ffffff", "flip", f"settle {n}", *fast * (panel in FAST), cs=n)


@pytest.mark.parametrize("panels", [PANELS[0::2], PANELS[1::2]], ids=["even", "odd"])
def test_registers_match_the_recordings(boot, shared, panels):
    run = boot([wired(panel, n) for n, panel in enumerate(panels)],
               "".join(each_refresh(n, panel) for n, panel in enumerate(panels)), kernel="debian")

    for panel, our_refresh, recording, their_refresh, intended in CASES:
        if panel not in panels:
            continue
        ours = registers(run.out / f"bus{suffix(panels.index(panel))}.trace")[our_refresh]
        theirs = registers(shared / f"traces/{recording}.trace")[their_refresh]
        ignored = SOLOMON_IGNORED if "44" in ours else ULTRACHIP_IGNORED
        differences = {name: ours.get(name) for name in {*ours, *theirs} - ignored
                       if ours.get(name) != theirs.get(name)}
        assert differences == {name: value for name, (value, _) in intended.items()}, recording
