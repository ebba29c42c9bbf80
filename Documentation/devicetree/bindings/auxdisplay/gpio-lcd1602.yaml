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
  lines. The lines may belong to an expander, as on an I2C backpack.

properties:
  compatible:
    oneOf:
      - description: Any controller of the family, with timing safe for all.
        const: gpio-lcd1602
      - description: A known controller, with its own timing.
        items:
          - enum:
              - samsung,ks0066
              - sitronix,st7066u
              - sunplus,splc780d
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

  vdd-supply:
    description: The module's logic supply.

  display-width-chars:
    description: The number of columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40
    default: 16

  display-height-chars:
    description: The number of rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4
    default: 2

  internal-buffer-width:
    description:
      How far, in display memory, the third row starts after the first and the
      fourth after the second. The default is the number of columns on a module
      of more than two rows, and 40 otherwise. Where one controller drives more
      than two rows, they must neither overlap nor run past its 40 cells a line.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  row-layout:
    description:
      How a one-row module is addressed. A split one is two half rows side by
      side, at addresses 0x00 and 0x40. The default is split for 16x1 and linear
      for every other size.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [split, linear]

  font-height:
    description: Dots from the top of a cell to its bottom. 11 needs one linear row.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [8, 11]
    default: 8

  character-rom:
    description: The controller's character set.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, 0e, cyrillic]
    default: a00

  clock-frequency:
    description:
      The slowest that the controller's oscillator runs, in Hz. Execution times
      scale with its period.
    minimum: 20000
    maximum: 2000000

  refresh-ms:
    description:
      How often the module is checked for corruption or, where it cannot be
      read, rewritten. 0 is never. The default is 1000 with bus-readable (which
      a 5 V module wired to 3.3 V inputs must not have) and 0 without.
    minimum: 0
    maximum: 3600000

  label:
    description: A name that tells this display from others. An empty one is none.
    pattern: '^.{0,32}$'

  retain-state-shutdown:
    description: The text and the backlight stay on at shutdown and unbind.
    type: boolean

  charlcd-compat:
    description:
      The display also serves programs written for the charlcd escape sequences.
    type: boolean

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios

dependencies:
  bus-readable: [rw-gpios]

allOf:
  # One controller holds 80 cells.
  - if:
      anyOf:
        - properties:
            display-height-chars:
              const: 3
            display-width-chars:
              minimum: 27
        - properties:
            display-height-chars:
              const: 4
            display-width-chars:
              minimum: 21
      required:
        - display-height-chars
        - display-width-chars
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

  # Only a single row with two equal halves can be split.
  - if:
      properties:
        row-layout:
          const: split
      required:
        - row-layout
    then:
      properties:
        display-height-chars:
          const: 1
        display-width-chars:
          enum: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40]
      required:
        - display-height-chars

  # The tall font needs the controller's one-line mode.
  - if:
      properties:
        font-height:
          const: 11
      required:
        - font-height
    then:
      properties:
        display-height-chars:
          const: 1
        row-layout:
          const: linear
      required:
        - display-height-chars

  # A 16x1 module is split unless it says otherwise.
  - if:
      properties:
        font-height:
          const: 11
        display-width-chars:
          const: 16
      required:
        - font-height
    then:
      required:
        - row-layout

additionalProperties: false

examples:
  - |
    // A 16x2 module on a 4-bit bus, with R/W grounded
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "gpio-lcd1602";
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
    };

  - |
    // A 20x4 module on a backpack, whose expander can take 5 V from a read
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
