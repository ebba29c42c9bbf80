# SPDX-License-Identifier: GPL-2.0
"""Reading a machine into records. Nothing here changes a file or a device's settings."""
