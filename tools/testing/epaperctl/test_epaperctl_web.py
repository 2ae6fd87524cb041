# SPDX-License-Identifier: GPL-2.0-only
"""The lines that `show` gives for addresses and HTML, run with stand-ins for curl and Chromium."""
import os
import subprocess
from urllib.parse import unquote

import pytest
from PIL import Image

from support.picture_files import SIZE, photo, refusal
from support.pictures import assert_same

STAND_IN = """#!/bin/sh
printf '%s\\0' "$@" >arguments
case $0 in *curl) exec cat picture ;; esac
for word; do
    case $word in
    --screenshot=*) cp picture "${word#*=}" ;;
    file://*/page.html) cp "${word#file://}" copy ;;
    esac
done
"""
AWKWARD = "it's $(touch run) `touch run`; \"a\" & b!\n*"
PAGE = '<!DOCTYPE html>\n<p>21 <svg xmlns="http://www.w3.org/2000/svg"/></p>'


@pytest.fixture
def paste(ctl, prefix, tmp_path):
    """Runs the first line that `show` gives, and returns the arguments of curl or Chromium."""
    for name in ("curl", "chromium", "chromium-headless-shell"):
        (tmp_path / name).write_text(STAND_IN)
        (tmp_path / name).chmod(0o755)
    (tmp_path / "tmp").mkdir()
    photo().save(tmp_path / "picture", "PNG")

    def run(*arguments, stdin=b""):
        line = refusal(ctl, tmp_path, "show", *arguments, stdin=stdin).splitlines()[1]
        subprocess.run(["sh", "-c", line], input=stdin, cwd=tmp_path, check=True, env={
            "PATH": f"{tmp_path}:{prefix}/bin:/usr/bin:/bin", "TMPDIR": tmp_path / "tmp"})
        assert not (tmp_path / "run").exists() and not os.listdir(tmp_path / "tmp")
        assert Image.open(tmp_path / "no.png").size == SIZE
        (tmp_path / "no.png").rename(tmp_path / "drawn.png")
        return (tmp_path / "arguments").read_text().split("\0")[:-1]
    return run


def test_a_pictures_address(paste, tmp_path):
    for address in ("https://example.org/a.JPG?w=1&h=[2]#x", f"http://example.org/{AWKWARD}.png",
                    "file:///srv/a.png"):
        assert [unquote(word) for word in paste(address)] == ["-fsSLg", address]
        assert_same(Image.open(tmp_path / "drawn.png").convert("RGB"), photo())


def test_a_pages_address(paste):
    for address in ("www.example.org", "example.com/a?b=c.png", "localhost:8123/x", "192.0.2.1",
                    "example.co.uk/weather"):
        assert paste(address)[-1] == f"http://{address}"
    assert unquote(paste(f"HTTPS://example.org/{AWKWARD}")[-1]) == f"HTTPS://example.org/{AWKWARD}"
    for options, size in [([], "61,43"), (["--region", "30x20+1+2"], "30,20"),
                          (["--rotate", "90", "--margin=2"], "39,57")]:
        assert f"--window-size={size}" in paste("https://example.org", *options)


def test_an_html_file(paste, tmp_path):
    page = tmp_path / f"{AWKWARD} #1 100%.html"
    page.write_text(PAGE)
    address = paste(page.name)[-1]
    assert unquote(address) == f"file://{page}" and "#" not in address
    paste(page.rename(tmp_path / "it's a page").name)
    assert (tmp_path / "copy").read_text() == PAGE


def test_html_in_a_pipe(paste, tmp_path):
    for page in (PAGE.encode("utf-8-sig"), PAGE.encode("utf-16"), b"<DIV><svg/></DIV>",
                 f"\n<!-- saved from <svg> {'x' * 2000} -->\r\n{PAGE}".encode(),
                 b'<?xml version="1.0"?>\n<html\nxmlns="http://www.w3.org/1999/xhtml"><svg/>'):
        paste(stdin=page)
        assert (tmp_path / "copy").read_bytes() == page


def test_files_stay_files(ctl, preview, tmp_path):
    (tmp_path / "www.example.org").write_text(
        '<!-- <html> --><svg xmlns="http://www.w3.org/2000/svg" width="61" height="43">'
        '<title>x</title><rect width="61" height="43" fill="red"/></svg>')
    assert preview("show", "www.example.org").getcolors() == [(61 * 43, (255, 0, 0))]
    for name in ("www.jpg", "photos/a.png", "12:30.png", "index.html"):
        assert f"{name}: No such file" in refusal(ctl, tmp_path, "show", name)
