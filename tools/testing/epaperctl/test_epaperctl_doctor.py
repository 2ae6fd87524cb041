# SPDX-License-Identifier: GPL-2.0-only
"""Each of doctor's diagnoses, with its cause brought about in the guest."""
import re

from support.guest_run import wired

SOLOMON, ULTRACHIP = "gdeh0154d27", "gdeh037z01"
WORDS = r"""
    doctor() { key=$1; shift; say $key status_of epaperctl doctor "$@"; }
    config() { printf "$1" >/boot/firmware/config.txt; }
    mkdir -p /boot/firmware/overlays
"""


def finds(run, key, problem, fix, count=1):
    said = run.said(key)
    assert re.search(rf"problem: .*{problem}.*\n(  fix: .*\n)*  fix: .*{fix}", said), said
    assert said.count("problem:") == count and said.endswith("status 1"), said


def passes(run, key):
    assert re.search(r"No problem found.*\n.*\nstatus 0$", run.said(key)), run.said(key)


def test_panels_that_do_not_work(boot):
    panels = [SOLOMON, ULTRACHIP, SOLOMON, SOLOMON, SOLOMON, SOLOMON, SOLOMON, ULTRACHIP]
    wiring = [wired(panel, n) for n, panel in enumerate(panels)]
    # Its usual reset pin is the Inky's.
    wiring[7] += ",reset_pin=37"
    inky = "inky-what-red,cs=8,reset_pin=27,dc_pin=38,busy_pin=39,no_power_pin"
    run = boot([*wiring, inky], WORDS + r"""
        modprobe sim_eeprom contents=144,1,44,1,2,12,8; doctor all
        for n in 0 1 2 3 4 5 6 7 9 16; do doctor panel$n -p spi0.$n; done
        doctor no-cs -p /bare/epaper@0
        doctor spi-off -p /off/epaper@0

        config 'dtparam=spi=on\r\n#dtoverlay=spi0-0cs\r\n dtoverlay=spi0-0cs\r\ninclude ours.txt'
        echo dtoverlay=epaper,panel=gdeh0154d27 >/boot/firmware/ours.txt
        doctor 0cs -p spi0.0
        config ''

        kms_open; kms fill 0 0 1 1 000000
        doctor holder -p spi0.0
        kms_close

        printf 'pi:x:1000:44::/:/bin/sh\n' >/etc/passwd; echo video:x:44: >/etc/group
        echo guest:x:1001:1001::/:/bin/sh >>/etc/passwd
        as() { who=$1; shift; start-stop-daemon -S -c $who -x /usr/bin/epaperctl -- "$@"; }
        chgrp video "$(card)"; chmod 660 "$(card)"
        say outsider status_of as guest doctor -p spi0.0
        say refused status_of as guest clear
        say member status_of as pi doctor -p spi0.0

        status_of epaperctl clear -p spi0.2
        doctor wrong-family -p spi0.2
        echo spi0.2 >/sys/bus/spi/drivers/epaper/unbind

        (sleep 0.5; sim fault busy-stuck) &
        status_of epaperctl clear
        doctor stuck -p spi0.0
        sim fault none; settle
        doctor healed -p spi0.0
        sim fault spi-error
        status_of epaperctl clear black
        doctor spi-error -p spi0.0
        sim fault none; settle

        rm "$(card)"; doctor no-node -p spi0.0
        rmmod epaper
        doctor unloaded -p spi0.0
        modprobe spidev
        echo spidev >$DEVICES/spi0.1/driver_override; echo spi0.1 >/sys/bus/spi/drivers/spidev/bind
        doctor spidev -p spi0.1
        mv /lib/modules/* /lib/modules/6.0.0-older
        doctor unbuilt -p spi0.0
    """, glass=["", f"name={SOLOMON}", f"name={ULTRACHIP}"], dts="""
        &{/sim-gpio} { led { gpio-hog; gpios = <17 0>; input; line-name = "status-led"; }; };
        &{/spi/epaper@4} { compatible = "epaper-needs-the-panel-parameter"; };
        &{/spi/epaper@5} { rotation = <45>; };
        &{/spi} { /delete-node/ spidev@6; can@6 { compatible = "microchip,mcp2515"; reg = <6>; }; };
        &{/spi/epaper@6} { status = "disabled"; };
        &{/spi/epaper@7} { busy-gpios = <&{/sim-gpio} 29 0>; };
        &{/spi} { epaper@9 { compatible = "gooddisplay,newer"; reg = <9>; };
                  epaper@10 { compatible = "gooddisplay,gdew075t8"; reg = <16>; }; };
        / { bare { cs-gpios; epaper@0 { compatible = "gooddisplay,gdew075t8"; reg = <0>; }; };
            off { epaper@0 { compatible = "gooddisplay,gdew075t8"; reg = <0>; }; }; };
    """)

    assert "EEPROM agrees: dtoverlay=epaper,panel=inky-what-red\n" in run.said("all")
    passes(run, "panel0")
    finds(run, "panel1", "BUSY is low at rest.*no power.*idle Solomon", "check panel=")
    finds(run, "panel1", "BUSY is low at rest", "power_pin=N")
    passes(run, "panel2")
    assert "`epaperctl test` proves it" in run.said("panel2")
    finds(run, "wrong-family", "BUSY stays high after a reset.*idle UltraChip", "check panel=")
    finds(run, "panel3", "GPIO 17, its busy pin, is taken by 'status-led'", "busy_pin=N")
    finds(run, "panel4", "panel= is missing or misspelt", "config.txt")
    finds(run, "panel5", "refused the panel: .*rotation must be", "parameters")
    finds(run, "panel6", "chip select is taken by can@6", "cs=")
    finds(run, "panel7", "wrong polarity for the ht0001", "GPIO 29 active low")
    finds(run, "panel9", "has not taken the newer", "older than the overlay")
    finds(run, "panel16", "no such SPI device", "cs=")
    finds(run, "no-node", "/dev/dri/card. does not exist", "container")
    finds(run, "no-cs", "left the bus with no chip select", "remove it")
    finds(run, "spi-off", "SPI controller is not running", "spi=off")
    finds(run, "0cs", "spi0-0cs .line 3 of /boot/firmware/config.txt", "delete that line")
    finds(run, "holder", r"another program holds /dev/dri/card\d: kms-script \(pid", "stop it")
    finds(run, "outsider", "no permission to use /dev/dri/card", "usermod -aG video")
    assert run.said("refused").endswith("Permission denied\nstatus 6")
    finds(run, "member", "no permission to change its settings", "udev rules")
    finds(run, "stuck", "BUSY got stuck high", "cable.*GPIO 2")
    passes(run, "healed")
    finds(run, "spi-error", "last refresh failed: SPI transfer failed", "wiring")
    finds(run, "unloaded", "built, but not loaded", "modprobe epaper")
    finds(run, "spidev", "taken by the driver spidev", "driver_override", count=2)
    finds(run, "unbuilt", r"not built for this kernel, \d", "dkms autoinstall")


