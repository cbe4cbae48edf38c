"""Evaluates polynomials whose coefficients are known at compile time."""


@always_inline
fn polynomial_evaluate[size: Int, type: DType, coefficients: VariadicList[SIMD[type, size]]](
    x: SIMD[type, size]
) -> SIMD[type, size]:
    """Returns `coefficients[0] + coefficients[1] * x + coefficients[2] * x^2 + ...`, by Horner's rule."""
    constrained[len(coefficients) > 0, "a polynomial needs at least one coefficient"]()
    return _horner[0, size, type, coefficients](x)


@always_inline
fn _horner[degree: Int, size: Int, type: DType, coefficients: VariadicList[SIMD[type, size]]](
    x: SIMD[type, size]
) -> SIMD[type, size]:
    alias coefficient = coefficients[degree]

    @parameter
    if degree == len(coefficients) - 1:
        return coefficient
    else:
        return _horner[degree + 1, size, type, coefficients](x).fma(x, coefficient)
