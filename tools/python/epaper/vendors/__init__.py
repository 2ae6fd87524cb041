# SPDX-License-Identifier: GPL-2.0-only
"""What epaper-run does to the vendors' libraries.

startup/sitecustomize.py calls load() of waveshare, epdconfig, inky or inky_eeprom in place of
running a vendor's module. The vendor's code still makes the buffers; only what would reach the
pins is replaced.
"""