# By (variant, colour), from eeprom.py, auto.py and inky.py in github.com/pimoroni/inky.
TURNED = ",rotate=90"
INKYS = {
    (1, 2): "inky-phat-red-ht" + TURNED, (4, 1): "inky-phat-black" + TURNED,
    (2, 3): "inky-what-yellow", (6, 2): "inky-what-red-ht",
    (8, 2): "inky-what-red", (11, 2): "inky-phat-ssd1608-red" + TURNED,
    (14, 5): "inky-impression-5in7", (16, 5): "inky-impression-4in",
    (17, 1): "inky-what-ssd1683-black", (20, 5): "inky-impression-7in3",
    (26, 6): "inky-impression-7in3-spectra", (23, 7): "inky-phat-4colour" + TURNED,
    (24, 7): "inky-what-4colour", (25, 6): "inky-impression-4in-spectra" + TURNED,
    (21, 6): "inky-impression-13in3" + TURNED, (27, 6): "inky-impression-13in3" + TURNED,
    (28, 7): "inky-what-4colour-ssd2683",
}


def test_boards(boot):
    panels = ["gdew075t8,no_power_pin", "inky-what-red,cs=1,reset_pin=5,dc_pin=6,busy_pin=13"]
    run = boot(panels, WORDS + """
        doctor unpowered -p spi0.0
        doctor elsewhere -p spi0.1
        doctor reads -p spi0.2
        modprobe sim_eeprom contents=144,1,44,1,2,12,8; doctor inky
    """, dts="""&{/spi} { epaper@2 { compatible = "gooddisplay,gdew075t8"; reg = <2>;
                                     spi-3wire; }; };""")
    passes(run, "unpowered")
    assert "GPIO 18 is not held high" in run.said("unpowered")
    assert "GPIO 18" not in run.said("elsewhere")
    finds(run, "reads", "no such SPI device", "remove reads")
    finds(run, "inky", "another board's pins", "dtoverlay=epaper,panel=inky-what-red\n", 2)

    run = boot(["gdew075t8", wired(SOLOMON, 1) + ",power_pin=18"], WORDS + """
        rebind() { echo spi0.$1 >/sys/bus/spi/drivers/epaper/bind 2>/dev/null || true; }
        for first in 0 1; do
            for n in 0 1; do echo spi0.$n >/sys/bus/spi/drivers/epaper/unbind || true; done
            rebind $first; rebind $((1 - first))
            doctor hat$first -p spi0.0; doctor other$first -p spi0.1
        done""")
    assert "GPIO 18" not in run.said("hat0")
    finds(run, "other0", "GPIO 18, its power pin, is taken", "no_power_pin to each")
    assert "GPIO 18, which gives its board power, is taken by 'power'" in run.said("hat1")
    assert re.search(r"spi0.0: cannot get enable-gpios \((-EBUSY|-16)\)", run.dmesg)


