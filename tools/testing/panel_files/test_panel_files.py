# SPDX-License-Identifier: GPL-2.0-only
"""epaper-panel and the two forms of a panel file, on the host."""
import re
import struct
import subprocess

import pytest

from support.catalogue import SIXTEEN_GREYS, TILED, all_panels
from support.panel_files.tool import (BINARY, FIRST_STEP, HERE, ROOT, TEXT, built,
                                      built_in_names, compiled, output, patched, replaced, run,
                                      sealed)
from support.tables import all_tables

LARGE = TILED | SIXTEEN_GREYS
ONE_CHIP = [name for name in all_tables() if name not in LARGE]


def test_every_panel_of_one_chip_survives_print_compile_print():
    assert sorted(built_in_names()) == sorted(all_panels())
    for name in ONE_CHIP:
        text = output("print", name)
        assert output("print", "-", stdin=compiled(text)) == text, name


def test_a_large_panel_is_printed_only_for_reading():
    assert {"waveshare-5in79", "waveshare-13in3e", "waveshare-12in48", "waveshare-6in"} < LARGE
    for name in LARGE:
        printed = run("print", name)
        assert printed.returncode == 0 and f"name {name}\n".encode() in printed.stdout
        assert all(b"a panel file cannot describe" in text
                   for text in (printed.stdout, printed.stderr)), name
        refused = run("compile", "-", "-", stdin=printed.stdout)
        assert refused.returncode == 1 and b"one chip, and no IT8951" in refused.stderr, name


def test_version_1_samples_still_open():
    assert output("print", "-", stdin=BINARY) == output("print", "-", stdin=compiled(TEXT))


def test_version_2_samples_still_open():
    text, binary = ((HERE / f"version2.{form}").read_bytes() for form in ("txt", "bin"))
    assert output("print", "-", stdin=binary) == output("print", "-", stdin=compiled(text))
    assert (binary[8], binary[112], binary[155]) == (2, 0b1100, 0b1111110)
    assert (11, 0x16, 0) in sequences_of(binary)[13]


def as_version_1(panel, old, new):
    """The text of a built-in table, with `new` after the first `old`."""
    text = output("print", panel).decode().replace("epaper-panel 2", "epaper-panel 1")
    assert old in text
    return text.replace(old, f"{old}\n{new}\n", 1)


# From the UC8159's datasheet and the published registers of the SPD1656, AC073TC1 and JD79661.
QUERIES = "11\n40\n42(00 00 00)\n43\n51\n70\n71\n81\n82(1E) "
HARMLESS = [
    ("waveshare-5in65f", "reset", QUERIES + "13(00) 14(00) 15(00) 16(00) 65(00) E0(00) E5(03) "
     + " ".join(f"{table:X}(00*20)" for table in range(0x20, 0x2a))),
    ("waveshare-7in3e", "reset", QUERIES + "13(00 04) 65(00) 84(00) 86(00) E0(00) E6(00)"),
    ("waveshare-2in13g", "reset", QUERIES + "65(00*4) 83(00*9) 92 W 9F W E4(03)"),
    ("gdew042c37", "reset", QUERIES + "A2"),
    ("gdew075t8", "[sleep]", "11"),
    ("gdeh037z01", "[normal draw]", "17(A5) W"),
    ("waveshare-2in13g", "[normal draw]", "17(A5) W"),
    ("gdeh0154d27", "[normal draw]", "22(CB) 20 W"),
]


@pytest.mark.parametrize("case", HARMLESS, ids=lambda case: f"{case[0]} {case[1]}")
def test_version_1_may_send_what_is_documented_and_harmless(case):
    printed = output("print", "-", stdin=patched(8, b"\1", compiled(as_version_1(*case)))).decode()
    for command in re.findall(r"(?:^|[)\nW]) ?(\w\w)\b", case[2]):
        assert re.search(rf"(?m)^  {command}\b", printed), command


