# SPDX-License-Identifier: GPL-2.0-only
"""What an epdconfig has beside the panel, under epaper-run."""
import os

import pytest
from PIL import Image

from python.fake_panel import STAND_INS, FakePanel
from support.pictures import noise

# They print each call that reaches them.
LIBRARIES = {
    "gpiozero.py": "class Button:\n value = 0\n def __init__(self, pin, pull_up): print('in', pin)",
    "RPi/GPIO.py": "BCM, OUT = 11, 'out'\nsetmode = setup = output = print",
    "smbus.py": "class SMBus:\n def __init__(self, bus): print('bus', bus)\n"
                " def read_byte(self, address): return address\n def close(self): print('closed')"}
START = "from kit import touch_pins as pins; pins.address = 0x14; pins.module_init()\n"
NO_PREVIEW = "import os; del os.environ['EPAPER_PRETENDED']\n"
TOUCH = """pins.digital_write(pins.TP_RST_PIN, 1); pins.digital_write(pins.EPD_RST_PIN, 1)
print(pins.digital_read(pins.INT), pins.GPIO_INT.value, pins.i2c_readbyte(2)); pins.module_exit()"""


@pytest.fixture
def panel(tmp_path):
    (tmp_path / "RPi").mkdir()
    for name, text in LIBRARIES.items():
        (tmp_path / name).write_text(text)
    return FakePanel(tmp_path, "waveshare-2in13-v4")


def test_all_is_real_but_the_panels_pins_and_bus(panel):
    assert panel.output(NO_PREVIEW + START + TOUCH).splitlines() == [
        "bus 1", "in 27", "11", "[22] out", "22 1", "0 0 [20, 20]", "closed"]


def test_a_program_that_only_draws_loads_no_library(panel):
    assert not panel.output(NO_PREVIEW + START + """pins.digital_write(pins.EPD_RST_PIN, 1)
pins.digital_read(pins.EPD_BUSY_PIN); pins.spi_writebyte2([1]); pins.module_exit()""")


def test_a_preview_is_never_touched(panel):
    assert panel.output(START + TOUCH) == "1 1 [0, 0]"


@pytest.mark.skipif(os.path.exists("/dev/i2c-1"), reason="needs a machine whose I2C is off")
def test_the_message_says_how_to_switch_i2c_on(panel):
    (panel.folder / "smbus.py").write_text("def SMBus(bus): open(f'/dev/i2c-{bus}')")
    assert "`sudo raspi-config nonint do_i2c 0`" in panel.exception(NO_PREVIEW + START + TOUCH)


@pytest.mark.parametrize("sideways", [0, -90])
def test_a_class_with_a_longer_name_that_turns_the_picture_by_half(panel, sideways):
    text = (STAND_INS / "kit/mono.py").read_text().replace("from . ", "from kit ")
    (panel.folder / "mine.py").write_text(text.replace("class EPD", "class EPD_2IN13_V2").replace(
        "ImageOps.flip(image) if self.upside_down else image", "image.rotate(180)"))
    picture = noise((122, 250))
    picture.rotate(sideways, expand=True).save(panel.folder / "a.png")
    panel.output("import mine, PIL.Image; epd = mine.EPD_2IN13_V2()\n"
                 "epd.display(epd.getbuffer(PIL.Image.open('a.png')))")
    panel.assert_shows(picture.transpose(Image.Transpose.ROTATE_180))
