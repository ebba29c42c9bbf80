# SPDX-License-Identifier: GPL-2.0
"""Changing files and the running system, each with a way back."""
