# SPDX-License-Identifier: GPL-2.0-only
"""Boots the simulator for a test, and reads what it leaves behind."""
import functools
import json
import os
import re
import subprocess
from pathlib import Path

from PIL import Image

from support.pictures import assert_same, xrgb
from vm.common import COVERAGE

ROOT = Path(__file__).resolve().parents[3]
LONG = bool(os.environ.get("EPAPER_LONG"))
# A built kernel tree, which then takes the debug kernel's place.
TREE = os.environ.get("EPAPER_KERNEL") and str(Path(os.environ["EPAPER_KERNEL"]).resolve())
DEBUG = TREE or "debug"
# Only the debug kernel can count lines.
USUAL = DEBUG if TREE or COVERAGE else "debian"


def wired(panel, index):
    """The panel on chip select `index`, with pins of its own. The bus has 7 to 11."""
    pin = 3 * index + 6 * (index > 1)
    supply = "" if ",power_pin" in panel else ",no_power_pin"
    return f"{panel},cs={index},reset_pin={pin},dc_pin={pin + 1},busy_pin={pin + 2}{supply}"


def client(*lines, cs=""):
    """Shell text in which one kms-script follows the lines; other than its verbs, they are
    commands."""
    verbs = ("buffer", "load", "fill", "show", "damage", "dirty", "flip", "off")
    lines = [f"kms {line}" if line.split()[0] in verbs else line for line in lines]
    return "\n".join([f"kms_open {cs}", *lines, "kms_close\n"])


def suffix(index):
    return f"-{index}" if index else ""


class Run:
    def __init__(self, out, done, index=0, prefix=""):
        self.out, self.done, self.index, self.prefix = out, done, index, prefix
        self.status, self.stdout, self.stderr = done.returncode, done.stdout, done.stderr

    @property
    def dmesg(self):
        return (self.out / "dmesg.txt").read_text()

    def said(self, key):
        parts = re.findall(rf"(?s)@{re.escape(self.prefix + key)}\n(.*?)@end\n", self.stdout)
        return "".join(parts).rstrip("\n")

    def picture(self, name="glass", index=0):
        name = name if name == "glass" else self.prefix + name
        return Image.open(self.out / f"{name}{suffix(self.index + index)}.png").convert("RGB")

    def assert_shows(self, expected, name="glass", index=0):
        assert_same(self.picture(name, index), expected, f"{name} of panel {index}")

    @functools.cache
    def all_events(self, index):
        text = (self.out / f"events{suffix(index)}.jsonl").read_text()
        return [json.loads(line) for line in text.splitlines()]

    def events(self, kind=None, section=None, index=0):
        """A section ends at the mark of its name and begins at the mark before."""
        events = self.all_events(self.index + index)
        if section:
            marks = [n for n, event in enumerate(events) if event["event"] == "mark"]
            end = next(n for n in marks if events[n]["text"] == self.prefix + section)
            events = events[max([-1] + [n for n in marks if n < end]) + 1:end]
        return [event for event in events if kind in (None, event["event"])]

    def refreshes(self, section=None, index=0):
        return ["window" if event["windowed"] else event["kind"]
                for event in self.events("refresh", section, index)]

    def time_of(self, mark):
        return next(event["time"] for event in self.events("mark")
                    if event["text"] == self.prefix + mark)

    def bus(self, section=None, index=0):
        """The (time, event, argument) of each trace line."""
        lines = []
        for line in (self.out / f"bus{suffix(self.index + index)}.trace").open():
            if line[0].isdigit():
                time, event, argument = (line.rstrip() + " ").split(" ", 2)
                if section and event == "mark":
                    if argument.strip() == self.prefix + section:
                        return lines
                    lines = []
                elif event != "expect":
                    lines.append((int(time), event, argument.strip()))
        assert not section, f"no mark {section}"
        return lines

    def bus_bytes(self, section=None, index=0):
        return sum(len(argument) // 2 for _, event, argument in self.bus(section, index)
                   if event in ("cmd", "data", "read"))

    def log(self, text, index=0):
        """The driver's lines about one panel that have this text."""
        return [line for line in self.dmesg.splitlines()
                if f"epaper spi0.{self.index + index}:" in line and text in line]

    def assert_asleep(self, section=None, index=0):
        events = [event for event in self.events(None, section, index)
                  if event["event"] in ("high-voltage", "sleep", "refresh", "reset")]
        assert events[-1]["event"] == "sleep"
        assert not [event for event in events if event["event"] == "high-voltage"][-1]["on"]


def together(machine, cases, describe, **options):
    """Runs cases one after the other, and yields each with its Run, as if it had been alone.

    `machine` is the fixture `boot` or `hosted`. describe(*case) gives a case's
    panel, script, files and glass.
    """
    panels, glasses, files, script = [], [], {}, ""
    for n, case in enumerate(cases):
        panel, own_script, own_files, glass = describe(*case)
        panels.append(wired(panel, n))
        files |= {f"{n}-{name}": content for name, content in own_files.items()}
        for name in own_files:
            own_script = own_script.replace(name, f"{n}-{name}")
            glass = glass.replace(name, f"{n}-{name}")
        glasses.append(glass)
        script += (f"PANEL={n} CASE={n}-; export EPAPER_PANEL=spi0.{n}; sim mark case-{n}\n"
                   f"{own_script}\n")
    run = machine(panels, script, files, glass=glasses, **options)
    for n, case in enumerate(cases):
        print(case)
        yield *case, Run(run.out, run.done, n, f"{n}-")


def as_list(values):
    return [values] if isinstance(values, str) else list(values)


def write_inputs(folder, place, script, files):
    """Returns the paths. Pictures in `files` are saved by their extension, .raw being XRGB8888."""
    folder.mkdir(parents=True)
    (folder / "prelude.sh").write_text("".join(
        (ROOT / "tools/testing" / part / "prelude.sh").read_text() for part in (place, "support")))
    (folder / "script").write_text(script)
    for name, content in (files or {}).items():
        if isinstance(content, bytes) or name.endswith(".raw"):
            (folder / name).write_bytes(content if isinstance(content, bytes) else xrgb(content))
        else:
            content.save(folder / name)
    return [folder / name for name in ("prelude.sh", "script", *(files or {}))]


def boot(folder, panels, script, files=None, glass=(), dts="", kernel=USUAL,
         real_time=False, check=True, options=(), timeout=400):
    """Runs the script in a virtual machine.

    Unless `real_time`, the panels take their true time on a clock that skips idleness. Each
    boot fails on a kernel warning or a broken panel rule.
    """
    command = [ROOT / "tools/sim/run", "--kernel", kernel, "--out", folder / "out",
               "--timeout", str(timeout), *options]
    command += [] if real_time else ["--icount", "--busy-scale", "1"]
    for option, values in (("--panel", panels), ("--glass", glass),
                           ("--put", write_inputs(folder, "guest", script, files))):
        for value in as_list(values):
            command += [option, value]
    if dts:
        (folder / "extra.dts").write_text(dts)
        command += ["--dts", folder / "extra.dts"]

    command += ["--", ". ./prelude.sh; . ./script"]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", cwd=folder)
    complaints = re.sub(r"(?m)^sim: preparing .*\n", "", done.stderr)
    assert not (check and done.returncode), complaints + done.stdout[-2000:]
    return Run(folder / "out", done)
