# SPDX-License-Identifier: GPL-2.0-only
"""Runs epaper-panel, and alters compiled files as the manual describes them."""
import struct
import subprocess
import zlib
from pathlib import Path

from support.tables import built

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[3]
TEXT = (HERE / "version1.txt").read_text()
BINARY = (HERE / "version1.bin").read_bytes()
FIRST_STEP = 156


def run(*arguments, stdin=b""):
    return subprocess.run([built("epaper-panel"), *arguments], input=stdin, capture_output=True)


def output(*arguments, stdin=b""):
    done = run(*arguments, stdin=stdin)
    assert (done.returncode, done.stderr) == (0, b"")
    return done.stdout


def compiled(text):
    return output("compile", "-", "-", stdin=text.encode() if isinstance(text, str) else text)


def built_in_names():
    return [line.split()[0] for line in output("list").decode().splitlines()]


def sealed(file):
    return file[:12] + struct.pack("<II", len(file), zlib.crc32(file[20:])) + file[20:]


def patched(offset, new, file=BINARY):
    return sealed(file[:offset] + new + file[offset + len(new):])


def replaced(old, new, file=BINARY):
    """Both are in hexadecimal."""
    assert bytes.fromhex(old) in file
    return sealed(file.replace(bytes.fromhex(old), bytes.fromhex(new), 1))
