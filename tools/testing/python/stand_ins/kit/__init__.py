# SPDX-License-Identifier: GPL-2.0-only
"""Modules of the shape of Waveshare's, under names that are nothing like theirs."""
