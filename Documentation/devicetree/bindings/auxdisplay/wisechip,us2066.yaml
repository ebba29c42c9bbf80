# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wisechip,us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character OLED with a WiseChip US2066 or Solomon SSD1311 controller

maintainers:
  - Lcd1602 maintainers <maintainers@users.noreply.lcd1602.example>

description:
  A character OLED module on I2C. Its controller has the HD44780's instructions
  and two more tables of its own, and is never read.

properties:
  compatible:
    const: wisechip,us2066

  reg:
    maxItems: 1

  wisechip,logic-5v:
    description:
      The module's logic runs on 5 V, so the controller's own regulator is
      switched on.
    type: boolean

  wisechip,contrast:
    description: The brightness at start.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 127

  wisechip,sequential-segments:
    description:
      The glass is wired to the segment pins in sequence, and not to odd and even
      ones in turn, as on Newhaven's NHD-0216AW and NHD-0216MW.
    type: boolean

  font-height:
    description: The bit that selects the tall font means double height here.
    const: 8

required:
  - compatible
  - reg

allOf:
  - $ref: lcd1602-common.yaml#

  - if:
      properties:
        display-height-chars:
          minimum: 3
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          maximum: 20

unevaluatedProperties: false

examples:
  - |
    // A 20x4 module on 3.3 V, dimmed
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3c {
            compatible = "wisechip,us2066";
            reg = <0x3c>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            wisechip,contrast = <64>;
        };
    };
