"""Exact fractions, at compile time."""


@nonmaterializable(Float64)
struct FloatLiteral(TrivialRegisterPassable):
    """The type of `0.5`. Its arithmetic is exact, and at run time it becomes a `Float64`."""

    comptime nan = Self._inexact(Float64(0) / Float64(0))
    """Not a number."""
    comptime infinity = Self._inexact(Float64(1) / Float64(0))
    """Positive infinity."""
    comptime negative_infinity = -Self.infinity
    """Negative infinity."""
    comptime negative_zero = -0.0
    """Zero with a minus sign."""

    var _nearest: __mlir_type.f64
    var _numerator: IntLiteral
    var _denominator: IntLiteral
    """Zero where only `_nearest` is known."""

    @implicit
    @always_inline
    def __init__(out self, value: IntLiteral):
        """Takes a whole number."""
        self = __from_fields[Self](value._to_f64(), value, 1)

    @staticmethod
    def _inexact(value: Float64) -> Self:
        return __from_fields[Self](__mlir_op.`pop.cast`[_type = __mlir_type.f64](value._mlir_value), 0, 0)

    @staticmethod
    def _ratio(numerator: IntLiteral, denominator: IntLiteral, otherwise: Float64) -> Self:
        if denominator == 0:
            return Self._inexact(otherwise)
        if denominator < 0:
            return Self._ratio(-numerator, -denominator, otherwise)
        if numerator == 0:
            return __from_fields[Self](Self._inexact(otherwise * 0)._nearest, 0, 1)
        if numerator < 0:
            return -Self._ratio(-numerator, denominator, otherwise)
        var nearest = _nearest(numerator, denominator, denominator._bit_length() - numerator._bit_length() + 66)
        return __from_fields[Self](Self._inexact(nearest)._nearest, numerator, denominator)

    @always_inline
    def _float(self) -> Float64:
        return __from_fields[Float64](__mlir_op.`pop.cast`[_type = Float64._Raw](self._nearest))

    def is_nan(self) -> Bool:
        """Whether it is not a number."""
        return not self._float() == self._float()

    def is_neg_zero(self) -> Bool:
        """Whether it is zero with a minus sign."""
        return self._float() == 0 and 1 / self._float() < 0

    def _whole(self) -> IntLiteral:
        """Cuts it towards zero."""
        if self._denominator == 0:
            return __from_fields[IntLiteral](
                __mlir_op.`pop.cast`[_type = __mlir_type.`!kgen.int_literal`](Int(self._float())._mlir_value)
            )
        if self._numerator < 0:
            return -(-self._numerator // self._denominator)
        return self._numerator // self._denominator

    def __bool__(self) -> Bool:
        return self._float() != 0

    def __eq__(self, rhs: Self) -> Bool:
        return self._float() == rhs._float()

    def __ne__(self, rhs: Self) -> Bool:
        return self._float() != rhs._float()

    def __lt__(self, rhs: Self) -> Bool:
        return self._float() < rhs._float()

    def __le__(self, rhs: Self) -> Bool:
        return self._float() <= rhs._float()

    def __gt__(self, rhs: Self) -> Bool:
        return self._float() > rhs._float()

    def __ge__(self, rhs: Self) -> Bool:
        return self._float() >= rhs._float()

    def __neg__(self) -> Self:
        return __from_fields[Self](__mlir_op.`pop.neg`(self._nearest), -self._numerator, self._denominator)

    def __pos__(self) -> Self:
        return self

    def __add__(self, rhs: Self) -> Self:
        return Self._ratio(
            self._numerator * rhs._denominator + rhs._numerator * self._denominator,
            self._denominator * rhs._denominator,
            self._float() + rhs._float(),
        )

    def __sub__(self, rhs: Self) -> Self:
        return self + -rhs

    def __mul__(self, rhs: Self) -> Self:
        return Self._ratio(
            self._numerator * rhs._numerator, self._denominator * rhs._denominator, self._float() * rhs._float()
        )

    def __truediv__(self, rhs: Self) -> Self:
        return Self._ratio(
            self._numerator * rhs._denominator, self._denominator * rhs._numerator, self._float() / rhs._float()
        )

    def __floordiv__(self, rhs: Self) -> Self:
        if self._denominator * rhs._numerator == 0:
            return Self._inexact(self._float() // rhs._float())
        return Self((self._numerator * rhs._denominator) // (self._denominator * rhs._numerator))

    def __mod__(self, rhs: Self) -> Self:
        return self - (self // rhs) * rhs

    @always_inline
    def __radd__(self, lhs: Self) -> Self:
        return lhs + self

    @always_inline
    def __rsub__(self, lhs: Self) -> Self:
        return lhs - self

    @always_inline
    def __rmul__(self, lhs: Self) -> Self:
        return lhs * self

    @always_inline
    def __rtruediv__(self, lhs: Self) -> Self:
        return lhs / self

    @always_inline
    def __rfloordiv__(self, lhs: Self) -> Self:
        return lhs // self

    @always_inline
    def __rmod__(self, lhs: Self) -> Self:
        return lhs % self


def _nearest(numerator: IntLiteral, denominator: IntLiteral, shift: IntLiteral) -> Float64:
    """The shift leaves a quotient of more bits than a float has, and a last bit records that more were dropped."""
    if shift < 0:
        return _scaled(_odd_quotient(numerator, denominator << -shift), -shift)
    return _scaled(_odd_quotient(numerator << shift, denominator), -shift)


def _odd_quotient(numerator: IntLiteral, denominator: IntLiteral) -> IntLiteral:
    if numerator % denominator == 0:
        return numerator // denominator
    return (numerator // denominator) | 1


def _scaled(whole: IntLiteral, twos: IntLiteral) -> Float64:
    var result = Float64(whole)
    var count = Int(twos)
    for _ in range(abs(count)):
        result *= 2 if count > 0 else 0.5
    return result
