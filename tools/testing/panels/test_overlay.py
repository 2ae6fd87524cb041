# SPDX-License-Identifier: GPL-2.0-only
"""The overlay's parameters, its README entry and the binding."""
import csv
import itertools
import re
import shutil
import subprocess

import pytest

from support.data import DATA
from support.guest_run import ROOT, client
from support.loaders import each_loader, programs
from support.merged_tree import MergedTree
from support.pictures import panel_noise
from support.tables import all_tables
from vm import fdt
from vm.common import CACHE, SimError, call
from vm.devicetree import board_tree, compile_source, load_overlay, shipped_overlay
from vm.kernels import debug_source, ready_made
from vm.machine import board_program
from vm.overlay import split_targets
from vm.panel import split_settings

SOURCE = (ROOT / "dts-overlays/epaper-overlay.dts").read_text()
BINDINGS = ROOT / "Documentation/devicetree/bindings"
QEMU = ["qemu-system-aarch64", "-M", "virt", "-display", "none", "-nodefaults"]
NONE, DOWN, UP = range(3)
THREE_WIRE = "gooddisplay,three-wire-bus"


def pins(reset, dc, busy, busy_low, pull):
    return {"reset-gpios": [reset, 1], "dc-gpios": [dc, 0], "busy-gpios": [busy, busy_low],
            "bias": [busy, pull]}


def timing(speed, reset_us):
    return {"spi-max-frequency": [speed], "reset-assert-us": [reset_us]}


def low(*numbers):
    return [cell for pin in numbers for cell in (pin, 1)]


HAT = pins(17, 25, 24, 1, DOWN) | {"enable-gpios": [18, 0]}
TWO_CHIPS = HAT | {"select-gpios": low(7)}
# The pins are those of Waveshare's epdconfig.py for each, of Pimoroni's inky_el133uf1.py, and of
# Waveshare's IT8951-ePaper. The 12.48 inch has its chips in the order M1, S1, M2, S2, and
# Good Display's 10 ms reset.
LARGE_BOARDS = {
    "waveshare-13in3e": TWO_CHIPS | timing(4000000, 30000),
    "waveshare-10in85 waveshare-10in85g gdem1085t51": TWO_CHIPS | timing(4000000, 2000),
    "inky-impression-13in3":
        pins(27, 22, 17, 1, UP) | {"select-gpios": low(26, 16)} | timing(10000000, 30000),
    "waveshare-12in48 waveshare-12in48b gdew1248t3 gdey1248z51":
        {"reset-gpios": low(6, 23), "dc-gpios": [13, 0, 22, 0], "busy-gpios": low(5, 19, 27, 24),
         "bias": [5, DOWN], "select-gpios": low(7, 17, 18)}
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
     | {"dc-gpios": None, THREE_WIRE: [], "flip-horizontal": [], "spi-3wire": []}, False),
    ("panel=gdew042c37,bus=1,cs=1,reset_pin=5,dc_pin=6,busy_pin=13,power_pin=26,vcom=0x12",
     pins(5, 6, 13, 1, DOWN) | {"power-gpios": [26, 0], "vcom-level": [0x12]}, False),
    ("panel=inky-impression-7in3-spectra,busy_pin=5,speed=8000000,reset_us=7000",
     pins(27, 22, 5, 1, UP) | timing(8000000, 7000), False),
    ("panel=inky-what-red,busy_pull=up,dc_pin=6", pins(27, 6, 17, 0, UP), False),
    ("panel=waveshare-2in9,no_busy,busy_pin=5,busy_pull=up",
     pins(17, 25, 5, 0, UP) | {"busy-gpios": None, "bias": None}, True),
    ("panel=inky-what-red,no_busy=off,no_dc=off", pins(27, 22, 17, 0, NONE) | {THREE_WIRE: None},
     False),
    ("panel=inky-what-red,no_dc,no_busy", {"dc-gpios": None, "busy-gpios": None, THREE_WIRE: []},
     False),
    ("panel=gdew075t8,board=inky,no_power_pin=off", {}, False),
    ("panel=waveshare-7in8,board=waveshare,reset_pin=5", {"reset-gpios": [5, 1]}, True),
    ("panel=inky-impression-13in3,bus=0,cs=0,select_pin=5", {"select-gpios": low(26, 5)}, False),
    # Of a board and a pin, the later counts.
    ("panel=gdew075t8,board=inky,busy_pin=5", pins(27, 22, 5, 1, DOWN), False),
    ("panel=gdew075t8,busy_pin=5,board=inky", pins(27, 22, 17, 1, DOWN), False),
    ("panel=gdew075t8,no_power_pin,board=waveshare", {}, False),
    ("panel=gdew075t8,power_pin=18,board=waveshare", {"power-gpios": [18, 0]}, False),
    ("panel=waveshare-7in8,vcom=1530,dc_pin=5", {"vcom-level": [1530], "dc-gpios": None}, False),
    ("panel=waveshare-7in8,vcom=-1530", {"vcom-level": [2**32 - 1530]}, False),
    ("panel=waveshare-7in8,keep_vcom,busy_pin=5",
     {"waveshare,keep-vcom": [], "vcom-level": None, "busy-gpios": low(5)}, False),
    ("panel=waveshare-12in48,cs=1,reset_pin=2,dc_pin=3,busy_pin=4,select_pin=12",
     {"reset-gpios": low(2, 23), "dc-gpios": [3, 0, 22, 0], "busy-gpios": low(4, 19, 27, 24),
      "select-gpios": low(12, 17, 18)}, False),
    ("panel=waveshare-5in79,select_pin=5", {"select-gpios": None}, True),
]


