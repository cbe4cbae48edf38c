"""Memory on the heap."""

from _core.builtin.simd import UInt8 as CoreByte
from _core.memory._allocator import _allocate
from _core.memory._allocator import _free as _free_bytes
from _core.memory._pointer import Pointer as CorePointer
from std._bridge import RawPointer, core_int, from_raw_index
from std.memory.memory import _size_of

# Far more elements than memory holds, yet few enough that their size in bytes cannot wrap around.
comptime _COUNT_LIMIT = 1 << 40


struct Layout[T: AnyType](TrivialRegisterPassable):
    """How many values to make room for, and how to align them."""

    var _count: Int
    var _alignment: Int

    @always_inline
    def __init__(out self, *, count: Int, alignment: Int = 1):
        """Describes room for `count` values."""
        self = __from_fields[Self](count, alignment)

    @always_inline
    def __init__(out self, *, length: Int, alignment: Int = 1):
        """Describes room for `length` values."""
        self = __from_fields[Self](length, alignment)

    @staticmethod
    @always_inline
    def single() -> Self:
        """Describes room for one value."""
        return Self(count=1)

    @always_inline
    def count(self) -> Int:
        """Returns the number of values."""
        return self._count


struct Allocation[T: AnyType](not Deinitable else "free it with 'dealloc(allocation^)'", RegisterPassable):
    """Owns uninitialized memory, which must be handed to `dealloc`."""

    var _data: Pointer[Self.T, MutUntrackedOrigin]
    var _layout: Layout[Self.T]

    @always_inline
    def unsafe_ptr(ref self) -> Pointer[Self.T, origin_of(self)]:
        """Returns its address."""
        return self._data.unsafe_origin_cast[origin_of(self)]()

    @always_inline
    def unsafe_span(ref self) -> Span[Self.T, origin_of(self)]:
        """Returns a view of all of it."""
        return {unsafe_ptr = self.unsafe_ptr(), length = self._layout._count}

    @always_inline
    def layout(self) -> Layout[Self.T]:
        """Returns what it was allocated for."""
        return self._layout

    @always_inline
    def unsafe_leak(deinit self) -> Pointer[Self.T, MutUntrackedOrigin]:
        """Gives up the memory, which the caller must then free."""
        return self._data


@always_inline
def alloc[T: AnyType](layout: Layout[T], /) -> Allocation[T]:
    """Allocates uninitialized memory."""
    return __from_fields[Allocation[T]](unsafe_alloc[T](layout._count, alignment=layout._alignment), layout)


@always_inline
def alloc[T: AnyType](count: Int, /, *, alignment: Int = 1) -> Pointer[T, MutUntrackedOrigin]:
    """Allocates uninitialized memory, which the caller must free."""
    return unsafe_alloc[T](count, alignment=alignment)


@always_inline
def dealloc[T: AnyType](var allocation: Allocation[T], /):
    """Frees the memory, without destroying what is in it."""
    allocation^.unsafe_leak().unsafe_free()


@always_inline
def unsafe_alloc[T: AnyType](count: Int, *, alignment: Int = 1) -> Pointer[T, MutUntrackedOrigin]:
    """Allocates uninitialized memory, which the caller must free."""
    var natural = from_raw_index(__mlir_op.`kindling.alignof`[type=T]())
    var bytes = _allocate(core_int(min(count, _COUNT_LIMIT) * _size_of[T]()), core_int(max(alignment, natural)))
    var address = __mlir_op.`pop.pointer.bitcast`[_type = RawPointer[T]](bytes.address)
    return __from_fields[Pointer[T, MutUntrackedOrigin]](address)


@always_inline
def _free(pointer: Pointer[_, _]):
    _free_bytes(CorePointer[CoreByte](__mlir_op.`pop.pointer.bitcast`[_type = RawPointer[CoreByte]](pointer.address)))