# The tree is made from the first line. For each other config.txt, what doctor finds in it.
LINE = f"dtoverlay=epaper,panel={SOLOMON},rotate=90,board=inky,busy_pin=5"
CONFIGS = {
    LINE: None,
    "include other.txt": None,
    f"[pi4]\n{LINE},console\n[pi5]\n{LINE}\n[pi4]\ndtparam=cs=1": None,
    f"[0x1234]\n{LINE},console": None,
    f"{LINE}\n[0x1234]\ndtparam=rotate=180": None,
    f"{LINE}\n[gpio4=1]\ndtparam=cs=2": None,
    f"{LINE},console=off,rotate=0x5a\ndtoverlay=\ndtparam=console": None,
    LINE.replace(",rotate=90", "") + "\ndtparam=rotate=90": None,
    LINE.replace(SOLOMON, ULTRACHIP): f"its panel is {SOLOMON}, not {ULTRACHIP}",
    LINE.replace(",rotate=90", ""): "rotation differs",
    f"[pi5]\n{LINE}\ndtparam=console": "linux,fbdev differs",
    LINE.replace("inky", "waveshare"): "reset-assert-us differs .reset_us or board",
    f"{LINE},board=inky": "busy-gpios differs",
    f"{LINE},no_dc": "three-wire-bus differs",
    f"{LINE},no_busy": "busy-gpios differs",
    f"{LINE},speed=2000000": "spi-max-frequency differs",
    f"{LINE},speed=fast": "spi-max-frequency differs",
    f"{LINE},power_pin=4": "power-gpios differs",
    f"{LINE},firmware=mine.bin": "firmware-name differs",
    f"{LINE}\n{LINE},cs=2": "spi0.2: the device tree lacks the panel of line 2",
}
# What epaper-setup would refuse in them, whatever the tree.
FAULTS = {
    f"{LINE},speed=fast": ["speed cannot be 'fast'"],
    f"{LINE},firmware=mine.bin": ["needs the file /lib/firmware/mine.bin"],
    f"{LINE}\n{LINE},cs=2": ["SPI 0 lacks", "GPIO 27 is both", "GPIO 22 is both", "GPIO 5 is both"],
}


