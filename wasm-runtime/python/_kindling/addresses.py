"""Addresses in Python's memory, as the program sees them.

A library is given the real address. The program is given it plus `_BASE`, so the number stays recognizable through
`int` and arithmetic. One that reaches a Mojo pointer unrecognized, as text might, lies far outside Mojo's memory.
"""

import functools
import sys
import weakref

import _kindling_host as host

from .frames import is_library

ADVICE = "Mojo and Python have separate memories: copy with to_numpy and from_numpy, from the python.numpy module"

_BASE = int(host.address_base)

# The arrays whose addresses the program has read, by identity.
_shown_arrays = weakref.WeakValueDictionary()
_has_shown_any = False


class Address(int):
    """Keeps its array alive, since taking the address is often Mojo's last use of it. `owner` may be None."""

    def __new__(cls, value, owner):
        address = super().__new__(cls, value)
        address.owner = owner
        return address

    def __add__(self, offset):
        return self._moved_to(super().__add__(offset))

    __radd__ = __add__

    def __sub__(self, other):
        difference = super().__sub__(other)
        return difference if isinstance(other, Address) else self._moved_to(difference)

    def __reduce__(self):
        return int, (int(self),)

    def _moved_to(self, value):
        return value if value is NotImplemented else Address(value, self.owner)


class _DataPair(tuple):
    """The `data` of an `__array_interface__`. C code reads the real address from it, and Python code the shown one."""

    def __getitem__(self, index):
        return self.shown[index]

    def __iter__(self):
        return iter(self.shown)

    def __repr__(self):
        return repr(self.shown)


def show(address, owner=None):
    global _has_shown_any
    _has_shown_any = True
    if type(owner).__weakrefoffset__:
        array = whole_array(owner)
        _shown_arrays[id(array)] = array
    return Address(real(address) + _BASE, owner)


def show_interface(interface, owner):
    data = interface.get("data") if isinstance(interface, dict) else None
    if not isinstance(data, tuple):
        return interface
    pair = _DataPair((real(data[0]), *data[1:]))
    pair.shown = (show(data[0], owner), *data[1:])
    return {**interface, "data": pair}


def real(value):
    """Undoes `show`. Anything else stays as it is."""
    return int(value) - _BASE if _is_shown(value) else value


def recognize(value):
    """The `Address` that a value is or has come from, or None."""
    if type(value) is Address:
        return value
    if not (_has_shown_any and _is_shown(value)):
        return None
    address = real(value)
    spans = [(array, *bounds(array)) for array in _shown_arrays.values()]
    inside = [array for array, start, end in spans if start <= address < end]
    just_past = [array for array, _, end in spans if address == end]
    return Address(value, next(iter(inside + just_past), None))


def _is_shown(value):
    return isinstance(value, int) and 0 <= int(value) - _BASE < 2**32


def whole_array(view):
    while isinstance(getattr(getattr(view, "base", None), "__array_interface__", {}).get("data"), tuple):
        view = view.base
    return view


def bounds(array):
    """The real addresses between which the array's elements lie."""
    interface = array.__array_interface__
    start = real(interface["data"][0])
    shape = interface["shape"]
    item_size = getattr(array, "itemsize", None) or int(interface["typestr"][2:])
    if 0 in shape or not interface.get("strides"):
        return start, start + functools.reduce(int.__mul__, shape, item_size)
    reaches = [(size - 1) * stride for size, stride in zip(shape, interface["strides"])]
    return start + sum(min(reach, 0) for reach in reaches), start + sum(max(reach, 0) for reach in reaches) + item_size


def giving_addresses(function, shown):
    """Wraps a function of one argument, so that the program gets `shown(result, argument)` for its result."""

    def wrapper(argument):
        result = function(argument)
        return shown(result, argument) if _is_called_by_program() else result

    return wrapper


def taking_addresses(function, positions):
    """Wraps a function of `ctypes` so that the program cannot hand it a Mojo address, which looks like any int."""

    @functools.wraps(function)
    def wrapper(*args, **keywords):
        is_suspect = any(isinstance(value, int) and value != 0 and not _is_shown(value) for value in args[positions])
        if is_suspect and _is_called_by_program():
            raise ValueError(f"ctypes cannot use a plain number as an address, as it may be Mojo's. {ADVICE}")
        translated = list(args)
        translated[positions] = map(real, args[positions])
        return function(*translated, **keywords)

    return wrapper


def _is_called_by_program():
    """Asked by a wrapper. A call straight from Mojo has no frame."""
    caller = sys._getframe(1).f_back
    return not (caller and (is_library(caller) or caller.f_globals is globals()))