@pytest.mark.parametrize("panel, command, harm", [
    ("waveshare-5in65f", "65(01)", "flash"), ("waveshare-5in65f", "80(11)", "measures VCOM"),
    ("waveshare-5in65f", "90", "no document"), ("waveshare-7in3e", "65(01)", "flash"),
    ("waveshare-7in3e", "91", "one-time memory"), ("waveshare-7in3e", "A2", "no document"),
    ("waveshare-2in13g", "90", "one-time memory"), ("waveshare-2in13g", "17(A7)", "deep sleep"),
    ("gdew042c37", "A0", "one-time memory"), ("gdeh0154d27", "28", "measures VCOM"),
])
def test_harm_is_refused_by_name(panel, command, harm):
    done = run("compile", "-", "-", stdin=as_version_1(panel, "reset", command).encode())
    assert done.returncode == 1
    assert re.search(f"command {command[:2]} is forbidden on the .*{harm}", done.stderr.decode())


def test_the_automatic_sequence_does_not_excuse_the_power_off():
    text = output("print", "gdew075t8").decode()
    text, count = re.subn(r"12 W-refresh\s+02 W", "17(A5) W-refresh", text)
    assert count and b"leaves the high" in run("compile", "-", "-", stdin=text.encode()).stderr


def test_a_file_that_says_too_little_gets_safe_figures():
    def figure(name, file):
        return re.search(f"(?m)^{name} (.*)", output("print", "-", stdin=file).decode())[1]

    colour, old = (output("print", name).decode() for name in ("waveshare-7in3e", "gdeh037z01"))
    line = "min-interval 180 s"
    assert figure("min-interval", compiled(colour.replace(line, ""))) == "180 s"
    assert figure("min-interval", compiled(colour.replace(line, "min-interval 0"))) == "0 s"
    assert figure("min-interval", compiled(TEXT.replace("min-interval 2 s", ""))) == "0 s"
    old = old.replace("epaper-panel 2", "epaper-panel 1").replace(line, "min-interval 0 s")
    assert figure("min-interval", compiled(old)) == "180 s"
    # As earlier releases compiled "duration 31", and a text with no min-interval.
    assert figure("duration", replaced("70170000", "1f000000")) == "31000 ms"
    assert figure("min-interval", patched(116, bytes(4), compiled(colour))) == "180 s"


def sequences_of(file):
    sequences, at = [[]], FIRST_STEP
    while at < len(file):
        kind, command, count = struct.unpack_from("<BBH", file, at)
        length = count if kind in (1, 6, 8, 10) else 0
        if kind:
            sequences[-1].append((kind, command, file[at + 4:at + 4 + length].hex() or count))
        else:
            sequences.append([])
        at += 4 + length
    return sequences[:-1]


def test_layout_is_the_manuals():
    file = compiled(TEXT)
    assert file[:12] == b"EPDPANEL\2\0\0\0" and sealed(file) == file
    assert struct.unpack("<64s16s6HBBbbIIH10s" + "IB" * 4, file[20:FIRST_STEP]) == (
        b"sample-2in7".ljust(64, b"\0"), b"ssd1680".ljust(16, b"\0"), 176, 264, 0, 38, 57, 0b11,
        0, 1, -5, 45, 2, 604800, 0b1000000011, bytes.fromhex("040500000000000000c0"),
        6000, 0, 1700, 0, 5000, 0, 500, 7)

    sequences = sequences_of(file)
    white = "000100000000000000"
    assert [len(steps) for steps in sequences] == [6, 3, 1, 0, 9, 0, 4, 8, 0, 8, 7, 0, 0, 7, 4]
    assert sequences[0][:4] == [(2, 0, 0), (3, 0, 10), (1, 0x12, 0), (4, 0, 0)]
    assert sequences[4] == [(6, 0x3c, "00"), (9, 0, 0), (10, 0x24, white), (9, 0, 0),
                            (10, 0x26, white), (7, 0, 0), (8, 0x22, "f7"), (1, 0x20, 0), (5, 0, 0)]
    assert sequences[10][1] == (10, 0x24, "010000000000000001")

    seven_colours = compiled(output("print", "waveshare-7in3f"))
    assert (10, 0x10, "000104050203060000") in sequences_of(seven_colours)[4]
    assert compiled(output("print", "waveshare-4in26"))[112] == 1
    assert compiled(output("print", "inky-phat-ssd1608-red"))[104] == 8


