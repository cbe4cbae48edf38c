"""The extreme and special values of each numeric type, and the bits of floats."""

import _core.math.floating as core
from std._bridge import from_core, to_core
from std.builtin.dtype import _integral_type_of, _unsigned_integral_type_of
from std.sys.info import bit_width_of


@always_inline
def inf[dtype: DType]() -> Scalar[dtype]:
    """Returns positive infinity of a float type."""
    comptime assert dtype.is_floating_point(), "only a float type has this value"
    return Scalar[dtype].MAX


@always_inline
def neg_inf[dtype: DType]() -> Scalar[dtype]:
    """Returns negative infinity of a float type."""
    return -inf[dtype]()


@always_inline
def nan[dtype: DType]() -> Scalar[dtype]:
    """Returns a quiet NaN of a float type."""
    comptime assert dtype.is_floating_point(), "only a float type has this value"
    comptime if dtype._is_byte_float():
        return nan[DType.float32]().cast[dtype]()
    else:
        return FPUtils[dtype].bitcast_from_integer(FPUtils[dtype].quiet_nan_mask())


@always_inline
def max_finite[dtype: DType]() -> Scalar[dtype]:
    """Returns the largest finite value of a type."""
    return Scalar[dtype].MAX_FINITE


@always_inline
def min_finite[dtype: DType]() -> Scalar[dtype]:
    """Returns the lowest finite value of a type: the most negative, not the closest to zero."""
    return Scalar[dtype].MIN_FINITE


@always_inline
def max_or_inf[dtype: DType]() -> Scalar[dtype]:
    """Returns infinity for a float type, and otherwise the type's largest value."""
    return Scalar[dtype].MAX


@always_inline
def min_or_neg_inf[dtype: DType]() -> Scalar[dtype]:
    """Returns negative infinity for a float type, and otherwise the type's lowest value."""
    return Scalar[dtype].MIN


