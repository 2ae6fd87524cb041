# SPDX-License-Identifier: GPL-2.0-only
"""The overlay's parameters, its README entry and the binding."""
import csv
import itertools
import os
import re
import shutil
import subprocess

import pytest

from support.catalogue import all_panels
from support.guest_run import ROOT, client
from support.merged_tree import MergedTree
from support.pictures import panel_noise
from vm.common import CACHE, SimError
from vm.devicetree import compile_source, load_overlay, make_tree
from vm.kernels import debug_source, ready_made
from vm.panel import Panel, split_settings

SOURCE = (ROOT / "dts-overlays/epaper-overlay.dts").read_text()
BINDINGS = ROOT / "Documentation/devicetree/bindings"
QEMU = ["qemu-system-aarch64", "-M", "virt", "-display", "none", "-nodefaults"]
NONE, DOWN, UP = range(3)


def pins(reset, dc, busy, busy_low, pull):
    return {"reset-gpios": [reset, 1], "dc-gpios": [dc, 0], "busy-gpios": [busy, busy_low],
            "bias": [busy, pull]}


def timing(speed, reset_us):
    return {"spi-max-frequency": [speed], "reset-assert-us": [reset_us]}


def low(*numbers):
    return [cell for pin in numbers for cell in (pin, 1)]


TWO_CHIPS = pins(17, 25, 24, 1, DOWN) | {"first select": 8, "select-gpios": low(7), "held": True}
# The pins are those of Waveshare's epdconfig.py for each, of Pimoroni's inky_el133uf1.py, and of
# Waveshare's IT8951-ePaper. The 12.48 inch has its chips in the order M1, S1, M2, S2, and
# Good Display's 10 ms reset.
LARGE_BOARDS = {
    "waveshare-13in3e": TWO_CHIPS | timing(4000000, 30000),
    "waveshare-10in85 waveshare-10in85g gdem1085t51": TWO_CHIPS | timing(4000000, 2000),
    "inky-impression-13in3":
        pins(27, 22, 17, 1, UP) | {"first select": 26, "select-gpios": low(16)},
    "waveshare-12in48 waveshare-12in48b gdew1248t3 gdey1248z51":
        {"reset-gpios": low(6, 23), "dc-gpios": [13, 0, 22, 0], "busy-gpios": low(5, 19, 27, 24),
         "bias": [5, DOWN], "first select": 8, "select-gpios": low(7, 17, 18)}
        | timing(4000000, 10000),
    " ".join(f"waveshare-{size}" for size in "6in 6in-hd 7in8 9in7 10in3 10in3d 13in3".split()):
        pins(17, None, 24, 1, DOWN) | {"dc-gpios": None} | timing(12000000, 10000),
}

# parameters, {property: its cells after any phandle, or None if absent}, GPIO 18 held high
CASES = [
    ("panel=gdew075t8",
     pins(17, 25, 24, 1, DOWN) | timing(4000000, 2000) | {"linux,fbdev": None}, True),
    ("panel=inky-what-red", pins(27, 22, 17, 0, NONE) | timing(488000, 100000), False),
    ("panel=gdeh0154d27,board=waveshare-nopower,cs=1,speed=2000000,rotate=270,console",
     pins(17, 25, 24, 0, DOWN) | timing(2000000, 2000) | {"rotation": [270], "linux,fbdev": []},
     False),
    ("panel=inky-what-4colour,board=inky", pins(27, 22, 17, 1, UP) | timing(1000000, 100000),
     False),
    ("panel=inky-phat-red,board=waveshare", pins(17, 25, 24, 0, NONE) | timing(488000, 2000), True),
    ("panel=waveshare-2in13-v4,board=adafruit,no_dc,mirror_x,reads",
     pins(27, 22, 17, 0, DOWN) | timing(4000000, 10000)
     | {"dc-gpios": None, "flip-horizontal": [], "spi-3wire": []}, False),
    ("panel=gdew042c37,bus=1,cs=1,reset_pin=5,dc_pin=6,busy_pin=13,power_pin=26,vcom=0x12",
     pins(5, 6, 13, 1, DOWN) | {"power-gpios": [26, 0], "vcom-level": [0x12]}, False),
    ("panel=inky-impression-7in3-spectra,busy_pin=5,speed=8000000,reset_us=7000",
     pins(27, 22, 5, 1, UP) | timing(8000000, 7000), False),
    ("panel=inky-what-red,busy_pull=up,dc_pin=6", pins(27, 6, 17, 0, UP), False),
    ("panel=waveshare-2in9,no_busy,busy_pin=5,busy_pull=up",
     pins(17, 25, 5, 0, UP) | {"busy-gpios": None, "bias": None}, True),
    ("panel=inky-what-red,no_busy=off,no_dc=off", pins(27, 22, 17, 0, NONE), False),
    # Of a board and a pin, the later counts.
    ("panel=gdew075t8,board=inky,busy_pin=5", pins(27, 22, 5, 1, DOWN), False),
    ("panel=gdew075t8,busy_pin=5,board=inky", pins(27, 22, 17, 1, DOWN), False),
    ("panel=gdew075t8,no_power_pin,board=waveshare", {}, False),
    ("panel=gdew075t8,power_pin=18,board=waveshare", {"power-gpios": [18, 0]}, False),
    ("panel=waveshare-7in8,vcom=1530,dc_pin=5", {"vcom-level": [1530], "dc-gpios": None}, False),
    ("panel=waveshare-7in8,vcom=-1530", {"vcom-level": [2**32 - 1530]}, False),
    ("panel=waveshare-12in48,cs=1,reset_pin=2,dc_pin=3,busy_pin=4,select_pin=12",
     {"reset-gpios": low(2, 23), "dc-gpios": [3, 0, 22, 0], "busy-gpios": low(4, 19, 27, 24),
      "select-gpios": low(12, 17, 18)}, False),
    ("panel=waveshare-5in79,select_pin=5", {"select-gpios": None}, True),
]


