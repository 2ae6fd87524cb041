# SPDX-License-Identifier: GPL-2.0-only
"""Which recording each panel is compared with, and each intended difference with its reason."""

# The refreshes that the test makes, in order, where the panel has them.
FULL, PARTIAL, FAST = 0, 1, 2

SIBLING = "Good Display's value for this glass; the recording has one for a sibling"
GD_FULL = ("66664466aa118008111881181188118811880000ffffffff5fafffff2f00", SIBLING)
GD_PARTIAL = ("10181828181818180800000000000000000000001311226311" + "00" * 5, SIBLING)
GD_VCOM = ("77", SIBLING)
STORED = (None, "the stored waveform brings this; ours matches GxEPD2, which uses it too")
WAVESHARES = "Waveshare's value; GxEPD2 has another"
DEFAULT = (None, "Waveshare leaves this at its default in this mode")
SWAPPED = "as Waveshare's C driver; its Python one swaps 23 and 24 and inverts the old plane"

# panel, our refresh, recording, its refresh, {register: (our value, why)}
CASES = [
    ("gdeh0154d27", FULL, "waveshare-1in54", 0, {"32": GD_FULL, "2c": GD_VCOM}),
    ("gdeh0154d27", FULL, "gxepd2-154", 0, {"32": GD_FULL, "2c": GD_VCOM}),
    ("gdeh0154d27", PARTIAL, "gxepd2-154", -1, {"32": GD_PARTIAL, "2c": GD_VCOM}),
    ("gdew042c37", FULL, "waveshare-4in2bc", 0, {}),
    ("gdew075t8", FULL, "waveshare-7in5", 0, {}),
    ("gdew075t8", FULL, "gxepd2-750", 0, {}),
    ("waveshare-1in54-v2", FULL, "gxepd2-154_D67", 0, {}),
    ("waveshare-1in54-v2", PARTIAL, "gxepd2-154_D67", -1, {}),
    ("waveshare-1in54-v2", FULL, "waveshare-1in54_V2", 0,
     dict.fromkeys(["03", "04", "2c", "32", "3f"], STORED)),
    ("waveshare-2in13-v2", FULL, "gxepd2-213_B72", 0, {"2c": ("55", WAVESHARES)}),
    ("waveshare-2in13-v2", PARTIAL, "gxepd2-213_B72", -1, {}),
    ("waveshare-2in13-v4", FULL, "waveshare-2in13_V4", 0, {}),
    ("waveshare-2in13-v4", PARTIAL, "waveshare-2in13_V4", -1, {}),
    ("waveshare-2in13-v4", FAST, "gxepd2-213_GDEY0213B74", 0,
     {"1a": ("6400", "the same temperature, with both of the register's bytes")}),
    ("waveshare-2in13b-v4", FULL, "waveshare-2in13b_V4", 0, {}),
    ("waveshare-2in13d", FULL, "waveshare-2in13d", 0, {}),
    ("waveshare-2in7-v2", FULL, "waveshare-2in7_V2", 0, {}),
    ("waveshare-2in9-v2", FULL, "waveshare-2in9_V2", 0, {}),
    ("waveshare-2in9-v2", PARTIAL, "waveshare-2in9_V2", -1, {}),
    ("waveshare-2in9b-v3", FULL, "waveshare-2in9b_V3", 0, {}),
    ("waveshare-4in2", FULL, "waveshare-4in2", 0,
     {"23": ("a00808000002900f0f000001500808000002" + "00" * 24, SWAPPED),
      "24": ("200808000002900f0f000001100808000002" + "00" * 24, SWAPPED)}),
    ("waveshare-4in2-v2", FULL, "waveshare-4in2_V2", 0, {}),
    ("waveshare-4in2-v2", PARTIAL, "waveshare-4in2_V2", -1, {}),
    ("waveshare-4in2-v2", FAST, "gxepd2-420_GDEY042T81", 0, {}),
    ("waveshare-4in2bc", FULL, "waveshare-4in2bc", 0, {}),
    ("waveshare-4in2b", FULL, "waveshare-4in2bc", 0, {}),
    ("waveshare-5in65f", FULL, "waveshare-5in65f", 0, {}),
    ("waveshare-7in3e", FULL, "waveshare-7in3e", 0, {}),
    ("waveshare-7in3f", FULL, "waveshare-7in3f", 0, {}),
    ("waveshare-7in5-v2", FULL, "waveshare-7in5_V2", 0, {}),
    ("waveshare-7in5-v2", PARTIAL, "gxepd2-750_GDEY075T7", -1,
     {"01": DEFAULT, "06": DEFAULT, "e3": DEFAULT}),
    ("waveshare-7in5-v2", FAST, "gxepd2-750_GDEY075T7", 0,
     {"01": DEFAULT, "06": ("27271817", WAVESHARES), "e3": DEFAULT}),
    ("waveshare-7in5b-v2", FULL, "waveshare-7in5b_V2", 0, {}),
    ("waveshare-7in5b-v2", FULL, "gxepd2-750c_Z08", 0, {"06": ("17172817", WAVESHARES)}),
]
