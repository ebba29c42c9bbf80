// SPDX-License-Identifier: GPL-2.0
/* The files of this folder as one unit: see the Makefile. */

#include "charlcd.c"
#include "charlcd_cursor.c"
#include "csi.c"
#include "decode.c"
#include "geometry.c"
#include "glyph.c"
#include "glyph_escapes.c"
#include "glyph_rows.c"
#include "row.c"
#include "screen.c"
#include "sparse_table.c"
#include "term.c"
#include "unicode.c"
#include "vt.c"
