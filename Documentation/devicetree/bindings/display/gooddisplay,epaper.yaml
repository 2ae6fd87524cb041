# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/gooddisplay,epaper.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: SPI e-paper panels with Solomon Systech, UltraChip or ITE controllers

maintainers:
  - DRM mailing list <dri-devel@lists.freedesktop.org>

description:
  Electrophoretic displays with up to four controllers on the glass, or with an
  IT8951 on a board. They keep their picture without power.

properties:
  compatible:
    enum:
      - adafruit,1in54-il0373-tri
      - adafruit,1in54-ssd1608
      - adafruit,1in54-ssd1681-tri
      - adafruit,2in13-il0373-flex
      - adafruit,2in13-il0373-tri
      - adafruit,2in13-jd79661
      - adafruit,2in13-ssd1675
      - adafruit,2in13-ssd1675b
      - adafruit,2in13-ssd1680
      - adafruit,2in13-ssd1680-legacy
      - adafruit,2in13-ssd1680-tri
      - adafruit,2in13-ssd1680b
      - adafruit,2in13-ssd1680b-tri
      - adafruit,2in7-ek79686-tri
      - adafruit,2in7-il91874-tri
      - adafruit,2in9-il0373-tri
      - adafruit,2in9-ssd1680-tri
      - adafruit,2in9-uc8151d-flex
      - adafruit,3in52-jd79667
      - adafruit,3in7-uc8253
      - adafruit,3in7-uc8253-tri
      - adafruit,4in2-il0398-tri
      - adafruit,4in2-ssd1683-tri
      - adafruit,5in83-uc8179
      - adafruit,7in5-uc8179
      - adafruit,7in5-uc8179-tri
      - dke,depg0150bn
      - dke,depg0213bn
      - dke,depg0266bn
      - dke,depg0290bs
      - gooddisplay,gde0213b1
      - gooddisplay,gdeh0154d27
      - gooddisplay,gdeh0154d67
      - gooddisplay,gdeh0154z90
      - gooddisplay,gdeh0213b72
      - gooddisplay,gdeh0213b73
      - gooddisplay,gdeh0213d30lt
      - gooddisplay,gdeh0213z19
      - gooddisplay,gdeh029a1
      - gooddisplay,gdeh029z13
      - gooddisplay,gdeh037z01
      - gooddisplay,gdeh0576t81
      - gooddisplay,gdeh075z90
      - gooddisplay,gdeh116t91
      - gooddisplay,gdem0154f51h
      - gooddisplay,gdem0213b74
      - gooddisplay,gdem029c90
      - gooddisplay,gdem029t94
      - gooddisplay,gdem035f51
      - gooddisplay,gdem0397f81
      - gooddisplay,gdem0397t81
      - gooddisplay,gdem075f52
      - gooddisplay,gdem102t91
      - gooddisplay,gdem1085t51
      - gooddisplay,gdem133t91
      - gooddisplay,gdem133z91
      - gooddisplay,gdep015oc1
      - gooddisplay,gdep0565d90
      - gooddisplay,gdep073e01
      - gooddisplay,gdeq031t10
      - gooddisplay,gdeq0426t82
      - gooddisplay,gdeq042z21
      - gooddisplay,gdeq0583t31
      - gooddisplay,gdeq0583z31
      - gooddisplay,gdew0102t4
      - gooddisplay,gdew0154m09
      - gooddisplay,gdew0154m10
      - gooddisplay,gdew0154t8
      - gooddisplay,gdew0154z04
      - gooddisplay,gdew0213i5f
      - gooddisplay,gdew0213m21
      - gooddisplay,gdew0213t5d
      - gooddisplay,gdew0213z16
      - gooddisplay,gdew026m01
      - gooddisplay,gdew026t0
      - gooddisplay,gdew027c44
      - gooddisplay,gdew027w3
      - gooddisplay,gdew029i6fd
      - gooddisplay,gdew029m06
      - gooddisplay,gdew029t5
      - gooddisplay,gdew029t5d
      - gooddisplay,gdew029z10
      - gooddisplay,gdew0371w7
      - gooddisplay,gdew042c37
      - gooddisplay,gdew042m01
      - gooddisplay,gdew042t2
      - gooddisplay,gdew042z15
      - gooddisplay,gdew0583t7
      - gooddisplay,gdew0583t8
      - gooddisplay,gdew0583z21
      - gooddisplay,gdew0583z83
      - gooddisplay,gdew075t7
      - gooddisplay,gdew075t8
      - gooddisplay,gdew075z08
      - gooddisplay,gdew075z09
      - gooddisplay,gdew1248t3
      - gooddisplay,gdey0154d67
      - gooddisplay,gdey0213b74
      - gooddisplay,gdey0213f51
      - gooddisplay,gdey0213z98
      - gooddisplay,gdey0266f51h
      - gooddisplay,gdey0266t90
      - gooddisplay,gdey0266z90
      - gooddisplay,gdey027t91
      - gooddisplay,gdey029f51h
      - gooddisplay,gdey029t71h
      - gooddisplay,gdey029t94
      - gooddisplay,gdey037t03
      - gooddisplay,gdey0420f51
      - gooddisplay,gdey042t81
      - gooddisplay,gdey042z98
      - gooddisplay,gdey0579f51
      - gooddisplay,gdey0579t93
      - gooddisplay,gdey0579z93
      - gooddisplay,gdey073d46
      - gooddisplay,gdey075t7
      - gooddisplay,gdey075z08
      - gooddisplay,gdey116f51
      - gooddisplay,gdey116z91
      - gooddisplay,gdey1248z51
      - pimoroni,inky-impression-13in3
      - pimoroni,inky-impression-4in
      - pimoroni,inky-impression-4in-spectra
      - pimoroni,inky-impression-5in7
      - pimoroni,inky-impression-7in3
      - pimoroni,inky-impression-7in3-spectra
      - pimoroni,inky-phat-4colour
      - pimoroni,inky-phat-black
      - pimoroni,inky-phat-red
      - pimoroni,inky-phat-red-ht
      - pimoroni,inky-phat-ssd1608-black
      - pimoroni,inky-phat-ssd1608-red
      - pimoroni,inky-phat-ssd1608-yellow
      - pimoroni,inky-phat-yellow
      - pimoroni,inky-what-4colour
      - pimoroni,inky-what-4colour-ssd2683
      - pimoroni,inky-what-black
      - pimoroni,inky-what-red
      - pimoroni,inky-what-red-ht
      - pimoroni,inky-what-ssd1683-black
      - pimoroni,inky-what-ssd1683-red
      - pimoroni,inky-what-ssd1683-yellow
      - pimoroni,inky-what-yellow
      - waveshare,10in2g
      - waveshare,10in3
      - waveshare,10in3d
      - waveshare,10in85
      - waveshare,10in85g
      - waveshare,12in48
      - waveshare,12in48b
      - waveshare,13in3
      - waveshare,13in3b
      - waveshare,13in3e
      - waveshare,13in3k
      - waveshare,1in02
      - waveshare,1in54
      - waveshare,1in54-v2
      - waveshare,1in54b
      - waveshare,1in54b-v2
      - waveshare,1in54c
      - waveshare,1in54g
      - waveshare,1in64g
      - waveshare,2in13
      - waveshare,2in13-v2
      - waveshare,2in13-v3
      - waveshare,2in13-v4
      - waveshare,2in13b-v3
      - waveshare,2in13b-v4
      - waveshare,2in13bc
      - waveshare,2in13d
      - waveshare,2in13g
      - waveshare,2in13g-v2
      - waveshare,2in15b
      - waveshare,2in15g
      - waveshare,2in36g
      - waveshare,2in66
      - waveshare,2in66b
      - waveshare,2in66g
      - waveshare,2in7
      - waveshare,2in7-v2
      - waveshare,2in7b
      - waveshare,2in7b-v2
      - waveshare,2in9
      - waveshare,2in9-v2
      - waveshare,2in9b-v3
      - waveshare,2in9b-v4
      - waveshare,2in9bc
      - waveshare,2in9d
      - waveshare,2in9g
      - waveshare,3in0g
      - waveshare,3in52
      - waveshare,3in52b
      - waveshare,3in5g
      - waveshare,3in6e
      - waveshare,3in7
      - waveshare,3in7g
      - waveshare,3in97
      - waveshare,3in97g
      - waveshare,4in01f
      - waveshare,4in0e
      - waveshare,4in2
      - waveshare,4in2-v2
      - waveshare,4in26
      - waveshare,4in2b
      - waveshare,4in2b-v2
      - waveshare,4in2b-v2-old
      - waveshare,4in2b-v2-uc
      - waveshare,4in2b-v2-uc-old
      - waveshare,4in2bc
      - waveshare,4in2g
      - waveshare,4in37g
      - waveshare,5in0
      - waveshare,5in65f
      - waveshare,5in79
      - waveshare,5in79b
      - waveshare,5in79g
      - waveshare,5in83
      - waveshare,5in83-v2
      - waveshare,5in83-v2-old
      - waveshare,5in83b-v2
      - waveshare,5in83bc
      - waveshare,5in83g
      - waveshare,6in
      - waveshare,6in-hd
      - waveshare,7in3e
      - waveshare,7in3f
      - waveshare,7in3g
      - waveshare,7in5
      - waveshare,7in5-hd
      - waveshare,7in5-v2
      - waveshare,7in5-v2-old
      - waveshare,7in5b
      - waveshare,7in5b-hd
      - waveshare,7in5b-v2
      - waveshare,7in5b-v2-old
      - waveshare,7in5b-v3
      - waveshare,7in5bc
      - waveshare,7in5h
      - waveshare,7in8
      - waveshare,9in7
      - waveshare,photopainter

  reg:
    maxItems: 1

  spi-max-frequency:
    description: The board's limit. The panel's own applies if it is lower.

  spi-3wire:
    $ref: /schemas/types.yaml#/definitions/flag
    description:
      The host can read the panel's one data pin. Reads also need dc-gpios.

  reset-gpios:
    minItems: 1
    maxItems: 2
    description: Active low. Two are driven together.

  reset-assert-us:
    minimum: 1000
    maximum: 1000000
    default: 10000
    description:
      Length of a reset pulse. Some boards cut the supply during a long one.

  dc-gpios:
    minItems: 1
    maxItems: 2
    description: High for data, low for a command. Two are driven together.

  gooddisplay,three-wire-bus:
    type: boolean
    description:
      The panel's BS pin is high, so it has no D/C line and words have nine bits.

  select-gpios:
    minItems: 1
    maxItems: 4
    description:
      The chip selects, active low, of a panel with several. The first chip's is
      left out if it is the one that the bus has in cs-gpios for this device.
      Those of the 12.48 inch are M1, S1, M2 and S2.

  busy-gpios:
    minItems: 1
    maxItems: 4
    description:
      Active while the controller is busy, which is high on Solomon Systech
      controllers and low on the others. Without it, every step must be given
      its worst-case time. The default pinctrl state sets any bias. With several,
      the panel is busy while any is active. An IT8951's is HRDY, active low.

  enable-gpios:
    maxItems: 1
    description:
      Must be active for the board to work at all. Boards on one header may
      share it.

  power-gpios:
    maxItems: 1
    description:
      Switches the board's supply to the panel, and may be inactive while the
      panel sleeps.

  power-supply: true

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    description: Degrees by which the panel is mounted counter-clockwise.

  flip-horizontal:
    type: boolean
    description: The panel as mounted is seen mirrored from left to right.

  flip-vertical:
    type: boolean
    description: The panel as mounted is seen mirrored from top to bottom.

  vcom-level:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The value of the controller's VCOM register for this batch of glass.
      It is not given in volts because not every datasheet says what they are.
      For an IT8951 it is the millivolts on the panel's cable, without the sign.

  waveshare,keep-vcom:
    type: boolean
    description:
      The VCOM in the firmware of this IT8951 board is known to suit its glass,
      so vcom-level is left out on purpose.

  firmware-name:
    maxItems: 1
    description:
      A panel file that replaces the driver's tables. It must be for the same
      controller as the compatible.

  linux,fbdev:
    type: boolean
    description: Offer a framebuffer device, on which a console can run.

  linux,fbdev-only:
    type: boolean
    description:
      Offer a framebuffer device that shows no console. linux,fbdev overrides it.

