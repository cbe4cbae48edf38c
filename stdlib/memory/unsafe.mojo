"""Pointers, references and reinterpretation of bits."""

from ._dtype_pointer import DTypePointer
from ._pointer import Pointer


@register_passable("trivial")
struct Reference[type: AnyType](CollectionElement):
    """Refers to a value that lives elsewhere: `r[]` is that value. A variable that holds it keeps the value alive."""

    var _pointer: Pointer[type]

    @always_inline
    fn __init__(inout value: type) -> Self:
        """Refers to a variable."""
        return Self {_pointer: Pointer[type].address_of(value)}

    @staticmethod
    @always_inline
    fn _at(pointer: Pointer[type]) -> Self:
        return Self {_pointer: pointer}

    @always_inline
    fn __refitem__(self) -> Pointer[type]:
        """`r[]` is the value referred to."""
        return self._pointer

    @always_inline
    fn __getitem__(self) -> type:
        """Returns a copy of the value."""
        return self._pointer.load()

    @always_inline
    fn __setitem__(self, owned value: type):
        """Assigns to the value."""
        __get_address_as_lvalue(self._pointer.address) = value^

    @always_inline
    fn get_unsafe_pointer(self) -> Pointer[type]:
        """Returns the value's address."""
        return self._pointer

    fn __str__(self) -> String:
        """Returns the text of the value."""
        return String(self[])


@always_inline
fn bitcast[
    new_type: DType, new_width: Int, src_type: DType, src_width: Int
](value: SIMD[src_type, src_width]) -> SIMD[new_type, new_width]:
    """Reinterprets the bits of a vector as a vector of the same total size."""
    alias Result = SIMD[new_type, new_width]
    constrained[sizeof[Result]() == sizeof[SIMD[src_type, src_width]](), "bitcast needs types of equal size"]()
    return Result(__mlir_op.`pop.bitcast`[_type = Result._Raw](value.value))


@always_inline
fn bitcast[new_type: DType, src_type: DType, width: Int](value: SIMD[src_type, width]) -> SIMD[new_type, width]:
    """Reinterprets the bits of each lane as another type of the same size."""
    return bitcast[new_type, width, src_type, width](value)


@always_inline
fn bitcast[new_type: AnyType, src_type: AnyType](pointer: Pointer[src_type]) -> Pointer[new_type]:
    """Returns the same address as a pointer to another type."""
    return pointer.bitcast[new_type]()


@always_inline
fn bitcast[new_type: DType, src_type: DType](pointer: DTypePointer[src_type]) -> DTypePointer[new_type]:
    """Returns the same address as a pointer to another type."""
    return pointer.bitcast[new_type]()


@always_inline
fn bitcast[type: AnyType](address: Int) -> Pointer[type]:
    """Makes a pointer from a numeric address."""
    return Pointer[type](address)