SPELLINGS = {
    "crlf": TEXT.replace("\n", "\r\n"),
    "cr": TEXT.replace("\n", "\r"),
    "bom": TEXT.encode("utf-8-sig"),
    "utf-16": TEXT.encode("utf-16"),
    "utf-16-be": TEXT.encode("utf-16-be"),
    "latin-1": ("# 20 °C, größer\n" + TEXT).encode("latin-1"),
    "upper": TEXT.upper(),
    "lower": TEXT.lower(),
    "no-final-newline": TEXT.rstrip(),
    "pasted": TEXT.replace(" x ", "×").replace("-5", "−5").replace(" ", "\u00a0"),
    "tight": TEXT.replace(" x ", "x").replace(" ms", "ms").replace("grey", "gray"),
    "units": TEXT.replace("604800 s", "1 week").replace("1700 ms", "1.7 s"),
    "hours": TEXT.replace("604800 s", "168 Hours").replace("10 ms", ".01s"),
    "days": TEXT.replace("604800 s", "7 d").replace("duration 6000 ms", "duration 0.1 min"),
    "no units": TEXT.replace(" ms", "").replace(" s\n", "\n").replace(" 6000", " 6"),
    "0x": TEXT.replace("01(07 01 00)", "0x01(0x07,0X1,0x0000)"),
    "h": TEXT.replace("22(C3)", "22H(0C3h)"),
    "braces": TEXT.replace("01(07 01 00)", "01 {07, /* low */ 01, # high\n 00,};"),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_spellings_mean_the_same(spelling):
    assert compiled(SPELLINGS[spelling]) == compiled(TEXT)


# The fault is in the line of the first text, unless a fourth names another.
FAULTS = [
    ("epaper-panel 1", "hello", 'begins with "epaper-panel 1"'),
    ("epaper-panel 1", "epaper-panel 3", "version 3 is unknown"),
    ("name sample-2in7", "name", "expected a name"),
    ("name sample-2in7", "name " + "n" * 64, "longer than 63"),
    ("name sample-2in7", "name a b", 'the end of the line, not "b"'),
    ("name sample-2in7", "", "name is missing", "epaper-panel 1"),
    ("ssd1680", "ssd9999", "expected a controller"),
    ("mm 38", "size 38", '"size" is not a property'),
    ("mm 38", "mm 38.2", "two whole numbers"),
    ("mm 38 x 57", "pixels 176 x 264", "already given in line 8"),
    ("176 x 264", "184 x 264", "the ssd1680 takes"),
    ("176 x 264", "65712 x 264", "two whole numbers"),
    ("first-source 0", "first-source 8", "beyond the 176 sources"),
    ("reversed no", "reversed maybe", "yes or no"),
    ("inks black white", "inks black mauve", '"mauve" is not an ink'),
    ("inks black white", "inks black", "must be black, white"),
    ("white=05", "", "must include white"),
    ("-5 to 45", "45 to -5", "must rise"),
    ("604800", "99999999999999999999", "decimal number"),
    ("604800 s", "1M", 'ms, s, min, h or d, not "1m"'),
    ("604800 s", "90.5 s", "come to a whole"),
    ("delay 10 ms", "delay 0x10", "decimal number"),
    ("delay 10 ms", "delay 6000 delay 6000", "more than 10000 ms"),
    ("11(03)", "11 03", "put 03 in brackets"),
    ("11(03)", "11(103)", 'not "103"'),
    ("11(03)", "11(0G)", 'not "0g"'),
    ("11(03)", "11(03", "closing ) is missing"),
    ("11(03)", "11: 03", "unexpected character :"),
    ("11(03)", "11(03) €", "U+20AC"),
    ("11(03)", "11(00*9000 00*9000)", "too much data"),
    ("11(03)", "W " * 600, "more than 512 steps"),
    ("11(03)", "window", "window cannot run"),
    ("[sleep]", "[slep]", "[slep] is not a section"),
    ("[sleep]", "[init]", "already given"),
    ("[sleep]      10(01)", "", "does not enter deep sleep", "[partial sync]"),
    ("22(C3)", "22(C0)", "power-off: leaves the high voltages on"),
    ("74(54)", "2A", "command 2A is forbidden on the ssd1680: it programs"),
    ("74(54)", "wait", "neither a command"),
    ("0x02, 0x48", "0x02, 48", "write 0x48, or 0x30"),
    ("3F(22)", "/* 3F(22)", "never closed"),
    ("black=1 dark-grey=1", "black=2", "code 2 for black"),
    ("black=1 dark-grey=1", "black=1", "the same code", "[grey draw]"),
    ("duration 1700 ms", "duration 0", "fast duration must be"),
    ("duration 1700 ms", "", "duration is missing", "[fast]"),
    ("[fast draw] ", "#", "fast draw is missing", "[fast setup]"),
    ("stays-powered yes", "", "partial draw: leaves the high voltages on", "[partial draw]"),
]


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: fault[2])
def test_fault_names_its_line(fault, tmp_path):
    old, new, message, *elsewhere = fault
    line = TEXT[:TEXT.index((elsewhere or [old])[0])].count("\n") + 1
    (tmp_path / "in").write_bytes(TEXT.replace(old, new, 1).replace("\n", "\r\n").encode())
    done = run("compile", tmp_path / "in", tmp_path / "out")

    assert done.returncode == 1 and not (tmp_path / "out").exists()
    assert re.fullmatch(rf".*/in:{line}: .*{re.escape(message)}.*\n", done.stderr.decode())


