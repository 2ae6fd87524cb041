# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/gooddisplay,epaper.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: SPI e-paper panels with Solomon Systech or UltraChip controllers

maintainers:
  - DRM mailing list <dri-devel@lists.freedesktop.org>

description:
  Electrophoretic displays with a controller on the glass. They keep their
  picture without power.

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

properties:
  compatible:
    enum:
      - gooddisplay,gdeh0154d27
      - gooddisplay,gdeh0213d30lt
      - gooddisplay,gdeh037z01
      - gooddisplay,gdew042c37
      - gooddisplay,gdew075t8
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
      - pimoroni,inky-what-black
      - pimoroni,inky-what-red
      - pimoroni,inky-what-red-ht
      - pimoroni,inky-what-ssd1683-black
      - pimoroni,inky-what-ssd1683-red
      - pimoroni,inky-what-ssd1683-yellow
      - pimoroni,inky-what-yellow
      - waveshare,1in54-v2
      - waveshare,2in13-v2
      - waveshare,2in13-v3
      - waveshare,2in13-v4
      - waveshare,2in13b-v4
      - waveshare,2in13d
      - waveshare,2in13g
      - waveshare,2in66
      - waveshare,2in7-v2
      - waveshare,2in9
      - waveshare,2in9-v2
      - waveshare,2in9b-v3
      - waveshare,3in0g
      - waveshare,4in01f
      - waveshare,4in2
      - waveshare,4in2-v2
      - waveshare,4in26
      - waveshare,4in2b
      - waveshare,4in2b-v2-uc
      - waveshare,4in2b-v2-uc-old
      - waveshare,4in2bc
      - waveshare,5in65f
      - waveshare,5in83
      - waveshare,5in83-v2
      - waveshare,5in83-v2-old
      - waveshare,7in3e
      - waveshare,7in3f
      - waveshare,7in5-v2
      - waveshare,7in5-v2-old
      - waveshare,7in5b
      - waveshare,7in5b-v2
      - waveshare,7in5bc

  reg:
    maxItems: 1

  spi-max-frequency:
    description: The board's limit. The panel's own applies if it is lower.

  spi-3wire:
    $ref: /schemas/types.yaml#/definitions/flag
    description:
      The host can read the panel's one data pin. Reads also need dc-gpios.

  reset-gpios:
    maxItems: 1
    description: Active low.

  reset-assert-us:
    minimum: 1000
    maximum: 1000000
    default: 10000
    description:
      Length of a reset pulse. Some boards cut the supply during a long one.

  dc-gpios:
    maxItems: 1
    description:
      High for data, low for a command. Without it the panel's BS pin must be
      high, and words have nine bits.

  busy-gpios:
    maxItems: 1
    description:
      Active while the controller is busy, which is high on Solomon Systech
      controllers and low on the others. Without it, every step must be given
      its worst-case time. The default pinctrl state sets any bias.

  power-gpios:
    maxItems: 1
    description: Switches the board's supply to the panel.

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
    maximum: 0xff
    description:
      The value of the controller's VCOM register for this batch of glass.
      It is not given in volts because not every datasheet says what they are.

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
