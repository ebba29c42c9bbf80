# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/pcf8574-lcd1602.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character LCD on an I2C backpack

maintainers:
  - Lcd1602 maintainers <maintainers@users.noreply.lcd1602.example>

description: |
  A character LCD module whose 4-bit bus is driven by a PCF8574, PCF8574A or
  MCP23008 that has no other job. The board's name gives the defaults of the
  expander's pins:

                                Chip      RS  R/W   E  DB4-DB7  Backlight
    pcf8574-lcd1602             PCF8574   0   1     2  4-7      3
    mjkdz,gy-i2clcd             PCF8574   6   5     4  0-3      7, active low
    electrofun,lcd-backpack     PCF8574   4   5     6  0-3      7, active low
    joy-it,rb-lcd20x4           PCF8574   4   5     7  0-3      none
    adafruit,i2c-spi-backpack   MCP23008  1   none  2  3-6      7
    mcp23008-lcd1602            MCP23008  1   none  2  3-6      7

  R/W and the backlight count as not wired if they are left at their default and
  another signal has that pin. No other two signals may share a pin.

# A controller's name alone does not say how the module is connected.
select:
  properties:
    compatible:
      contains:
        enum:
          - adafruit,i2c-spi-backpack
          - electrofun,lcd-backpack
          - joy-it,rb-lcd20x4
          - mcp23008-lcd1602
          - mjkdz,gy-i2clcd
          - pcf8574-lcd1602
  required:
    - compatible

properties:
  compatible:
    oneOf:
      - description: Any controller of the family, with timing safe for all.
        enum:
          - adafruit,i2c-spi-backpack
          - electrofun,lcd-backpack
          - joy-it,rb-lcd20x4
          - mcp23008-lcd1602
          - mjkdz,gy-i2clcd
          - pcf8574-lcd1602
      - description: A known controller. A WS0010 or RS0010 OLED must be named.
        items:
          - enum:
              - samsung,ks0066
              - sitronix,st7066u
              - sunplus,splc780d
              - winstar,ws0010
          - enum:
              - adafruit,i2c-spi-backpack
              - electrofun,lcd-backpack
              - joy-it,rb-lcd20x4
              - mcp23008-lcd1602
              - mjkdz,gy-i2clcd
              - pcf8574-lcd1602

  reg:
    maxItems: 1

  controller:
    description:
      Names the controller as a first compatible string does. It is for overlays,
      whose parameters cannot put a list of strings together.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - samsung,ks0066
      - sitronix,st7066u
      - sunplus,splc780d
      - winstar,ws0010

  rs-pin:
    description: The pin of RS (register select).
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  rw-pin:
    description: The pin of R/W.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  enable-pin:
    description: The pin of E, or of E1 (the upper two rows) with two controllers.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  enable2-pin:
    description: The pin of E2 (the lower rows) of a module with two controllers.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  d4-pin:
    description: The pin of DB4.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  d5-pin:
    description: The pin of DB5.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  d6-pin:
    description: The pin of DB6.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  d7-pin:
    description: The pin of DB7.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  backlight-pin:
    description: The pin that switches the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  backlight-flags:
    description: GPIO_ACTIVE_HIGH (0) or GPIO_ACTIVE_LOW (1).
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]

  pwms:
    description: The PWM that dims the backlight, which is as bright as the duty is long.
    maxItems: 1

  write-only:
    description:
      Nothing may be read from this address, neither the module nor the expander.
      It suits a board that grounds R/W.
    type: boolean

  bus-readable:
    description: Changes nothing, since a backpack is read unless it is write-only.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: lcd1602-common.yaml#

  - if:
      $ref: lcd1602-common.yaml#/$defs/needs-two-controllers
    then:
      required:
        - enable2-pin

  # A second controller drives the rows after the second.
  - if:
      properties:
        display-height-chars:
          maximum: 2
    then:
      properties:
        enable2-pin: false

unevaluatedProperties: false

examples:
  - |
    // A 16x2 module on the usual board
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@27 {
            compatible = "pcf8574-lcd1602";
            reg = <0x27>;
        };
    };

  - |
    // A 20x4 module with an ST7066U, on a board with pins of its own
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "sitronix,st7066u", "pcf8574-lcd1602";
            reg = <0x20>;
            rs-pin = <4>;
            rw-pin = <6>;
            enable-pin = <5>;
            d4-pin = <0>;
            d5-pin = <1>;
            d6-pin = <2>;
            d7-pin = <3>;
            backlight-pin = <7>;
            backlight-flags = <GPIO_ACTIVE_LOW>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
