# SPDX-License-Identifier: GPL-2.0-only
"""With a graphical splash, the glass keeps its picture from the initramfs to the power-off."""
from PIL import Image

from boot_root import boot
from booted import AS_VIDEO
from released import PANEL
from support.pictures import assert_same, panel_noise

# The first two are what Raspberry Pi's desktop image has in cmdline.txt.
SPLASH = "splash plymouth.ignore-serial-consoles plymouth.debug=stream:/run/plymouth.log"
THEME = "/usr/share/plymouth/themes/still"
FILES = {
    f"{THEME}/still.plymouth": f"""[Plymouth Theme]
Name=Still
ModuleName=script

[script]
ImageDir={THEME}
ScriptFile={THEME}/still.script
""",
    # Without a sprite, nothing is drawn.
    f"{THEME}/still.script": """Window.SetBackgroundTopColor(1, 1, 1);
Window.SetBackgroundBottomColor(0, 0, 0);
logo = Sprite(Image("special://logo"));
""",
    # look STAGE: once Plymouth has tried every device, keeps the glass and draws the next picture.
    "/tmp/look": """
        until grep -qs 'Timeout elapsed' /run/plymouth.log; do sleep 1; done
        plymouth --ping
        epaperctl wait
        printf "snapshot $1" >/dev/sim-control
        for state in /sys/kernel/debug/dri/[0-9]/state; do
            if grep -q 'allocated by = plymouthd' $state; then
                echo "$1: splash on $(cut -d ' ' -f 1 ${state%/*}/name)"
            fi
        done
        epaperctl show /tmp/after-$1.png || true
        rm /run/plymouth.log""",
    "/tmp/last.service": """[Unit]
DefaultDependencies=no
After=plymouth-poweroff.service
Before=final.target

[Service]
Type=oneshot
ExecStart=sh -c 'sh -e /tmp/look shutdown >/dev/sim-stdout 2>&1'
"""}
# Plymouth is started in each of its three ways, and systemd shuts down in its ordinary way.
COMMANDS = f"""
    sh -e look initramfs
    plymouth quit --wait
    systemctl restart plymouth-start
    sh -e look service
    plymouth quit --wait
    {AS_VIDEO} sh -c ': <>/dev/epaper/spi0.0 <>/dev/epaper/spi0.0-fb'
    cd /run/systemd/system
    mkdir commands.service.d poweroff.target.wants
    cp /tmp/last.service .
    ln -s ../last.service poweroff.target.wants
    printf '[Unit]\\nSuccessAction=poweroff\\n[Service]\\nExecStopPost=\\n' \\
        >commands.service.d/a.conf
    systemctl daemon-reload"""
STAGES = ("initramfs", "service", "shutdown")


def boot_with_splash(root, folder, monitor):
    pictures = [panel_noise(PANEL, seed) for seed in range(len(STAGES) + 1)]
    pictures[0].save(root.path / "tmp/before.png")
    for stage, picture in zip(STAGES, pictures[1:]):
        picture.save(root.path / f"tmp/after-{stage}.png")
    said = boot(root, COMMANDS, folder, SPLASH, monitor, root.path / "tmp/before.png")
    print(said)
    for name, picture in zip((*STAGES, "glass"), pictures):
        assert_same(Image.open(folder / f"{name}.png"), picture, name)
    assert [line for line in said.splitlines() if "splash on" in line] == [
        f"{stage}: splash on virtio_gpu" for stage in STAGES if monitor]


def choose_theme(root):
    for name, text in FILES.items():
        path = root.path / name.lstrip("/")
        path.parent.mkdir(exist_ok=True)
        path.write_text(text)
    root.run("plymouth-set-default-theme still")


def check_beside_a_monitor(root, folder):
    """The panel comes while the monitor shows the splash, as on a Pi with a desktop."""
    choose_theme(root)
    root.run(f"echo virtio-gpu >/etc/initramfs-tools/modules; epaper-setup {PANEL},fbdev; "
             "update-initramfs -u")
    boot_with_splash(root, folder, monitor=True)


def check_with_the_panel_alone(root, folder):
    """The panel starts in the initramfs, before Plymouth."""
    choose_theme(root)
    root.run(f"echo epaper >/etc/initramfs-tools/modules; epaper-setup {PANEL},fbdev")
    boot_with_splash(root, folder, monitor=False)
