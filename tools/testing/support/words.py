# SPDX-License-Identifier: GPL-2.0-only
"""Reads an IT8951's trace, and makes pictures for its glass."""
import gzip
import random

from PIL import Image

QUESTIONS = {0x0010, 0x0302}
LOAD, UPDATES, RESTS = 0x0021, {0x0034, 0x0037}, {0x0001, 0x0002, 0x0003}


def grey_noise(size, seed=0):
    picture = Image.frombytes("L", size, random.Random(seed).randbytes(size[0] * size[1]))
    return picture.point(lambda value: value % 16 * 17).convert("RGB")


def commands(path):
    """Each command, with the first word of each of its first frames of data."""
    found, frame = [], ""
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt") as lines:
        for _, event, argument, *_ in (line.split() + [""] * 3 for line in lines):
            if event == "data":
                frame += argument[:8]
            elif event == "select" and argument == "0":
                if frame.startswith("6000"):
                    found.append([int(frame[4:8], 16)])
                elif frame.startswith("0000") and len(found[-1]) < 8:
                    found[-1].append(int(frame[4:8], 16))
                frame = ""
    return found


def outlines(path):
    """The commands up to each load and after it, less questions, rests, addresses and places."""
    found = [[]]
    for command, *words in commands(path):
        if command == 0x0011 and words[0] == 0x020a:
            found.append([])
        if command in UPDATES:
            found[-1].append((command, words[4]))
        elif command == 0x0011:
            found[-1].append((command, *words[:1 if words[0] in (0x0208, 0x020a) else 2]))
        elif command not in QUESTIONS | RESTS:
            found[-1].append((command, *words[:1]))
    return [tuple(outline) for outline in found]
