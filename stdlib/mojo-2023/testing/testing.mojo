"""Assertions.

In edition 0.5 a failed assertion prints `ASSERT ERROR:` and its complaint, and returns `False`. In 0.7 it raises.
Under `kindling test` it ends the test in both.
"""

from ._verdict import Testable, Verdict, judge_closeness, judge_equality


@__unless("assertions_raise")
fn assert_true[T: Boolable](value: T, msg: String = "the condition is False") -> Bool:
    """Tells whether `value` is true, and prints a complaint if not."""
    return Verdict(value.__bool__(), msg).report()


@__when("assertions_raise")
fn assert_true[T: Boolable](value: T, msg: String = "the condition is False") raises:
    """Raises unless `value` is true."""
    Verdict(value.__bool__(), msg).enforce()


@__unless("assertions_raise")
fn assert_false[T: Boolable](value: T, msg: String = "the condition is True") -> Bool:
    """Tells whether `value` is false, and prints a complaint if not."""
    return Verdict(not value.__bool__(), msg).report()


@__when("assertions_raise")
fn assert_false[T: Boolable](value: T, msg: String = "the condition is True") raises:
    """Raises unless `value` is false."""
    Verdict(not value.__bool__(), msg).enforce()


@__unless("assertions_raise")
fn assert_equal[T: Testable](lhs: T, rhs: T, msg: String = "") -> Bool:
    """Tells whether the values are equal, and prints a complaint if not."""
    return judge_equality(lhs == rhs, True, lhs, rhs, msg).report()


@__when("assertions_raise")
fn assert_equal[T: Testable](lhs: T, rhs: T, msg: String = "") raises:
    """Raises unless the values are equal."""
    judge_equality(lhs == rhs, True, lhs, rhs, msg).enforce()


@__unless("assertions_raise")
fn assert_equal(lhs: Int, rhs: Int, msg: String = "") -> Bool:
    """Tells whether the integers are equal, and prints a complaint if not."""
    return judge_equality(lhs == rhs, True, lhs, rhs, msg).report()


@__when("assertions_raise")
fn assert_equal(lhs: Int, rhs: Int, msg: String = "") raises:
    """Raises unless the integers are equal."""
    judge_equality(lhs == rhs, True, lhs, rhs, msg).enforce()


@__unless("assertions_raise")
fn assert_equal(lhs: FloatLiteral, rhs: FloatLiteral, msg: String = "") -> Bool:
    """Tells whether the floats are equal, and prints a complaint if not."""
    return judge_equality(lhs == rhs, True, lhs, rhs, msg).report()


@__when("assertions_raise")
fn assert_equal(lhs: FloatLiteral, rhs: FloatLiteral, msg: String = "") raises:
    """Raises unless the floats are equal."""
    judge_equality(lhs == rhs, True, lhs, rhs, msg).enforce()


@__unless("assertions_raise")
fn assert_equal(lhs: String, rhs: String, msg: String = "") -> Bool:
    """Tells whether the strings are equal, and prints a complaint if not."""
    return judge_equality(lhs == rhs, True, lhs, rhs, msg).report()


@__when("assertions_raise")
fn assert_equal(lhs: String, rhs: String, msg: String = "") raises:
    """Raises unless the strings are equal."""
    judge_equality(lhs == rhs, True, lhs, rhs, msg).enforce()


@__unless("assertions_raise")
fn assert_equal[type: DType, size: Int](lhs: SIMD[type, size], rhs: SIMD[type, size], msg: String = "") -> Bool:
    """Tells whether the numbers, or all their lanes, are equal, and prints a complaint if not."""
    return judge_equality((lhs == rhs).__bool__(), True, lhs, rhs, msg).report()


@__when("assertions_raise")
fn assert_equal[type: DType, size: Int](lhs: SIMD[type, size], rhs: SIMD[type, size], msg: String = "") raises:
    """Raises unless the numbers, or all their lanes, are equal."""
    judge_equality((lhs == rhs).__bool__(), True, lhs, rhs, msg).enforce()


@__unless("assertions_raise")
fn assert_not_equal[T: Testable](lhs: T, rhs: T, msg: String = "") -> Bool:
    """Tells whether the values differ, and prints a complaint if not."""
    return judge_equality(lhs == rhs, False, lhs, rhs, msg).report()


