# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,lcd-pi-plate.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Adafruit LCD Pi Plate

maintainers:
  - Lcd1602 maintainers <maintainers@users.noreply.lcd1602.example>

description:
  A board with an MCP23017 that drives a character LCD module, switches the three
  colours of its backlight and reads five buttons. Its clones have the same
  wiring.

properties:
  compatible:
    const: adafruit,lcd-pi-plate

  reg:
    maxItems: 1

  controller:
    description: The module's controller, if it is known.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - samsung,ks0066
      - sitronix,st7066u
      - sunplus,splc780d
      - winstar,ws0010

  autorepeat:
    description:
      A held arrow repeats on the input device, after 400 ms and then every
      100 ms. Select never repeats.
    type: boolean

  linux,keycodes:
    description:
      The codes of Up, Down, Left, Right and Select. The defaults are
      BTN_DPAD_UP, BTN_DPAD_DOWN, BTN_DPAD_LEFT, BTN_DPAD_RIGHT and BTN_SELECT,
      which are not a keyboard's.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 5
    maxItems: 5
    items:
      maximum: 0x2ff

  pwms:
    description: The PWM that dims the backlight, which is as bright as the duty is long.
    maxItems: 1

  write-only:
    description: Nothing may be read from this address, so the buttons do not work.
    type: boolean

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
    // A Plate whose buttons are a keyboard's keys
    #include <dt-bindings/input/input.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "adafruit,lcd-pi-plate";
            reg = <0x20>;
            linux,keycodes = <KEY_UP>, <KEY_DOWN>, <KEY_LEFT>, <KEY_RIGHT>, <KEY_ENTER>;
        };
    };
