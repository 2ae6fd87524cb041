#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""A clock. The driver refreshes only the digits that change."""
import time

import epaper
from PIL import Image, ImageDraw, ImageFont

panel = epaper.open()
font = ImageFont.truetype("DejaVuSans.ttf", panel.width // 4)
while True:
    image = Image.new("RGB", panel.size, "white")
    ImageDraw.Draw(image).text((panel.width // 2, panel.height // 2), time.strftime("%H:%M"),
                               "black", font, anchor="mm")
    panel.show(image)
    time.sleep(60 - time.time() % 60)
