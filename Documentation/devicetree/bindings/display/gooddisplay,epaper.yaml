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
      controllers and low on the others.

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

  linux,fbdev:
    type: boolean
    description: Offer a framebuffer device, on which a console can run.

required:
  - compatible
  - reg
  - reset-gpios
  - busy-gpios

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "gooddisplay,gdew075t8";
            reg = <0>;
            spi-max-frequency = <10000000>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
            dc-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            busy-gpios = <&gpio 24 GPIO_ACTIVE_LOW>;
            rotation = <90>;
        };
    };
