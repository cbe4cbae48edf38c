"""Values that cross between the languages."""

from builtin._reflection import _same_type

from ._calls import _invoke_or_stop
from ._host import PyObjectPtr, _helper, _new_float, _new_integer, _new_unsigned, _read_bytes, _read_float, _read_integer
from ._mirrors import _mirror
from .object import PythonObject


@__by_shape
trait _ConvertsToPython:
    fn _to_python(self) -> PythonObject:
        ...


fn _new_scalar[type: DType](value: SIMD[type, 1]) -> PyObjectPtr:
    @parameter
    if type == DType.bool:
        return _helper("true" if value else "false")
    elif type.is_floating_point():
        return _new_float(value.cast[DType.float64]())
    elif type == DType.uint64:
        return _new_unsigned(value.cast[DType.uint64]())
    else:
        return _new_integer(value.to_int())


fn _new_list() -> PythonObject:
    return _invoke_or_stop("list_of")


fn _append(list: PythonObject, item: PythonObject):
    _ = _invoke_or_stop("append", list, item)


fn _append_elements[i: Int, *Ts: AnyType](list: PythonObject, elements: *Ts):
    """Appends the elements of a list literal or tuple, from the `i`th on."""

    @parameter
    if i < len(Ts):
        _append(list, _element_to_python(elements[i]))
        _append_elements[i + 1](list, elements)


fn _element_to_python[T: AnyType](element: T) -> PythonObject:
    @parameter
    if _same_type[T, PythonObject]():
        return __rebind[PythonObject](element)
    elif _same_type[T, Int]():
        return __rebind[Int](element)
    elif _same_type[T, FloatLiteral]():
        return __rebind[FloatLiteral](element)
    elif _same_type[T, Bool]():
        return __rebind[Bool](element)
    elif _same_type[T, StringLiteral]():
        return __rebind[StringLiteral](element)
    elif _same_type[T, StringRef]():
        return __rebind[StringRef](element)
    elif _same_type[T, String]():
        return __rebind[String](element)
    elif _same_type[T, NoneType]():
        return PythonObject()
    else:
        __require_conformance(T, _ConvertsToPython)
        return _convert(element)


@always_inline
fn _convert[T: _ConvertsToPython](value: T) -> PythonObject:
    return value._to_python()


fn _new_slice(span: slice) -> PythonObject:
    """A part that has the value which Mojo gives an omitted one becomes `None`."""
    let start = PythonObject() if span.start == (-1 if span.step < 0 else 0) else PythonObject(span.start)
    let end = PythonObject(span.end) if span._has_end() else PythonObject()
    let step = PythonObject() if span.step == 1 else PythonObject(span.step)
    return _invoke_or_stop("slice", start, end, step)


fn _converted(conversion: StringLiteral, object: PythonObject) -> PythonObject:
    """Applies one of the bridge's conversions, which give `None` for an address that has no mirror yet."""
    let result = _invoke_or_stop(conversion, object)
    if result is not PythonObject():
        return result
    _mirror(object)
    return _invoke_or_stop(conversion, object)


fn _int_of(conversion: StringLiteral, object: PythonObject) -> Int:
    var result = 0
    if not _read_plain_int(object, result):
        _ = _read_plain_int(_converted(conversion, object), result)
    return result


fn _unsigned_of(object: PythonObject) -> UInt64:
    return Int64(_converted("to_unsigned_bits", object).__index__()).cast[DType.uint64]()


fn _float_of(object: PythonObject) -> Float64:
    var result = Float64(0)
    if not _read_plain_float(object, result):
        _ = _read_plain_float(_converted("to_float", object), result)
    return result


fn _read_plain_int(object: PythonObject, inout result: Int) -> Bool:
    return _read_integer(object.py_object, result)


fn _read_plain_float(object: PythonObject, inout result: Float64) -> Bool:
    return _read_float(object.py_object, result)


fn _bytes_of(bytes: PythonObject) -> String:
    let length = _read_bytes(bytes.py_object, DTypePointer[DType.int8](), 0)
    var text = String()
    if length > 0:
        text._advance(_read_bytes(bytes.py_object, text._room_for(length), length))
    return text^
