# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcd1602-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of HD44780-family character LCDs

maintainers:
  - Lcd1602 maintainers <maintainers@users.noreply.lcd1602.example>

description:
  What a character LCD module has, however it is connected.

select: false

properties:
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
    description:
      The controller's character set. The default is 0d for an ST7032, us2066-c
      for a US2066, and otherwise a00. On a WS0010 it chooses the font table.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, 0d, 0e, cyrillic, us2066-c]

  clock-frequency:
    description:
      The slowest that the controller's oscillator runs, in Hz. Execution times
      scale with its period. It is never the clock of an I2C bus.
    minimum: 20000
    maximum: 2000000

  refresh-ms:
    description:
      How often the module is checked for corruption or, where it cannot be
      read, rewritten. 0 is never. The default is 1000, except that it is 0 for
      a module on an expander's own GPIO lines and for a WS0010 that is not read.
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

$defs:
  # One controller holds 80 cells.
  needs-two-controllers:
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

  is-ws0010:
    anyOf:
      - properties:
          compatible:
            contains:
              const: winstar,ws0010
      - properties:
          controller:
            const: winstar,ws0010
        required:
          - controller

allOf:
  - if:
      $ref: '#/$defs/is-ws0010'
    then:
      properties:
        font-height:
          const: 8
        character-rom:
          enum: [a00, 0b, 0e, cyrillic]

  # Two of a WS0010's font tables need eight data lines.
  - if:
      allOf:
        - $ref: '#/$defs/is-ws0010'
      properties:
        data-gpios:
          maxItems: 4
    then:
      properties:
        character-rom:
          enum: [a00, cyrillic]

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

additionalProperties: true
