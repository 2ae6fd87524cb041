# SPDX-License-Identifier: GPL-2.0-only
"""Vendors' host waveforms as scripts, for the models' tests.

The values are Waveshare's (e-Paper, commit 86aa993) and Pimoroni's (inky, commit 07035b3).
"""


def padded(text, size):
    return f"{text} 00*{size - len(bytes.fromhex(text))}"


def solomon(size, levels, timings, tail=""):
    """Command 32. Commas part the rows, which go without their trailing zeros."""
    groups, timing_bytes = {70: (7, 5), 105: (10, 5), 153: (12, 7)}[size]

    def block(rows, count, length):
        return " ".join(padded(row, length) for row in (rows.split(",") + [""] * count)[:count])

    return (f"32({block(levels, 5, groups)} {block(timings, groups, timing_bytes)} "
            f"{padded(tail, size - groups * (5 + timing_bytes))})")


def ultrachip(vcom, *rows, vcom_bytes=44):
    """Commands 20 to 24, from their first groups."""
    return f"20({padded(vcom, vcom_bytes)}) " + " ".join(
        f"{opcode}({padded(row, 42)})" for opcode, row in zip((21, 22, 23, 24), rows))


def at_50_hz(levels, timings):
    return solomon(153, levels, timings, "22" * 6)


IL3820_1IN54 = "32(02020111121222226669695958999988 00*4 f8b41351355151190100)"
IL3820_2IN9 = "32(50aa55aa11 00*15 ffff1f 00*7)"
IL3820_2IN9_PARTIAL = "32(10181808181808 00*13 13144412 00*6)"

IL3897_2IN13 = solomon(70, "806040,106020,806040,106020", "0303000002,0909000002,0303000002")
IL3897_2IN13_PARTIAL = solomon(70, ",80,40", "0a")

INKY_LEVELS = "48a0101013,48a0800003,,48a500bb"
INKY = {
    "black": solomon(70, INKY_LEVELS, "1004040404,1004040404,0408081010"),
    "red": solomon(70, INKY_LEVELS, "400c200c06,1008040406,0408081010,0202024020,0202020202"),
    "red-ht": solomon(70, "48a01010131010,48a08000038080,,48a500bb0048",
                      "430a1f0a04,1008040406,040808100b,0204044010,0606060202"),
    "yellow": solomon(70, "fa948cc0d0,fa942c80e0,fa,fa94f8805000cc,bf58fc80d00011",
                      "4010401008,0810040410,0808030820,0804000010,1008080020"),
}

PARTIAL_LEVELS = "0040,8080,4040,0080"
SSD_1IN54 = at_50_hz("804840,404880,804840,404880", "0a,08010008010002,0a")
SSD_1IN54_PARTIAL = at_50_hz(PARTIAL_LEVELS, "0f,0101")
SSD_2IN13 = at_50_hz("804a40,404a80,804a40,404a80", "0f,0f00000f000002,0f,01")
SSD_2IN13_PARTIAL = at_50_hz(PARTIAL_LEVELS, "14,01,01")
SSD_2IN66_PARTIAL = at_50_hz(PARTIAL_LEVELS, "0a000000000002,01,01")
SSD_2IN7_GREYS = at_50_hz("404880,084810,024804,204801",
                          "0a19000308,14010014010003,0a03000819,01000000000001")
SSD_2IN9 = solomon(153, "806600000000000040,106600000000000020," * 2,
                   "14080000000002,0a0a000a0a0001,,,,,,,14080001000001,00000000000001", "44" * 6)
SSD_2IN9_FAST = solomon(153, "90,60,90,60", "1919", "244222222332")
SSD_2IN9_PARTIAL = at_50_hz(PARTIAL_LEVELS, "0a000000000001,01,01")
SSD_2IN9_GREYS = solomon(153, "0060,206010,286014,2a6015,0090",
                         "0002000514,1e1e0000000001,0002000514", "242222222332")
SSD_4IN26_GREYS = solomon(105, "80484a22,0a4868,884860,a84845",
                          "071e1c02,0501050102,0801010404,0002000201,,,,,,0000000001", "22" * 5)
SSD_4IN2_GREYS = "32({} 00*14 020000)".format(" ".join(
    f"01{first}030101 05{second}010101 05{third}0101 01{last}000101 " + "01000000000101 " * 2
    for first, second, third, last in [
        ("0a1b0f", "0a010a", "08030204", "040402"), ("0a1b0f", "4a018a", "48038284", "848482"),
        ("0a1b8f", "4a018a", "48838204", "040402"), ("8a1b8f", "4a018a", "48830204", "040402"),
        ("8a9b8f", "4a018a", "48034204", "040442")]))

UC_2IN13 = ultrachip(
    "000800000002 602828000001 001400000001 001212000001",
    "400800000002 902828000001 401400000001 a01212000001",
    "401700000002 900f0f000003 400a01000001 a00e0e000002",
    *["800800000002 902828000001 801400000001 501212000001"] * 2)
UC_2IN13_PARTIAL = ultrachip(*(f"{level}1901000001" for level in "00 00 80 40 00".split()))

UC_4IN2 = ultrachip(
    "000808000002 000f0f000001 000808000002", *["500808000002 900f0f000001 a00808000002"] * 2,
    "a00808000002 900f0f000001 500808000002", "200808000002 900f0f000001 100808000002")
UC_4IN2_PARTIAL = ultrachip(*(f"{level}0120010001" for level in "00 00 20 10 00".split()))
UC_4IN2_GREYS = ultrachip(
    "000a00000001 601414000001 001400000001 00130a010001",
    "400a00000001 901414000001 10140a000001 a01301000001",
    "400a00000001 901414000001 00140a000001 990c01030401",
    "400a00000001 901414000001 00140a000001 990b04040101",
    "800a00000001 901414000001 20140a000001 501301000001")

UC_7IN5 = ultrachip(
    "000f0f000001 000f010f0102 000f0f000001", *["100f0f000001 840f010f0102 200f0f000001"] * 2,
    *["800f0f000001 840f010f0102 400f0f000001"] * 2, vcom_bytes=42)
UC_7IN5_FAST = ultrachip(
    "003232000001 000a0a000000 0028", *["603232000001 600a0a000000 8028"] * 2,
    *["903232000001 600a0a000000 4028"] * 2, vcom_bytes=42)
UC_7IN5_PARTIAL = ultrachip(*(f"{level}1402000001" for level in "00 20 80 40 00".split()),
                            vcom_bytes=42)
