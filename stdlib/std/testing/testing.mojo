"""Assertions. Each raises an `Error` that says where it was called."""

from std.builtin.simd import _Number
from std.builtin.error import _describe
from std.python.python_object import PythonObject
from std.reflection.location import SourceLocation, call_location


@no_inline
def _failed(complaint: String, location: SourceLocation) -> Error:
    return Error(location.prefix("AssertionError: " + complaint))


@no_inline
def _comparison_failed(operator: StaticString, lhs: String, rhs: String, msg: String, location: SourceLocation) -> Error:
    var complaint = String("`left ", operator, " right` comparison failed:\n   left: ", lhs, "\n  right: ", rhs)
    if msg:
        complaint += "\n  reason: " + msg
    return _failed(complaint, location)


@__sees_caller
@no_inline
def assert_true[T: Boolable, //](
    val: T, msg: String = "condition was unexpectedly False", *, location: Optional[SourceLocation] = None
) raises:
    """Raises unless the value is true."""
    if not val:
        raise _failed(msg, location.or_else(call_location()))


@__sees_caller
@no_inline
def assert_false[T: Boolable, //](
    val: T, msg: String = "condition was unexpectedly True", *, location: Optional[SourceLocation] = None
) raises:
    """Raises unless the value is false."""
    if val:
        raise _failed(msg, location.or_else(call_location()))


@__sees_caller
@no_inline
def assert_equal[T: Equatable & Writable, //](
    lhs: T, rhs: T, msg: String = "", *, location: Optional[SourceLocation] = None
) raises:
    """Raises unless the values are equal, with the line and both values.

    ```mojo
    from std.testing import assert_equal

    assert_equal(6 * 7, 41)
    ```

    ```error
    left: 42
    ```
    """
    if lhs != rhs:
        # In 2024 one NaN passed for another.
        comptime if Bool(__mlir_op.`kindling.feature`[name="of_2024"]()) and conforms_to(T, _Number):
            if String(lhs) == String(rhs):
                return
        raise _comparison_failed("==", String(lhs), String(rhs), msg, location.or_else(call_location()))


@__fallback
@__sees_caller
@no_inline
def assert_equal(
    lhs: StringSpan, rhs: StringSpan, msg: String = "", *, location: Optional[SourceLocation] = None
) raises:
    """Raises unless the texts are equal, however each is held."""
    if lhs != rhs:
        raise _comparison_failed("==", String(lhs), String(rhs), msg, location.or_else(call_location()))


@__fallback
@__sees_caller
@no_inline
def assert_equal[a: Origin, b: Origin, //](
    lhs: List[StringSpan[a]], rhs: List[StringSpan[b]], msg: String = "", *, location: Optional[SourceLocation] = None
) raises:
    """Raises unless the lists hold equal texts, wherever those lie."""
    if not _same_texts(lhs, rhs):
        raise _comparison_failed("==", String(lhs), String(rhs), msg, location.or_else(call_location()))


@__fallback
@__sees_caller
@no_inline
def assert_equal[origin: Origin, //](
    lhs: List[StringSpan[origin]], rhs: List[String], msg: String = "", *, location: Optional[SourceLocation] = None
) raises:
    """Raises unless the lists hold equal texts."""
    if not _same_texts(lhs, rhs):
        raise _comparison_failed("==", String(lhs), String(rhs), msg, location.or_else(call_location()))


@__fallback
@__sees_caller
@no_inline
def assert_equal[T: Equatable & Writable, //](
    lhs: Span[T, _], rhs: Span[T, _], msg: String = "", *, location: Optional[SourceLocation] = None
) raises:
    """Raises unless the spans have equal elements, wherever those lie."""
    if lhs != rhs:
        raise _comparison_failed("==", String(lhs), String(rhs), msg, location.or_else(call_location()))


@__sees_caller
@no_inline
def assert_equal_pyobj(
    lhs: PythonObject, rhs: PythonObject, msg: String = "", *, location: Optional[SourceLocation] = None
) raises:
    """Raises unless Python finds the objects equal."""
    if lhs != rhs:
        raise _comparison_failed("==", String(lhs), String(rhs), msg, location.or_else(call_location()))


def _same_texts[A: Writable, B: Writable](lhs: List[A], rhs: List[B]) -> Bool:
    if len(lhs) != len(rhs):
        return False
    for i in range(len(lhs)):
        if String(lhs[i]) != String(rhs[i]):
            return False
    return True


@__sees_caller
@no_inline
def assert_not_equal[T: Equatable & Writable, //](
    lhs: T, rhs: T, msg: String = "", *, location: Optional[SourceLocation] = None
) raises:
    """Raises if the values are equal."""
    if lhs == rhs:
        raise _comparison_failed("!=", String(lhs), String(rhs), msg, location.or_else(call_location()))