@pytest.fixture(scope="module")
def overlay(tmp_path_factory):
    return shipped_overlay(tmp_path_factory.mktemp("overlay")).read_bytes()


@pytest.fixture(params=each_loader("DTMERGE"))
def dtmerge(request):
    return request.param


@pytest.fixture
def merge(dtmerge, tmp_path, overlay):
    """Gives what a base tree is after some dtoverlay lines."""
    def merged(base, *lines):
        print(base, *lines)
        tree = tmp_path / "merged.dtb"
        tree.write_bytes(base.read_bytes())
        for line in lines:
            load_overlay(tree, overlay, split_settings(line), dtmerge)
        return MergedTree(tree.read_bytes())
    return merged


@pytest.fixture(scope="module")
def base(tmp_path_factory):
    return board_tree(QEMU, [], tmp_path_factory.mktemp("base"))


def assert_case(tree, line, expected, powered):
    given = dict(split_settings(line))
    bus, chip_select = int(given.get("bus", 0)), int(given.get("cs", 0))
    assert tree.describe(bus, chip_select, expected) == expected
    assert tree.disabled_on(bus) == [f"spidev@{chip_select}"]
    assert tree.describe(bus, chip_select, ["enable-gpios"]) == {
        "enable-gpios": [18, 0] if powered else None}


