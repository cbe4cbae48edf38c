"""Arithmetic with about twice the precision of a float type, so that each function is written once for all types."""

from ._coefficients import PI_0, PI_1
from ._ieee import reinterpret, require_float
from .arithmetic import abs, sqrt


@register_passable("trivial")
struct Wide[type: DType, size: Int]:
    """An intermediate value on the way to a result of type `type`.

    For float64 it is the unevaluated sum `high + low`, good to about 104 bits. For narrower types `high` is enough,
    and `low` is zero. Infinities do not survive the arithmetic: callers select them afterwards.
    """

    alias paired = type == DType.float64

    var high: SIMD[DType.float64, size]
    var low: SIMD[DType.float64, size]

    @always_inline
    fn __init__(high: SIMD[DType.float64, size], low: SIMD[DType.float64, size]) -> Self:
        require_float[type]()
        return Self {high: high, low: low}

    @always_inline
    fn __init__(value: SIMD[DType.float64, size]) -> Self:
        return Self(value, SIMD[DType.float64, size](0))

    @always_inline
    fn __init__(value: FloatLiteral) -> Self:
        return Self(SIMD[DType.float64, size](value))

    @staticmethod
    @always_inline
    fn pi() -> Self:
        return Self(PI_0, PI_1)

    @staticmethod
    @always_inline
    fn sum(a: SIMD[DType.float64, size], b: SIMD[DType.float64, size]) -> Self:
        """Adds without losing the rounding error (Knuth's two-sum)."""
        let high = a + b

        @parameter
        if Self.paired:
            let b_part = high - a
            return Self(high, (a - (high - b_part)) + (b - b_part))
        else:
            return Self(high)

    @staticmethod
    @always_inline
    fn ordered_sum(large: SIMD[DType.float64, size], small: SIMD[DType.float64, size]) -> Self:
        """Does the same as `sum` more quickly, given that `large` has the greater magnitude."""
        let high = large + small

        @parameter
        if Self.paired:
            return Self(high, small - (high - large))
        else:
            return Self(high)

    @staticmethod
    fn product(a: SIMD[DType.float64, size], b: SIMD[DType.float64, size]) -> Self:
        """Multiplies without losing the rounding error (Dekker's method: WebAssembly has no exact fused add)."""
        let high = a * b

        @parameter
        if Self.paired:
            let a_top = _top_half(a)
            let b_top = _top_half(b)
            let a_rest = a - a_top
            let b_rest = b - b_top
            return Self(high, (a_top * b_top - high) + a_top * b_rest + a_rest * b_top + a_rest * b_rest)
        else:
            return Self(high)

    @staticmethod
    @always_inline
    fn choose(mask: SIMD[DType.bool, size], when_true: Self, when_false: Self) -> Self:
        return Self(mask.select(when_true.high, when_false.high), mask.select(when_true.low, when_false.low))

    @always_inline
    fn narrow(self) -> SIMD[type, size]:
        return self.high.cast[type]()

    @always_inline
    fn scaled(self, power_of_two: SIMD[DType.float64, size]) -> Self:
        return Self(self.high * power_of_two, self.low * power_of_two)

    @always_inline
    fn __neg__(self) -> Self:
        return Self(-self.high, -self.low)

    fn __add__(self, other: Self) -> Self:
        let leading = Self.sum(self.high, other.high)
        return leading._corrected(self.low + other.low)

    @always_inline
    fn __sub__(self, other: Self) -> Self:
        return self + -other

    fn __mul__(self, other: Self) -> Self:
        let leading = Self.product(self.high, other.high)
        return leading._corrected(self.high * other.low + self.low * other.high)

    fn __truediv__(self, other: Self) -> Self:
        let estimate = Self(self.high / other.high)
        return estimate._corrected((self - estimate * other).high / other.high)

    fn square_root(self) -> Self:
        let root = sqrt(self.high)
        let correction = (self - Self.product(root, root)).high / (root + root)
        return Self(root)._corrected((root == 0).select(root, correction))

    @always_inline
    fn _corrected(self, correction: SIMD[DType.float64, size]) -> Self:
        @parameter
        if Self.paired:
            return Self.ordered_sum(self.high, self.low + correction)
        else:
            return self


@always_inline
fn _top_half[size: Int](x: SIMD[DType.float64, size]) -> SIMD[DType.float64, size]:
    return reinterpret[DType.float64](reinterpret[DType.uint64](x) & -(1 << 27))


@always_inline
fn widen[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[DType.float64, size]:
    return x.cast[DType.float64]()


@always_inline
fn is_tiny[type: DType, size: Int](x: SIMD[type, size]) -> SIMD[DType.bool, size]:
    """Tells where x^3 vanishes beside x, so that odd functions such as sine round to x itself."""

    @parameter
    if type == DType.float64:
        return abs(x) < 3.0e-9
    else:
        return abs(x) < 1.0e-4
