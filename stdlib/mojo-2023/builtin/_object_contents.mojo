"""Reaching into an `object`: its items, its attributes and its text."""

from ._object_value import _ObjectValue
from ._reflection import _same_type
from .builtin_slice import _from_start
from .object import Attr, object


@__by_shape
trait _ConvertsToObject:
    fn _to_object(self) -> object:
        ...


fn _collect[i: Int, *Ts: AnyType](inout items: List[object], elements: *Ts):
    """Appends the elements of a list literal or tuple, from the `i`th on."""

    @parameter
    if i < len(Ts):
        items.append(_element_to_object(elements[i]))
        _collect[i + 1](items, elements)


fn _element_to_object[T: AnyType](element: T) -> object:
    @parameter
    if _same_type[T, Int]():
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
    elif _same_type[T, object]():
        return __rebind[object](element)
    elif _same_type[T, NoneType]():
        return object()
    else:
        __require_conformance(T, _ConvertsToObject)
        return _convert(element)


@always_inline
fn _convert[T: _ConvertsToObject](value: T) -> object:
    return value._to_object()


@always_inline
fn _position(index: _ObjectValue, length: Int) raises -> Int:
    if not index.is_whole():
        raise _type_error(index, "cannot be an index")
    let position = _from_start(index.bits, length)
    if UInt64(position) >= UInt64(length):
        raise Error("index out of range")
    return position


fn _find_attribute(owner: _ObjectValue, name: StringLiteral) -> Pointer[Attr]:
    """Returns null if there is none."""
    if owner.is_obj():
        for attribute in owner.attributes()[]:
            if attribute[].key.data() == name.data() or attribute[].key == name:
                return attribute.get_unsafe_pointer()
    return Pointer[Attr]()


fn _method(owner: _ObjectValue, name: StringLiteral, complaint: StringLiteral) raises -> object:
    let attribute = _find_attribute(owner, name)
    if not attribute:
        raise _type_error(owner, complaint)
    return attribute[].value


@no_inline
fn _type_error(value: _ObjectValue, complaint: String) -> Error:
    return Error("Type " + value.type_name() + " " + complaint)


fn _describe(inout text: String, value: _ObjectValue, inout enclosing: List[Pointer[NoneType]]):
    """Appends the text of a value. A list or record that contains itself shows as `...` the second time."""
    if value.is_none():
        text += "None"
    elif value.is_bool():
        text._append(value.get_as_bool())
    elif value.is_int():
        text._append(value.bits)
    elif value.is_float():
        text._append(value.get_as_float())
    elif value.is_func():
        text += "function at " + str(value.address)
    elif value.is_str():
        text += "'" + String(value.text()) + "'"
    elif value.address in enclosing:
        text += "[...]" if value.is_list() else "{...}"
    else:
        enclosing.append(value.address)
        if value.is_list():
            _describe_list(text, value.items()[], enclosing)
        else:
            _describe_record(text, value.attributes()[], enclosing)
        _ = enclosing.pop()


fn _describe_list(inout text: String, items: List[object], inout enclosing: List[Pointer[NoneType]]):
    text += "["
    for i in range(len(items)):
        text += ", " if i > 0 else ""
        _describe(text, items[i]._value, enclosing)
    text += "]"


fn _describe_record(inout text: String, attributes: List[Attr], inout enclosing: List[Pointer[NoneType]]):
    text += "{"
    for i in range(len(attributes)):
        text += ", '" if i > 0 else "'"
        text += attributes[i].key
        text += "' = "
        _describe(text, attributes[i].value._value, enclosing)
    text += "}"