@pytest.mark.parametrize("line, expected, powered", CASES, ids=[case[0] for case in CASES])
def test_parameters_before_and_after_the_panel(merge, base, line, expected, powered):
    panel, *others = line.split(",")
    for at in {0, len(others) // 2, len(others)}:
        assert_case(merge(base, ",".join([*others[:at], panel, *others[at:]])), line, expected,
                    powered)


@pytest.fixture
def pi_trees(outside):
    trees = sorted(outside("pi-trees").glob("*/*.dtb"))
    assert any("rpi-5" in tree.name for tree in trees)
    return trees


def test_every_pi_takes_the_overlay(merge, pi_trees):
    for tree, other in zip(pi_trees, itertools.cycle(CASES[2:])):
        for case in (*CASES[:2], other):
            assert_case(merge(tree, case[0]), *case)


@pytest.mark.vm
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
        large = merge(base, f"mainline={model},panel=waveshare-13in3e")
        assert large.selects(0) == low(8) and large.pins_of(0) == tree.pins_of(0)
        assert "phandle" not in large.nodes["/aliases"].properties


@pytest.mark.parametrize("line", ["panel=nonesuch", "panel=gdew075t8,board=inki",
                                  "panel=gdew075t8,busy_pull=sideways",
                                  "panel=waveshare-7in8,vcom=-1.53"])
def test_an_unknown_name_is_refused(merge, base, line):
    with pytest.raises(SimError):
        merge(base, line)


@pytest.mark.parametrize("second", ["panel=inky-what-4colour,cs=1",
                                    "panel=gdew042c37,board=inky,busy_pull=up,bus=1"])
def test_two_panels_keep_their_own_power_and_bias(merge, base, second):
    for lines in itertools.permutations(["panel=gdew075t8", second]):
        tree = merge(base, *lines)
        assert tree.describe(0, 0, HAT) == HAT
        assert tree.describe(*(0, 1) if "cs" in second else (1, 0), ["bias", "enable-gpios"]) == {
            "bias": [17, UP], "enable-gpios": None}


def recorded_timing(folder, maker):
    """By panel: the clock and the reset pulse in its maker's recordings, and the words on BUSY."""
    with open(DATA / f"recordings/{folder}/index.tsv") as index:
        rows = [row for row in csv.reader(index, delimiter="\t") if row[0].startswith(maker)]
    at = {"vendors": 8, "libraries": 7}[folder]
    return {row[0].partition(".")[0]:
            (timing(round(1e6 * float(row[at + 2].split()[0])),
                    1000 * int(re.search(r"(\d+) ms", row[at + 1])[1])), row[at]) for row in rows}


def makers_boards():
    """By panel, for all that are not on Waveshare's usual HAT."""
    # From DEV_Config.c in Waveshare's RPi_Zero_PhotoPainter.
    boards = {"waveshare-photopainter": HAT | timing(4000000, 2000) | {"enable-gpios": [27, 0]}}
    # A library that sets no bias has the pull-down that the Pi starts with.
    for name, (times, busy) in recorded_timing("vendors", "inky").items():
        pull = UP if "pull-up" in busy else NONE if "no bias" in busy else DOWN
        active_low = busy.startswith("low") or "13in3" in name
        boards[name] = pins(27, 22, 17, int(active_low), pull) | times
    # The bonnet's pins are those of Adafruit's examples.
    for name, (times, busy) in recorded_timing("libraries", "adafruit").items():
        boards[name] = pins(27, 22, 17, int(busy.startswith("low")), NONE) | times
    for names, board in LARGE_BOARDS.items():
        for name in names.split():
            boards[name] = boards.get(name, {}) | board
    return boards


def expected_boards():
    """What the makers' drivers do not say of BUSY, the simulator's catalogue does."""
    boards = makers_boards()
    chips = dict(line.split()[:2] for line in call(board_program(), "--list").splitlines())
    for name, table in all_tables().items():
        if not name.startswith(("inky", "adafruit")) and name not in boards:
            active_low = not chips[name].startswith(("il38", "ssd16"))
            boards[name] = HAT | timing(4000000, 2000) | {"busy-gpios": [24, int(active_low)]}
        yield name, table.compatible, boards[name]


def assert_board(tree, base, compatible, board):
    """A pin of the panel's is none of the bus's, and a bus that loses no pin is not touched."""
    expected = {"select-gpios": None, "enable-gpios": None, THREE_WIRE: None} | board
    assert tree.describe(0, 0, expected) == expected
    assert tree.bus(0).child("epaper@0").properties["compatible"] == compatible.encode() + b"\0"
    selects = set((expected["select-gpios"] or [])[::2])
    assert not selects & tree.pins_of(0) and {10, 11} <= tree.pins_of(0)
    assert tree.selects(0) == (low(8) if 7 in selects else tree.cells(base, "cs-gpios"))
    assert sorted(tree.disabled_on(0)) == ["spidev@0"] + ["spidev@1"] * (7 in selects)


def assert_every_name(merge, base, names=None):
    bus = MergedTree(base.read_bytes()).named("/aliases", "spi0")
    for name, compatible, board in expected_boards():
        if names is None or name in names:
            assert_board(merge(base, f"panel={name}"), bus, compatible, board)


def test_each_name_brings_its_makers_board(merge, base):
    assert_every_name(merge, base)


def test_large_boards_on_every_pi(merge, pi_trees):
    for tree, names in zip(pi_trees, itertools.cycle(LARGE_BOARDS)):
        assert_every_name(merge, tree, {"waveshare-13in3e", names.split()[0]})


@pytest.mark.parametrize("dtmerge", programs("DTMERGE"))
def test_every_name_on_every_pi(merge, pi_trees):
    for tree in pi_trees:
        assert_every_name(merge, tree)


@pytest.mark.parametrize("place, bus, chip_select", [("cs=1", 0, 1), ("bus=1,cs=0", 1, 0)])
@pytest.mark.parametrize("panel, powered", [("inky-impression-13in3", False),
                                            ("waveshare-13in3e", True)])
def test_a_large_panel_elsewhere_leaves_the_bus_its_pins(merge, base, panel, powered, place, bus,
                                                         chip_select):
    before = MergedTree(base.read_bytes()).named("/aliases", f"spi{bus}").properties
    for line in (f"panel={panel},{place},select_pin=5", f"select_pin=5,{place},panel={panel}"):
        tree = merge(base, line)
        assert_case(tree, line, {"select-gpios": [5, 1]}, powered)
        for name in ("cs-gpios", "pinctrl-0"):
            assert tree.bus(bus).properties.get(name) == before.get(name)


def test_a_word_cannot_switch_a_fragment(base, tmp_path):
    """No loader before May 2026 lets it."""
    compile_source("""/dts-v1/; /plugin/; / {
        fragment@0 { target = <&gpio>; own: __dormant__ { self = <&own>; }; };
        __overrides__ { choice = <0>, "+0"; }; };""", tmp_path / "small.dtbo")
    small, tree = (tmp_path / "small.dtbo").read_bytes(), shutil.copy(base, tmp_path / "tree.dtb")
    load_overlay(tree, small, [("choice", "on")])
    assert "self" in MergedTree(tree.read_bytes()).gpio.properties
    with pytest.raises(SimError, match="takes a number"):
        load_overlay(tree, small, [("choice", "inky")])


def test_panel_is_small_and_names_the_compatible_last(overlay):
    """The closed firmware cannot be tried, so it is given little to do, in a safe order."""
    overrides = fdt.parse(overlay).child("__overrides__").properties
    texts = [text for data in overrides.values() for _, text in split_targets(data)]
    assert len(overrides["panel"]) < 16_000
    assert not [text for text in texts if re.search(r"\s", text)]
    last = [*split_targets(overrides["panel"])][-1][1]
    assert last.startswith("compatible{") and [text for text in texts if "'" in text] == [last]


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
            == sorted(re.findall(r"^\t\t(\w+) =", SOURCE.split("__overrides__")[1], re.M)))
    assert max(map(len, readme.splitlines())) <= 80


