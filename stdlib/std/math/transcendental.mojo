"""Exponentials, logarithms, trigonometry and special functions of floats. Each works on every lane."""

import _core.math.math as core
from std._bridge import core_int, from_core, to_core


@always_inline
def exp[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns e^x."""
    return from_core[dtype, width](core.exp(to_core(x)))


@__by_shape
trait _Expable:
    def __exp__(self) -> Self:
        ...


@__fallback
@always_inline
def exp[T: _Expable, //](x: T) -> T:
    """Returns e^x of a value that has `__exp__`, such as a complex number."""
    return x.__exp__()


@always_inline
def exp2[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns 2^x."""
    return from_core[dtype, width](core.exp2(to_core(x)))


@always_inline
def expm1[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns e^x - 1, which stays accurate near zero."""
    return from_core[dtype, width](core.expm1(to_core(x)))


@always_inline
def log[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the natural logarithm."""
    return from_core[dtype, width](core.log(to_core(x)))


@always_inline
def log2[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the logarithm in base 2."""
    return from_core[dtype, width](core.log2(to_core(x)))


@always_inline
def log10[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the logarithm in base 10."""
    return from_core[dtype, width](core.log10(to_core(x)))


@always_inline
def log1p[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns log(1 + x), which stays accurate near zero."""
    return from_core[dtype, width](core.log1p(to_core(x)))


@always_inline
def logb[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns floor(log2(abs(x))), exactly."""
    return from_core[dtype, width](core.logb(to_core(x)))


@always_inline
def sin[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the sine of an angle in radians."""
    return from_core[dtype, width](core.sin(to_core(x)))


@always_inline
def cos[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the cosine of an angle in radians."""
    return from_core[dtype, width](core.cos(to_core(x)))


@always_inline
def tan[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the tangent of an angle in radians."""
    return from_core[dtype, width](core.tan(to_core(x)))


@always_inline
def asin[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the inverse sine."""
    return from_core[dtype, width](core.asin(to_core(x)))


@always_inline
def acos[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the inverse cosine."""
    return from_core[dtype, width](core.acos(to_core(x)))


@always_inline
def atan[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the inverse tangent."""
    return from_core[dtype, width](core.atan(to_core(x)))


@always_inline
def sinh[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the hyperbolic sine."""
    return from_core[dtype, width](core.sinh(to_core(x)))


@always_inline
def cosh[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the hyperbolic cosine."""
    return from_core[dtype, width](core.cosh(to_core(x)))


@always_inline
def tanh[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the hyperbolic tangent."""
    return from_core[dtype, width](core.tanh(to_core(x)))


@always_inline
def asinh[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the inverse hyperbolic sine."""
    return from_core[dtype, width](core.asinh(to_core(x)))


@always_inline
def acosh[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the inverse hyperbolic cosine."""
    return from_core[dtype, width](core.acosh(to_core(x)))


@always_inline
def atanh[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the inverse hyperbolic tangent."""
    return from_core[dtype, width](core.atanh(to_core(x)))


@always_inline
def cbrt[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the cube root."""
    return from_core[dtype, width](core.cbrt(to_core(x)))


@always_inline
def erf[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the error function."""
    return from_core[dtype, width](core.erf(to_core(x)))


@always_inline
def erfc[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns 1 - erf(x), which stays accurate for large x."""
    return from_core[dtype, width](core.erfc(to_core(x)))


@always_inline
def gamma[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the gamma function."""
    return from_core[dtype, width](core.gamma(to_core(x)))


@always_inline
def lgamma[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the logarithm of the gamma function's magnitude."""
    return from_core[dtype, width](core.lgamma(to_core(x)))


@always_inline
def j0[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the Bessel function of the first kind and order 0."""
    return from_core[dtype, width](core.j0(to_core(x)))


@always_inline
def j1[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the Bessel function of the first kind and order 1."""
    return from_core[dtype, width](core.j1(to_core(x)))


@always_inline
def y0[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the Bessel function of the second kind and order 0."""
    return from_core[dtype, width](core.y0(to_core(x)))


@always_inline
def y1[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the Bessel function of the second kind and order 1."""
    return from_core[dtype, width](core.y1(to_core(x)))


@always_inline
def ulp[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the spacing of floats at the magnitude of x."""
    return from_core[dtype, width](core.ulp(to_core(x)))


@always_inline
def atan2[dtype: DType, width: Int, //](y: SIMD[dtype, width], x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the angle of the point (x, y), from -pi to pi."""
    return from_core[dtype, width](core.atan2(to_core(y), to_core(x)))


@always_inline
def hypot[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns sqrt(x * x + y * y), without overflowing on the way."""
    return from_core[dtype, width](core.hypot(to_core(x), to_core(y)))


@always_inline
def remainder[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns x less the nearest multiple of y."""
    return from_core[dtype, width](core.remainder(to_core(x), to_core(y)))


@always_inline
def fmod[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the remainder of x / y that has the sign of x."""
    return from_core[dtype, width](core.fmod(to_core(x), to_core(y)))


@always_inline
def scalb[dtype: DType, width: Int, //](x: SIMD[dtype, width], exponent: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns x * 2^exponent."""
    return from_core[dtype, width](core.scalb(to_core(x), to_core(exponent)))


@always_inline
def ldexp[dtype: DType, width: Int, //](x: SIMD[dtype, width], exp: SIMD[DType.int32, width]) -> SIMD[dtype, width]:
    """Returns x * 2^exp."""
    return from_core[dtype, width](core.ldexp(to_core(x), to_core(exp)))


@always_inline
def scalbn[dtype: DType, width: Int, //](x: SIMD[dtype, width], n: SIMD[DType.int32, width]) -> SIMD[dtype, width]:
    """Returns x * 2^n."""
    return ldexp(x, n)


@always_inline
def frexp[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> Tuple[SIMD[dtype, width], SIMD[dtype, width]]:
    """Returns a mantissa of magnitude in [0.5, 1) and an exponent, with x = mantissa * 2^exponent."""
    var parts = core.frexp(to_core(x))
    return (from_core[dtype, width](parts[core_int(0)]), from_core[dtype, width](parts[core_int(1)]))
