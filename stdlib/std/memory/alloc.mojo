"""Memory on the heap."""

from _core.builtin.simd import UInt8 as CoreByte
from _core.memory._allocator import _allocate
from _core.memory._allocator import _free as _free_bytes
from _core.memory._pointer import Pointer as CorePointer
from std._bridge import RawPointer, core_int, from_raw_index
from std.memory.memory import _size_of

# Far more elements than memory holds, yet few enough that their size in bytes cannot wrap around.
comptime _COUNT_LIMIT = 1 << 40
# Programs get away with using the first element of an empty allocation on other machines. Checked mode reports it.
comptime _ROOM_OF_NONE = 0 if Bool(__mlir_op.`kindling.feature`[name="checked"]()) else 1


struct Alignment(Equatable, TrivialRegisterPassable):
    """A power of two, of which an address must be a multiple."""

    var _bytes: Int

    @staticmethod
    @always_inline
    def of[T: AnyType]() -> Self:
        """Returns a type's natural alignment."""
        return __from_fields[Self](from_raw_index(__mlir_op.`kindling.alignof`[type=T]()))

    @staticmethod
    @always_inline
    def of_bytes[bytes: Int]() -> Self:
        """Returns an alignment of so many bytes."""
        comptime assert bytes > 0 and bytes & (bytes - 1) == 0, "an alignment must be a power of two"
        return __from_fields[Self](bytes)

    @always_inline
    def bytes(self) -> Int:
        """Returns the number of bytes."""
        return self._bytes


