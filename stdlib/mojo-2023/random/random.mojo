"""Pseudo-random numbers from one stream, which every run starts at the same place until `seed` is called.

The generator is Park and Miller's: x becomes 16807 x modulo 2^31 - 1. Threads share it without a lock.
"""

from math import log, sqrt
from math.limit import max_finite, min_finite
from runtime._host import _fail
from tensor import Tensor, TensorShape, TensorSpec
from time import now

alias _MODULUS = 2147483647
alias _MULTIPLIER = 16807

# The number of values that one draw can have.
alias _DRAWS = _MODULUS - 1

var _state: UInt64 = 1


fn seed():
    """Restarts the stream at a place that depends on the clock."""
    seed(hash(now()))


fn seed(value: Int):
    """Restarts the stream at a place that depends only on `value`."""
    _state = max(UInt64(value) % _MODULUS, 1)


@always_inline
fn _draw() -> UInt64:
    # 2^31 is 1 modulo 2^31 - 1, so adding the high bits to the low ones does the work of a division.
    let product = _state * _MULTIPLIER
    let folded = (product & _MODULUS) + (product >> 31)
    let state = (folded >= _MODULUS).select(folded - _MODULUS, folded)
    _state = state
    return state - 1


fn _unit_interval() -> Float64:
    alias draws = Float64(_DRAWS)
    alias below_one = 0.9999999999999999
    let low = _draw().cast[DType.float64]()
    let high = _draw().cast[DType.float64]()
    return min((low + high * draws) / (draws * draws), below_one)


fn _up_to(last: UInt64) -> UInt64:
    """Returns one of 0 to `last`, all equally likely: draws that would tip the balance are thrown away."""
    if last == _DRAWS - 1:
        return _draw()
    if last < _DRAWS:
        let draws_per_value = UInt64(_DRAWS - 1) // (last + 1)
        while True:
            let value = _draw() // draws_per_value
            if value <= last:
                return value
    while True:
        let coarse = _up_to(last // _DRAWS) * _DRAWS
        let value = coarse + _draw()
        if (value <= last) & (value >= coarse):
            return value


fn _between[type: DType](low: SIMD[type, 1], high: SIMD[type, 1]) -> SIMD[type, 1]:
    if high < low:
        _fail("the lower bound of a random integer is above its upper bound")
    let start = low.cast[DType.uint64]()
    return (start + _up_to(high.cast[DType.uint64]() - start)).cast[type]()


fn random_float64(min: Float64 = 0, max: Float64 = 1) -> Float64:
    """Returns a number that is at least `min` and below `max`."""
    return _unit_interval() * (max - min) + min


fn random_si64(min: Int64, max: Int64) -> Int64:
    """Returns an integer from `min` to `max`, both included."""
    return _between(min, max)


fn random_ui64(min: UInt64, max: UInt64) -> UInt64:
    """Returns an unsigned integer from `min` to `max`, both included."""
    return _between(min, max)


fn randn_float64(mean: Float64 = 0, standard_deviation: Float64 = 1) -> Float64:
    """Returns a number from a normal distribution."""
    # Marsaglia's polar method.
    while True:
        let x = random_float64(-1, 1)
        let y = random_float64(-1, 1)
        let square = x * x + y * y
        if (square <= 1) & (square != 0):
            return y * sqrt(-2 * log(square) / square) * standard_deviation + mean


fn randint[type: DType](pointer: DTypePointer[type], size: Int, low: Int, high: Int):
    """Fills memory with `size` integers from `low` to `high`, both included."""
    for i in range(size):
        pointer.store(i, random_si64(low, high).cast[type]())


fn rand[type: DType](pointer: DTypePointer[type], size: Int):
    """Fills memory with `size` values: floats between 0 and 1, or integers from the whole range of their type."""
    for i in range(size):

        @parameter
        if type.is_floating_point():
            pointer.store(i, _unit_interval().cast[type]())
        else:
            pointer.store(i, _between(min_finite[type](), max_finite[type]()))


fn rand[type: DType](*dims: Int) -> Tensor[type]:
    """Returns a tensor of random values with these dimensions."""
    return rand[type](TensorShape(dims))


fn rand[type: DType](shape: TensorShape) -> Tensor[type]:
    """Returns a tensor of random values with this shape."""
    let tensor = Tensor[type](shape)
    rand(tensor.data(), tensor.num_elements())
    return tensor^


fn rand[type: DType](spec: TensorSpec) -> Tensor[type]:
    """Returns a tensor of random values with the spec's shape."""
    return rand[type](spec.shape)


fn randn[type: DType](pointer: DTypePointer[type], size: Int, mean: Float64 = 0, standard_deviation: Float64 = 1):
    """Fills memory with `size` numbers from a normal distribution."""
    for i in range(size):
        pointer.store(i, randn_float64(mean, standard_deviation).cast[type]())


fn randn[type: DType](shape: TensorShape, mean: Float64 = 0, standard_deviation: Float64 = 1) -> Tensor[type]:
    """Returns a tensor of numbers from a normal distribution."""
    let tensor = Tensor[type](shape)
    randn(tensor.data(), tensor.num_elements(), mean, standard_deviation)
    return tensor^


fn randn[type: DType](spec: TensorSpec, mean: Float64 = 0, standard_deviation: Float64 = 1) -> Tensor[type]:
    """Returns a tensor of numbers from a normal distribution, with the spec's shape."""
    return randn[type](spec.shape, mean, standard_deviation)
