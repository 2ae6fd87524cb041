# SPDX-License-Identifier: GPL-2.0-only
"""What a booted root must show."""
import lzma

from PIL import Image

from boot_root import BOARD, boot
from released import PANEL
from support.pictures import assert_same, panel_noise

AS_VIDEO = "setpriv --reuid=nobody --regid=nogroup --groups=video"
AS_OTHER = "setpriv --reuid=nobody --regid=nogroup --clear-groups"
DEVICE = "/sys/bus/spi/devices/spi0.0"
SEATS = ("echo seats $(ls /run/systemd/seats) "
         "$(loginctl seat-status seat0 | grep -o drm:card0 | uniq)")


def installed_module(root):
    [path] = root.path.glob(f"usr/lib/modules/{root.release}/updates/dkms/epaper.ko*")
    return lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()


def boot_and_show(root, folder, commands, seed):
    """Returns the lines printed. The installed module must run, and draw for `video`."""
    picture = panel_noise(PANEL, seed)
    picture.save(root.path / "tmp/picture.png")
    said = boot(root, f"""
        [ "$(uname -r)" = {root.release} ]
        [ /sys/class/drm/card0/device/driver/module -ef /sys/module/epaper ]
        systemctl start dev-epaper-spi0.0.device dev-epaper-panel.device
        echo build $(od -An -v -tx1 /sys/module/epaper/notes/.note.gnu.build-id)
        {commands}
        {AS_VIDEO} epaperctl show picture.png
        epaperctl wait
        {AS_VIDEO} epaperctl screenshot /dev/null
        ! {AS_OTHER} cat {DEVICE}/glass >/dev/null 2>&1 || exit 1""", folder).splitlines()
    print(*said, sep="\n")
    [note] = [bytes.fromhex(line[6:]) for line in said if line.startswith("build ")]
    assert len(note) > 20 and note in installed_module(root)
    assert_same(Image.open(folder / "glass.png"), picture.rotate(180))
    return set(said)


def tags(said):
    [line] = [line for line in said if line.startswith("CURRENT_TAGS=")]
    return line.split(":")


def check_names_and_permissions(root, folder):
    """Also saves a setting."""
    said = boot_and_show(root, folder, f"""
        [ /dev/epaper/spi0.0 -ef /dev/dri/$(ls {DEVICE}/drm | grep card) ]
        udevadm info --query=property /dev/epaper/spi0.0
        {SEATS}
        echo default $(cat {DEVICE}/settings/full_after)
        {AS_OTHER} sh -c 'echo 8 >{DEVICE}/settings/full_after' || echo others are refused
        {AS_VIDEO} sh -c 'echo 7 >{DEVICE}/settings/full_after; echo 1 >{DEVICE}/refresh'
        # As the masked unit would, but for /tmp.
        systemd-tmpfiles --create --prefix=/var/lib
        {AS_VIDEO} epaperctl clear --region 9x9+0+0 --no-wait
        stat -c 'copy %G %a' /var/lib/epaper/pictures/*
        epaperctl save""", seed=1)
    assert "copy video 660" in said
    assert {"default -1", "others are refused", "ID_SEAT=seat-epaper", "seats seat0"} <= said
    assert "mutter-device-ignore" in tags(said) and "master-of-seat" not in tags(said)


def check_setting_desktop_and_panel_file(root, folder):
    (root.path / "etc/epaper/desktop").touch()
    said = boot_and_show(root, folder, f"""
        grep -qa mine.bin {DEVICE}/of_node/firmware-name
        {SEATS}
        udevadm info --query=property /dev/epaper/spi0.0
        echo at bind $(cat {DEVICE}/settings/full_after)
        echo 9 >{DEVICE}/settings/full_after
        udevadm trigger --action=add --settle {DEVICE}
        udevadm settle --timeout=900
        echo at coldplug $(cat {DEVICE}/settings/full_after)""", seed=2)
    assert {"at bind 7", "at coldplug 7", "seats seat0 drm:card0"} <= said
    assert "ID_SEAT=seat-epaper" not in said
    assert "mutter-device-ignore" not in tags(said) and "master-of-seat" in tags(said)


def check_start_from_the_initramfs(root, folder):
    said = boot_and_show(root, folder, f"""
        grep -qa mine.bin {DEVICE}/of_node/firmware-name
        echo first $(dmesg | grep -m 1 -oE 'Initialized epaper|systemd.1.')""", seed=3)
    assert "first Initialized epaper" in said


def check_inky_is_named(root, folder):
    """I2C is off, and a stand-in for the Pi's dtparam switches it."""
    dtparam = root.path / "usr/local/bin/dtparam"
    dtparam.write_text(f"""#!/bin/sh
        case $1 in
        i2c_arm=on) insmod {BOARD}/sim_eeprom.ko contents=250,0,122,0,2,12,11 ;;
        -r) rmmod sim_eeprom ;;
        *) false ;;
        esac\n""")
    dtparam.chmod(0o755)
    said = boot(root, """
        cd /boot/firmware
        echo dtoverlay=gpio-ir,gpio_pin=27 >config.txt
        make -C /tmp/clone install || echo refused
        echo dtoverlay=spi0-0cs >config.txt
        epaper-setup
        [ ! -e /dev/i2c-1 ]""", folder)
    assert "the reset pin of inky-phat-ssd1608-red" in said and "refused" in said
    assert root.config.read_text().splitlines()[::3] == [
        "# off for epaper-setup: dtoverlay=spi0-0cs",
        "dtoverlay=epaper,panel=inky-phat-ssd1608-red,rotate=90"]
