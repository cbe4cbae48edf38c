"""Vectors of complex numbers, stored as one vector of real parts and one of imaginary parts."""

from math import abs, sqrt

alias ComplexFloat32 = ComplexSIMD[DType.float32, 1]
"""A complex number with 32-bit parts."""

alias ComplexFloat64 = ComplexSIMD[DType.float64, 1]
"""A complex number with 64-bit parts."""


@register_passable("trivial")
struct ComplexSIMD[type: DType, size: Int](Stringable, CollectionElement):
    """`size` complex numbers whose parts have the type `type`."""

    var re: SIMD[type, size]
    """The real parts."""
    var im: SIMD[type, size]
    """The imaginary parts."""

    @always_inline
    fn __init__(re: SIMD[type, size], im: SIMD[type, size]) -> Self:
        """Makes `re + im * i`."""
        return Self {re: re, im: im}

    @always_inline
    fn __init__(re: SIMD[type, size]) -> Self:
        """Converts a real number."""
        return Self(re, 0)

    @always_inline
    fn __neg__(self) -> Self:
        """Negates both parts."""
        return Self(-self.re, -self.im)

    @always_inline
    fn __add__(self, other: Self) -> Self:
        """Returns the sum."""
        return Self(self.re + other.re, self.im + other.im)

    @always_inline
    fn __add__(self, real: SIMD[type, size]) -> Self:
        """Adds a real number."""
        return Self(self.re + real, self.im)

    @always_inline
    fn __radd__(self, real: SIMD[type, size]) -> Self:
        """Adds a real number."""
        return self + real

    @always_inline
    fn __sub__(self, other: Self) -> Self:
        """Returns the difference."""
        return Self(self.re - other.re, self.im - other.im)

    @always_inline
    fn __sub__(self, real: SIMD[type, size]) -> Self:
        """Subtracts a real number."""
        return Self(self.re - real, self.im)

    @always_inline
    fn __rsub__(self, real: SIMD[type, size]) -> Self:
        """Subtracts from a real number."""
        return -self + real

    @always_inline
    fn __mul__(self, other: Self) -> Self:
        """Returns the product."""
        return Self(self.re * other.re - self.im * other.im, self.re * other.im + self.im * other.re)

    @always_inline
    fn __mul__(self, factor: SIMD[type, size]) -> Self:
        """Scales by a real number."""
        return Self(self.re * factor, self.im * factor)

    @always_inline
    fn __rmul__(self, factor: SIMD[type, size]) -> Self:
        """Scales by a real number."""
        return self * factor

    @always_inline
    fn __truediv__(self, other: Self) -> Self:
        """Returns the quotient. The divisor's squared norm must not overflow."""
        return self * other.conjugate() / other.squared_norm()

    @always_inline
    fn __truediv__(self, divisor: SIMD[type, size]) -> Self:
        """Divides by a real number."""
        return Self(self.re / divisor, self.im / divisor)

    @always_inline
    fn __eq__(self, other: Self) -> SIMD[DType.bool, size]:
        """Tells where both parts are equal."""
        return (self.re == other.re) & (self.im == other.im)

    @always_inline
    fn __ne__(self, other: Self) -> SIMD[DType.bool, size]:
        """Tells where either part differs."""
        return ~(self == other)

    @always_inline
    fn conjugate(self) -> Self:
        """Negates the imaginary part."""
        return Self(self.re, -self.im)

    @always_inline
    fn squared_norm(self) -> SIMD[type, size]:
        """Returns `re^2 + im^2`."""
        return self.re.fma(self.re, self.im * self.im)

    @always_inline
    fn norm(self) -> SIMD[type, size]:
        """Returns the magnitude: the square root of `squared_norm()`."""
        return sqrt(self.squared_norm())

    @always_inline
    fn fma(self, factor: Self, addend: Self) -> Self:
        """Returns `self * factor + addend`."""
        return self * factor + addend

    @always_inline
    fn squared_add(self, addend: Self) -> Self:
        """Returns `self * self + addend`, with one multiplication fewer."""
        let re = self.re.fma(self.re, addend.re - self.im * self.im)
        return Self(re, self.re.fma(self.im + self.im, addend.im))

    fn __str__(self) -> String:
        """Formats as `1.0 + 2.0i`, leaving out a zero imaginary part. Several numbers go in brackets."""
        var text = String()
        for lane in range(size):
            if lane > 0:
                text += ", "
            text += self.re[lane].__str__()
            if self.im[lane] != 0:
                text += String(" - " if self.im[lane] < 0 else " + ") + abs(self.im[lane]).__str__() + "i"
        return text if size == 1 else String("[") + text + "]"
