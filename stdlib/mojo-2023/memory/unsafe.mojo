"""Pointers, references and reinterpretation of bits."""

from builtin._reflection import _is_trivial
from runtime._host import _fail

from ._dtype_pointer import DTypePointer
from ._pointer import Pointer


@register_passable("trivial")
struct _Extent:
    """The first fields of every container whose elements are referred to."""

    var first: Pointer[UInt8]
    var size: Int
    var capacity: Int

    @always_inline
    fn reach[T: AnyType](self) -> Int:
        """How many elements can be touched. Plain bits stay readable when the container shrinks."""

        @parameter
        if _is_trivial[T]():
            return self.capacity
        else:
            return self.size


alias _VARIABLE = 0
alias _ELEMENT = 1
alias _ENTRY = 2
"""An element of a hash table, which starts with a negative number once it is removed."""


@__view
@register_passable("trivial")
struct Reference[type: AnyType](CollectionElement):
    """Refers to a value that lives elsewhere: `r[]` is that value. A variable that holds it keeps the value alive.

    A reference that a loop gives finds its element through the container, so it stays good when that grows.
    """

    var _base: Pointer[UInt8]
    """The variable, or the container."""
    var _kind: Int
    var _index: Int
    """Of an element. For an entry, it counts bytes."""
    var _stride: Int
    var _offset: Int
    var _size_then: Int
    var _mark_then: Int
    """An entry's table had this size, and the entry this first number. Where nothing changes them, no test is left."""

    @__lends("itself")
    @always_inline
    fn __init__(inout value: type) -> Self:
        """Refers to a variable."""
        return Self._at(Pointer[type].address_of(value))

    @staticmethod
    @always_inline
    fn _at(pointer: Pointer[type]) -> Self:
        return Self {
            _base: pointer.bitcast[UInt8](),
            _kind: _VARIABLE,
            _index: 0,
            _stride: 0,
            _offset: 0,
            _size_then: 0,
            _mark_then: 0,
        }

    @staticmethod
    @always_inline
    fn _to_element(container: Pointer[_Extent], index: Int) -> Self:
        var result = Self._at(container.bitcast[type]())
        result._kind = _ELEMENT
        result._index = index
        return result

    @staticmethod
    @always_inline
    fn _in_entry(table: Pointer[_Extent], position: Int, stride: Int, offset: Int) -> Self:
        var result = Self._to_element(table, position)
        result._kind = _ENTRY
        result._stride = stride
        result._offset = offset
        result._size_then = table.load().size
        result._mark_then = (table.load().first + position).bitcast[Int]().load()
        return result

    @always_inline
    fn __refitem__(self) -> Pointer[type]:
        """`r[]` is the value referred to."""
        if self._kind == _VARIABLE:
            return self._base.bitcast[type]()
        let extent = self._base.bitcast[_Extent]().load()
        if self._kind == _ELEMENT:
            if self._index >= extent.reach[type]():
                _fail("this reference's element has been removed from its container")
            return extent.first.bitcast[type]() + self._index
        let mark = (extent.first + self._index).bitcast[Int]()
        let is_past_end = extent.size != self._size_then and self._index >= extent.size * self._stride
        if is_past_end or (mark.load() != self._mark_then and mark.load() < 0):
            _fail("this reference's entry has been removed from its container")
        return (extent.first + self._index + self._offset).bitcast[type]()

    @always_inline
    fn __getitem__(self) -> type:
        """Returns a copy of the value."""
        return self.__refitem__().load()

    @always_inline
    fn __setitem__(self, owned value: type):
        """Assigns to the value."""
        __get_address_as_lvalue(self.__refitem__().address) = value^

    @always_inline
    fn get_unsafe_pointer(self) -> Pointer[type]:
        """Returns the value's address."""
        return self.__refitem__()

    fn __str__(self) -> String:
        """Returns the text of the value."""
        __require_conformance(type, Stringable)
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
