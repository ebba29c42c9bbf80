# SPDX-License-Identifier: GPL-2.0
"""Messages to the owner, and questions."""
