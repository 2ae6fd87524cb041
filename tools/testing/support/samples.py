# SPDX-License-Identifier: GPL-2.0-only
"""Makers' flows of which there is no recording.

Good Display's are those of its data sheets and sample code, and Waveshare's are those of its C
drivers (commit 86aa993).
"""
import re

IL3820 = "reset 01(c70000) 0c(d7d69d) 2c(77) 3a(1a) 3b(08) 11(03) 3c(33) "
# A plane's bytes only show that it is a picture, and not the other plane.
SAMPLES = {
    ("gdeh0154d27", "normal"): (
        "il3820", IL3820 + "32(66664466aa118008111881181188118811880000 ffffffff5fafffff2f00) "
        "24(0102) 22(c7) 20"),
    ("gdeh0154d27", "partial"): (
        "il3820", IL3820 + "32(1018182818181818080000000000000000000000 13112263110000000000) "
        "22(c0) 20 3c(01) 24(0102) 22(04) 20 24(0102) 24(0304) 22(04) 20"),
    ("gdeh0213d30lt", "normal"): (
        "il3897", "reset 12 74(54) 7e(3b) 2b(0463) 0c(8e8c863f) 01(d30000) 3a(0f) 3b(0c) 11(03) "
        "3c(01) 18(80) 21(40) 24(0102) 22(b1) 20 22(c7) 20"),
    ("gdeh037z01", "normal"): (
        "ht0001", "reset 06(171717) 04 00(0f) 61(f001a0) 50(1307) 10(0102) 13(0304) 12 02"),
    ("gdew042c37", "normal"): (
        "uc8176", "reset reset reset 06(171717) 04 00(0f) 61(0190012c) 50(77) 10(0102) 13(0304) "
        "12 50(f7) 02"),
    ("gdew075t8", "normal"): (
        "uc8159", "reset 01(3700) 00(cf08) 30(3c) 82(1e) 06(c7cc28) 50(77) 60(22) 65(00) "
        "61(02800180) e5(03) 04 10(0102) 12 02"),
    ("waveshare-3in97", "fast"): (
        "ssd1677", "reset 12 0c(aec7c3c080) 01(df0102) 3c(01) 18(80) 1a(6a) 24(0102) 22(d7) 20"),
    ("waveshare-5in83g", "fast"): (
        "bwry", "reset 4d(78) 00(2f29) e3(88) 50(37) 61(028801e0) 65(00100000) e9(01) 04 e0(02) "
        "e6(68) a5 10(0102) 12(00) 02(00)"),
}


def sample_trace(panel, mode):
    chip, flow = SAMPLES[panel, mode]
    lines = [f"panel {chip}"]
    for command, data in re.findall(r"(\w+)(?:\((.*?)\))?", flow):
        lines += ["0 reset 0", "0 reset 1"] if command == "reset" else [f"0 cmd {command}"]
        lines += [f"0 data {data.replace(' ', '')}"] if data else []
    return "\n".join(lines)
