# SPDX-License-Identifier: GPL-2.0-only
"""Reduces a bus trace to what must not differ between two drivers of the same glass.

Left out are addressing, the border, the choice of sensor, power-off, sleep, and questions.
"""
import gzip
from dataclasses import dataclass, field

WIRE_US_A_BYTE = 2
# 00, 71 and ff are no commands of these chips.
SOLOMON_LEFT_OUT = set("00 10 11 18 2f 3c 44 45 4e 4f 71 91 c4 c5 ce cf ff".split())
ULTRACHIP_LEFT_OUT = set("02 07 2f 40 41 71 83 90 91 92".split())
# The IL91874's planes and refresh, with a window.
ADDRESSED = {"14": "10", "15": "13", "16": "12"}
# Solomon's command 22
POWER_ON, LOADS, DRAW, POWER_OFF = 0x40, 0x30, 0x04, 0x03


@dataclass(frozen=True)
class Step:
    """A plane's data is its kind. The pause is the time until the next command."""
    command: str
    data: str = ""
    role: str = field(default="setting", compare=False)
    pause_ms: float = field(default=0, compare=False)

    def __repr__(self):
        return self.command + (f"({self.data})" if self.data else "")


def is_solomon(chip):
    return chip.startswith(("il38", "ssd16"))


def commands(path, index):
    """The chip, and [command, data, start, end of pause] for each command and reset.

    Where there are several chip selects, they are those that the chip of this index hears.
    """
    found, resetting, selected = [], False, True
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt") as lines:
        for time, event, argument, *_ in (line.split() + [""] * 3 for line in lines):
            if time == "panel":
                chip = event
            elif time.isdigit() and event == "select":
                selected = int(argument) >> index & 1
            elif event in ("cmd", "data") and not selected:
                # Speaking to another chip is no pause.
                found[-1][2] += WIRE_US_A_BYTE * len(argument) // 2
            elif time.isdigit() and event == "data":
                found[-1][1] += argument
            elif time.isdigit() and event in ("cmd", "reset"):
                pulse_ends = event == "reset" and argument == "1"
                if found and not pulse_ends and not found[-1][3]:
                    found[-1][3] = int(time)
                if event == "cmd" or (pulse_ends and resetting):
                    found.append([argument if event == "cmd" else event, "", int(time), 0])
                resetting = event == "reset" and not pulse_ends
    return chip, found


def solomon_steps(found):
    mask, powered = None, False
    for command, data, pause in found:
        if command in ("reset", "12"):
            mask, powered = None, False
            yield Step(command, "", "start", pause)
        elif command == "22":
            mask = int(data, 16)
        elif command == "20":
            steps = 0xff if mask is None else mask
            if steps & (DRAW | LOADS) or not steps & POWER_OFF or not powered:
                yield Step("20", "" if mask is None else f"{steps & ~POWER_OFF:02x}",
                           "refresh" if steps & DRAW else "action", pause)
            powered = bool(powered or steps & POWER_ON) and not steps & 0x02
        elif command in ("24", "26", "a4", "a6"):
            yield Step(command, data, "plane", pause)
        elif command == "01":
            # Less the direction of the scan.
            yield Step(command, f"{data[:4]}{int(data[4:] or '0', 16) & ~1:02x}", pause_ms=pause)
        elif command == "21":
            # Less the range of sources.
            yield Step(command, data[:2], pause_ms=pause)
        elif command not in SOLOMON_LEFT_OUT:
            yield Step(command, data, pause_ms=pause)


def ultrachip_steps(found, chip):
    two_planes = chip.startswith(("ht", "uc", "il", "ek", "jd79653", "jd79686")) and (
        chip != "uc8159")
    border = 0xb0 if chip.startswith(("ht", "uc8171", "uc8179")) else (
        0xc0 if two_planes else 0xe0)
    # On this chip 83, 90 and 91 are settings.
    left_out = ULTRACHIP_LEFT_OUT - ({"83", "90", "91"} if chip == "ek79686" else set())
    for (command, data, pause), (following, *_) in zip(found, found[1:] + [("",)]):
        if chip == "il91874" and command in ADDRESSED and len(data) >= 16:
            yield Step(command if command == "16" else ADDRESSED[command], data[16:],
                       "refresh" if command == "16" else "plane", pause)
        elif command == "50":
            if following not in ("02", "07"):
                yield Step(command, f"{int(data[:2], 16) & ~border:02x}{data[2:]}", pause_ms=pause)
        elif command not in left_out:
            role = {"reset": "start", "04": "action", "10": "plane", "12": "refresh",
                    "17": "refresh", "13": "plane" if two_planes else "setting"}
            yield Step(command, data, role.get(command, "setting"), pause)


