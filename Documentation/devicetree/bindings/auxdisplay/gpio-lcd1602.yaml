# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/gpio-lcd1602.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character LCD on GPIO lines

maintainers:
  - Lcd1602 maintainers <maintainers@users.noreply.lcd1602.example>

description:
  A character LCD module of up to 40x4 cells, with a Hitachi HD44780 or a
  compatible controller, whose 4-bit or 8-bit parallel bus is driven by GPIO
  lines. The lines may belong to an expander, but an I2C backpack has a binding
  of its own, pcf8574-lcd1602.yaml.

# A controller's name alone does not say how the module is connected.
select:
  properties:
    compatible:
      contains:
        const: gpio-lcd1602
  required:
    - compatible

properties:
  compatible:
    oneOf:
      - description: Any controller of the family, with timing safe for all.
        const: gpio-lcd1602
      - description: A known controller. A WS0010 or RS0010 OLED must be named.
        items:
          - enum:
              - samsung,ks0066
              - sitronix,st7066u
              - sunplus,splc780d
              - winstar,ws0010
          - const: gpio-lcd1602

  data-gpios:
    description: DB4-DB7 for a 4-bit bus or DB0-DB7 for an 8-bit one, lowest first.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: The RS (register select) line.
    maxItems: 1

  enable-gpios:
    minItems: 1
    items:
      - description: E, or E1 (the upper two rows) of a module with two controllers
      - description: E2 (the lower rows)

  rw-gpios:
    description:
      The R/W line, unless the board grounds it. It is held low unless
      bus-readable is present.
    maxItems: 1

  bus-readable:
    description:
      The board can take the module driving the data lines, so the busy flag
      and the display memory may be read. A module that runs on 5 V drives 5 V
      and damages 3.3 V inputs wired straight to it.
    type: boolean

  backlight-gpios:
    description: The line that switches the backlight.
    maxItems: 1

  backlight-red-gpios:
    description: The line that switches the red of an RGB backlight.
    maxItems: 1

  backlight-green-gpios:
    description: The line that switches the green of an RGB backlight.
    maxItems: 1

  backlight-blue-gpios:
    description: The line that switches the blue of an RGB backlight.
    maxItems: 1

  pwms:
    description: The PWM that dims the backlight, which is as bright as the duty is long.
    maxItems: 1

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios

dependencies:
  bus-readable: [rw-gpios]
  backlight-red-gpios: [backlight-green-gpios]
  backlight-green-gpios: [backlight-blue-gpios]
  backlight-blue-gpios: [backlight-red-gpios]

allOf:
  - $ref: lcd1602-common.yaml#

  - if:
      $ref: lcd1602-common.yaml#/$defs/needs-two-controllers
    then:
      properties:
        enable-gpios:
          minItems: 2

  # A second controller drives the rows after the second.
  - if:
      properties:
        display-height-chars:
          maximum: 2
    then:
      properties:
        enable-gpios:
          maxItems: 1

unevaluatedProperties: false

examples:
  - |
    // A 16x2 module on a 4-bit bus, with R/W grounded and a backlight that dims
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "gpio-lcd1602";
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        pwms = <&pwm 0 200000 0>;
    };

  - |
    // A 20x4 module on an expander's lines, which can take 5 V from a read
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        backpack: gpio@27 {
            compatible = "nxp,pcf8574";
            reg = <0x27>;
            gpio-controller;
            #gpio-cells = <2>;
        };
    };

    display {
        compatible = "sitronix,st7066u", "gpio-lcd1602";
        label = "status";
        rs-gpios = <&backpack 0 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&backpack 1 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&backpack 2 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&backpack 3 GPIO_ACTIVE_HIGH>;
        data-gpios = <&backpack 4 GPIO_ACTIVE_HIGH>,
                     <&backpack 5 GPIO_ACTIVE_HIGH>,
                     <&backpack 6 GPIO_ACTIVE_HIGH>,
                     <&backpack 7 GPIO_ACTIVE_HIGH>;
        vdd-supply = <&vdd_5v0>;
        bus-readable;
        display-width-chars = <20>;
        display-height-chars = <4>;
        character-rom = "0b";
        refresh-ms = <5000>;
    };
