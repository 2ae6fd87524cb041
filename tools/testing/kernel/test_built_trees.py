# SPDX-License-Identifier: GPL-2.0-only
"""`tools/sim/run --kernel DIR`: which trees it takes, and what it says of the others."""
import subprocess

import pytest

from support.guest_run import ROOT
from vm.kernels import built_tree, debug, ready_made


def refusal(tree):
    done = subprocess.run([ROOT / "tools/sim/run", "--kernel", tree, "--panel", "gdew075t8", "--",
                           "true"], capture_output=True, text=True)
    assert done.returncode == 2
    return done.stderr


def lay_out(tree, config, *files):
    (tree / ".config").write_text(config)
    for name in files:
        (tree / name).parent.mkdir(parents=True, exist_ok=True)
        (tree / name).touch()


@pytest.fixture
def config():
    return (ready_made().objects / ".config").read_text()


@pytest.mark.vm
def test_a_build_with_its_own_folder_leads_to_its_source():
    known, found = debug(), built_tree(debug().objects)
    assert (found.image, found.source) == (known.image.resolve(), known.source.resolve())
    assert found.name != known.name


@pytest.mark.vm
@pytest.mark.parametrize("kernel, image", [("arm64", "Image"), ("arm", "zImage")])
def test_a_build_beside_its_source_is_taken(tmp_path, config, kernel, image):
    if kernel == "arm":
        config = config.replace("CONFIG_ARM64=y", "CONFIG_ARM=y\nCONFIG_ARCH_MULTI_V7=y")
    lay_out(tmp_path, config, "Kbuild", "Module.symvers", f"arch/{kernel}/boot/{image}")
    found = built_tree(tmp_path)
    assert (found.source, found.architecture.kernel) == (tmp_path.resolve(), kernel)
    assert found.image.exists()


def test_what_is_no_kernel_for_the_guest_is_refused(tmp_path):
    assert "neither a folder nor one of debian, debug" in refusal(tmp_path / "absent")
    assert "has no .config" in refusal(tmp_path)
    lay_out(tmp_path, "CONFIG_X86=y\n")
    assert "neither arm64 nor ARMv7" in refusal(tmp_path)


@pytest.mark.vm
def test_each_step_that_a_build_lacks_is_named(tmp_path, config):
    lay_out(tmp_path, config)
    assert "Image is missing; build the tree with `make Image modules`" in refusal(tmp_path)
    lay_out(tmp_path, config, "arch/arm64/boot/Image")
    assert "Module.symvers is missing" in refusal(tmp_path)
    lay_out(tmp_path, config, "Module.symvers")
    (tmp_path / "source").symlink_to("moved")
    assert "is no longer in" in refusal(tmp_path)


@pytest.mark.vm
def test_all_wrong_options_are_named_at_once(tmp_path, config):
    for old, new in (("CONFIG_BINFMT_SCRIPT=y", "CONFIG_BINFMT_SCRIPT=m"),
                     ("CONFIG_DRM_GEM_DMA_HELPER=m", ""),
                     ("CONFIG_ARM64_4K_PAGES=y", "CONFIG_ARM64_16K_PAGES=y")):
        config = config.replace(old, new)
    lay_out(tmp_path, config)
    assert ("needs CONFIG_BINFMT_SCRIPT=y, CONFIG_DRM_GEM_DMA_HELPER=y or m, "
            "CONFIG_ARM64_16K_PAGES=n;") in refusal(tmp_path)
