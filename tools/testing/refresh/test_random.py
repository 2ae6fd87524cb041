# SPDX-License-Identifier: GPL-2.0-only
"""Whatever happens in whatever order, the glass ends equal to the last frame."""
import random

from PIL import Image

from support.guest_run import client, together
from support.pictures import BLACK, CORE_PANELS, INKS, filled, inverse

SETTINGS = {"partial": [0, 1, 1], "full_after": [0, 2, 50], "full_threshold": [0, 35, 100],
            "sleep_delay": [0, 3, 300], "min_interval": [0, 0, 20], "invert": [0, 1],
            "max_interval": [0, 100], "border": ["black", "white", "floating"],
            "dither": ["auto", "none", "ordered", "diffusion"], "tone": [-50, 0, 50],
            "temperature": ["internal", 10]}
CASES = [(1, "gdeh0154d27", "swap"), (2, "gdeh0154d27", "copy"), (3, "gdeh0213d30lt", "swap"),
         (4, "gdeh0213d30lt", "keep"), (5, "gdeh037z01", "keep"), (6, "gdew042c37", "copy"),
         (7, "gdew075t8", "keep")]


def random_use(seed, panel):
    """The client's lines, and the picture at each snapshot."""
    chance = random.Random(seed)
    (width, height), inks, _ = CORE_PANELS[panel]
    frame, inverted, expected = Image.new("RGB", (width, height), BLACK), False, {}
    lines = ["put partial 1", "show"]
    for step in range(120):
        action = chance.choices(["draw", "sleep", "set", "off", "check"], [10, 4, 3, 1, 2])[0]
        if action == "draw":
            x, y = chance.randrange(width), chance.randrange(height)
            box = (x, y, chance.randint(1, width - x), chance.randint(1, min(height - y, 60)))
            colour, area = INKS[chance.choice(inks)], " ".join(map(str, box))
            frame = filled(frame, *box, colour)
            lines += [f"fill {area} {bytes(colour).hex()}",
                      chance.choice([f"damage {area}", f"dirty {area}", "flip"])]
        elif action == "sleep":
            lines.append(f"sleep {chance.choice([0.05, 0.3, 0.6, 4, 4, 310])}")
        elif action == "set":
            key = chance.choice(list(SETTINGS))
            value = chance.choice(SETTINGS[key])
            inverted = bool(value) if key == "invert" else inverted
            lines.append(f"put {key} {value}")
        elif action == "off":
            lines += ["off", "show"]
        if action == "check" or step == 119:
            lines.append(f"snap {step}")
            expected[str(step)] = inverse(frame) if inverted else frame
    return lines + ["put max_interval 0"], expected


def test_random_use(hosted):
    def describe(seed, panel, banks):
        return panel, client(*random_use(seed, panel)[0]), {}, f"banks={banks}"

    for seed, panel, _, run in together(hosted, CASES, describe):
        for name, picture in random_use(seed, panel)[1].items():
            run.assert_shows(picture, name)
