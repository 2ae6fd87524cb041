# SPDX-License-Identifier: GPL-2.0-only
"""What an update costs a caller of the Python module, on the guest's instruction clock."""
import subprocess

from vm.common import ROOT

PROGRAM = """
import time, epaper
from PIL import Image, ImageDraw
panel = epaper.open()
for mode in ("1", "RGB"):
    image = Image.new(mode, panel.size, "white")
    panel.show(image)
    costs = []
    for second in range(20):
        ImageDraw.Draw(image).text((5, 12 * second), f"12:00:{second:02}", "black" if mode == "1"
                                   else "grey")
        start = time.monotonic()
        panel.show(image, wait=False)
        costs.append(1000 * (time.monotonic() - start))
        time.sleep(1)
    print(f"show(wait=False), mode {mode}: median {sorted(costs)[10]:.1f} ms, "
          f"most {max(costs):.1f} ms")
"""

if __name__ == "__main__":
    subprocess.run([ROOT / "tools/sim/run", "--panel", "waveshare-2in13-v4", "--python", "--icount",
                    "--busy-scale", "1", "--", f"python3 -c '{PROGRAM}'"], check=True)