@pytest.fixture(scope="module")
def overlay(tmp_path_factory):
    path = tmp_path_factory.mktemp("overlay") / "epaper.dtbo"
    compile_source(SOURCE, path)
    return path


def with_simulator(tree, overlay, line):
    load_overlay(tree, overlay.read_bytes(), split_settings(line))


def with_dtmerge(tree, overlay, line):
    subprocess.run([os.environ["DTMERGE"], tree, tree, overlay, *line.split(",")], check=True)


@pytest.fixture(params=[with_simulator, pytest.param(with_dtmerge, marks=pytest.mark.skipif(
    "DTMERGE" not in os.environ, reason="needs DTMERGE"))])
def merge(request, tmp_path, overlay):
    """Gives what a base tree is after some dtoverlay lines."""
    def merged(base, *lines):
        print(base, *lines)
        tree = tmp_path / "merged.dtb"
        tree.write_bytes(base.read_bytes())
        for line in lines:
            request.param(tree, overlay, line)
        return MergedTree(tree.read_bytes())
    return merged


@pytest.fixture(scope="module")
def base(tmp_path_factory):
    return make_tree(QEMU, [], "", tmp_path_factory.mktemp("base"))


def assert_case(tree, line, expected, powered):
    given = dict(split_settings(line))
    bus, chip_select = int(given.get("bus", 0)), int(given.get("cs", 0))
    assert tree.describe(bus, chip_select, expected) == expected
    assert tree.disabled_on(bus) == [f"spidev@{chip_select}"]
    assert tree.hogs == ([18] if powered else [])