struct Layout[T: AnyType, *, alignment: Alignment = Alignment.of[T]()](TrivialRegisterPassable, Writable):
    """How many values to make room for, and how to align them."""

    var _count: Int
    var _alignment: Int

    @always_inline
    def __init__(out self, *, count: Int, alignment: Int = 1):
        """Describes room for `count` values."""
        self = __from_fields[Self](count, max(alignment, comptime (Self.alignment.bytes())))

    @always_inline
    def __init__(out self, *, length: Int):
        """Describes room for `length` values."""
        self = Self(count=length)

    @staticmethod
    @always_inline
    def single() -> Self:
        """Describes room for one value."""
        return Self(count=1)

    @always_inline
    def count(self) -> Int:
        """Returns the number of values."""
        return self._count

    @always_inline
    def as_byte_layout(self) -> Layout[Byte, alignment = Self.alignment]:
        """Describes the same room in bytes."""
        return {count = self._count * _size_of[Self.T](), alignment = self._alignment}

    def write_to(self, mut writer: Some[Writer]):
        """Writes its type, its alignment and its count."""
        writer.write("Layout[", reflect[Self.T].name(), ", alignment=", self._alignment, "](count=", self._count, ")")

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the same as `write_to`."""
        self.write_to(writer)


struct Allocation[T: AnyType, *, alignment: Alignment = Alignment.of[T]()](
    not Deinitable else "free it with 'dealloc(allocation^)'", RegisterPassable
):
    """Owns uninitialized memory, which must be handed to `dealloc`.

    ```mojo
    from std.memory import Layout, dealloc

    var room = alloc(Layout[Int](count=4))
    room.unsafe_span().fill(7)
    print(room.unsafe_span())
    dealloc(room^)
    ```

    ```output
    [7, 7, 7, 7]
    ```
    """

    comptime _Layout = Layout[Self.T, alignment = Self.alignment]

    var _data: Pointer[Self.T, MutUntrackedOrigin]
    var _layout: Self._Layout

    @always_inline
    def __init__(out self, *, unsafe_owned_ptr: Pointer[Self.T, MutUntrackedOrigin], layout: Layout[Self.T, alignment = Self.alignment]):
        """Takes over memory that was allocated for a layout."""
        self = __from_fields[Self](unsafe_owned_ptr, layout)

    @implicit
    @always_inline
    def __init__(out self, var managed: ManagedAllocation[Self.T, alignment = Self.alignment]):
        """Takes back the duty to free memory."""
        self = managed^.into_allocation()

    @always_inline
    def unsafe_ptr(ref self) -> Pointer[Self.T, origin_of(self)]:
        """Returns its address."""
        return self._data.unsafe_origin_cast[origin_of(self)]()

    @always_inline
    def unsafe_span(ref self) -> Span[Self.T, origin_of(self)]:
        """Returns a view of all of it."""
        return {unsafe_ptr = self.unsafe_ptr(), length = self._layout._count}

    @always_inline
    def layout(self) -> Self._Layout:
        """Returns what it was allocated for."""
        return self._layout

    @always_inline
    def unsafe_leak(deinit self) -> Pointer[Self.T, MutUntrackedOrigin]:
        """Gives up the memory, which the caller must then free."""
        return self._data

    @always_inline
    def into_thin(deinit self) -> ThinAllocation[Self.T]:
        """Forgets the layout."""
        return {unsafe_owned_ptr = self._data}

    @always_inline
    def into_managed(var self) -> ManagedAllocation[Self.T, alignment = Self.alignment]:
        """Lets the memory be freed after its last use."""
        return {self^}


struct ThinAllocation[T: AnyType](
    not Deinitable else "free it with 'dealloc(allocation^.unsafe_with_layout(layout))'", RegisterPassable
):
    """An `Allocation` whose layout is kept elsewhere."""

    var _data: Pointer[Self.T, MutUntrackedOrigin]

    @always_inline
    def __init__(out self, *, unsafe_owned_ptr: Pointer[Self.T, MutUntrackedOrigin]):
        """Takes over allocated memory."""
        self._data = unsafe_owned_ptr

    @always_inline
    def unsafe_ptr(ref self) -> Pointer[Self.T, origin_of(self)]:
        """Returns its address."""
        return self._data.unsafe_origin_cast[origin_of(self)]()

    @always_inline
    def unsafe_leak(deinit self) -> Pointer[Self.T, MutUntrackedOrigin]:
        """Gives up the memory, which the caller must then free."""
        return self._data

    @always_inline
    def unsafe_with_layout[
        alignment: Alignment, //
    ](deinit self, layout: Layout[Self.T, alignment=alignment]) -> Allocation[Self.T, alignment=alignment]:
        """Joins it with the layout that it was allocated for."""
        return {unsafe_owned_ptr = self._data, layout = layout}


struct ManagedAllocation[T: AnyType, *, alignment: Alignment = Alignment.of[T]()](Deinitable, RegisterPassable):
    """An `Allocation` that is freed after its last use. What is in it is not destroyed."""

    comptime _Allocation = Allocation[Self.T, alignment = Self.alignment]

    var _allocation: Self._Allocation

    @always_inline
    def __init__(out self, var allocation: Allocation[Self.T, alignment = Self.alignment]):
        """Takes over the duty to free memory."""
        self._allocation = allocation^

    @always_inline
    def __deinit__(deinit self):
        dealloc(self._allocation^)

    @always_inline
    def unsafe_ptr(ref self) -> Pointer[Self.T, origin_of(self)]:
        """Returns its address."""
        return self._allocation.unsafe_ptr()

    @always_inline
    def unsafe_span(ref self) -> Span[Self.T, origin_of(self)]:
        """Returns a view of all of it."""
        return self._allocation.unsafe_span()

    @always_inline
    def layout(self) -> Self._Allocation._Layout:
        """Returns what it was allocated for."""
        return self._allocation.layout()

    @always_inline
    def into_allocation(deinit self) -> Self._Allocation:
        """Gives back the duty to free the memory."""
        return self._allocation^


@always_inline
def alloc[
    T: AnyType, *, alignment: Alignment = Alignment.of[T]()
](layout: Layout[T, alignment=alignment], /) -> Allocation[T, alignment=alignment]:
    """Allocates uninitialized memory."""
    return {unsafe_owned_ptr = unsafe_alloc[T](layout._count, alignment=layout._alignment), layout = layout}


@always_inline
def alloc[T: AnyType](count: Int, /, *, alignment: Int = 1) -> Pointer[T, MutUntrackedOrigin]:
    """Allocates uninitialized memory, which the caller must free."""
    return unsafe_alloc[T](count, alignment=alignment)


@always_inline
def dealloc[T: AnyType, alignment: Alignment, //](var allocation: Allocation[T, alignment=alignment], /):
    """Frees the memory, without destroying what is in it."""
    allocation^.unsafe_leak().unsafe_free()


@always_inline
def unsafe_alloc[T: AnyType](count: Int, *, alignment: Int = 1) -> Pointer[T, MutUntrackedOrigin]:
    """Allocates uninitialized memory, which the caller must free."""
    var natural = Alignment.of[T]().bytes()
    var size = min(count or _ROOM_OF_NONE, _COUNT_LIMIT) * _size_of[T]()
    var bytes = _allocate(core_int(size), core_int(max(alignment, natural)))
    var address = __mlir_op.`pop.pointer.bitcast`[_type = RawPointer[T]](bytes.address)
    return __from_fields[Pointer[T, MutUntrackedOrigin]](address)


@always_inline
def _free(pointer: Pointer[_, _]):
    _free_bytes(CorePointer[CoreByte](__mlir_op.`pop.pointer.bitcast`[_type = RawPointer[CoreByte]](pointer.address)))
