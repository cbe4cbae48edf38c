"""Calls into Python, and what becomes of its exceptions."""

from builtin.error import _explain_unhandled_with
from runtime._host import _fail

from ._convert import _bytes_of
from ._host import PyObjectPtr, _helper, _vector_call
from .object import PythonObject


@__handle
struct _Arguments:
    """The arguments of one call. It holds no references, so they must outlive it."""

    var items: Pointer[PyObjectPtr]
    var count: Int

    fn __init__(inout self, capacity: Int):
        self.items = Pointer[PyObjectPtr].alloc(capacity)
        self.count = 0

    fn __del__(owned self):
        self.items.free()

    fn extend(inout self, values: VariadicList[PythonObject]):
        for i in range(len(values)):
            self.items.store(self.count, values[i].py_object)
            self.count += 1

    fn pass_to(self, callable: PythonObject, positional_count: Int, names: PyObjectPtr) -> PyObjectPtr:
        return _vector_call(callable.py_object, self.items, self.count, positional_count, names)


fn _call_unchecked(callable: PythonObject, args: VariadicList[PythonObject]) -> PyObjectPtr:
    var arguments = _Arguments(len(args))
    arguments.extend(args)
    return arguments.pass_to(callable, len(args), PyObjectPtr(Pointer[Int8]()))


fn _call(callable: PythonObject, args: VariadicList[PythonObject]) raises -> PythonObject:
    return _checked(_call_unchecked(callable, args))


fn _call_with_keywords(
    callable: PythonObject, args: VariadicList[PythonObject], keywords: KeywordArguments[PythonObject]
) raises -> PythonObject:
    var names = _invoke("tuple_of")
    for name in keywords:
        names += _invoke("tuple_of", name)
    var arguments = _Arguments(len(args) + len(keywords))
    arguments.extend(args)
    arguments.extend(keywords.values())
    let result = arguments.pass_to(callable, len(args), names.py_object)
    _ = names
    return _checked(result)


@no_inline
fn _invoke(name: StringLiteral, *args: PythonObject) raises -> PythonObject:
    """Calls the function of this name in the runtime's `bridge.py`."""
    return _call(_helper(name), args)


@no_inline
fn _invoke_or_stop(name: StringLiteral, *args: PythonObject) -> PythonObject:
    """Like `_invoke`, for the methods that cannot raise: an exception stops the program."""
    let result = _call_unchecked(_helper(name), args)
    if result._is_raised():
        _stop_with(result._exception())
    return result


fn _stop_with(exception: PythonObject):
    let report = _bytes_of(_invoke_or_stop("report", exception))
    _fail(report._as_ptr(), len(report))
    _ = report


@always_inline
fn _checked(result: PyObjectPtr) raises -> PythonObject:
    if result._is_raised():
        raise _error_for(result._exception())
    return result


@no_inline
fn _error_for(exception: PythonObject) -> Error:
    let status = _invoke_or_stop("exit_status", exception).__index__()
    if status >= 0:
        __mlir_op.`kindling.host`[name="exit"](status)
    _explain_unhandled_with(_print_traceback)
    return Error(str(_invoke_or_stop("describe", exception)))


fn _print_traceback(message: StringRef):
    _ = _invoke_or_stop("print_traceback", message)
