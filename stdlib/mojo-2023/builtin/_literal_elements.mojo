"""Reading the elements of tuples and list literals, whose types are those of the literals that were written."""

from ._reflection import _same_type, _zero


@always_inline
fn _element_as[T: AnyType, Element: AnyType](element: Element) -> T:
    """Returns the element as a `T`, converting a literal as an assignment would."""

    @parameter
    if _same_type[T, Element]():
        return __rebind[T](element)
    elif _same_type[Element, Int]():
        __require_conformance(T, _FromInt)
        return _from_int[T](__rebind[Int](element))
    elif _same_type[Element, FloatLiteral]():
        __require_conformance(T, _FromFloat)
        return _from_float[T](__rebind[FloatLiteral](element))
    elif _same_type[Element, StringLiteral]():
        __require_conformance(T, _FromText)
        return _from_text[T](__rebind[StringLiteral](element))
    else:
        return __rebind[T](element)


struct _LiteralIterator[size: Int, T: AnyType]:
    var elements: StaticTuple[size, T]
    var index: Int

    fn __init__[*Ts: AnyType](inout self, elements: *Ts):
        self.elements = _zero[StaticTuple[size, T]]()
        self.index = 0
        _fill_from[0](self.elements._data(), elements)

    @always_inline
    fn __len__(self) -> Int:
        return size - self.index

    @always_inline
    fn __next__(inout self) -> T:
        self.index += 1
        return self.elements[self.index - 1]


fn _fill_from[i: Int, T: AnyType, *Ts: AnyType](destination: Pointer[T], elements: *Ts):
    """Writes the elements from the `i`th on into uninitialized memory."""

    @parameter
    if i < len(Ts):
        destination.store(i, _element_as[T](elements[i]))
        _fill_from[i + 1](destination, elements)


@__by_shape
trait _FromInt:
    fn __init__(inout self, value: Int):
        ...


@always_inline
fn _from_int[T: _FromInt](value: Int) -> T:
    return T(value)


@__by_shape
trait _FromFloat:
    fn __init__(inout self, value: FloatLiteral):
        ...


@always_inline
fn _from_float[T: _FromFloat](value: FloatLiteral) -> T:
    return T(value)


@__by_shape
trait _FromText:
    fn __init__(inout self, value: StringLiteral):
        ...


@always_inline
fn _from_text[T: _FromText](value: StringLiteral) -> T:
    return T(value)
