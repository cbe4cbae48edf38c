"""The parts of a floating-point number."""

from ._ieee import bits_type, exponent_bias, fraction_width, reinterpret, to_bits


struct FPUtils[type: DType]:
    """Reads and writes the sign, the exponent and the mantissa of floats of one type."""

    alias integral_type = bits_type[type]()
    """The integer type of the same width."""

    @staticmethod
    fn mantissa_width() -> Int:
        """Returns how many bits the mantissa stores."""
        return fraction_width[type]()

    @staticmethod
    fn exponent_width() -> Int:
        """Returns how many bits the exponent has."""
        return type.bitwidth() - Self.mantissa_width() - 1

    @staticmethod
    fn exponent_bias() -> Int:
        """Returns what is added to an exponent before it is stored."""
        return exponent_bias[type]()

    @staticmethod
    fn max_exponent() -> Int:
        """Returns the largest exponent of a finite number."""
        return exponent_bias[type]()

    @staticmethod
    fn mantissa_mask() -> Int:
        """Returns the bits of the mantissa."""
        return (1 << Self.mantissa_width()) - 1

    @staticmethod
    fn exponent_mask() -> Int:
        """Returns the bits of the exponent."""
        return ((1 << Self.exponent_width()) - 1) << Self.mantissa_width()

    @staticmethod
    fn sign_mask() -> Int:
        """Returns the bit of the sign."""
        return 1 << (type.bitwidth() - 1)

    @staticmethod
    fn bitcast_to_integer(value: SIMD[type, 1]) -> Int:
        """Returns the bits of a float."""
        return to_bits(value).to_int()

    @staticmethod
    fn bitcast_from_integer(bits: Int) -> SIMD[type, 1]:
        """Returns the float with these bits."""
        return reinterpret[type](SIMD[Self.integral_type, 1](bits))

    @staticmethod
    fn get_sign(value: SIMD[type, 1]) -> Bool:
        """Whether the sign bit is set."""
        return Self.bitcast_to_integer(value) & Self.sign_mask() != 0

    @staticmethod
    fn get_exponent(value: SIMD[type, 1]) -> Int:
        """Returns the exponent as it is stored."""
        return (Self.bitcast_to_integer(value) & Self.exponent_mask()) >> Self.mantissa_width()

    @staticmethod
    fn get_exponent_without_bias(value: SIMD[type, 1]) -> Int:
        """Returns the power of two that the stored exponent stands for."""
        return Self.get_exponent(value) - Self.exponent_bias()

    @staticmethod
    fn get_mantissa(value: SIMD[type, 1]) -> Int:
        """Returns the mantissa as it is stored."""
        return Self.bitcast_to_integer(value) & Self.mantissa_mask()

    @staticmethod
    fn pack(sign: Bool, exponent: Int, mantissa: Int) -> SIMD[type, 1]:
        """Returns the float with these stored parts."""
        let magnitude = (exponent << Self.mantissa_width()) & Self.exponent_mask() | mantissa & Self.mantissa_mask()
        return Self.bitcast_from_integer(magnitude | (Self.sign_mask() if sign else 0))
