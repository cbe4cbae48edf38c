"""Views of memory that something else owns: `Buffer` in one dimension and `NDBuffer` in several."""

from builtin.debug_assert import _check_index
from math import iota
from pathlib import Path
from sys.intrinsics import PrefetchOptions, masked_load, masked_store
from tensor._files import write_elements
from utils.list import Dim, DimList

from ._ndbuffer import NDBuffer, _compute_ndbuffer_offset
from .memory import stack_allocation


@register_passable("trivial")
@__either_order
struct Buffer[size: Dim, type: DType](Sized, CollectionElement):
    """A run of numbers in memory. It does not own them: copies share the memory, and nothing frees it.

    Parameters:
        size: The number of elements, or `Dim()` if it is known only at run time.
        type: The type of the elements.
    """

    var data: DTypePointer[type]
    """The first element."""
    var dynamic_size: Int
    """The number of elements."""

    alias dtype = type
    """The type of the elements."""

    @always_inline
    fn __init__() -> Self:
        """Makes a buffer that points nowhere."""
        return Self {data: DTypePointer[type](), dynamic_size: 0}

    @always_inline
    fn __init__(pointer: DTypePointer[type]) -> Self:
        """Views memory whose size is the buffer's parameter."""
        constrained[size.has_value(), "a Buffer of unknown size needs its size as a second argument"]()
        alias count = size.get()
        return Self(pointer, count)

    @always_inline
    fn __init__(pointer: DTypePointer[type], count: Int) -> Self:
        """Views `count` elements."""
        return Self {data: pointer, dynamic_size: count}

    @staticmethod
    @always_inline
    fn stack_allocation() -> Self:
        """Makes an uninitialized buffer that lasts until the calling function returns."""
        return Self.aligned_stack_allocation[1]()

    @staticmethod
    @always_inline
    fn aligned_stack_allocation[alignment: Int]() -> Self:
        """Does what `stack_allocation` does, at a multiple of `alignment` bytes."""
        constrained[size.has_value(), "a Buffer on the stack needs a size known at compile time"]()
        return Self(stack_allocation[size.get(), type, alignment]())

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of elements."""

        @parameter
        if size.has_value():
            alias count = size.get()
            return count
        else:
            return self.dynamic_size

    @always_inline
    fn bytecount(self) -> Int:
        """Returns the size in bytes."""
        return len(self) * sizeof[type]()

    @always_inline
    fn __getitem__(self, index: Int) -> SIMD[type, 1]:
        """Returns an element."""
        return self.simd_load[1](index)

    @always_inline
    fn __setitem__(self, index: Int, value: SIMD[type, 1]):
        """Replaces an element."""
        self.simd_store[1](index, value)

    @always_inline
    fn simd_load[width: Int](self, index: Int) -> SIMD[type, width]:
        """Returns `width` elements, from `index` on."""
        _check_span[width](index, len(self))
        return self.data.simd_load[width](index)

    @always_inline
    fn aligned_simd_load[width: Int, alignment: Int](self, index: Int) -> SIMD[type, width]:
        """Does what `simd_load` does: WebAssembly gains nothing from the alignment."""
        return self.simd_load[width](index)

    @always_inline
    fn simd_store[width: Int](self, index: Int, value: SIMD[type, width]):
        """Replaces `width` elements, from `index` on."""
        _check_span[width](index, len(self))
        self.data.simd_store[width](index, value)

    @always_inline
    fn aligned_simd_store[width: Int, alignment: Int](self, index: Int, value: SIMD[type, width]):
        """Does what `simd_store` does: WebAssembly gains nothing from the alignment."""
        self.simd_store[width](index, value)

    @always_inline
    fn simd_nt_store[width: Int](self, index: Int, value: SIMD[type, width]):
        """Does what `simd_store` does: WebAssembly has no store that bypasses the cache."""
        self.simd_store[width](index, value)

    @always_inline
    fn prefetch[options: PrefetchOptions](self, index: Int):
        """Does nothing: WebAssembly has no prefetch."""
        pass

    fn zero(self):
        """Sets every element to zero."""
        memset_zero(self.data, len(self))

    fn fill(self, value: SIMD[type, 1]):
        """Sets every element to `value`."""
        self.simd_fill[simdwidthof[type]()](value)

    fn simd_fill[width: Int](self, value: SIMD[type, 1]):
        """Sets every element to `value`, `width` at a time."""
        let vector_end = len(self) - len(self) % width
        for i in range(0, vector_end, width):
            self.data.simd_store[width](i, SIMD[type, width].splat(value))
        for i in range(vector_end, len(self)):
            self.data.store(i, value)

    fn tofile(self, path: Path) raises:
        """Writes the elements' bytes to a file."""
        write_elements(path, String(), self.data, len(self))


@always_inline
fn _check_span[width: Int](index: Int, length: Int):
    _check_index(index, length)

    @parameter
    if width > 1:
        _check_index(index + width - 1, length)


fn partial_simd_load[
    width: Int, type: DType
](storage: DTypePointer[type], lbound: Int, rbound: Int, pad_value: SIMD[type, 1]) -> SIMD[type, width]:
    """Loads the lanes from `lbound` up to `rbound`, and fills the others with `pad_value`."""
    return masked_load[width](storage, _lanes_between[width](lbound, rbound), SIMD[type, width].splat(pad_value))


fn partial_simd_store[
    width: Int, type: DType
](storage: DTypePointer[type], lbound: Int, rbound: Int, data: SIMD[type, width]):
    """Stores the lanes from `lbound` up to `rbound`, and leaves the rest of the memory alone."""
    masked_store[width](data, storage, _lanes_between[width](lbound, rbound))


@always_inline
fn _lanes_between[width: Int](start: Int, end: Int) -> SIMD[DType.bool, width]:
    let lanes = iota[DType.index, width]()
    return (lanes >= start) & (lanes < end)