def test_the_tree_is_not_what_config_txt_should_make(boot):
    half = "adafruit-2in13-ssd1680,cs=1,reset_pin=2,dc_pin=3,busy_pin=4"
    files = {f"{n}.txt": text.encode() for n, text in enumerate(CONFIGS)}
    files["other.txt"] = f"\ufeff[none]\r\ndtoverlay=spi0-0cs\r\n[ALL]\r\n {LINE} \r\n".encode()
    run = boot([LINE.partition("panel=")[2], half], WORDS + f"""
        config 'dtoverlay=epaper,panel={half}'; doctor half -p spi0.1
        cp other.txt /boot/firmware
        for n in $(seq 0 {len(CONFIGS) - 1}); do
            cp $n.txt /boot/firmware/config.txt; doctor $n
        done
    """, files, kernel="debian", dts="""/ { model = "Raspberry Pi 5 Model B Rev 1.0"; };
        &{/spi/epaper@1} { /delete-property/ dc-gpios; };""")

    finds(run, "half", "not what line 1 of .*txt should make: dc-gpios is missing", "vclog", 2)
    assert not run.bus_bytes(index=1)
    # The second panel is a problem of its own in each.
    for n, (config, words) in enumerate(CONFIGS.items()):
        faults = FAULTS.get(config, [])
        finds(run, str(n), words or "cannot get dc-gpios", "reboot",
              count=1 + bool(words) + len(faults))
        assert all(re.search(f"problem: .*{fault}", run.said(str(n))) for fault in faults)


def test_large_panels(boot):
    small, four_chips = "waveshare-6in", "waveshare-12in48"
    panels = [four_chips, f"{small},cs=2,reset_pin=30,busy_pin=31,vcom=1530",
              f"{small},cs=3,reset_pin=32,busy_pin=33",
              f"{small},cs=4,reset_pin=34,busy_pin=35,vcom=1530",
              f"{small},cs=5,reset_pin=36,busy_pin=37,vcom=1530",
              f"{small},cs=6,reset_pin=38,busy_pin=39,vcom=15",
              "waveshare-10in85,cs=7,reset_pin=40,dc_pin=41,busy_pin=42,select_pin=43,no_power_pin"]
    run = boot(panels, WORDS + """
        for n in 0 2 3 5 6 7 8 9; do doctor panel$n -p spi0.$n; done
        status_of epaperctl clear -p spi0.4; doctor misnamed -p spi0.4; unbind 4
        say report epaperctl report -p spi0.2 -

        for fault in busy-stuck miso-low; do
            sim fault $fault; echo 1 >$(device 2)/refresh; reach failed 2
            doctor $fault -p spi0.2
            sim fault none; settle 2
        done
        doctor healed -p spi0.2

        (sleep 1; sim fault busy-stuck chip=2) &
        status_of epaperctl clear; doctor stuck -p spi0.0
        sim fault none; settle
    """, glass=["", "", "", "name=waveshare-9in7"], kernel="debian", dts="""
        &{/spi} { cs-gpios = """ + ", ".join(
        f"<&{{/sim-gpio}} {pin} 1>" for pin in (8, *range(65, 74))) + """; };
        &{/sim-gpio} { led { gpio-hog; gpios = <43 0>, <47 0>; input; line-name = "led"; }; };
        &{/spi/epaper@5} { busy-gpios = <&{/sim-gpio} 37 0>; };
        &{/spi} {
            /delete-node/ spidev@8; /delete-node/ spidev@9;
            epaper@8 { compatible = "waveshare,12in48"; reg = <8>;
                       reset-gpios = <&{/sim-gpio} 46 1>, <&{/sim-gpio} 47 1>; };
            epaper@9 { compatible = "waveshare,12in48"; reg = <9>;
                       reset-gpios = <&{/sim-gpio} 48 1>; dc-gpios = <&{/sim-gpio} 49 0>;
                       select-gpios = <&{/sim-gpio} 50 1>; };
        };
    """)

    for key in "panel0", "panel2", "panel3", "healed":
        passes(run, key)
    assert "note:" not in run.said("panel0") + run.said("healed")
    assert re.search("note: .*no VCOM was given.*keeps its own.*\n  fix: .*cable.*vcom=",
                     run.said("panel3"))
    finds(run, "misnamed", "not a waveshare-6in: it has 1200 x 825", "panel= .* to waveshare-9in7,")
    finds(run, "panel5", "wrong polarity for HRDY", "active low")
    finds(run, "panel6", "refused the panel: .*vcom-level must be", "parameters")
    finds(run, "panel7", "GPIO 43, its select pin, is taken by 'led'", "select_pin=N")
    finds(run, "panel8", "GPIO 47, its reset pin, is taken by 'led'", "or program; reboot")
    finds(run, "panel9", "refused the panel: .*4 or 3 of select-gpios", "parameters")
    finds(run, "busy-stuck", "HRDY still low", "5 V supply.*GPIO 31")
    finds(run, "miso-low", "does not answer", "switch at SPI, MISO")
    finds(run, "stuck", "BUSY got stuck low", "GPIO 5, 19, 27, 24")
    assert f"panel={four_chips} reset=6,23 dc=13,22 busy=5,19,27,24 select=7,17,18 " \
        in run.said("report")
    assert f"panel={small} reset=30 busy=31 " in run.said("report")
    assert "result: done" in run.said("report")


