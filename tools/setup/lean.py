# SPDX-License-Identifier: GPL-2.0
"""Light stand-ins for the standard modules that are slow to import.

typing, re, signal and what they import take longer than all the work of --check on a
small board. The type checker sees the real ones.
"""

TYPE_CHECKING = False

if TYPE_CHECKING:
    import re
    import signal
    from collections.abc import Callable, Iterable, Iterator, Mapping
    from typing import NamedTuple
else:
    import _signal as signal  # the same functions, with plain numbers

    Callable = Iterable = Iterator = Mapping = None  # only annotations use them

    class ImportedWhenUsed:
        def __getattr__(self, name):
            return getattr(__import__("re"), name)

    re = ImportedWhenUsed()

    class NamedTuple(tuple):
        def __init_subclass__(cls):
            cls._fields = tuple(cls.__annotations__)
            cls._defaults = {name: vars(cls)[name] for name in cls._fields if name in vars(cls)}
            for index, name in enumerate(cls._fields):
                setattr(cls, name, property(lambda self, index=index: self[index]))

        def __new__(cls, *values, **named):
            given = cls._defaults | dict(zip(cls._fields, values)) | named
            return tuple.__new__(cls, [given[name] for name in cls._fields])

        def _replace(self, **changes):
            return type(self)(*self, **changes)

__all__ = ["Callable", "Iterable", "Iterator", "Mapping", "NamedTuple", "TYPE_CHECKING", "re",
           "signal"]