@__fallback
@__sees_caller
@no_inline
def assert_not_equal(
    lhs: StringSpan, rhs: StringSpan, msg: String = "", *, location: Optional[SourceLocation] = None
) raises:
    """Raises if the texts are equal, however each is held."""
    if lhs == rhs:
        raise _comparison_failed("!=", String(lhs), String(rhs), msg, location.or_else(call_location()))


@__sees_caller
@no_inline
def assert_almost_equal[dtype: DType, size: Int, //](
    lhs: SIMD[dtype, size],
    rhs: SIMD[dtype, size],
    msg: String = "",
    *,
    atol: Float64 = 1e-08,
    rtol: Float64 = 1e-05,
    equal_nan: Bool = False,
    location: Optional[SourceLocation] = None,
) raises:
    """Raises unless, in each lane, the difference is at most `atol`, or `rtol` times the larger magnitude.

    Integers and truth values must be equal.
    """
    _require_close(lhs, rhs, msg, atol, rtol, equal_nan, location.or_else(call_location()))


@__when("of_2024")
@__fallback
@__sees_caller
@no_inline
def assert_almost_equal[dtype: DType, size: Int, //](
    lhs: SIMD[dtype, size],
    rhs: SIMD[dtype, size],
    msg: String = "",
    *,
    atol: Scalar[dtype],
    rtol: Scalar[dtype],
    equal_nan: Bool = False,
    location: Optional[SourceLocation] = None,
) raises:
    """The tolerances had the type of the lanes."""
    var absolute, relative = atol.cast[DType.float64](), rtol.cast[DType.float64]()
    _require_close(lhs, rhs, msg, absolute, relative, equal_nan, location.or_else(call_location()))


def _require_close[dtype: DType, size: Int, //](
    lhs: SIMD[dtype, size],
    rhs: SIMD[dtype, size],
    msg: String,
    atol: Float64,
    rtol: Float64,
    equal_nan: Bool,
    location: SourceLocation,
) raises:
    for i in range(size):
        if lhs[i] == rhs[i]:
            continue
        var detail = String()
        comptime if dtype.is_floating_point():
            var a, b = lhs[i].cast[DType.float64](), rhs[i].cast[DType.float64]()
            var difference = abs(a - b)
            var is_near = difference <= max(atol, rtol * max(abs(a), abs(b))) and difference < Float64.MAX
            if is_near or (equal_nan and not (a == a) and not (b == b)):
                continue
            detail.write(" with a diff of ", max(lhs, rhs) - min(lhs, rhs))
        var complaint = String(lhs, " is not close to ", rhs, detail)
        raise _failed(complaint + " (" + msg + ")" if msg else complaint, location)


@__sees_caller
@no_inline
def assert_is[T: Identifiable & Writable, //](
    lhs: T, rhs: T, msg: String = "", *, location: Optional[SourceLocation] = None
) raises:
    """Raises unless the values are one and the same."""
    if not lhs is rhs:
        raise _comparison_failed("is", String(lhs), String(rhs), msg, location.or_else(call_location()))


@__sees_caller
@no_inline
def assert_is_not[T: Identifiable & Writable, //](
    lhs: T, rhs: T, msg: String = "", *, location: Optional[SourceLocation] = None
) raises:
    """Raises if the values are one and the same."""
    if lhs is rhs:
        raise _comparison_failed("is not", String(lhs), String(rhs), msg, location.or_else(call_location()))


struct assert_raises[E: AnyType = Error]:
    """A `with` block that must raise. An error other than the expected one passes through.

    ```mojo
    from std.testing import assert_raises

    with assert_raises(contains="empty"):
        raise Error("the list is empty")
    ```
    """

    var _text: String
    var _error: Optional[Self.E]
    var _location: SourceLocation

    @__sees_caller
    @no_inline
    def __init__(out self, *, contains: String = "", location: Optional[SourceLocation] = None):
        """Expects an error of any type whose text contains this."""
        self._text = contains
        self._error = None
        self._location = location.or_else(call_location())

    @__sees_caller
    @no_inline
    def __init__(out self, *, var error: Self.E, location: Optional[SourceLocation] = None):
        """Expects an error that equals this one."""
        comptime assert conforms_to(Self.E, Equatable), "the expected error must be Equatable"
        self._text = ""
        self._error = error^
        self._location = location.or_else(call_location())

    def __enter__(self):
        pass

    def __exit__(self) raises:
        raise Error("AssertionError: Didn't raise at ", self._location)

    def __exit__[Raised: AnyType](self, error: Raised) -> Bool:
        if self._error:
            comptime if Raised == Self.E and conforms_to(Self.E, Equatable):
                return rebind[Self.E](error) == self._error.value()
            else:
                return False
        return self._text in _describe(error)
