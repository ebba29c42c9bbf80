# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wxicore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD with an AiP31068 controller

maintainers:
  - Lcd1602 maintainers <maintainers@users.noreply.lcd1602.example>

description:
  A character LCD module whose controller has the HD44780's instructions and a
  write-only I2C interface. Most such boards have a chip for the backlight at a
  fixed address on the same bus. The board's name says which, so that chip needs
  no node. If it has one, the backlight belongs to that node.

properties:
  compatible:
    oneOf:
      - description: DFRobot Gravity RGB V1.0, with its backlight at 0x60
        const: dfrobot,lcd1602-rgb-v1
      - description: DFRobot Gravity RGB V2.0, with its backlight at 0x2d
        const: dfrobot,lcd1602-rgb-v2
      - description: DFRobot Gravity V1.1, one colour, with its backlight at 0x6b
        const: dfrobot,lcd1602-v1.1
      - description: Grove LCD RGB Backlight v4, with its backlight at 0x62
        const: seeed,grove-lcd-rgb-v4
      - description: Grove LCD RGB Backlight v5, with its backlight at 0x30
        const: seeed,grove-lcd-rgb-v5
      - description: Waveshare LCD1602 I2C Module, with its backlight at 0x6b
        const: waveshare,lcd1602-i2c
      - description: Waveshare LCD1602 RGB, with its backlight at 0x60
        const: waveshare,lcd1602-rgb
      - description: Any other module, or one whose backlight is left alone
        const: wxicore,aip31068

  reg:
    description: The address of the controller.
    maxItems: 1

required:
  - compatible
  - reg

allOf:
  - $ref: lcd1602-common.yaml#

  - not:
      $ref: lcd1602-common.yaml#/$defs/needs-two-controllers

unevaluatedProperties: false

examples:
  - |
    // A 16x2 module with an RGB backlight
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "waveshare,lcd1602-rgb";
            reg = <0x3e>;
        };
    };
