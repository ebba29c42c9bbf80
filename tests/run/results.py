# SPDX-License-Identifier: GPL-2.0
"""results.py MODULE...: run each module's class Test, and print a result line for each test."""

import importlib
import sys
import textwrap
import unittest

for module in sys.argv[1:]:
    case = importlib.import_module(module).Test
    for method in unittest.defaultTestLoader.getTestCaseNames(case):
        result = case(method).run()
        name = f"{module.removesuffix('_test')}: {method.removeprefix('test_')}"
        print(f"{'ok' if result.wasSuccessful() else 'not ok'} - run {name}", flush=True)
        for _, report in result.errors + result.failures:
            print(textwrap.indent(report, "# "), end="")
