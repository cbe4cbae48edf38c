"""The pointer to machine numbers."""

from sys.intrinsics import PrefetchOptions


@register_passable("trivial")
struct DTypePointer[type: DType](Boolable, Intable, Stringable, CollectionElement):
    """The address of scalars of `type`, which can be read and written as vectors. No access needs alignment."""

    alias element_type = SIMD[type, 1]
    """The type of one element."""
    alias _Raw = __mlir_type[`!kgen.pointer<`, __mlir_type[`!pop.scalar<`, type, `>`], `>`]

    var address: __mlir_type[`!kgen.pointer<`, __mlir_type[`!pop.scalar<`, type, `>`], `>`]
    """The underlying primitive."""

    @always_inline
    fn __init__() -> Self:
        """Makes a null pointer."""
        return Self {address: __mlir_op.`kindling.zero`[_type = Self._Raw]()}

    @always_inline
    fn __init__(address: __mlir_type[`!kgen.pointer<`, __mlir_type[`!pop.scalar<`, type, `>`], `>`]) -> Self:
        """Wraps the primitive."""
        return Self {address: address}

    @always_inline
    fn __init__(pointer: Pointer[SIMD[type, 1]]) -> Self:
        """Converts a pointer to scalars."""
        return Self {address: __mlir_op.`pop.pointer.bitcast`[_type = Self._Raw](pointer.address)}

    @always_inline
    fn __init__(address: __mlir_type[`!kgen.pointer<`, SIMD[type, 1], `>`]) -> Self:
        """Converts the `address` of a pointer to scalars."""
        return Self {address: __mlir_op.`pop.pointer.bitcast`[_type = Self._Raw](address)}

    @always_inline
    fn __init__(pointer: Pointer[__mlir_type[`!pop.scalar<`, type, `>`]]) -> Self:
        """Converts a pointer to primitive scalars."""
        return Self {address: pointer.address}

    @explicit
    @always_inline
    fn __init__(address: Int) -> Self:
        """Makes a pointer from a numeric address."""
        return Self(Pointer[SIMD[type, 1]](address))

    @always_inline
    fn __init__(address: SIMD[DType.address, 1]) -> Self:
        """Makes a pointer from an address scalar."""
        return Self(address.to_int())

    @staticmethod
    @always_inline
    fn get_null() -> Self:
        """Returns a null pointer."""
        return Self()

    @staticmethod
    @always_inline
    fn address_of(inout value: SIMD[type, 1]) -> Self:
        """Points at a variable. The pointer does not keep it alive."""
        return Self(Pointer[SIMD[type, 1]].address_of(value))

    @staticmethod
    @always_inline
    fn alloc(count: Int) -> Self:
        """Allocates uninitialized room for `count` scalars."""
        return Self(Pointer[SIMD[type, 1]].alloc(count))

    @staticmethod
    @always_inline
    fn aligned_alloc(alignment: Int, count: Int) -> Self:
        """Allocates uninitialized room for `count` scalars, at a multiple of `alignment` bytes."""
        return Self(Pointer[SIMD[type, 1]].aligned_alloc(alignment, count))

    @always_inline
    fn free(self):
        """Frees memory from `alloc`."""
        self._as[UInt8]().free()

    @always_inline
    fn _as[T: AnyType](self) -> Pointer[T]:
        """Returns the same address as a pointer to any type."""
        return Pointer[T](__mlir_op.`pop.pointer.bitcast`[_type = Pointer[T]._Raw](self.address))

    @always_inline
    fn as_scalar_pointer(self) -> Pointer[SIMD[type, 1]]:
        """Returns the same address as a `Pointer`."""
        return self._as[SIMD[type, 1]]()

    @always_inline
    fn _as_scalar_pointer(self) -> Pointer[SIMD[type, 1]]:
        """The later name of `as_scalar_pointer`."""
        return self._as[SIMD[type, 1]]()

    @always_inline
    fn bitcast[new_type: DType](self) -> DTypePointer[new_type]:
        """Returns the same address as a pointer to another type."""
        return DTypePointer[new_type](self._as[SIMD[new_type, 1]]())

    @always_inline
    fn is_aligned[alignment: Int](self) -> Bool:
        """Whether the address is a multiple of `alignment` bytes."""
        return self.__int__() % alignment == 0

    @always_inline
    fn prefetch[options: PrefetchOptions](self):
        """Does nothing: WebAssembly has no prefetch hints."""
        pass

    # Reading

    @always_inline
    fn simd_load[width: Int](self) -> SIMD[type, width]:
        """Reads `width` consecutive scalars."""
        return __mlir_op.`pop.load`(self._as[SIMD[type, width]]().address)

    @always_inline
    fn simd_load[width: Int, I: Intable](self, offset: I) -> SIMD[type, width]:
        """Reads `width` consecutive scalars, starting at `offset`."""
        return self.offset(offset).simd_load[width]()

    @always_inline
    fn aligned_simd_load[width: Int, alignment: Int](self) -> SIMD[type, width]:
        """The same as `simd_load`."""
        return self.simd_load[width]()

    @always_inline
    fn aligned_simd_load[width: Int, alignment: Int, I: Intable](self, offset: I) -> SIMD[type, width]:
        """The same as `simd_load`."""
        return self.simd_load[width](offset)

    @always_inline
    fn load[width: Int = 1](self) -> SIMD[type, width]:
        """Reads a scalar, or `width` of them."""
        return self.simd_load[width]()

    @always_inline
    fn load[width: Int = 1, I: Intable = Int](self, offset: I) -> SIMD[type, width]:
        """Reads the scalar at `offset`, or `width` of them."""
        return self.offset(offset).simd_load[width]()

    @always_inline
    fn __getitem__[I: Intable](self, offset: I) -> SIMD[type, 1]:
        """Reads the scalar at `offset`."""
        return self.offset(offset).simd_load[1]()

    @always_inline
    fn simd_strided_load[width: Int, I: Intable](self, stride: I) -> SIMD[type, width]:
        """Reads `width` scalars that lie `stride` apart."""
        return self.gather(_multiples[width](stride.__int__()))

    @always_inline
    fn gather[offset_type: DType, width: Int](self, offsets: SIMD[offset_type, width]) -> SIMD[type, width]:
        """Reads the scalar at each offset."""
        var result = SIMD[type, width]()

        @unroll
        for i in range(width):
            result[i] = self[offsets[i]]
        return result

    # Writing

    @always_inline
    fn simd_store[width: Int](self, value: SIMD[type, width]):
        """Writes `width` consecutive scalars."""
        __mlir_op.`pop.store`(value, self._as[SIMD[type, width]]().address)

    @always_inline
    fn simd_store[width: Int, I: Intable](self, offset: I, value: SIMD[type, width]):
        """Writes `width` consecutive scalars, starting at `offset`."""
        self.offset(offset).simd_store[width](value)

    @always_inline
    fn aligned_simd_store[width: Int, alignment: Int](self, value: SIMD[type, width]):
        """The same as `simd_store`."""
        self.simd_store[width](value)

    @always_inline
    fn aligned_simd_store[width: Int, alignment: Int, I: Intable](self, offset: I, value: SIMD[type, width]):
        """The same as `simd_store`."""
        self.simd_store[width](offset, value)

    @always_inline
    fn simd_nt_store[width: Int](self, value: SIMD[type, width]):
        """The same as `simd_store`: WebAssembly has no non-temporal stores."""
        self.simd_store[width](value)

    @always_inline
    fn simd_nt_store[width: Int, I: Intable](self, offset: I, value: SIMD[type, width]):
        """The same as `simd_store`: WebAssembly has no non-temporal stores."""
        self.simd_store[width](offset, value)

    @always_inline
    fn store(self, value: SIMD[type, 1]):
        """Writes a scalar."""
        self.simd_store[1](value)

    @always_inline
    fn store[I: Intable](self, offset: I, value: SIMD[type, 1]):
        """Writes the scalar at `offset`."""
        self.offset(offset).simd_store[1](value)

    @always_inline
    fn store[width: Int, I: Intable](self, offset: I, value: SIMD[type, width]):
        """The same as `simd_store`."""
        self.offset(offset).simd_store[width](value)

    @always_inline
    fn __setitem__[I: Intable](self, offset: I, value: SIMD[type, 1]):
        """Writes the scalar at `offset`."""
        self.offset(offset).simd_store[1](value)

    @always_inline
    fn simd_strided_store[width: Int, I: Intable](self, value: SIMD[type, width], stride: I):
        """Writes `width` scalars that lie `stride` apart."""
        self.scatter(_multiples[width](stride.__int__()), value)

    @always_inline
    fn scatter[offset_type: DType, width: Int](self, offsets: SIMD[offset_type, width], value: SIMD[type, width]):
        """Writes each lane at its offset."""

        @unroll
        for i in range(width):
            self[offsets[i]] = value[i]

    # Addresses

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether this pointer is not null."""
        return self != Self()

    @always_inline
    fn __int__(self) -> Int:
        """Returns the address as a number."""
        return Int(__mlir_op.`pop.pointer_to_index`[_type = __mlir_type.index](self.address))

    @always_inline
    fn __as_index(self) -> Int:
        """Returns the address as a number."""
        return self.__int__()

    fn __str__(self) -> String:
        """Returns the address in hexadecimal."""
        return hex(self.__int__())

    @always_inline
    fn __eq__(self, rhs: Self) -> Bool:
        """Whether this address equals `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred eq>`](self.address, rhs.address))

    @always_inline
    fn __ne__(self, rhs: Self) -> Bool:
        """Whether this address differs from `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ne>`](self.address, rhs.address))

    @always_inline
    fn __lt__(self, rhs: Self) -> Bool:
        """Whether this address is less than `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred lt>`](self.address, rhs.address))

    @always_inline
    fn __le__(self, rhs: Self) -> Bool:
        """Whether this address is at most `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred le>`](self.address, rhs.address))

    @always_inline
    fn __gt__(self, rhs: Self) -> Bool:
        """Whether this address is greater than `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred gt>`](self.address, rhs.address))

    @always_inline
    fn __ge__(self, rhs: Self) -> Bool:
        """Whether this address is at least `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ge>`](self.address, rhs.address))

    @always_inline
    fn offset[I: Intable](self, count: I) -> Self:
        """Returns the pointer `count` elements further on."""
        return Self {address: __mlir_op.`pop.offset`(self.address, count.__int__().value)}

    @always_inline
    fn __add__[I: Intable](self, count: I) -> Self:
        """Returns the pointer `count` elements further on."""
        return self.offset(count)

    @always_inline
    fn __sub__[I: Intable](self, count: I) -> Self:
        """Returns the pointer `count` elements back."""
        return self.offset(-count.__int__())


@always_inline
fn _multiples[width: Int](stride: Int) -> SIMD[DType.index, width]:
    alias Offsets = SIMD[DType.index, width]
    return Offsets(__mlir_op.`pop.simd.iota`[_type = Offsets._Raw]()) * stride
