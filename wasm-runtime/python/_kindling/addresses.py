"""Addresses that cross between the two memories.

An address in Python's memory is an `Address`. When Mojo reads one as a number, it gets instead the address of a
mirror in its own memory, which the host keeps equal to the array for as long as the array lives.
"""

import collections
import functools
import sys
import weakref

import _kindling_host as host

from .frames import is_library

ADVICE = "Mojo and Python have separate memories: copy with to_numpy and from_numpy, from the python.numpy module"

# Mojo destroys an array after its last use, which is often the one that takes its address. Programs go on to read
# it all the same, so this many bytes of such mirrors are kept, and the latest few whatever their size.
_ORPHAN_BYTES = 256 << 20
_ORPHAN_COUNT = 8

_Mirror = collections.namedtuple("_Mirror", "start end mojo_start keeper")

_mirrors = {}
_orphans = collections.deque()


class Address(int):
    """An address inside the array `owner`, or inside nothing that can be mirrored."""

    def __new__(cls, value, owner=None):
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

    @property
    def is_mirrorable(self):
        return self.owner is not None

    def _moved_to(self, value):
        return value if value is NotImplemented else Address(value, self.owner)


def tag_interface(interface, owner):
    """Marks the address in an `__array_interface__`."""
    data = interface.get("data") if isinstance(interface, dict) else None
    if not isinstance(data, tuple):
        return interface
    return {**interface, "data": (Address(data[0], owner), *data[1:])}


def in_mojo(address):
    """The same place in the mirror, or None if there is no mirror yet."""
    if not address.is_mirrorable:
        raise ValueError(f"this is an address in Python's memory, which Mojo cannot use. {ADVICE}")
    start, end = _bounds(_whole_array(address.owner))
    for mirror in _mirrors.values():
        if mirror.start <= start and end <= mirror.end:
            return mirror.mojo_start + int(address) - mirror.start
        if mirror.start < end and start < mirror.end:
            raise ValueError(f"this array overlaps another whose address Mojo has taken. {ADVICE}")
    return None


def mirror_size(address):
    start, end = _bounds(_whole_array(address.owner))
    return end - start


def place_mirror(address, mojo_start):
    """Takes a block of Mojo's memory for the mirror, and returns the blocks that are no longer needed."""
    if in_mojo(address) is not None:
        return [mojo_start]  # Another thread was quicker.
    array = _whole_array(address.owner)
    start, end = _bounds(array)
    _mirrors[mojo_start] = _Mirror(start, end, mojo_start, _keeper(array, mojo_start))
    host.add_mirror(mojo_start, start, end - start)

    expired = []
    while len(_orphans) > _ORPHAN_COUNT and sum(mirror.end - mirror.start for mirror in _orphans) > _ORPHAN_BYTES:
        expired.append(_orphans.popleft().mojo_start)
    return expired


def _keeper(array, mojo_start):
    """Watches an array that owns its memory, which also stops NumPy from resizing it. Holds on to any other."""
    if getattr(array, "base", None) is None and type(array).__weakrefoffset__:
        return weakref.ref(array, lambda _: _orphan(mojo_start))
    return array


def _orphan(mojo_start):
    host.remove_mirror(mojo_start)
    _orphans.append(_mirrors.pop(mojo_start))


def _whole_array(view):
    """All views of one array share its mirror."""
    while isinstance(getattr(getattr(view, "base", None), "__array_interface__", {}).get("data"), tuple):
        view = view.base
    return view


def _bounds(array):
    interface = array.__array_interface__
    start = int(interface["data"][0])
    shape = interface["shape"]
    item_size = getattr(array, "itemsize", None) or int(interface["typestr"][2:])
    if 0 in shape or not interface.get("strides"):
        return start, start + functools.reduce(int.__mul__, shape, item_size)
    reaches = [(size - 1) * stride for size, stride in zip(shape, interface["strides"])]
    return start + sum(min(reach, 0) for reach in reaches), start + sum(max(reach, 0) for reach in reaches) + item_size


def refusing_numbers(function, positions):
    """Wraps a function of `ctypes` so that the program cannot hand it a Mojo address, which looks like any int."""

    @functools.wraps(function)
    def checked(*args, **keywords):
        caller = sys._getframe().f_back
        is_suspect = any(type(value) is int and value != 0 for value in args[positions])
        if is_suspect and not (caller and is_library(caller)):
            raise ValueError(f"ctypes cannot use a plain number as an address, as it may be Mojo's. {ADVICE}")
        return function(*args, **keywords)

    return checked