@pytest.mark.parametrize("arguments, stdin, status, message", [
    (["print", "no-such-panel"], b"", 1, "neither a file nor a panel"),
    (["print", "-"], TEXT.encode(), 1, "not a compiled panel file"),
    (["compile", "-", "-"], BINARY, 1, "already compiled"),
    (["compile", "/", "-"], b"", 1, "Is a directory"),
    (["compile", "-", "/dev/full"], TEXT.encode(), 1, "No space left"),
    (["compile", "-"], b"", 2, "usage"),
], ids=["name", "text", "binary", "folder", "full", "usage"])
def test_misuse_is_explained(arguments, stdin, status, message):
    done = run(*arguments, stdin=stdin)
    assert done.returncode == status and message in done.stderr.decode()


def test_install(tmp_path):
    subprocess.run(["make", "-s", "-C", ROOT / "tools/epaper-panel", "install", "PREFIX=/usr",
                    f"O={built('epaper-panel').parent}", f"DESTDIR={tmp_path}"], check=True)
    assert subprocess.check_output([tmp_path / "usr/bin/epaper-panel", "list"]) == output("list")
    assert (tmp_path / "usr/share/man/man1/epaper-panel.1").exists()


@pytest.mark.parametrize("form, runs", [("binary", 8000), ("text", 3000)])
def test_short_fuzz(form, runs, tmp_path):
    corpus = tmp_path / "corpus"
    corpus.mkdir()
    texts = [TEXT.encode(), TEXT.encode("utf-16")]
    for n, text in enumerate(texts + [output("print", name) for name in ONE_CHIP]):
        (corpus / f"seed{n}").write_bytes(compiled(text) if form == "binary" else text)
    done = subprocess.run([built(f"fuzz-{form}"), "-seed=1", f"-runs={runs}", corpus],
                          cwd=tmp_path, capture_output=True, text=True, errors="replace")

    assert done.returncode == 0, done.stderr[-4000:]
    seeded, final = map(int, re.findall(r"(?:INITED|DONE) +cov: (\d+)", done.stderr))
    assert final > seeded + 30, "the mutations reach hardly anything new"
