# SPDX-License-Identifier: GPL-2.0-only
"""What the driver adds before a refresh, in the arm64 guest at one instruction a nanosecond."""
import json
import re
import tempfile
from pathlib import Path

from vm.common import ROOT, call

# The command that starts a refresh, and the bytes of the planes.
PANELS = {"gdeh0154d27": ("20", 5000), "gdew042c37": ("12", 30000), "gdew075t8": ("12", 122880)}
TYPED_ON = ("waveshare-2in13-v4", "waveshare-4in2-v2", "waveshare-7in5-v2")

# Of a trace: microseconds, the event and its value.
Line = tuple[int, str, str]


def boot(panel: str, commands: str, out: Path, *options: str | Path) -> str:
    return call(ROOT / "tools/sim/run", "--icount", "--busy-scale", "1", "--panel", panel,
                "--out", out, *options, "--", commands)


def trace_of(out: Path) -> list[Line]:
    return [(int(time), event, value) for time, event, value in
            re.findall(r"^(\d+) (\w+) (\w+)", (out / "bus.trace").read_text(), re.MULTILINE)]


def refresh_times(out: Path) -> list[int]:
    events = [json.loads(line) for line in (out / "events.jsonl").read_text().splitlines()]
    return [event["time"] for event in events if event["event"] == "refresh"]


def busy_time(trace: list[Line]) -> int:
    """BUSY after a reset falls within a fixed delay, so only that after a command counts."""
    return sum(next((end[0] for end in trace[n:] if end[1:] == ("busy", "0")), line[0]) - line[0]
               for n, line in enumerate(trace)
               if line[1:] == ("busy", "1") and trace[n - 1][1] in ("cmd", "data"))


def key_after_a_pause(panel: str, out: Path) -> str:
    """The worst of four keys on the console; the first follows a full refresh."""
    boot(f"{panel},console", """epaperctl set partial 1; epaperctl refresh
         for key in a b c d; do
             sleep 5; printf "mark key" >/dev/sim-control; printf $key >/dev/tty1
         done; sleep 2""", out)
    trace, refreshes = trace_of(out), refresh_times(out)
    waits = []
    for typed in (time for time, event, _ in trace if event == "mark"):
        refresh = next(time for time in refreshes if time > typed)
        busy = busy_time([line for line in trace if typed <= line[0] <= refresh])
        waits.append((refresh - typed - busy, busy))
    return f"| {panel} | " + " | ".join(f"{time / 1000:.1f}" for time in max(waits)) + " |"


def wake_up(panel: str, out: Path) -> str:
    command, plane_bytes = PANELS[panel]
    boot(panel, "epaperctl test", out)
    refresh = refresh_times(out)[0]
    trace = [line for line in trace_of(out) if line[0] <= refresh]
    kinds = [line[1:] for line in trace]
    trace = trace[kinds.index(("reset", "0")):len(kinds) - kinds[::-1].index(("cmd", command))]

    busy = busy_time(trace)
    sent = sum(len(value) // 2 for _, event, value in trace if event in ("cmd", "data"))
    commands = sum(event == "cmd" for _, event, _ in trace)
    return (f"| {panel} | {(trace[-1][0] - trace[0][0] - busy) / 1000:.1f} "
            f"| {sent - plane_bytes} | {commands} |")


def main() -> None:
    with tempfile.TemporaryDirectory() as out:
        print("| Panel | Wake to refresh, ms | Bytes beside the planes | Commands |")
        for panel in PANELS:
            print(wake_up(panel, Path(out)))
        print("\n| Panel | Key to refresh, ms | The panel's power-on, ms |")
        for panel in TYPED_ON:
            print(key_after_a_pause(panel, Path(out)))


if __name__ == "__main__":
    main()
