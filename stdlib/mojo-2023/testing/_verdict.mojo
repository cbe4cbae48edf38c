"""Judges assertions. The edition decides only how a verdict is delivered."""

from builtin._reflection import _is_defined
from builtin.debug_assert import _fail_with
from math import isclose


@__by_shape
trait Testable(Stringable, EqualityComparable):
    pass


@value
struct Verdict:
    var passed: Bool
    var complaint: String

    fn report(self) -> Bool:
        if not self.passed:

            @parameter
            if _is_defined["KINDLING_TEST"]():
                _fail_with("AssertionError: " + self.complaint)
            print("ASSERT ERROR:", self.complaint)
        return self.passed

    fn enforce(self) raises:
        if not self.passed:
            raise Error("AssertionError: " + self.complaint)


fn judge_equality[T: Stringable](equal: Bool, wanted: Bool, lhs: T, rhs: T, note: String) -> Verdict:
    if equal == wanted:
        return Verdict(True, "")
    let relation = " is not equal to " if wanted else " is equal to "
    return _failure(lhs.__str__() + relation + rhs.__str__(), note)


fn judge_closeness[type: DType, size: Int](
    lhs: SIMD[type, size],
    rhs: SIMD[type, size],
    absolute_tolerance: SIMD[type, 1],
    relative_tolerance: SIMD[type, 1],
    note: String,
) -> Verdict:
    if isclose(lhs, rhs, absolute_tolerance, relative_tolerance):
        return Verdict(True, "")
    let difference = max(lhs, rhs) - min(lhs, rhs)
    let complaint = String(" ").join("The input value", lhs, "is not close to", rhs, "with a diff of", difference)
    return _failure(complaint, note)


fn _failure(complaint: String, note: String) -> Verdict:
    return Verdict(False, complaint + " (" + note + ")" if len(note) > 0 else complaint)
