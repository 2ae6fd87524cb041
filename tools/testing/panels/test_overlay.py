# SPDX-License-Identifier: GPL-2.0-only
"""The overlay's parameters, its README entry and the binding."""
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from support.guest_run import ROOT, client
from support.pictures import panel_noise
from vm import fdt
from vm.devicetree import compile_source, make_tree
from vm.kernels import debug_source
from vm.panel import Panel

SOURCE = (ROOT / "dts-overlays/epaper-overlay.dts").read_text()
BINDINGS = ROOT / "Documentation/devicetree/bindings"

# parameters, bus, {property: its cells after any phandle, or None if absent}, GPIO 18 held high
CASES = [
    ("panel=gdew075t8", 0, {"reset-gpios": [17, 1], "dc-gpios": [25, 0], "busy-gpios": [24, 1],
                            "reset-assert-us": [2000], "linux,fbdev": None, "reg": [0]}, True),
    ("panel=gdeh0154d27,board=waveshare-nopower,cs=1,speed=2000000,rotate=270,console", 0,
     {"busy-gpios": [24, 0], "reg": [1], "spi-max-frequency": [2000000], "rotation": [270],
      "linux,fbdev": [], "dc-gpios": [25, 0]}, False),
    ("panel=inky-what-4colour,board=inky", 0,
     {"reset-gpios": [27, 1], "dc-gpios": [22, 0], "busy-gpios": [17, 1],
      "reset-assert-us": [100000]}, False),
    ("board=adafruit,panel=waveshare-2in13-v4,no_dc,mirror_x,reads", 0,
     {"reset-gpios": [27, 1], "dc-gpios": None, "busy-gpios": [17, 0], "flip-horizontal": [],
      "spi-3wire": []}, False),
    ("panel=gdew042c37,bus=1,cs=1,reset_pin=5,dc_pin=6,busy_pin=13,power_pin=26,vcom=0x12", 1,
     {"reset-gpios": [5, 1], "dc-gpios": [6, 0], "busy-gpios": [13, 1], "power-gpios": [26, 0],
      "reg": [1], "vcom-level": [0x12]}, False),
    ("panel=waveshare-2in9,no_busy", 0, {"busy-gpios": None, "dc-gpios": [25, 0]}, True),
]
each_case = pytest.mark.parametrize("parameters, bus, expected, powered", CASES)


def cells(value):
    return [int.from_bytes(value[at:at + 4], "big") for at in range(0, len(value), 4)]


def enabled(node):
    return node.properties.get("status", b"okay\0") == b"okay\0"


def assert_merged(blob, bus, expected, powered):
    nodes = dict(fdt.parse(blob).walk())
    spi = nodes[nodes["/aliases"].properties[f"spi{bus}"][:-1].decode()]
    [panel] = [node for node in spi.children if node.name.startswith("epaper@")]
    [chip_select] = cells(panel.properties["reg"])

    assert enabled(spi) and panel.name == f"epaper@{chip_select}"
    for name, value in expected.items():
        found = panel.properties.get(name)
        if found and name.endswith("-gpios"):
            assert found[:4] in [node.properties.get("phandle") for node in nodes.values()
                                 if "gpio-controller" in node.properties]
            found = found[4:]
        assert (found if found is None else cells(found)) == value, name
    assert [node.name for node in spi.children if not enabled(node)] == [f"spidev@{chip_select}"]
    assert any(enabled(node) for node in nodes.values() if "epaper-power" in node.name) == powered


def simulated_tree(parameters, folder):
    panel = Panel([(key, value) for key, _, value in
                   (item.partition("=") for item in parameters.split(","))])
    return make_tree(["qemu-system-aarch64", "-M", "virt", "-display", "none", "-nodefaults"],
                     [panel], "", folder)


@each_case
def test_parameters_in_the_simulator(tmp_path, parameters, bus, expected, powered):
    assert_merged(simulated_tree(parameters, tmp_path).read_bytes(), bus, expected, powered)


@pytest.mark.skipif("DTMERGE" not in os.environ, reason="needs DTMERGE and PI_TREES")
@each_case
def test_parameters_with_the_pis_dtmerge(tmp_path, parameters, bus, expected, powered):
    compile_source(SOURCE, tmp_path / "epaper.dtbo")
    trees = list(Path(os.environ["PI_TREES"]).glob("*.dtb"))
    assert trees
    for tree in trees:
        merge = [os.environ["DTMERGE"], tree, tmp_path / "merged.dtb", tmp_path / "epaper.dtbo"]
        subprocess.run([*merge, *parameters.split(",")], check=True)
        assert_merged((tmp_path / "merged.dtb").read_bytes(), bus, expected, powered)
        assert subprocess.run([*merge, "panel=nonesuch"]).returncode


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
    assert complaints(simulated_tree(CASES[1][0] + ",reads,vcom=1,power_pin=5", tmp_path)) == []
    assert complaints(simulated_tree("panel=gdew075t8,rotate=45", tmp_path))
