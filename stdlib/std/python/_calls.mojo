"""Calls into Python, and what becomes of its exceptions."""

import _core.python._host as host
from _core.memory._pointer import Pointer as CorePointer
from _core.python._calls import _error_for, _stop_with
from _core.python._host import PyObjectPtr
from _core.python._mirrors import _mirror
from _core.python.object import PythonObject as CoreObject
from std._bridge import core_literal, from_core_text, to_core
from std.collections.string_dict import StringDict

from .python_object import PythonObject


@always_inline
def _helper(name: StringLiteral) -> PythonObject:
    """Returns what the runtime's `bridge.py` calls `name`."""
    return PythonObject(_from_owned=host._helper(core_literal(name)))


def _addresses_of(objects: VariadicList[PythonObject]) -> List[PyObjectPtr]:
    """The result holds no references, so the objects must outlive it."""
    var addresses = List[PyObjectPtr](capacity=len(objects))
    for object in objects:
        addresses.append(object._address)
    return addresses^


def _call_unchecked(
    callable: PythonObject, addresses: List[PyObjectPtr], positional_count: Int, names: PyObjectPtr
) -> PyObjectPtr:
    var first = __from_fields[CorePointer[PyObjectPtr]](addresses.unsafe_ptr().address)
    return host._vector_call(
        callable._address, first, to_core(Int32(len(addresses))), to_core(Int32(positional_count)), names
    )


def _call_unchecked(callable: PythonObject, args: VariadicList[PythonObject]) -> PyObjectPtr:
    return _call_unchecked(callable, _addresses_of(args), len(args), __mlir_op.`kindling.zero`[_type=PyObjectPtr]())


def _call_with_keywords(
    callable: PythonObject, args: VariadicList[PythonObject], keywords: StringDict[PythonObject]
) raises -> PythonObject:
    var addresses = _addresses_of(args)
    var names = _invoke("tuple_of")
    for entry in keywords.items():
        names += _invoke("tuple_of", entry.key)
        addresses.append(entry.value._address)
    var result = _call_unchecked(callable, addresses, len(args), names._address)
    _ = names
    return _checked(result)


@no_inline
def _invoke(name: StringLiteral, *args: PythonObject) raises -> PythonObject:
    return _checked(_call_unchecked(_helper(name), args))


@no_inline
def _invoke_or_stop(name: StringLiteral, *args: PythonObject) -> PythonObject:
    """For the methods that cannot raise: an exception stops the program."""
    var result = _call_unchecked(_helper(name), args)
    if result._is_raised():
        _stop_with(CoreObject(result._exception()))
    return PythonObject(_from_owned=result)


def _checked(result: PyObjectPtr) raises -> PythonObject:
    if result._is_raised():
        var error = _error_for(CoreObject(result._exception()))
        var message = from_core_text(error.value)
        _ = error
        raise Error(message^)
    return PythonObject(_from_owned=result)


def _converted(conversion: StringLiteral, object: PythonObject) raises -> PythonObject:
    """Applies one of the bridge's conversions, which give `None` for an address that has no mirror yet."""
    var result = _invoke(conversion, object)
    if result is not PythonObject():
        return result
    _mirror(object._as_core())
    return _invoke(conversion, object)