@__when("assertions_raise")
fn assert_not_equal[T: Testable](lhs: T, rhs: T, msg: String = "") raises:
    """Raises unless the values differ."""
    judge_equality(lhs == rhs, False, lhs, rhs, msg).enforce()


@__unless("assertions_raise")
fn assert_not_equal(lhs: Int, rhs: Int, msg: String = "") -> Bool:
    """Tells whether the integers differ, and prints a complaint if not."""
    return judge_equality(lhs == rhs, False, lhs, rhs, msg).report()


@__when("assertions_raise")
fn assert_not_equal(lhs: Int, rhs: Int, msg: String = "") raises:
    """Raises unless the integers differ."""
    judge_equality(lhs == rhs, False, lhs, rhs, msg).enforce()


@__unless("assertions_raise")
fn assert_not_equal(lhs: FloatLiteral, rhs: FloatLiteral, msg: String = "") -> Bool:
    """Tells whether the floats differ, and prints a complaint if not."""
    return judge_equality(lhs == rhs, False, lhs, rhs, msg).report()


@__when("assertions_raise")
fn assert_not_equal(lhs: FloatLiteral, rhs: FloatLiteral, msg: String = "") raises:
    """Raises unless the floats differ."""
    judge_equality(lhs == rhs, False, lhs, rhs, msg).enforce()


@__unless("assertions_raise")
fn assert_not_equal(lhs: String, rhs: String, msg: String = "") -> Bool:
    """Tells whether the strings differ, and prints a complaint if not."""
    return judge_equality(lhs == rhs, False, lhs, rhs, msg).report()


@__when("assertions_raise")
fn assert_not_equal(lhs: String, rhs: String, msg: String = "") raises:
    """Raises unless the strings differ."""
    judge_equality(lhs == rhs, False, lhs, rhs, msg).enforce()


@__unless("assertions_raise")
fn assert_not_equal[type: DType, size: Int](lhs: SIMD[type, size], rhs: SIMD[type, size], msg: String = "") -> Bool:
    """Tells whether the numbers, or some of their lanes, differ, and prints a complaint if not."""
    return judge_equality((lhs == rhs).__bool__(), False, lhs, rhs, msg).report()


@__when("assertions_raise")
fn assert_not_equal[type: DType, size: Int](lhs: SIMD[type, size], rhs: SIMD[type, size], msg: String = "") raises:
    """Raises unless the numbers, or some of their lanes, differ."""
    judge_equality((lhs == rhs).__bool__(), False, lhs, rhs, msg).enforce()


@__unless("assertions_raise")
fn assert_almost_equal[type: DType, size: Int](
    lhs: SIMD[type, size],
    rhs: SIMD[type, size],
    absolute_tolerance: SIMD[type, 1] = 1e-08,
    relative_tolerance: SIMD[type, 1] = 1e-05,
    msg: String = "",
) -> Bool:
    """Tells whether all lanes are close, as `math.isclose` judges, and prints a complaint if not."""
    return judge_closeness(lhs, rhs, absolute_tolerance, relative_tolerance, msg).report()


@__when("assertions_raise")
fn assert_almost_equal[type: DType, size: Int](
    lhs: SIMD[type, size],
    rhs: SIMD[type, size],
    absolute_tolerance: SIMD[type, 1] = 1e-08,
    relative_tolerance: SIMD[type, 1] = 1e-05,
    msg: String = "",
) raises:
    """Raises unless all lanes are close, as `math.isclose` judges."""
    judge_closeness(lhs, rhs, absolute_tolerance, relative_tolerance, msg).enforce()


@value
struct assert_raises:
    """A `with` block that must raise, as in `with assert_raises(contains="empty"):`. It raises in both editions."""

    var _expected: String

    fn __init__(inout self, *, contains: String = ""):
        """Expects an error whose message contains the text. Any other error passes through."""
        self._expected = contains

    fn __enter__(self):
        """Starts the block."""
        pass

    fn __exit__(self) raises:
        """Raises, because the block did not."""
        Verdict(False, "the block did not raise an error").enforce()

    fn __exit__(self, error: Error) -> Bool:
        """Swallows the error if it is the expected one."""
        return self._expected in error.__str__()
