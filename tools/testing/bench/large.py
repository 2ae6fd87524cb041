# SPDX-License-Identifier: GPL-2.0-only
"""The IT8951 at 1872x1404 and 12 MHz, in the arm64 guest at one instruction a nanosecond."""
import gzip
import re
import tempfile
from pathlib import Path

from bench.delay import Line, boot, refresh_times, trace_of
from support.data import DATA
from support.dither.pages import Page
from support.dither.photographs import photograph

PANEL, SIZE, HZ = "waveshare-10in3", (1872, 1404), 12_000_000
UPDATE_COMMANDS = ("60000034", "60000037")


def board_waits(trace: list[Line]) -> int:
    edges = [(time, value) for time, event, value in trace if event == "busy"]
    return sum(end - start for (start, value), (end, _) in zip(edges, edges[1:]) if value == "1")


def after_marks(out: Path) -> list[tuple[float, float, int]]:
    """From each mark to the next update: our milliseconds, the board's, and the bytes sent."""
    trace, refreshes, found = trace_of(out), refresh_times(out), []
    for mark in (time for time, event, _ in trace if event == "mark"):
        refresh = next(time for time in refreshes if time > mark)
        part = [line for line in trace if mark <= line[0] <= refresh]
        waits = board_waits(part)
        found.append(((refresh - mark - waits) / 1000, waits / 1000,
                      sum(len(value) // 2 for _, event, value in part if event == "data")))
    return found


def keys(out: Path) -> str:
    boot(f"{PANEL},console", """epaperctl wait
         for key in a b c d; do
             sleep 5; printf "mark key" >/dev/sim-control; printf $key >/dev/tty1
         done; sleep 2""", out)
    return "A key, the worst of four: {:.1f} ms, and the board's {:.1f} ms; {} bytes".format(
        *max(after_marks(out)))


def pictures(out: Path, rotation: int) -> list[str]:
    size = SIZE[::-1] if rotation % 180 else SIZE
    shown = {"photograph": photograph("astronaut", size), "page": Page().draw().resize(size),
             "bilevel": photograph("coffee", size).convert("1").convert("RGB")}
    for name, picture in shown.items():
        (out / name).write_bytes(picture.tobytes("raw", "BGRX"))
    steps = "".join(f"""echo load {name}; sleep 5; printf "mark {name}" >/dev/sim-control
                        echo flip; sleep 5;""" for name in shown)
    boot(f"{PANEL},rotate={rotation}",
         f"(echo fill 0 0 {size[0]} {size[1]} ffffff; echo show; sleep 20; {steps}) | kms-script",
         out, *(f"--put={out / name}" for name in shown))
    return [f"| {name} | {rotation} | {ours:.0f} | {8000 * sent / HZ:.0f} "
            f"| {ours * HZ / 8000 / sent:.2f} |"
            for name, (ours, _, sent) in zip(shown, after_marks(out))]


def cost_of_updates(text: str) -> str:
    """Of the smallest update that has a load, and the largest: pixels, bytes and frames."""
    frames = ["".join(re.findall(r"data (\w+)", frame)) for frame in text.split("select 1")]
    costs, start = [], 0
    for at, frame in enumerate(frames):
        if frame == "60000011" and frames[at + 1] == "0000020a" or (
                frame in ("60000020", "60000021") and not start):
            start = at
        elif frame in UPDATE_COMMANDS and start:
            width, height = (int(word, 16) for word in frames[at + 3:at + 5])
            load = frames[start:at + 6]
            costs.append((width * height, sum(map(len, load)) // 2, len(load)))
            start = 0
    return " | ".join(f"{pixels} | {8 * sent / pixels:.2f} | {count}"
                      for pixels, sent, count in (min(costs), max(costs)))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder)
        print(keys(out))
        ours = (out / "bus.trace").read_text()
        print("\n| Whole picture | Rotation | Commit to update, ms | Wire, ms | Ratio |")
        for rotation in (90, 0):
            print("\n".join(pictures(out, rotation)))
        print("\n| Driver | Least pixels | Bits each | Frames | Most pixels | Bits each | Frames |")
        print(f"| this one | {cost_of_updates(ours + (out / 'bus.trace').read_text())} |")
        for path in sorted(DATA.glob("recordings/libraries/it8951-*.gz")):
            print(f"| {path.name} | {cost_of_updates(gzip.open(path, 'rt').read())} |")


if __name__ == "__main__":
    main()
