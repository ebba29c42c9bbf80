#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The guest's stand-in for a compiler. It hands over the library of lcd1602-run, which was
# compiled outside from the same sources. The install check builds it with a real compiler.
set -eu

while [ "$1" != -o ]; do shift; done
output=$2
shift 2
for source; do
	case $source in -*) ;; *) test -r "$source" ;; esac
done
cp /compiled/liblcd1602-run.so "$output"
