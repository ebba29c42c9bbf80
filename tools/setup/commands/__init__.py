# SPDX-License-Identifier: GPL-2.0
"""The actions of the command line, which put reading, deciding, asking and applying in order."""
