"""The pointer that moves values in and out of memory."""


@register_passable("trivial")
struct AnyPointer[T: AnyType](Boolable, Intable, Stringable, CollectionElement):
    """The address of values of any movable type. You initialize, take and free them yourself."""

    var value: __mlir_type[`!kgen.pointer<`, T, `>`]
    """The underlying primitive."""

    @always_inline
    fn __init__() -> Self:
        """Makes a null pointer."""
        return Self(Pointer[T]())

    @always_inline
    fn __init__(value: __mlir_type[`!kgen.pointer<`, T, `>`]) -> Self:
        """Wraps the primitive."""
        return Self {value: value}

    @always_inline
    fn __init__(pointer: Pointer[T]) -> Self:
        """Converts a `Pointer`."""
        return Self {value: pointer.address}

    @staticmethod
    @always_inline
    fn __from_index(address: Int) -> Self:
        """Makes a pointer from a numeric address."""
        return Self(Pointer[T](address))

    @staticmethod
    @always_inline
    fn address_of(inout value: T) -> Self:
        """Points at a variable. The pointer does not keep it alive."""
        return Self {value: __get_lvalue_as_address(value)}

    @staticmethod
    @always_inline
    fn alloc(count: Int) -> Self:
        """Allocates uninitialized room for `count` values."""
        return Self(Pointer[T].alloc(count))

    @always_inline
    fn free(self):
        """Frees memory from `alloc`, without destroying the values in it."""
        Pointer[T](self.value).free()

    @always_inline
    fn bitcast[U: AnyType](self) -> AnyPointer[U]:
        """Returns the same address as a pointer to another type."""
        return AnyPointer[U](Pointer[T](self.value).bitcast[U]())

    @always_inline
    fn emplace_value(self, owned value: T):
        """Moves a value into uninitialized memory."""
        __get_address_as_uninit_lvalue(self.value) = value^

    @always_inline
    fn take_value(self) -> T:
        """Moves the value out, leaving the memory uninitialized."""
        return __get_address_as_owned_value(self.value)

    @always_inline
    fn move_into(self, destination: Self):
        """Moves the value to uninitialized memory."""
        __get_address_as_uninit_lvalue(destination.value) = __get_address_as_owned_value(self.value)

    @always_inline
    fn __refitem__(self, offset: Int = 0) -> Pointer[T]:
        """`p[]` is the value pointed at, and `p[i]` the value at an offset."""
        return Pointer[T](self.value).offset(offset)

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether this pointer is not null."""
        return self != Self()

    @always_inline
    fn __int__(self) -> Int:
        """Returns the address as a number."""
        return Int(__mlir_op.`pop.pointer_to_index`[_type = __mlir_type.index](self.value))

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
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred eq>`](self.value, rhs.value))

    @always_inline
    fn __ne__(self, rhs: Self) -> Bool:
        """Whether this address differs from `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ne>`](self.value, rhs.value))

    @always_inline
    fn __lt__(self, rhs: Self) -> Bool:
        """Whether this address is less than `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred lt>`](self.value, rhs.value))

    @always_inline
    fn __le__(self, rhs: Self) -> Bool:
        """Whether this address is at most `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred le>`](self.value, rhs.value))

    @always_inline
    fn __gt__(self, rhs: Self) -> Bool:
        """Whether this address is greater than `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred gt>`](self.value, rhs.value))

    @always_inline
    fn __ge__(self, rhs: Self) -> Bool:
        """Whether this address is at least `rhs`."""
        return Bool(__mlir_op.`pop.cmp`[pred = __mlir_attr.`#pop<cmp_pred ge>`](self.value, rhs.value))

    @always_inline
    fn offset[I: Intable](self, count: I) -> Self:
        """Returns the pointer `count` elements further on."""
        return Self {value: __mlir_op.`pop.offset`(self.value, count.__int__().value)}

    @always_inline
    fn __add__[I: Intable](self, count: I) -> Self:
        """Returns the pointer `count` elements further on."""
        return self.offset(count)

    @always_inline
    fn __sub__[I: Intable](self, count: I) -> Self:
        """Returns the pointer `count` elements back."""
        return self.offset(-count.__int__())
