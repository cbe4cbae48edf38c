"""Indices and shapes, and loops over them at compile time."""

from std.utils.index import Index
from std.utils.index import IndexList as CurrentIndexList

from .bytes import _uint


def _integer(bits: Int, unsigned: Bool) -> DType:
    if unsigned:
        return _uint(bits)
    if bits <= 16:
        return DType.int8 if bits <= 8 else DType.int16
    return DType.int32 if bits <= 32 else DType.int64


comptime _IndexListOfBits[size: Int, *, element_bitwidth: Int = 64, unsigned: Bool = False] = CurrentIndexList[
    size, element_type = _integer(element_bitwidth, unsigned)
]


@__or_else(_IndexListOfBits)
comptime IndexList[size: Int, *, element_type: DType = DType.int64] = CurrentIndexList[size, element_type=element_type]


@always_inline
def Index[
    *Ts: Intable, element_bitwidth: Int, unsigned: Bool = False
](*args: *Ts) -> _IndexListOfBits[len(Ts), element_bitwidth=element_bitwidth, unsigned=unsigned]:
    """Makes an `IndexList` of integers with so many bits."""
    return Index[dtype = _integer(element_bitwidth, unsigned)](*args)


@always_inline
def unroll[E: AnyType, //, func: def[idx: Int]() capturing raises E -> None, count: Int]() raises E:
    """Calls `func[i]()` for each `i` below `count`."""
    comptime for i in range(count):
        func[i]()


@always_inline
def unroll[
    E: AnyType, R: Sized & Iterable, //, func: def[idx: Int]() capturing raises E -> None, indices: R
]() raises E:
    """Calls `func[i]()` for each `i` of a range."""
    comptime for i in indices:
        func[rebind[Int](i)]()


@always_inline
def unroll[func: def[idx0: Int, idx1: Int]() capturing -> None, dim0: Int, dim1: Int]():
    """Calls `func[i, j]()` across two dimensions."""
    comptime for i in range(dim0):
        comptime for j in range(dim1):
            func[i, j]()


@always_inline
def unroll[func: def[idx0: Int, idx1: Int, idx2: Int]() capturing -> None, dim0: Int, dim1: Int, dim2: Int]():
    """Calls `func[i, j, k]()` across three dimensions."""
    comptime for i in range(dim0):
        comptime for j in range(dim1):
            comptime for k in range(dim2):
                func[i, j, k]()
