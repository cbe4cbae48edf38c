"""Polynomials."""


@always_inline
def polynomial_evaluate[
    dtype: DType, width: Int, //, coefficients: List[Scalar[dtype]]
](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Evaluates a polynomial whose coefficients start with the constant term, by Horner's rule."""
    var result = SIMD[dtype, width](0)
    comptime for i in range(len(coefficients)):
        comptime coefficient = coefficients[len(coefficients) - 1 - i]
        result = SIMD[dtype, width](coefficient) if i == 0 else result.fma(x, coefficient)
    return result
