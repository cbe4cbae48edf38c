"""Lets Mojo use an array's address.

When Mojo reads one as a number, it gets instead the address of a mirror in its own memory, which the host keeps
equal to the array for as long as the array lives. All views of one array share its mirror.
"""

import collections
import weakref

import _kindling_host as host

from .addresses import ADVICE, bounds, real, recognize, whole_array

# Mojo destroys an array after its last use, which is often the one that takes its address. Programs go on to read
# it all the same, so this many bytes of such mirrors are kept, and the latest few whatever their size.
_ORPHAN_BYTES = 256 << 20
_ORPHAN_COUNT = 8

_Mirror = collections.namedtuple("_Mirror", "start end mojo_start keeper")

_mirrors = {}
_orphans = collections.deque()


def in_mojo(address):
    """The same place in the mirror, or None if there is no mirror yet."""
    if address.owner is None:
        raise ValueError(f"this is an address in Python's memory, and in no array that is still alive. {ADVICE}")
    start, end = bounds(whole_array(address.owner))
    for mirror in _mirrors.values():
        if mirror.start <= start and end <= mirror.end:
            return mirror.mojo_start + real(address) - mirror.start
        if mirror.start < end and start < mirror.end:
            raise ValueError(f"this array overlaps another whose address Mojo has taken. {ADVICE}")
    return None


def mirror_size(number):
    start, end = bounds(whole_array(recognize(number).owner))
    return end - start


def place_mirror(number, mojo_start):
    """Takes a block of Mojo's memory for the mirror, and returns the blocks that are no longer needed."""
    address = recognize(number)
    if in_mojo(address) is not None:
        return [mojo_start]  # Another thread was quicker.
    array = whole_array(address.owner)
    start, end = bounds(array)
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
