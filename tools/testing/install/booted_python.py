# SPDX-License-Identifier: GPL-2.0-only
"""The installed Python module and epaper-run in a booted root, and the manual's systemd line."""
import re
import shutil

from PIL import Image

from boot_root import boot
from booted import AS_VIDEO
from python.fake_panel import STAND_INS
from released import PANEL
from support.pictures import assert_same, panel_noise
from vm.common import ROOT

WAYS = ("module", "command", "service")
PROGRAMS = {
    "new.py": """import epaper
from PIL import Image
epaper.open().show(Image.open("module.png"))
""",
    "old.py": """import sys
from PIL import Image
from kit import mono
epd, picture = mono.EPD(), Image.open(sys.argv[1])
epd.width, epd.height = picture.size
epd.init()
epd.display(epd.getbuffer(picture))
"""}
UNIT = """[Service]
Type=oneshot
User=nobody
Group=video
WorkingDirectory=/tmp
ExecStart=python3 old.py service.png
"""
# go-native has put `true` in the interpreter's place.
REAL_PYTHON = """cd /tmp; name=$(readlink /usr/bin/python3); apt-get download -q $name-minimal
dpkg-deb --fsys-tarfile $name-minimal_*.deb | tar -xO ./usr/bin/$name >/usr/local/bin/python3
chmod 755 /usr/local/bin/python3"""


def check_python(root, folder):
    root.run(REAL_PYTHON)
    shutil.copytree(STAND_INS / "kit", root.path / "tmp/kit", dirs_exist_ok=True)
    for name, text in PROGRAMS.items():
        (root.path / "tmp" / name).write_text(text)
    for seed, way in enumerate(WAYS):
        panel_noise(PANEL, seed).save(root.path / f"tmp/{way}.png")
    (root.path / "etc/systemd/system/frame.service").write_text(UNIT)
    [line] = re.findall(r"Environment=.*", (ROOT / "Documentation/python.md").read_text())

    boot(root, f"""
        keep() {{ printf "snapshot $1" >/dev/sim-control; }}
        {AS_VIDEO} python3 new.py
        keep module
        {AS_VIDEO} epaper-run python3 old.py command.png
        keep command
        ! systemctl start frame || exit 1
        mkdir /run/systemd/system/frame.service.d
        printf '[Service]\\n%s\\n' '{line}' >/run/systemd/system/frame.service.d/override.conf
        systemctl daemon-reload
        systemctl start frame
        keep service""", folder)
    (root.path / "usr/local/bin/python3").unlink()
    for seed, way in enumerate(WAYS):
        assert_same(Image.open(folder / f"{way}.png"), panel_noise(PANEL, seed), way)
