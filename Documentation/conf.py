# SPDX-License-Identifier: GPL-2.0
"""Sphinx settings: sphinx-build -W Documentation build/html"""

project: str = "lcd1602"
html_show_copyright: bool = False
highlight_language: str = "sh"
