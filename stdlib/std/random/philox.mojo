"""Generators with a state of their own, by the Philox 4x32 algorithm of Salmon, Moraes, Dror and Shaw."""

from std.math import cos, log, sin, sqrt, tau


struct Random[rounds: Int = 10](Copyable):
    """A stream of numbers that `seed` and `subsequence` choose, and in which `offset` is a position."""

    var _key: SIMD[DType.uint32, 2]
    var _counter: UInt128

    def __init__(out self, *, seed: UInt64 = 0, subsequence: UInt64 = 0, offset: UInt64 = 0):
        """Starts a stream."""
        self._key = SIMD[DType.uint32, 2](UInt32(seed), UInt32(seed >> 32))
        self._counter = UInt128(subsequence) << 64 | UInt128(offset)

    def step(mut self) -> SIMD[DType.uint32, 4]:
        """Returns the next four integers."""
        var key = self._key
        var block = self._counter
        var words = SIMD[DType.uint32, 4](UInt32(block), UInt32(block >> 32), UInt32(block >> 64), UInt32(block >> 96))
        for _ in range(Self.rounds):
            var first = UInt64(words[0]) * 0xD2511F53
            var second = UInt64(words[2]) * 0xCD9E8D57
            words = SIMD[DType.uint32, 4](
                UInt32(second >> 32) ^ words[1] ^ key[0],
                UInt32(second),
                UInt32(first >> 32) ^ words[3] ^ key[1],
                UInt32(first),
            )
            key += SIMD[DType.uint32, 2](0x9E3779B9, 0xBB67AE85)
        self._counter += 1
        return words

    def step_uniform(mut self) -> SIMD[DType.float32, 4]:
        """Returns the next four numbers that are at least 0 and below 1."""
        return (self.step() >> 8).cast[DType.float32]() / (1 << 24)


struct NormalRandom[rounds: Int = 10](Copyable):
    """A stream of numbers from a normal distribution."""

    var _uniform: Random[Self.rounds]

    def __init__(out self, *, seed: UInt64 = 0, subsequence: UInt64 = 0, offset: UInt64 = 0):
        """Starts a stream."""
        self._uniform = Random[Self.rounds](seed=seed, subsequence=subsequence, offset=offset)

    def step_normal(mut self, mean: Float32 = 0, stddev: Float32 = 1) -> SIMD[DType.float32, 8]:
        """Returns the next eight numbers, by the Box-Muller transform."""
        var radius = sqrt(-2 * log(1 - self._uniform.step_uniform())) * stddev
        var angle = self._uniform.step_uniform() * tau
        return (radius * cos(angle)).join(radius * sin(angle)) + mean
