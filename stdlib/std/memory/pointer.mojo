"""The one kind of pointer."""

from std._bridge import RawPointer, from_raw_index, raw_index
from std.memory.alloc import _free

comptime UnsafePointer = Pointer
"""The earlier name of `Pointer`."""
comptime OpaquePointer[mut: Bool, //, origin: Origin[mut=mut]] = Pointer[NoneType, origin]
"""A pointer to something of unknown type."""


struct Pointer[mut: Bool, //, T: AnyType, origin: Origin[mut=mut]](Comparable, Intable, TrivialRegisterPassable, Writable):
    """The address of a `T`. Its origin keeps the variables that it points into alive."""

    comptime type = Self.T
    """The type that it points to."""

    var address: RawPointer[Self.T]
    """The raw address."""

    @always_inline
    def __init__(out self, *, ref[Self.origin] to: Self.T):
        """Points to a value."""
        self = __from_fields[Self](__get_lvalue_as_address(to))

    @always_inline
    def __init__(out self, *, unsafe_from_address: Int):
        """Points to an address."""
        self = __from_fields[Self](
            __mlir_op.`pop.index_to_pointer`[_type = RawPointer[Self.T]](raw_index(unsafe_from_address))
        )

    @staticmethod
    @always_inline
    def unsafe_dangling() -> Self:
        """Returns a pointer that must not be followed."""
        return Self(unsafe_from_address=16)

    @always_inline
    def __getitem__(self) -> ref[Self.origin] Self.T:
        return __get_address_as_lvalue(self.address)

    @always_inline
    def __getitem__(self, *, unsafe_offset: Some[Indexer]) -> ref[Self.origin] Self.T:
        return __get_address_as_lvalue(self.unsafe_offset(unsafe_offset).address)

    @always_inline
    def __getitem__(self, offset: Some[Indexer], /) -> ref[Self.origin] Self.T:
        return self[unsafe_offset=offset]

    @always_inline
    def unsafe_offset(self, offset: Some[Indexer]) -> Self:
        """Returns the pointer so many elements further."""
        return __from_fields[Self](__mlir_op.`pop.offset`(self.address, offset.__mlir_index__()))

    @always_inline
    def __add__(self, offset: Some[Indexer]) -> Self:
        return self.unsafe_offset(offset)

    @always_inline
    def __sub__(self, offset: Some[Indexer]) -> Self:
        return self.unsafe_offset(-index(offset))

    @always_inline
    def __sub__(self, other: Pointer[Self.T, _]) -> Int:
        return (Int(self) - Int(other)) / from_raw_index(__mlir_op.`kindling.sizeof`[type = Self.T]())

    @always_inline
    def __int__(self) -> Int:
        return from_raw_index(__mlir_op.`pop.pointer_to_index`[_type = __mlir_type.index](self.address))

    @always_inline
    def __eq__(self, rhs: Pointer[Self.T, _]) -> Bool:
        return __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred eq>`](self.address, rhs.address)

    @always_inline
    def __ne__(self, rhs: Pointer[Self.T, _]) -> Bool:
        return __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ne>`](self.address, rhs.address)

    @always_inline
    def __lt__(self, rhs: Pointer[Self.T, _]) -> Bool:
        return __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred lt>`](self.address, rhs.address)

    @always_inline
    def __le__(self, rhs: Pointer[Self.T, _]) -> Bool:
        return __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred le>`](self.address, rhs.address)

    @always_inline
    def __gt__(self, rhs: Pointer[Self.T, _]) -> Bool:
        return __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred gt>`](self.address, rhs.address)

    @always_inline
    def __ge__(self, rhs: Pointer[Self.T, _]) -> Bool:
        return __mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ge>`](self.address, rhs.address)

    @__unless_disproved
    @always_inline
    def unsafe_write(self, var value: Self.T) where Self.mut:
        """Moves a value into the empty place."""
        __get_address_as_uninit_lvalue(self.address) = value^

    @always_inline
    def unsafe_write(self, *, copy: Self.T) where conforms_to(Self.T, Copyable):
        """Copies a value into the empty place."""
        __get_address_as_uninit_lvalue(self.address) = __copy(copy)

    @always_inline
    def unsafe_take_pointee(self) -> Self.T:
        """Moves the value out, and leaves the place empty."""
        return __get_address_as_owned_value(self.address)

    @always_inline
    def unsafe_deinit_pointee(self):
        """Destroys the value, and leaves the place empty."""
        _ = __get_address_as_owned_value(self.address)

    @always_inline
    def unsafe_load[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1
    ](self: Pointer[Scalar[dtype], _], offset: Int = 0) -> SIMD[dtype, width]:
        """Reads adjacent numbers as a vector."""
        return self.unsafe_offset(offset).unsafe_bitcast[SIMD[dtype, width]]()[]

    @always_inline
    def unsafe_store[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1
    ](self: Pointer[mut=True, Scalar[dtype], _], value: SIMD[dtype, width]):
        """Writes a vector's lanes."""
        self.unsafe_bitcast[SIMD[dtype, width]]()[] = value

    @always_inline
    def unsafe_store[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1
    ](self: Pointer[mut=True, Scalar[dtype], _], offset: Int, value: SIMD[dtype, width]):
        """Writes a vector's lanes, so many numbers further."""
        self.unsafe_offset(offset).unsafe_store(value)

    @always_inline
    def unsafe_bitcast[U: AnyType](self) -> Pointer[U, Self.origin]:
        """Returns the same address as a pointer to another type."""
        return __from_fields[Pointer[U, Self.origin]](
            __mlir_op.`pop.pointer.bitcast`[_type = RawPointer[U]](self.address)
        )

    @always_inline
    def unsafe_origin_cast[target: Origin](self) -> Pointer[Self.T, target]:
        """Returns the same address with another origin."""
        return __from_fields[Pointer[Self.T, target]](self.address)

    @always_inline
    def unsafe_mut_cast[target: Bool](self) -> Pointer[Self.T, Origin[mut=target](Self.origin)]:
        """Returns the same address with another mutability."""
        return self.unsafe_origin_cast[Origin[mut=target](Self.origin)]()

    @always_inline
    def as_imm(self) -> Pointer[Self.T, ImmOrigin(Self.origin)]:
        """Returns a read-only pointer."""
        return self.unsafe_origin_cast[ImmOrigin(Self.origin)]()

    @always_inline
    def as_unsafe_any_origin(self) -> Pointer[Self.T, UnsafeAnyOrigin[mut = Self.mut]]:
        """Returns a pointer that may point into any variable."""
        return self.unsafe_origin_cast[UnsafeAnyOrigin[mut = Self.mut]]()

    @always_inline
    def _untracked(self) -> Pointer[Self.T, MutUntrackedOrigin]:
        return __from_fields[Pointer[Self.T, MutUntrackedOrigin]](self.address)

    @always_inline
    def unsafe_free(self):
        """Frees the memory, without destroying what is in it."""
        _free(self)

    def write_to(self, mut writer: Some[Writer]):
        """Writes the address in hexadecimal."""
        writer.write_string("0x")
        for place in reversed(range(8)):
            var digits = Int(self) >> (4 * place)
            if digits != 0 or place == 0:
                writer.write_string(StaticString("0123456789abcdef")[byte = digits & 15])
