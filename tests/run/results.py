# SPDX-License-Identifier: GPL-2.0
"""results.py MODULE...: run each module's class Test, and print a result line for each test."""

import importlib
import sys
import textwrap
import unittest

for module in sys.argv[1:]:
    for test in unittest.defaultTestLoader.loadTestsFromTestCase(
            importlib.import_module(module).Test):
        result = test.run()
        name = test.id().replace("_test.Test.test_", ": ")
        print(f"{'ok' if result.wasSuccessful() else 'not ok'} - run {name}", flush=True)
        for _, report in result.errors + result.failures:
            print(textwrap.indent(report, "# "), end="")
