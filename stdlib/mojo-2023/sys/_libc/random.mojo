"""`rand`, as glibc computes it, so that a seed gives the numbers that it gives on Linux."""

from runtime._files import _Bytes

# An additive lagged Fibonacci generator: each number is the sum of those 3 and 31 places back.
alias _LAG = 31
alias _SHORT_LAG = 3

var _history = StaticTuple[_LAG, UInt32]()
# Negative until the generator is seeded.
var _oldest: Int = -1


fn srand(seed: UInt32):
    var value = seed.cast[DType.int32]().to_int() if seed != 0 else 1
    for i in range(_LAG):
        _history[i] = value
        value = 16807 * value % 2147483647
    _oldest = _SHORT_LAG
    for _ in range(10 * _LAG):
        _ = rand()


fn rand() -> Int32:
    if _oldest < 0:
        srand(1)
    let value = _history[_oldest] + _history[(_oldest - _SHORT_LAG) % _LAG]
    _history[_oldest] = value
    _oldest = (_oldest + 1) % _LAG
    return (value >> 1).cast[DType.int32]()


fn getrandom(data: _Bytes, count: Int, flags: UInt32 = 0) -> Int:
    __mlir_op.`kindling.host`[name="random_bytes"](data, count)
    return count
