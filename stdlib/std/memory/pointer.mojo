"""The one kind of pointer."""

from std._bridge import RawPointer, from_raw_index, raw_index
from std.memory.alloc import _free
from std.memory.memory import _needs_code

comptime UnsafePointer = Pointer
"""The earlier name of `Pointer`."""
comptime OpaquePointer[mut: Bool, //, origin: Origin[mut=mut]] = Pointer[NoneType, origin]
"""A pointer to something of unknown type."""
comptime MutPointer[T: AnyType, origin: MutOrigin] = Pointer[T, origin]
"""A pointer that allows changes."""
comptime ImmPointer[T: AnyType, origin: ImmOrigin] = Pointer[T, origin]
"""A read-only pointer."""
comptime MutOpaquePointer[origin: MutOrigin] = Pointer[NoneType, origin]
"""A pointer to something of unknown type, which allows changes."""
comptime ImmOpaquePointer[origin: ImmOrigin] = Pointer[NoneType, origin]
"""A read-only pointer to something of unknown type."""
comptime OptionalPointer[mut: Bool, //, T: AnyType, origin: Origin[mut=mut]] = Optional[Pointer[T, origin]]
"""A pointer that may be absent."""


@deprecated(use=MutPointer)
comptime MutUnsafePointer = MutPointer
"""The earlier name of `MutPointer`."""


@deprecated(use=ImmPointer)
comptime ImmutUnsafePointer = ImmPointer
"""The earlier name of `ImmPointer`."""


@deprecated(use=ImmPointer)
comptime ImmutPointer = ImmPointer
"""The earlier name of `ImmPointer`."""


@deprecated(use=ImmOpaquePointer)
comptime ImmutOpaquePointer = ImmOpaquePointer
"""The earlier name of `ImmOpaquePointer`."""


@__parameter_alias("type", "T")
struct Pointer[mut: Bool, //, T: AnyType, origin: Origin[mut=mut]](Comparable, Intable, TrivialRegisterPassable, Writable):
    """The address of a `T`. Its origin keeps the variables that it points into alive."""

    comptime type = Self.T
    """The type that it points to."""
    comptime address_space = AddressSpace.GENERIC
    """The only one that there is."""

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

    @deprecated("a pointer is never null: use 'Optional[Pointer[…]]' or 'unsafe_dangling()'")
    @always_inline
    def __init__(out self):
        """Makes a null pointer."""
        self = Self(unsafe_from_address=0)

    @always_inline
    def __bool__(self) -> Bool:
        return Int(self) != 0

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
    def offset_from(self, other: Pointer[Self.T, _]) -> Int:
        """Returns how many elements it lies after another pointer."""
        return self - other

    @always_inline
    def __iadd__(mut self, offset: Some[Indexer]):
        self = self + offset

    @always_inline
    def __isub__(mut self, offset: Some[Indexer]):
        self = self - offset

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
    def unsafe_write(self, *, init_with: Some[def() -> Self.T]):
        """Makes a function's result in the empty place."""
        __get_address_as_uninit_lvalue(self.address) = init_with()

    @always_inline
    def unsafe_write_move_from(self, src: Pointer[Self.T, _]):
        """Moves a value from another place, which it leaves empty, into the empty place."""
        __get_address_as_uninit_lvalue(self.address) = __get_address_as_owned_value(src.address)

    @always_inline
    def write(self, var value: Self.T):
        """Writes a value of a type that has no destructor, whether or not the place is empty."""
        comptime assert not _needs_code[Self.T, "destroy"], "'write' needs a type that is trivially deinitable"
        self.unsafe_write(value^)

    @always_inline
    def unsafe_deinit_pointee_with(self, finish: Some[def(var Self.T) -> None], /):
        """Hands the value over, and leaves the place empty."""
        finish(__get_address_as_owned_value(self.address))

    @always_inline
    def swap_pointees(self, other: Pointer[Self.T, _]):
        """Exchanges two values, which may be the same one."""
        if not comptime (_needs_code[Self.T, "move"]) or self != other:
            var held = self.unsafe_take_pointee()
            self.unsafe_write_move_from(other)
            other._untracked().unsafe_write(held^)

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
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1, volatile: Bool = False, invariant: Bool = False
    ](self: Pointer[Scalar[dtype], _], offset: Some[Indexer]) -> SIMD[dtype, width]:
        """Reads adjacent numbers as a vector, from so many numbers further."""
        return self.unsafe_offset(offset).unsafe_load[width]()

    @always_inline
    def unsafe_load[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1, volatile: Bool = False, invariant: Bool = False
    ](self: Pointer[Scalar[dtype], _]) -> SIMD[dtype, width]:
        """Reads adjacent numbers as a vector."""
        return self.unsafe_bitcast[SIMD[dtype, width]]()[]

    @always_inline
    def unsafe_store[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1, volatile: Bool = False
    ](self: Pointer[mut=True, Scalar[dtype], _], value: SIMD[dtype, width]):
        """Writes a vector's lanes."""
        self.unsafe_bitcast[SIMD[dtype, width]]()[] = value

    @always_inline
    def unsafe_store[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1, volatile: Bool = False
    ](self: Pointer[mut=True, Scalar[dtype], _], offset: Some[Indexer], value: SIMD[dtype, width]):
        """Writes a vector's lanes, so many numbers further."""
        self.unsafe_offset(offset).unsafe_store(value)

    @always_inline
    def unsafe_strided_load[
        dtype: DType, //, width: Int
    ](self: Pointer[Scalar[dtype], _], stride: Some[Indexer]) -> SIMD[dtype, width]:
        """Reads every `stride`th number into a vector."""
        var lanes = SIMD[dtype, width]()
        for i in range(width):
            lanes[i] = self[unsafe_offset = i * index(stride)]
        return lanes

    @always_inline
    def unsafe_strided_store[
        dtype: DType, //, width: Int = 1
    ](self: Pointer[mut=True, Scalar[dtype], _], value: SIMD[dtype, width], stride: Some[Indexer]):
        """Writes a vector's lanes to every `stride`th number."""
        for i in range(width):
            self[unsafe_offset = i * index(stride)] = value[i]

    @always_inline
    def unsafe_gather[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1
    ](
        self: Pointer[Scalar[dtype], _],
        offset: SIMD[_, width],
        mask: SIMD[DType.bool, width] = {fill = True},
        default: SIMD[dtype, width] = 0,
    ) -> SIMD[dtype, width]:
        """Reads the number at each offset. A lane that the mask leaves out takes the default."""
        var lanes = default
        for i in range(width):
            if mask[i]:
                lanes[i] = self[unsafe_offset = Int(offset[i])]
        return lanes

    @always_inline
    def unsafe_scatter[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1
    ](
        self: Pointer[mut=True, Scalar[dtype], _],
        offset: SIMD[_, width],
        value: SIMD[dtype, width],
        mask: SIMD[DType.bool, width] = {fill = True},
    ):
        """Writes each lane that the mask selects at its offset."""
        for i in range(width):
            if mask[i]:
                self[unsafe_offset = Int(offset[i])] = value[i]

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
    def unsafe_address_space_cast[target: AddressSpace = AddressSpace.GENERIC](self) -> Self:
        """Returns the same pointer, as there is only one kind of memory."""
        return self

    @always_inline
    def unsafe_as_noalias(self) -> Self:
        """Returns the same pointer. The optimizer makes no use of the promise that nothing else reaches its memory."""
        return self

    @always_inline
    def as_imm(self) -> Pointer[Self.T, ImmOrigin(Self.origin)]:
        """Returns a read-only pointer."""
        return self.unsafe_origin_cast[ImmOrigin(Self.origin)]()

    @always_inline
    def as_unsafe_any_origin(self) -> Pointer[Self.T, UnsafeAnyOrigin[mut = Self.mut]]:
        """Returns a pointer that may point into any variable."""
        return self.unsafe_origin_cast[UnsafeAnyOrigin[mut = Self.mut]]()

    @always_inline
    def _get_ref_with_unsafe_interior_origin[name: StaticString, owner: Origin](self) -> ref[__interior_of(owner)] Self.T:
        return self._untracked()[]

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

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes its type and the address."""
        writer.write("Pointer[mut=", Self.mut, ", ", reflect[Self.T].name())
        writer.write(", address_space=", Self.address_space, "](", self, ")")

    @deprecated(use=unsafe_free)
    @always_inline
    def free(self):
        """The earlier name of `unsafe_free`."""
        self.unsafe_free()

    @deprecated(use=unsafe_offset)
    @always_inline
    def offset(self, offset: Some[Indexer]) -> Self:
        """The earlier name of `unsafe_offset`."""
        return self.unsafe_offset(offset)

    @deprecated(use=unsafe_bitcast)
    @always_inline
    def bitcast[U: AnyType](self) -> Pointer[U, Self.origin]:
        """The earlier name of `unsafe_bitcast`."""
        return self.unsafe_bitcast[U]()

    @deprecated(use=unsafe_write)
    @always_inline
    def init_pointee_move(self, var value: Self.T):
        """The earlier name of `unsafe_write`."""
        self.unsafe_write(value^)

    @deprecated("use 'unsafe_write(copy=value)'")
    @always_inline
    def init_pointee_copy(self, value: Self.T) where conforms_to(Self.T, Copyable):
        """The earlier name of `unsafe_write`."""
        self.unsafe_write(copy=value)

    @deprecated(use=unsafe_write_move_from)
    @always_inline
    def init_pointee_move_from(self, src: Pointer[Self.T, _]):
        """The earlier name of `unsafe_write_move_from`."""
        self.unsafe_write_move_from(src)

    @deprecated(use=unsafe_take_pointee)
    @always_inline
    def take_pointee(self) -> Self.T:
        """The earlier name of `unsafe_take_pointee`."""
        return self.unsafe_take_pointee()

    @deprecated(use=unsafe_deinit_pointee)
    @always_inline
    def destroy_pointee(self):
        """The earlier name of `unsafe_deinit_pointee`."""
        self.unsafe_deinit_pointee()

    @deprecated(use=unsafe_deinit_pointee_with)
    @always_inline
    def destroy_pointee_with(self, finish: Some[def(var Self.T) -> None]):
        """The earlier name of `unsafe_deinit_pointee_with`."""
        self.unsafe_deinit_pointee_with(finish)

    @deprecated(use=as_imm)
    @always_inline
    def as_immutable(self) -> Pointer[Self.T, ImmOrigin(Self.origin)]:
        """The earlier name of `as_imm`."""
        return self.as_imm()

    @deprecated(use=as_imm)
    @always_inline
    def get_immutable(self) -> Pointer[Self.T, ImmOrigin(Self.origin)]:
        """The earlier name of `as_imm`."""
        return self.as_imm()

    @deprecated(use=as_unsafe_any_origin)
    @always_inline
    def as_any_origin(self) -> Pointer[Self.T, UnsafeAnyOrigin[mut = Self.mut]]:
        """The earlier name of `as_unsafe_any_origin`."""
        return self.as_unsafe_any_origin()

    @deprecated(use=unsafe_mut_cast)
    @always_inline
    def mut_cast[target: Bool](self) -> Pointer[Self.T, Origin[mut=target](Self.origin)]:
        """The earlier name of `unsafe_mut_cast`."""
        return self.unsafe_mut_cast[target]()

    @deprecated(use=unsafe_load)
    @always_inline
    def load[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1, volatile: Bool = False, invariant: Bool = False
    ](self: Pointer[Scalar[dtype], _]) -> SIMD[dtype, width]:
        """The earlier name of `unsafe_load`."""
        return self.unsafe_load[width]()

    @deprecated(use=unsafe_load)
    @always_inline
    def load[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1, volatile: Bool = False, invariant: Bool = False
    ](self: Pointer[Scalar[dtype], _], offset: Some[Indexer]) -> SIMD[dtype, width]:
        """The earlier name of `unsafe_load`."""
        return self.unsafe_load[width](offset)

    @deprecated(use=unsafe_store)
    @always_inline
    def store[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1, volatile: Bool = False
    ](self: Pointer[mut=True, Scalar[dtype], _], value: SIMD[dtype, width]):
        """The earlier name of `unsafe_store`."""
        self.unsafe_store[width](value)

    @deprecated(use=unsafe_store)
    @always_inline
    def store[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1, volatile: Bool = False
    ](self: Pointer[mut=True, Scalar[dtype], _], offset: Some[Indexer], value: SIMD[dtype, width]):
        """The earlier name of `unsafe_store`."""
        self.unsafe_store[width](offset, value)

    @deprecated(use=unsafe_strided_load)
    @always_inline
    def strided_load[
        dtype: DType, //, width: Int
    ](self: Pointer[Scalar[dtype], _], stride: Some[Indexer]) -> SIMD[dtype, width]:
        """The earlier name of `unsafe_strided_load`."""
        return self.unsafe_strided_load[width](stride)

    @deprecated(use=unsafe_strided_store)
    @always_inline
    def strided_store[
        dtype: DType, //, width: Int = 1
    ](self: Pointer[mut=True, Scalar[dtype], _], value: SIMD[dtype, width], stride: Some[Indexer]):
        """The earlier name of `unsafe_strided_store`."""
        self.unsafe_strided_store[width](value, stride)

    @deprecated(use=unsafe_gather)
    @always_inline
    def gather[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1
    ](
        self: Pointer[Scalar[dtype], _],
        offset: SIMD[_, width],
        mask: SIMD[DType.bool, width] = {fill = True},
        default: SIMD[dtype, width] = 0,
    ) -> SIMD[dtype, width]:
        """The earlier name of `unsafe_gather`."""
        return self.unsafe_gather[width](offset, mask, default)

    @deprecated(use=unsafe_scatter)
    @always_inline
    def scatter[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1
    ](
        self: Pointer[mut=True, Scalar[dtype], _],
        offset: SIMD[_, width],
        value: SIMD[dtype, width],
        mask: SIMD[DType.bool, width] = {fill = True},
    ):
        """The earlier name of `unsafe_scatter`."""
        self.unsafe_scatter[width](offset, value, mask)
