"""Complex numbers."""

from std.math import cos, exp, hypot, sin

comptime ComplexScalar = ComplexSIMD[_, 1]
"""One complex number, as in `ComplexScalar[DType.float32]`."""
comptime ComplexFloat32 = ComplexSIMD[DType.float32, 1]
"""A complex number of two `Float32`s."""
comptime ComplexFloat64 = ComplexSIMD[DType.float64, 1]
"""A complex number of two `Float64`s."""


struct ComplexSIMD[dtype: DType, size: Int](Equatable, TrivialRegisterPassable, Writable):
    """A vector of complex numbers.

    ```mojo
    from std.complex import ComplexFloat64

    var z = ComplexFloat64(3, 4)
    print(z * z, z.norm())
    ```

    ```output
    -7.0 + 24.0i 5.0
    ```
    """

    comptime type = Self.dtype
    """The type of each part's lanes."""
    comptime element_type = SIMD[Self.dtype, Self.size]
    """The type of each part."""

    var re: SIMD[Self.dtype, Self.size]
    """The real part."""
    var im: SIMD[Self.dtype, Self.size]
    """The imaginary part."""

    @always_inline
    def __init__(out self, re: Self.element_type, im: Self.element_type = 0):
        """Makes the number `re + im * i`."""
        self.re = re
        self.im = im

    def __init__(out self, *, from_interleaved: SIMD[Self.dtype, 2 * Self.size]):
        """Takes real and imaginary parts in turn."""
        var parts = from_interleaved.deinterleave()
        self = Self(rebind[Self.element_type](parts[0]), rebind[Self.element_type](parts[1]))

    def __init__(out self, *, from_deinterleaved: SIMD[Self.dtype, 2 * Self.size]):
        """Takes all the real parts, and then all the imaginary ones."""
        var both = from_deinterleaved
        self = Self(both.slice[Self.size](), both.slice[Self.size, offset=Self.size]())

    def write_to(self, mut writer: Some[Writer]):
        """Writes each number as `1.0 + 2.0i`, leaving out an imaginary part of zero."""
        for i in range(Self.size):
            if Self.size > 1:
                writer.write(", " if i > 0 else "[")
            writer.write(self.re[i])
            if self.im[i] != 0:
                writer.write(" + ", self.im[i], "i")
        if Self.size > 1:
            writer.write("]")

    @always_inline
    def __add__(self, rhs: Self) -> Self:
        """Returns the sum."""
        return Self(self.re + rhs.re, self.im + rhs.im)

    @always_inline
    def __sub__(self, rhs: Self) -> Self:
        """Returns the difference."""
        return Self(self.re - rhs.re, self.im - rhs.im)

    @always_inline
    def __mul__(self, rhs: Self) -> Self:
        """Returns the product."""
        return Self(self.re * rhs.re - self.im * rhs.im, self.re * rhs.im + self.im * rhs.re)

    @always_inline
    def __mul__(self, rhs: Scalar[Self.dtype]) -> Self:
        """Scales both parts."""
        return Self(self.re * rhs, self.im * rhs)

    @always_inline
    def __rmul__(self, lhs: Scalar[Self.dtype]) -> Self:
        """Scales both parts."""
        return self * lhs

    @always_inline
    def __truediv__(self, rhs: Self) -> Self:
        """Returns the quotient."""
        var product = self * rhs.conj()
        return Self(product.re / rhs.squared_norm(), product.im / rhs.squared_norm())

    @always_inline
    def __iadd__(mut self, rhs: Self):
        """Adds `rhs`."""
        self = self + rhs

    @always_inline
    def __isub__(mut self, rhs: Self):
        """Subtracts `rhs`."""
        self = self - rhs

    @always_inline
    def __imul__(mut self, rhs: Self):
        """Multiplies by `rhs`."""
        self = self * rhs

    @always_inline
    def __imul__(mut self, rhs: Scalar[Self.dtype]):
        """Scales both parts."""
        self = self * rhs

    @always_inline
    def __neg__(self) -> Self:
        """Negates both parts."""
        return Self(-self.re, -self.im)

    @always_inline
    def __abs__(self) -> Self.element_type:
        """Returns the magnitude."""
        return self.norm()

    def __exp__(self) -> Self:
        """Returns e to this power."""
        var magnitude = exp(self.re)
        return Self(magnitude * cos(self.im), magnitude * sin(self.im))

    @always_inline
    def conj(self) -> Self:
        """Negates the imaginary part."""
        return Self(self.re, -self.im)

    @always_inline
    def norm(self) -> Self.element_type:
        """Returns the magnitude."""
        return hypot(self.re, self.im)

    @always_inline
    def squared_norm(self) -> Self.element_type:
        """Returns the square of the magnitude."""
        return self.re * self.re + self.im * self.im

    @always_inline
    def fma(self, b: Self, c: Self) -> Self:
        """Returns `self * b + c`."""
        return self * b + c

    @always_inline
    def squared_add(self, c: Self) -> Self:
        """Returns `self * self + c`."""
        return Self(self.re * self.re - self.im * self.im + c.re, (self.re + self.re) * self.im + c.im)


@always_inline
def abs[dtype: DType, size: Int, //](x: ComplexSIMD[dtype, size]) -> SIMD[dtype, size]:
    """Returns the magnitude of a complex number."""
    return x.norm()