def test_no_overlay_and_an_inky(boot):
    inkys = "".join(f"inky {variant} {colour}\n" for variant, colour in [*INKYS, (99, 6)])
    run = boot(SOLOMON, WORDS + r"""
        say none status_of epaperctl list
        doctor no-config
        config '#dtoverlay=epaper,panel=x\ndtoverlay=epaper-other\n'; doctor no-line
        config '[pi5]\ndtoverlay=epaper,panel=gdew075t8\n'; doctor no-file
        : >/boot/firmware/overlays/epaper.dtbo; doctor section
        config '[pi5]\n[all]\ndtoverlay=epaper,panel=gdew075t8\ndtoverlay=spi0-0cs'
        doctor no-reboot
        config ''

        modprobe sim_eeprom; doctor erased
        inky() {
            echo 144,1,44,1,$2,12,$1 >/sys/module/sim_eeprom/parameters/contents
            doctor inky$1
        }
    """ + inkys, dts="&{/spi} { /delete-node/ epaper@0; };")

    assert re.search("no e-paper panel found.*doctor.*\nstatus 3", run.said("none"))
    finds(run, "no-config", "overlay is not loaded.*cannot be read", "device tree")
    finds(run, "no-line", "does not ask for it", "add dtoverlay=epaper,panel=NAME")
    assert "if this is an Inky" in run.said("no-line")
    finds(run, "no-file", "overlays/epaper.dtbo is missing", "install")
    finds(run, "section", r"line 2 .* applies only to \[pi5\]", r"\[all\]")
    finds(run, "no-reboot", "though line 3 ", "reboot", count=2)
    finds(run, "no-reboot", "spi0-0cs .line 4 ", "delete that line", count=2)
    assert "Inky" not in run.said("erased")
    for (variant, _), line in INKYS.items():
        finds(run, f"inky{variant}", "an Inky is fitted", f"dtoverlay=epaper,panel={line}\n", 2)
    finds(run, "inky99", "variant 99 .* does not support", "Pimoroni", count=2)


def test_a_console_that_flashes_is_noted_until_partial_is_on(boot):
    line = "waveshare-7in5-v2,console"
    run = boot(line, WORDS + f"""
        doctor unlisted
        config 'dtoverlay=epaper,panel={line}\\n'; doctor listed
        put partial 1; doctor mended
    """)
    for key in "unlisted", "listed":
        assert len(re.findall(r"flashes at each key.*\n.*set partial 1", run.said(key))) == 1
        passes(run, key)
    assert "flashes" not in run.said("mended")