required:
  - compatible
  - reg
  - reset-gpios

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      properties:
        compatible:
          contains:
            enum:
              - waveshare,10in3
              - waveshare,10in3d
              - waveshare,13in3
              - waveshare,6in
              - waveshare,6in-hd
              - waveshare,7in8
              - waveshare,9in7
    then:
      properties:
        dc-gpios: false
        firmware-name: false
        gooddisplay,three-wire-bus: false
        spi-3wire: false
        vcom-level:
          minimum: 500
          maximum: 5000
      required:
        - busy-gpios
    else:
      properties:
        vcom-level:
          maximum: 0xff
        waveshare,keep-vcom: false
      oneOf:
        - required:
            - dc-gpios
        - required:
            - gooddisplay,three-wire-bus

  - if:
      properties:
        compatible:
          contains:
            enum:
              - gooddisplay,gdem1085t51
              - pimoroni,inky-impression-13in3
              - waveshare,10in85
              - waveshare,10in85g
              - waveshare,13in3e
    then:
      properties:
        select-gpios:
          minItems: 1
          maxItems: 2
      required:
        - dc-gpios
        - select-gpios

  - if:
      properties:
        compatible:
          contains:
            enum:
              - gooddisplay,gdew1248t3
              - gooddisplay,gdey1248z51
              - waveshare,12in48
              - waveshare,12in48b
    then:
      properties:
        select-gpios:
          minItems: 3
          maxItems: 4
      required:
        - dc-gpios
        - select-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "gooddisplay,gdew075t8";
            reg = <0>;
            spi-max-frequency = <4000000>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
            dc-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            busy-gpios = <&gpio 24 GPIO_ACTIVE_LOW>;
            rotation = <90>;
        };
    };
