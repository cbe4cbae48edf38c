"""The random numbers that strategies draw."""

from std.builtin.dtype import _unsigned_integral_type_of
from std.random import Random


struct Rng(Movable):
    """A stream that depends only on its seed."""

    var _stream: Random[]

    def __init__(out self, *, seed: Int):
        """Starts a stream."""
        self._stream = {seed = UInt64(seed)}

    def rand_bool(mut self, *, true_probability: Float64 = 0.5) raises -> Bool:
        """Returns `True` with that probability."""
        return self._fraction() < true_probability

    def rand_scalar[
        dtype: DType
    ](
        mut self, *, min: Scalar[dtype] = Scalar[dtype].MIN_FINITE, max: Scalar[dtype] = Scalar[dtype].MAX_FINITE
    ) raises -> Scalar[dtype]:
        """Returns a number from `min` to `max`, both included. It raises if there is none."""
        if not min <= max:
            raise Error("invalid min/max: ", min, " is not at most ", max)
        comptime if dtype == DType.bool:
            return max if self.rand_bool() else min
        elif dtype.is_floating_point():
            # The distance between the bounds may be too large for any float.
            var share = self._fraction()
            return (Float64(min) * (1 - share) + Float64(max) * share).cast[dtype]().clamp(min, max)
        else:
            comptime Bits = Scalar[_unsigned_integral_type_of[dtype]()]
            var distance = (max - min).to_bits()
            var mask = Bits(0)
            while mask < distance:
                mask = mask << 1 | 1
            while True:
                var offset = self._bits[Bits.dtype]() & mask
                if offset <= distance:
                    return min + offset.cast[dtype]()

    def rand_int(mut self, *, min: Int = Int.MIN, max: Int = Int.MAX) raises -> Int:
        """Returns an integer from `min` to `max`, both included."""
        return self.rand_scalar(min=min, max=max)

    def rand_uint(mut self, *, min: UInt = UInt.MIN, max: UInt = UInt.MAX) raises -> UInt:
        """Returns an unsigned integer from `min` to `max`, both included."""
        return self.rand_scalar(min=min, max=max)

    def _bits[dtype: DType](mut self) -> Scalar[dtype]:
        var bits = self._stream.step()[0].cast[dtype]()
        for _ in range(1, dtype._bit_width() // 32):
            bits = bits << 32 | self._stream.step()[0].cast[dtype]()
        return bits

    def _fraction(mut self) -> Float64:
        return Float64(self._bits[DType.uint64]() >> 11) / (1 << 53)

    def _length(mut self, least: Int, most: Int) raises -> Int:
        """Stays near the least, as the most is often `Int.MAX`."""
        return self.rand_int(min=least, max=min(most, least.saturating_add(100)))
