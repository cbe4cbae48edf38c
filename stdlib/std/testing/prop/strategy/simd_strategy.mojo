"""What `SIMD.strategy` gives."""

from std.testing.prop.random import Rng
from std.testing.prop.strategy import Strategy


@fieldwise_init
struct _SIMDStrategy[dtype: DType, size: Int](Copyable, Strategy):
    comptime Value = SIMD[Self.dtype, Self.size]

    var min: Scalar[Self.dtype]
    var max: Scalar[Self.dtype]

    def value(mut self, mut rng: Rng) raises -> Self.Value:
        var lanes = Self.Value()
        for i in range(Self.size):
            lanes[i] = rng.rand_scalar(min=self.min, max=self.max)
        return lanes