@always_inline
def isnan[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Tells which lanes are NaN."""
    return val.ne(val)


@always_inline
def isinf[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Tells which lanes are positive or negative infinity."""
    return val.gt(SIMD[dtype, width].MAX_FINITE) | val.lt(SIMD[dtype, width].MIN_FINITE)


@always_inline
def isfinite[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Tells which lanes are neither infinite nor NaN."""
    return val.le(SIMD[dtype, width].MAX_FINITE) & val.ge(SIMD[dtype, width].MIN_FINITE)


@always_inline
def nextafter[dtype: DType, width: Int, //](arg0: SIMD[dtype, width], arg1: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the float next to `arg0` in the direction of `arg1`."""
    return from_core[dtype, width](core.nextafter(to_core(arg0), to_core(arg1)))


@always_inline
def get_accum_type[dtype: DType, *, preferred_accum_type: DType = DType.float32]() -> DType:
    """Returns the type in which to sum values: `preferred_accum_type` for 16-bit floats, and otherwise their own."""
    return preferred_accum_type if dtype.is_half_float() else dtype


struct FPUtils[dtype: DType]:
    """Takes the sign, exponent and mantissa of a float apart, and puts them together."""

    comptime integral_type = _integral_type_of[Self.dtype]()
    """The signed integer type of the same width."""
    comptime uint_type = _unsigned_integral_type_of[Self.dtype]()
    """The unsigned integer type of the same width."""

    @staticmethod
    @always_inline
    def mantissa_width() -> Int:
        """Returns the number of bits that the mantissa stores."""
        return DType.mantissa_width[Self.dtype]()

    @staticmethod
    @always_inline
    def exponent_width() -> Int:
        """Returns the number of bits of the exponent."""
        return DType.exponent_width[Self.dtype]()

    @staticmethod
    @always_inline
    def exponent_bias() -> Int:
        """Returns what is added to an exponent to store it."""
        return DType.exponent_bias[Self.dtype]()

    @staticmethod
    @always_inline
    def max_exponent() -> Int:
        """Returns the exponent of the least power of two that overflows."""
        return DType.max_exponent[Self.dtype]()

    @staticmethod
    @always_inline
    def mantissa_mask() -> Int:
        """Returns the bits of the mantissa."""
        return (1 << Self.mantissa_width()) - 1

    @staticmethod
    @always_inline
    def sign_mask() -> Int:
        """Returns the bit of the sign."""
        return 1 << (bit_width_of[Self.dtype]() - 1)

    @staticmethod
    @always_inline
    def exponent_mask() -> Int:
        """Returns the bits of the exponent."""
        return ((1 << Self.exponent_width()) - 1) << Self.mantissa_width()

    @staticmethod
    @always_inline
    def exponent_mantissa_mask() -> Int:
        """Returns all bits but the sign."""
        return Self.exponent_mask() | Self.mantissa_mask()

    @staticmethod
    @always_inline
    def quiet_nan_mask() -> Int:
        """Returns the bits of a quiet NaN."""
        return Self.exponent_mask() | 1 << (Self.mantissa_width() - 1)

    @staticmethod
    @always_inline
    def bitcast_to_uint(value: Scalar[Self.dtype]) -> Scalar[Self.uint_type]:
        """Returns the bits, unsigned."""
        return value.to_bits[Self.uint_type]()

    @staticmethod
    @always_inline
    def bitcast_to_integer(value: Scalar[Self.dtype]) -> Int:
        """Returns the bits, signed."""
        return Int(Self.bitcast_to_uint(value).cast[Self.integral_type]())

    @staticmethod
    @always_inline
    def bitcast_from_integer(value: Int) -> Scalar[Self.dtype]:
        """Returns the float with these bits."""
        return Scalar[Self.dtype](from_bits=Scalar[Self.uint_type](value))

    @staticmethod
    @always_inline
    def get_sign(value: Scalar[Self.dtype]) -> Bool:
        """Whether the sign bit is set."""
        return Self.bitcast_to_integer(value) < 0

    @staticmethod
    @always_inline
    def get_exponent_biased(value: Scalar[Self.dtype]) -> Int:
        """Returns the exponent as it is stored."""
        return (Self.bitcast_to_integer(value) & Self.exponent_mask()) >> Self.mantissa_width()

    @staticmethod
    @always_inline
    def get_exponent(value: Scalar[Self.dtype]) -> Int:
        """Returns the exponent, less its bias."""
        return Self.get_exponent_biased(value) - Self.exponent_bias()

    @staticmethod
    @always_inline
    def get_mantissa(value: Scalar[Self.dtype]) -> Int:
        """Returns the mantissa as it is stored."""
        return Self.bitcast_to_integer(value) & Self.mantissa_mask()

    @staticmethod
    @always_inline
    def get_mantissa_uint(value: Scalar[Self.dtype]) -> Scalar[Self.uint_type]:
        """Returns the mantissa as it is stored, unsigned."""
        return Scalar[Self.uint_type](Self.get_mantissa(value))

    @staticmethod
    @always_inline
    def set_sign(value: Scalar[Self.dtype], sign: Bool) -> Scalar[Self.dtype]:
        """Replaces the sign bit."""
        return Self._replace(value, Self.sign_mask(), -Int(sign))

    @staticmethod
    @always_inline
    def set_exponent(value: Scalar[Self.dtype], exponent: Int) -> Scalar[Self.dtype]:
        """Replaces the stored exponent."""
        return Self._replace(value, Self.exponent_mask(), exponent << Self.mantissa_width())

    @staticmethod
    @always_inline
    def set_mantissa(value: Scalar[Self.dtype], mantissa: Int) -> Scalar[Self.dtype]:
        """Replaces the stored mantissa."""
        return Self._replace(value, Self.mantissa_mask(), mantissa)

    @staticmethod
    @always_inline
    def pack(sign: Bool, exponent: Int, mantissa: Int) -> Scalar[Self.dtype]:
        """Makes a float from its stored parts."""
        return Self.set_mantissa(Self.set_exponent(Self.set_sign(0, sign), exponent), mantissa)

    @staticmethod
    @always_inline
    def _replace(value: Scalar[Self.dtype], mask: Int, bits: Int) -> Scalar[Self.dtype]:
        return Self.bitcast_from_integer(Self.bitcast_to_integer(value) & ~mask | bits & mask)
