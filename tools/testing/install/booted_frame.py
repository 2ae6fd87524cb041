# SPDX-License-Identifier: GPL-2.0-only
"""The panel's device unit, and the installed examples: a slideshow, then a battery frame."""
import json
import shutil

from PIL import Image

from boot_root import boot
from booted import DEVICE
from released import PANEL
from support.pictures import assert_same, panel_noise

PICTURES = [panel_noise(PANEL, seed) for seed in (11, 12, 13)]
UNITS = "/etc/systemd/system"
# The user is not in the group video, and nobody else can enter the home.
PREPARE = f"""
    useradd --create-home pi; chmod 700 /home/pi
    mv /tmp/Pictures /home/pi
    cp /usr/local/share/doc/epaper/examples/epaper-* {UNITS}"""
# What a service finds at the moment that it may start.
WITNESS = f"""[Unit]
After=dev-epaper-spi0.0.device
Requires=dev-epaper-spi0.0.device
[Service]
Type=oneshot
RemainAfterExit=yes
User=nobody
Group=video
ExecStart=sh -ec 'grep -x 7 {DEVICE}/settings/full_after; test -w {DEVICE}/refresh; \\
    test -w /dev/epaper/panel'
"""
SLIDESHOW = """
    job() { systemctl list-jobs | grep -q "slideshow@pi.service.*$1"; }
    keep() {
        while job; do sleep 1; done
        [ "$(systemctl show -P Result epaper-slideshow@pi)" = success ]
        printf "snapshot $1" >/dev/sim-control
    }
    systemd-analyze verify epaper-slideshow@pi.timer epaper-slideshow@pi.service \\
        epaper-battery@pi.service
    echo spi0.0 >/sys/bus/spi/drivers/epaper/unbind
    while systemctl -q is-active dev-epaper-panel.device dev-epaper-spi0.0.device; do sleep 1; done
    systemctl start --no-block witness
    systemctl enable -q --now epaper-slideshow@pi.timer
    until job waiting; do sleep 1; done
    echo spi0.0 >/sys/bus/spi/drivers/epaper/bind
    keep first
    systemctl is-active witness

    # The timer repeats at once, and only once.
    cd /run/systemd/system
    mkdir epaper-slideshow@.timer.d epaper-slideshow@.service.d
    printf '[Timer]\\nOnUnitActiveSec=1\\n' >epaper-slideshow@.timer.d/a.conf
    printf '[Service]\\nExecStartPost=+systemctl stop %%N.timer\\n' \\
        >epaper-slideshow@.service.d/a.conf
    systemctl daemon-reload
    while systemctl -q is-active epaper-slideshow@pi.timer; do sleep 1; done
    keep second
    systemctl disable -q epaper-slideshow@pi.timer

    touch /boot/firmware/stay-on.txt
    systemctl enable -q --now epaper-battery@pi
    systemctl show -P ConditionResult epaper-battery@pi
    rm /boot/firmware/stay-on.txt"""
# An ordinary boot, in which the test's service only wakes udev.
ORDINARY = "systemd.unit=multi-user.target systemd.wants=commands.service"
STAND_ASIDE = """[Unit]
SuccessAction=none
Before=epaper-battery@pi.service
[Service]
ExecStopPost=
"""


def write(root, path, text):
    path = root.path / path.lstrip("/")
    path.parent.mkdir(exist_ok=True)
    path.write_text(text)
    return path


def number_of(path):
    glass = Image.open(path).convert("RGB").rotate(180).tobytes()
    return [picture.convert("RGB").tobytes() for picture in PICTURES].index(glass)


def boot_on_battery(root, folder, arguments="", glass=None):
    boot(root, "", folder, f"{ORDINARY} {arguments}", glass=glass)
    assert "reboot: Power down" in (folder / "console").read_text(errors="replace")
    return [json.loads(line) for line in (folder / "events.jsonl").read_text().splitlines()]


def check_frames(root, folder):
    """The setting full_after must have been saved as 7."""
    folder.mkdir()
    (root.path / "tmp/Pictures").mkdir()
    for number, picture in enumerate(PICTURES):
        picture.save(root.path / f"tmp/Pictures/{number}.png")
    write(root, "/tmp/Pictures/half-copied.jpg", "")
    write(root, f"{UNITS}/witness.service", WITNESS)
    root.run(PREPARE)
    assert boot(root, SLIDESHOW, folder / "slideshow").split() == ["active", "no"]

    aside = write(root, f"{UNITS}/commands.service.d/aside.conf", STAND_ASIDE)
    events = boot_on_battery(root, folder / "battery")
    assert [event["event"] for event in events
            if event["event"] in ("refresh", "sleep")][-2:] == ["refresh", "sleep"]
    glass = folder / "battery/glass.png"
    shown = [folder / "slideshow/first.png", folder / "slideshow/second.png", glass]
    assert sorted(map(number_of, shown)) == [0, 1, 2]
    # By luck, a new round could have given the same.
    [place] = root.path.glob("var/lib/epaper-frame/pi/place-*")
    assert len(place.read_text().splitlines()) >= 2 + len(PICTURES)

    brief = write(root, "/etc/systemd/system.conf.d/brief.conf",
                  "[Manager]\nDefaultDeviceTimeoutSec=5\n")
    boot_on_battery(root, folder / "no-panel", "modprobe.blacklist=epaper", glass)
    assert_same(Image.open(folder / "no-panel/glass.png"), Image.open(glass))

    for made in (aside.parent, brief.parent, place.parents[1]):
        shutil.rmtree(made)
    root.run(f"systemctl disable epaper-battery@pi; rm {UNITS}/epaper-*; userdel -r pi")