def read(path, index=0):
    """The chip and its steps."""
    chip, found = commands(path, index)
    found = [(command, data, max(end - start - WIRE_US_A_BYTE * (len(data) // 2 + 1), 0) / 1000)
             for command, data, start, end in found]
    steps = []
    for step in (solomon_steps(found) if is_solomon(chip)
                 else ultrachip_steps(found, chip)):
        # Some drivers address each row of a plane.
        if step.role == "plane" and steps[-1].command == step.command and len(step.data) < 100:
            step = Step(step.command, steps.pop().data + step.data, "plane", step.pause_ms)
        steps.append(step)
    return chip, steps


def kind_of(plane, other):
    """Whatever the picture, a plane is one byte all over, the other plane, its inverse, or new."""
    data, before = bytes.fromhex(plane.data), bytes.fromhex(other.data if other else "")
    if len(set(data)) == 1:
        return f"all {data[0]:02x}"
    if data == before:
        return "same"
    return "inverse" if data == bytes(byte ^ 0xff for byte in before) else "picture"


def with_kinds(block, partial, clears_count):
    """A partial refresh has one plane of its own; the others keep up the old picture."""
    planes = {"" if partial else step.command: step for step in block if step.role == "plane"}
    steps, other = [], None
    for step in block:
        if step.role != "plane":
            steps.append(step)
        elif any(step is plane for plane in planes.values()):
            kind = "picture" if partial else kind_of(step, other)
            if clears_count and kind.startswith("all"):
                kind = "same" if other and clears_count == "same" else "picture"
            # Which chip of a cascade a window lies on is addressing.
            command = "24" if partial and step.command == "a4" else step.command
            steps.append(Step(command, kind, "plane", step.pause_ms))
            other = step
    return steps


def last_values(steps):
    """Leaves out the full refresh's settings that a partial one replaces."""
    last = {step.command: step for step in steps}
    return [step for step in steps if step.role != "setting" or last[step.command] is step]


@dataclass
class Refresh:
    """`steps` lead to it from a reset, as if it were the first since then."""
    steps: list[Step]
    # What is new since the refresh before; all the steps if there was a reset between.
    news: list[Step]
    # All that went before the reset, and what follows if this is the last refresh.
    history: list[Step]
    aftermath: list[Step]
    # The first refresh, if this is a later one.
    after: Step | None


def refreshes(chip, steps, partial=False, clears_count=None):
    """With `clears_count`, a clearing passes for a picture, whose second plane is of that kind."""
    # Writing a register's reset value changes nothing.
    idle = {Step("21", "00")} if is_solomon(chip) else {
        Step("50", "37")} if chip == "uc8176" else set()
    found, earlier, block, history, first = [], [], [], [], None
    for at, step in enumerate(steps):
        if step.role == "start" and any(old.role != "start" for old in earlier + block):
            resets = [old for old in earlier + block if old.command == "reset"]
            earlier, block, history = [], resets * (step.command != "reset"), steps[:at]
        if not (step.role == "start" and step.command != "reset" and step in block):
            block.append(step)
        if step.role == "refresh":
            block = with_kinds(block, partial, clears_count)
            registers = {old.command: old for old in earlier}
            news = [new for new in block if new not in idle
                    and not (new.role == "setting" and registers.get(new.command) == new)]
            earlier = [old for old in earlier if old not in block]
            whole = last_values(earlier + block) if partial else earlier + block
            found.append(Refresh([one for one in whole if one not in idle], news,
                                 history, aftermath(steps[at + 1:]), first))
            first = first or step
            earlier += [old for old in block if old.role not in ("plane", "refresh")]
            block = []
    return found


def aftermath(steps):
    until = next((at for at, step in enumerate(steps) if step.role == "start"), len(steps))
    if any(step.role == "refresh" for step in steps[:until]):
        return []
    return [step for step in steps[:until] if step.role != "plane"]


def in_order_in(some, steps):
    remaining = iter(steps)
    return all(step in remaining for step in some)


def but_for_partial_setup(ours, theirs):
    """Whether we only leave out settings before the planes, and never one that stays in use.

    GxEPD2 sets much glass up for partial refreshes, loads it, and then sets it up anew.
    """
    def at_planes(steps):
        at = next((at for at, step in enumerate(steps) if step.role == "plane"), 0)
        return steps[:at], steps[at:]

    (our_start, our_rest), (their_start, their_rest) = at_planes(ours), at_planes(theirs)
    set_anew = {step.command for step in their_rest}
    return (our_rest == their_rest and in_order_in(our_start, their_start) and "00" in set_anew
            and all(step in our_start for step in their_start if step.role != "setting"))


def follows(ours, theirs, partial):
    """Whether our refresh is theirs.

    Where they go on to partial refreshes with a reset pulse alone, we have slept, and start as
    they did before it.
    """
    if not in_order_in(ours.aftermath, theirs.aftermath):
        return False
    if ours.steps == theirs.steps or (not partial
                                      and but_for_partial_setup(ours.steps, theirs.steps)):
        return True
    if partial and theirs.after and theirs.after.command == "20" and theirs.after.data:
        # Their full refresh left the power on. We run its steps again, but for the drawing.
        power_on = Step("20", f"{int(theirs.after.data, 16) & ~DRAW:02x}")
        if [step for step in ours.steps if step != power_on] == theirs.steps:
            return True
    start = len(ours.steps) - len(theirs.steps) + 1
    return (partial and start > 1 and ours.steps[start:] == theirs.steps[1:]
            and in_order_in(ours.steps[:start], theirs.history))
