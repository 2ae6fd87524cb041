#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""A clock. The driver refreshes only the digits that change."""
import time

import epaper
from PIL import Image, ImageDraw, ImageFont

panel = epaper.open()
font = ImageFont.truetype("DejaVuSans.ttf", panel.width // 4)
while True:
    minute = time.time() // 60 * 60
    text = time.strftime("%H:%M", time.localtime(minute))
    image = Image.new("RGB", panel.size, "white")
    ImageDraw.Draw(image).text((panel.width // 2, panel.height // 2), text, "black", font,
                               anchor="mm")
    panel.show(image)
    time.sleep(max(0, minute + 60 - time.time()))
