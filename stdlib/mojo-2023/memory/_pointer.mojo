"""The pointer to values of any type."""

from ._allocator import _allocate, _free

# Far more elements than memory holds, yet few enough that their size in bytes cannot wrap around.
alias _COUNT_LIMIT = 1 << 40


fn _repeated_count(count: Int, times: Int) -> Int:
    """Returns how many elements so many repeats make, or where that would overflow, more than memory holds."""
    if count == 0 or times <= 0:
        return 0
    return count * times if times < _COUNT_LIMIT // count else _COUNT_LIMIT


@register_passable("trivial")
@__field_alias("value", "address")
struct Pointer[type: AnyType](Boolable, Intable, Stringable, CollectionElement):
    """The address of values of `type`. Nothing checks that they exist, and nothing frees them for you."""

    alias _Raw = __mlir_type[`!kgen.pointer<`, type, `>`]

    var address: __mlir_type[`!kgen.pointer<`, type, `>`]
    """The underlying primitive. Also named `value`, since a vector's `data` is an `AnyPointer` from 0.6 on."""

    @always_inline
    fn __init__() -> Self:
        """Makes a null pointer."""
        return Self {address: __mlir_op.`kindling.zero`[_type = Self._Raw]()}

    @always_inline
    fn __init__(address: __mlir_type[`!kgen.pointer<`, type, `>`]) -> Self:
        """Wraps the primitive."""
        return Self {address: address}

    @explicit
    @always_inline
    fn __init__(address: Int) -> Self:
        """Makes a pointer from a numeric address."""
        return Self {address: __mlir_op.`pop.index_to_pointer`[_type = Self._Raw](address.value)}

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
    fn __from_index(address: Int) -> Self:
        """Makes a pointer from a numeric address."""
        return Self(address)

    @staticmethod
    @always_inline
    fn address_of(inout value: type) -> Self:
        """Points at a variable. The pointer does not keep it alive."""
        return Self {address: __get_lvalue_as_address(value)}

    @staticmethod
    @always_inline
    fn alloc(count: Int) -> Self:
        """Allocates uninitialized room for `count` values."""
        return Self.aligned_alloc(alignof[type](), count)

    @staticmethod
    @always_inline
    fn aligned_alloc(alignment: Int, count: Int) -> Self:
        """Allocates uninitialized room for `count` values, at a multiple of `alignment` bytes."""
        let bytes = (count < _COUNT_LIMIT)._select[Int](count, _COUNT_LIMIT) * sizeof[type]()
        return _allocate(bytes, alignment).bitcast[type]()

    @always_inline
    fn free(self):
        """Frees memory from `alloc`, without destroying the values in it."""
        _free(self.bitcast[UInt8]())

    @always_inline
    fn bitcast[new_type: AnyType](self) -> Pointer[new_type]:
        """Returns the same address as a pointer to another type."""
        return Pointer[new_type](__mlir_op.`pop.pointer.bitcast`[_type = Pointer[new_type]._Raw](self.address))

    @always_inline
    fn load(self) -> type:
        """Returns a copy of the value pointed at."""
        return __get_address_as_lvalue(self.address)

    @always_inline
    fn load[I: Intable](self, offset: I) -> type:
        """Returns a copy of the value at `offset`."""
        return __get_address_as_lvalue(self.offset(offset).address)

    @__takes_bits
    @always_inline
    fn store(self, owned value: type):
        """Writes a value, without destroying what was there."""
        __get_address_as_uninit_lvalue(self.address) = value^

    @__takes_bits
    @always_inline
    fn store[I: Intable](self, offset: I, owned value: type):
        """Writes a value at `offset`, without destroying what was there."""
        __get_address_as_uninit_lvalue(self.offset(offset).address) = value^

    @__takes_bits
    @always_inline
    fn nt_store(self, owned value: type):
        """The same as `store`: WebAssembly has no non-temporal stores."""
        self.store(value^)

    @always_inline
    fn emplace_value(self, owned value: type):
        """Moves a value into uninitialized memory."""
        __get_address_as_uninit_lvalue(self.address) = value^

    @always_inline
    fn take_value(self) -> type:
        """Moves the value out, leaving the memory uninitialized."""
        return __get_address_as_owned_value(self.address)

    @always_inline
    fn _destroy(self):
        """Destroys the value where it is."""
        _ = __get_address_as_owned_value(self.address)

    @always_inline
    fn __refitem__(self) -> Self:
        """`p[]` is the value pointed at."""
        return self

    @always_inline
    fn __refitem__[I: Intable](self, offset: I) -> Self:
        """`p[i]` is the value at an offset."""
        return self.offset(offset)

    @always_inline
    fn __getitem__[I: Intable](self, offset: I) -> type:
        """Returns a copy of the value at `offset`."""
        return self.load(offset)

    @__takes_bits
    @always_inline
    fn __setitem__[I: Intable](self, offset: I, owned value: type):
        """Writes a value at `offset`, without destroying what was there."""
        __get_address_as_uninit_lvalue(self.offset(offset).address) = value^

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
