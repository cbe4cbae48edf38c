"""`math.h`, for `double`. A `float` converts on the way in and out, which serves the names that end in `f`."""

import math as mojo_math


fn sqrt(x: Float64) -> Float64:
    return mojo_math.sqrt(x)


fn cbrt(x: Float64) -> Float64:
    return mojo_math.cbrt(x)


fn exp(x: Float64) -> Float64:
    return mojo_math.exp(x)


fn exp2(x: Float64) -> Float64:
    return mojo_math.exp2(x)


fn log(x: Float64) -> Float64:
    return mojo_math.log(x)


fn log2(x: Float64) -> Float64:
    return mojo_math.log2(x)


fn log10(x: Float64) -> Float64:
    return mojo_math.log10(x)


fn sin(x: Float64) -> Float64:
    return mojo_math.sin(x)


fn cos(x: Float64) -> Float64:
    return mojo_math.cos(x)


fn tan(x: Float64) -> Float64:
    return mojo_math.tan(x)


fn asin(x: Float64) -> Float64:
    return mojo_math.asin(x)


fn acos(x: Float64) -> Float64:
    return mojo_math.acos(x)


fn atan(x: Float64) -> Float64:
    return mojo_math.atan(x)


fn sinh(x: Float64) -> Float64:
    return mojo_math.sinh(x)


fn cosh(x: Float64) -> Float64:
    return mojo_math.cosh(x)


fn tanh(x: Float64) -> Float64:
    return mojo_math.tanh(x)


fn floor(x: Float64) -> Float64:
    return mojo_math.floor(x)


fn ceil(x: Float64) -> Float64:
    return mojo_math.ceil(x)


fn trunc(x: Float64) -> Float64:
    return mojo_math.trunc(x)


fn round(x: Float64) -> Float64:
    return mojo_math.round(x)


fn fabs(x: Float64) -> Float64:
    return mojo_math.abs(x)


fn pow(x: Float64, y: Float64) -> Float64:
    return mojo_math.pow(x, y)


fn atan2(x: Float64, y: Float64) -> Float64:
    return mojo_math.atan2(x, y)


fn hypot(x: Float64, y: Float64) -> Float64:
    return mojo_math.hypot(x, y)


fn acosh(x: Float64) -> Float64:
    return mojo_math.acosh(x)


fn asinh(x: Float64) -> Float64:
    return mojo_math.asinh(x)


fn atanh(x: Float64) -> Float64:
    return mojo_math.atanh(x)


fn erf(x: Float64) -> Float64:
    return mojo_math.erf(x)


fn erfc(x: Float64) -> Float64:
    return mojo_math.erfc(x)


fn expm1(x: Float64) -> Float64:
    return mojo_math.expm1(x)


fn lgamma(x: Float64) -> Float64:
    return mojo_math.lgamma(x)


fn log1p(x: Float64) -> Float64:
    return mojo_math.log1p(x)


fn logb(x: Float64) -> Float64:
    return mojo_math.logb(x)


fn nearbyint(x: Float64) -> Float64:
    return mojo_math.nearbyint(x)


fn rint(x: Float64) -> Float64:
    return mojo_math.rint(x)


fn tgamma(x: Float64) -> Float64:
    return mojo_math.tgamma(x)


fn j0(x: Float64) -> Float64:
    return mojo_math.j0(x)


fn j1(x: Float64) -> Float64:
    return mojo_math.j1(x)


fn y0(x: Float64) -> Float64:
    return mojo_math.y0(x)


fn y1(x: Float64) -> Float64:
    return mojo_math.y1(x)


fn copysign(x: Float64, y: Float64) -> Float64:
    return mojo_math.copysign(x, y)


fn fmod(x: Float64, y: Float64) -> Float64:
    return mojo_math.fmod(x, y)


fn nextafter(x: Float64, y: Float64) -> Float64:
    return mojo_math.nextafter(x, y)


fn remainder(x: Float64, y: Float64) -> Float64:
    return mojo_math.remainder(x, y)


fn ldexp(x: Float64, exponent: Int32) -> Float64:
    return mojo_math.ldexp(x, exponent)
