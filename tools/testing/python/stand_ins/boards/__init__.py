# SPDX-License-Identifier: GPL-2.0-only
"""Modules of the shape of Pimoroni's."""