@pytest.mark.parametrize("line, expected, powered", CASES, ids=[case[0] for case in CASES])
def test_parameters_before_and_after_the_panel(merge, base, line, expected, powered):
    panel, *others = line.split(",")
    for at in {0, len(others) // 2, len(others)}:
        assert_case(merge(base, ",".join([*others[:at], panel, *others[at:]])), line, expected,
                    powered)


def test_every_pi_takes_the_overlay(merge, shared):
    trees = sorted((shared / "pi-trees").glob("*/*.dtb"))
    assert any("rpi-5" in tree.name for tree in trees)
    for tree, other in zip(trees, itertools.cycle(CASES[2:])):
        for case in (*CASES[:2], other):
            assert_case(merge(tree, case[0]), *case)


def test_debians_own_trees_take_the_overlay(merge):
    models = {"3-b": "pi3", "3-b-plus": "pi3", "4-b": "pi4", "400": "pi4", "zero-2-w": "zero",
              "cm3-io3": "cm3"}
    for board, model in models.items():
        [base] = (CACHE / ready_made().name).rglob(f"bcm2*-rpi-{board}.dtb")
        line, expected, powered = CASES[1]
        tree = merge(base, f"{line},mainline={model}")
        assert_case(tree, line, expected, powered)
        assert tree.cells(tree.bus(0), "cs-gpios") == [8, 1, 7, 1]
        # A pin that two devices claim stops the second.
        claimed = [pin for node in (tree.gpio, tree.bus(0)) for group in tree.groups(node)
                   for pin in tree.cells(group, "brcm,pins")]
        assert [claimed.count(pin) for pin in (9, 10, 11)] == [1, 1, 1]


@pytest.mark.parametrize("line", ["panel=nonesuch", "panel=gdew075t8,board=inki",
                                  "panel=gdew075t8,busy_pull=sideways",
                                  "panel=waveshare-7in8,vcom=-1.53"])
def test_an_unknown_name_is_refused(merge, base, line):
    with pytest.raises((SimError, subprocess.CalledProcessError)):
        merge(base, line)


@pytest.mark.parametrize("second", ["panel=inky-what-4colour,cs=1",
                                    "panel=gdew042c37,board=inky,busy_pull=up,bus=1"])
def test_two_panels_keep_their_own_power_and_bias(merge, base, second):
    for lines in itertools.permutations(["panel=gdew075t8", second]):
        tree = merge(base, *lines)
        assert tree.hogs == [18]
        assert tree.describe(0, 0, ["bias"]) == {"bias": [24, DOWN]}
        assert tree.describe(*(0, 1) if "cs" in second else (1, 0), ["bias"]) == {"bias": [17, UP]}


def recorded_timing(shared, folder, maker):
    """By panel: the clock and the reset pulse in its maker's recordings, and the words on BUSY."""
    with open(shared / f"recordings/{folder}/index.tsv") as index:
        rows = [row for row in csv.reader(index, delimiter="\t") if row[0].startswith(maker)]
    at = {"vendors": 8, "libraries": 7}[folder]
    return {row[0].partition(".")[0]:
            (timing(round(1e6 * float(row[at + 2].split()[0])),
                    1000 * int(re.search(r"(\d+) ms", row[at + 1])[1])), row[at]) for row in rows}


def makers_boards(shared):
    """By panel, for all that are not on Waveshare's usual HAT."""
    boards = {}
    # A library that sets no bias has the pull-down that the Pi starts with.
    for name, (times, busy) in recorded_timing(shared, "vendors", "inky").items():
        pull = UP if "pull-up" in busy else NONE if "no bias" in busy else DOWN
        active_low = busy.startswith("low") or "13in3" in name
        boards[name] = pins(27, 22, 17, int(active_low), pull) | times
    # The bonnet's pins are in census.tsv.
    for name, (times, busy) in recorded_timing(shared, "libraries", "adafruit").items():
        boards[name] = pins(27, 22, 17, int(busy.startswith("low")), NONE) | times
    for names, board in LARGE_BOARDS.items():
        for name in names.split():
            boards[name] = boards.get(name, {}) | board
    return boards


def test_each_name_brings_its_makers_board(merge, base, shared):
    """Names that are alike in every lookup but the compatible's get one merge between them."""
    boards, seen = makers_boards(shared), set()
    lookups = SOURCE.partition("panel = ")[2].split("}")[1:]
    for name in all_panels():
        expected = boards[name] if name in boards or name.startswith(("inky", "adafruit")) else {
            "reset-gpios": [17, 1], "dc-gpios": [25, 0], "bias": [24, DOWN], "held": True
        } | timing(4000000, 2000)
        kind = str([expected, [re.findall(f",{name}=(.*)", lookup) for lookup in lookups]])
        if kind not in seen:
            seen.add(kind)
            assert_board(merge(base, f"panel={name}"), expected)
    assert len(seen) > 15


def assert_board(tree, board, usual_selects=None):
    expected = {"select-gpios": None} | board
    held, first = expected.pop("held", False), expected.pop("first select", None)
    assert tree.describe(0, 0, expected) == expected
    assert tree.hogs == [18] * held
    assert tree.selects(0) == ([first, 1] if first else usual_selects)
    assert sorted(tree.disabled_on(0)) == ["spidev@0"] + ["spidev@1"] * bool(first)


@pytest.mark.parametrize("pi", ["bcm2710-rpi-zero-2-w", "bcm2711-rpi-4-b", "bcm2712-rpi-5-b"])
def test_large_boards_on_a_pi(merge, shared, pi):
    for names, board in LARGE_BOARDS.items():
        tree = merge(shared / f"pi-trees/6.12/{pi}.dtb", f"panel={names.split()[0]}")
        assert_board(tree, board, [8, 1, 7, 1])


@pytest.mark.parametrize("place, bus, chip_select", [("cs=1", 0, 1), ("bus=1,cs=0", 1, 0)])
def test_a_large_panel_elsewhere_leaves_the_bus_its_selects(merge, shared, place, bus, chip_select):
    pi = shared / "pi-trees/6.12/bcm2711-rpi-4-b.dtb"
    before = MergedTree(pi.read_bytes()).named("/aliases", f"spi{bus}").properties.get("cs-gpios")
    for line in (f"panel=inky-impression-13in3,{place},select_pin=5",
                 f"select_pin=5,{place},panel=inky-impression-13in3"):
        tree = merge(pi, line)
        assert_case(tree, line, {"select-gpios": [5, 1]}, False)
        assert tree.bus(bus).properties.get("cs-gpios") == before


def simulated_tree(parameters, folder):
    return make_tree(QEMU, [Panel(split_settings(parameters))], "", folder)


def test_boards_and_buses_reach_the_glass(boot):
    picture = panel_noise("gdeh0154d27")
    run = boot(["gdeh0154d27,board=inky", "gdeh0154d27,bus=1,reset_pin=5,dc_pin=6,busy_pin=13"],
               client("load p.raw", "show") + """
        printf 'load p.raw\\nshow\\n' | kms-script /dev/dri/$(ls $DEVICES/spi1.0/drm | grep card)
        say spidev ls /sys/class/spidev
        sleep 5
    """, {"p.raw": picture})
    assert run.said("spidev") == "spidev0.1"
    for index in range(2):
        run.assert_shows(picture, index=index)


def test_readme_has_every_parameter():
    readme = (ROOT / "dts-overlays/README").read_text()
    assert (sorted(re.findall(r"^(?:Params: | {8})(\w+)  ", readme, re.M))
            == sorted(re.findall(r"^\t\t(\w+) = <", SOURCE.split("__overrides__")[1], re.M)))
    assert max(map(len, readme.splitlines())) <= 80


@pytest.mark.skipif(not shutil.which("dt-validate"), reason="needs dt-schema")
def test_binding_passes_dt_schema(tmp_path):
    def output(*command):
        done = subprocess.run(command, capture_output=True, text=True, check=True)
        return done.stdout + done.stderr

    binding, schema = next(BINDINGS.rglob("*.yaml")), tmp_path / "schema.json"
    binding = shutil.copytree(BINDINGS, tmp_path / "bindings") / binding.relative_to(BINDINGS)
    (tmp_path / "bindings/spi").mkdir()
    # Less its references to particular SPI controllers.
    common = debug_source() / "Documentation/devicetree/bindings/spi/spi-peripheral-props.yaml"
    (tmp_path / "bindings/spi" / common.name).write_text(
        re.sub(r"allOf:\n(  - .*\n)+", "", common.read_text()))
    assert output("dt-doc-validate", "-u", tmp_path / "bindings", binding) == ""
    output("dt-mk-schema", "-j", "-o", schema, tmp_path / "bindings")

    def complaints(tree):
        return re.findall(r"(?:epaper|display)@\d: .*", output("dt-validate", "-s", schema, tree))

    example = subprocess.run(
        ["cpp", "-P", "-undef", "-x", "assembler-with-cpp", "-I", debug_source() / "include"],
        input=output("dt-extract-example", binding), capture_output=True, text=True, check=True)
    compile_source(example.stdout, tmp_path / "example.dtb")
    assert complaints(tmp_path / "example.dtb") == []
    assert complaints(simulated_tree("panel=gdeh0154d27,cs=1,rotate=270,console,reads,vcom=1,"
                                     "power_pin=5", tmp_path)) == []
    for line in ("waveshare-12in48b", "inky-impression-13in3", "waveshare-6in,vcom=1530"):
        assert complaints(simulated_tree(f"panel={line}", tmp_path)) == []
    for line in ("gdew075t8,rotate=45", "gdew075t8,vcom=1530", "waveshare-6in,vcom=15",
                 "waveshare-6in,no_busy", "waveshare-13in3e,no_dc"):
        assert complaints(simulated_tree(f"panel={line}", tmp_path)), line
