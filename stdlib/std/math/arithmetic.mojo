"""Rounding, roots, comparison and counting sequences."""

from std.bit import bit_width
from std.builtin.math import Ceilable, CeilDivable, Floorable, Truncable
from std.utils.numerics import isfinite, isnan


@always_inline
def ceil[T: Ceilable, //](value: T) -> T:
    """Rounds up."""
    return value.__ceil__()


@always_inline
def floor[T: Floorable, //](value: T) -> T:
    """Rounds down."""
    return value.__floor__()


@always_inline
def trunc[T: Truncable, //](value: T) -> T:
    """Rounds towards zero."""
    return value.__trunc__()


@always_inline
def ceildiv[T: CeilDivable, //](numerator: T, denominator: T) -> T:
    """Returns the quotient, rounded up."""
    return numerator.__ceildiv__(denominator)


@always_inline("builtin")
def ceildiv(numerator: IntLiteral, denominator: IntLiteral) -> IntLiteral:
    """Returns the quotient of two literals, rounded up."""
    return -(-numerator // denominator)


@always_inline
def align_down[
    dtype: DType, width: Int, //
](value: SIMD[dtype, width], alignment: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Rounds down to a multiple of `alignment`."""
    return value // alignment * alignment


@always_inline
def align_up[
    dtype: DType, width: Int, //
](value: SIMD[dtype, width], alignment: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Rounds up to a multiple of `alignment`."""
    return ceildiv(value, alignment) * alignment


@always_inline
def clamp[
    dtype: DType, width: Int, //
](val: SIMD[dtype, width], lower_bound: SIMD[dtype, width], upper_bound: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the value between the bounds that is closest to `val`."""
    return val.clamp(lower_bound, upper_bound)


@always_inline
def copysign[
    dtype: DType, width: Int, //
](magnitude: SIMD[dtype, width], sign: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns `magnitude` with the sign of `sign`."""
    comptime if dtype.is_floating_point():
        return __from_fields[SIMD[dtype, width]](__mlir_op.`pop.copysign`(magnitude._mlir_value, sign._mlir_value))
    else:
        return sign.lt(0).select(-abs(magnitude), abs(magnitude))


@always_inline
def fma[
    dtype: DType, width: Int, //
](a: SIMD[dtype, width], b: SIMD[dtype, width], c: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns `a * b + c`. WebAssembly may round the product before it adds."""
    return a.fma(b, c)


@always_inline
def modf[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> Tuple[SIMD[dtype, width], SIMD[dtype, width]]:
    """Returns the whole part and the fraction, both with the sign of `x`."""
    return (trunc(x), copysign(x.eq(trunc(x)).select(SIMD[dtype, width](0), x - trunc(x)), x))


@always_inline
def sqrt[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the square root. That of an integer is rounded down, or 0 if the integer is negative.

    ```mojo
    from std.math import sqrt

    print(sqrt(2.0), sqrt(17))
    ```

    ```output
    1.4142135623730951 4
    ```
    """
    comptime if dtype.is_floating_point():
        return __from_fields[SIMD[dtype, width]](__mlir_op.`pop.sqrt`(x._mlir_value))
    else:
        var roots = x
        for i in range(width):
            roots[i] = _integer_sqrt(x[i])
        return roots


def _integer_sqrt[dtype: DType, //](x: Scalar[dtype]) -> Scalar[dtype]:
    """By Newton's method, which descends from a root that is too large."""
    if x <= 0:
        return 0
    var root = Scalar[dtype](1) << ((bit_width(x) + 1) >> 1)
    while x // root < root:
        root = (root + x // root) >> 1
    return root


@always_inline
def rsqrt[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns `1 / sqrt(x)`."""
    return 1 / sqrt(x)


@always_inline
def recip[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns `1 / x`."""
    return 1 / x


def isclose[dtype: DType, width: Int, //, *, symmetrical: Bool = True](
    a: SIMD[dtype, width],
    b: SIMD[dtype, width],
    *,
    atol: Float64 = 1e-08,
    rtol: Float64 = 1e-05,
    equal_nan: Bool = False,
) -> SIMD[DType.bool, width]:
    """Tells where two floats agree within tolerances. An infinity is close only to itself.

    They may differ by the larger of `atol` and `rtol` times the larger magnitude or, if not `symmetrical`, by
    `atol + rtol * abs(b)`.
    """
    comptime if not dtype.is_floating_point():
        return a.eq(b)
    var absolute = SIMD[dtype, width](atol.cast[dtype]())
    var relative = SIMD[dtype, width](rtol.cast[dtype]())
    var allowed = max(absolute, relative * max(abs(a), abs(b))) if symmetrical else absolute + relative * abs(b)
    var close = a.eq(b) | (isfinite(a) & isfinite(b) & abs(a - b).le(allowed))
    return close | (isnan(a) & isnan(b)) if equal_nan else close


@always_inline
def iota[dtype: DType, width: Int](offset: Scalar[dtype] = 0) -> SIMD[dtype, width]:
    """Returns the vector `offset`, `offset + 1`, and so on."""
    return __from_fields[SIMD[dtype, width]](__mlir_op.`pop.simd.iota`[_type=SIMD[dtype, width]._Raw]()) + offset


def iota[dtype: DType, //](buff: Pointer[mut=True, Scalar[dtype], _], len: Int, offset: Int = 0):
    """Fills memory with `offset`, `offset + 1`, and so on."""
    for i in range(len):
        buff[unsafe_offset=i] = Scalar[dtype](offset + i)


def iota[dtype: DType, //](span: Span[mut=True, Scalar[dtype], _], offset: Int = 0):
    """Fills a span with `offset`, `offset + 1`, and so on."""
    iota(span.unsafe_ptr(), len(span), offset)