@pytest.mark.vm
@pytest.mark.skipif(not shutil.which("dt-validate"), reason="needs dt-schema")
def test_binding_passes_dt_schema(tmp_path, base, overlay):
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

    def simulated_tree(line, without=None):
        tree = shutil.copy(base, tmp_path / "tree.dtb")
        load_overlay(tree, overlay, split_settings(line))
        if without:
            output("fdtput", "-d", tree, "/spi/epaper@0", without)
        return tree

    def complaints(tree):
        return re.findall(r"(?:epaper|display)@\d: .*", output("dt-validate", "-s", schema, tree))

    example = subprocess.run(
        ["cpp", "-P", "-undef", "-x", "assembler-with-cpp", "-I", debug_source() / "include"],
        input=output("dt-extract-example", binding), capture_output=True, text=True, check=True)
    compile_source(example.stdout, tmp_path / "example.dtb")
    assert complaints(tmp_path / "example.dtb") == []
    assert complaints(simulated_tree("panel=gdeh0154d27,cs=1,rotate=270,console,reads,vcom=1,"
                                     "power_pin=5")) == []
    for line in ("waveshare-12in48b", "inky-impression-13in3", "waveshare-6in,vcom=1530",
                 "waveshare-13in3e", "gdew075t8,no_dc,no_busy"):
        assert complaints(simulated_tree(f"panel={line}")) == []
    for line in ("gdew075t8,rotate=45", "gdew075t8,vcom=1530", "waveshare-6in,vcom=15",
                 "waveshare-13in3e,no_dc"):
        assert complaints(simulated_tree(f"panel={line}")), line
    assert complaints(simulated_tree("panel=waveshare-6in", without="busy-gpios"))
    assert complaints(simulated_tree("panel=gdew075t8", without="dc-gpios"))
