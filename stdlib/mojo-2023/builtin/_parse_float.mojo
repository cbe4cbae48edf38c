"""Finds the float nearest to a decimal number, with no error but the final rounding."""

from memory.unsafe import bitcast

alias _LIMB_BITS = 32
alias _MANTISSA_BITS = 52
alias _LEAST_EXPONENT = -1074
alias _INFINITY_BITS = 0x7FF << _MANTISSA_BITS


fn _nearest_float(digits: String, tens: Int) -> Float64:
    """Returns `digits * 10 ** tens`. The digits have no leading zero."""
    if not digits or len(digits) + tens < -330:
        return 0
    if len(digits) + tens > 310:
        return Float64(1) / 0

    var number = _Natural()
    for i in range(len(digits)):
        number.multiply_add(10, digits._buffer[i].to_int() - ord("0"))
    if len(digits) <= 15 and tens.__abs__() <= 22:
        # Both operands are exact, so the one operation rounds correctly.
        let exact = Float64(number.bits_from(0))
        return exact * Float64(10) ** tens if tens >= 0 else exact / Float64(10) ** -tens

    # Dividing by ten loses under four bits, so this scale leaves more bits than a mantissa has.
    let scale = 64 + 4 * max(-tens, 0)
    for _ in range(scale):
        number.multiply_add(2, 0)
    for _ in range(tens):
        number.multiply_add(10, 0)
    var is_inexact = False
    for _ in range(-tens):
        is_inexact |= number.divide(10) != 0
    return _rounded(number, -scale, is_inexact)


fn _rounded(number: _Natural, twos: Int, is_inexact: Bool) -> Float64:
    """Rounds `number * 2 ** twos`, or a little more if `is_inexact`, with ties to even."""
    let dropped = max(number.bit_length() - _MANTISSA_BITS - 1, _LEAST_EXPONENT - twos)
    var mantissa = number.bits_from(dropped)
    var is_above_half = is_inexact
    for i in range(dropped - 1):
        is_above_half |= number.bit(i) == 1
    if number.bit(dropped - 1) == 1 and (is_above_half or mantissa & 1 == 1):
        mantissa += 1
    # The mantissa's leading bit carries into the exponent, which is right for subnormal numbers too.
    let exponent = min(dropped + twos - _LEAST_EXPONENT, 0x7FF)
    let bits = (UInt64(exponent) << _MANTISSA_BITS) + mantissa
    return bitcast[DType.float64, 1](bits.min(_INFINITY_BITS))


struct _Natural:
    """An unsigned integer of any size, lowest limb first."""

    var limbs: List[Int]

    fn __init__(inout self):
        self.limbs = List[Int]()

    fn multiply_add(inout self, factor: Int, addend: Int):
        var carry = addend
        for i in range(len(self.limbs)):
            carry += self.limbs[i] * factor
            self.limbs[i] = carry & ((1 << _LIMB_BITS) - 1)
            carry >>= _LIMB_BITS
        if carry != 0:
            self.limbs.append(carry)

    fn divide(inout self, divisor: Int) -> Int:
        """Returns the remainder."""
        var rest = 0
        for i in reversed(range(len(self.limbs))):
            rest = rest << _LIMB_BITS | self.limbs[i]
            self.limbs[i] = rest // divisor
            rest %= divisor
        return rest

    fn bit(self, position: Int) -> Int:
        let limb = position // _LIMB_BITS
        return (self.limbs[limb] >> (position % _LIMB_BITS)) & 1 if limb < len(self.limbs) else 0

    fn bit_length(self) -> Int:
        var length = len(self.limbs) * _LIMB_BITS
        while length > 0 and self.bit(length - 1) == 0:
            length -= 1
        return length

    fn bits_from(self, position: Int) -> Int:
        """Returns the number shifted right by `position`, which must leave it small enough for an `Int`."""
        var result = 0
        for i in reversed(range(position, self.bit_length())):
            result = result << 1 | self.bit(i)
        return result
