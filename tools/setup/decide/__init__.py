# SPDX-License-Identifier: GPL-2.0
"""Deciding from records alone. Nothing here reads the machine, prints or changes anything."""
