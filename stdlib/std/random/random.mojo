"""Pseudo-random numbers from one stream, which every run starts at the same place until `seed` is called."""

import _core.random.random as core
from std._bridge import core_int, from_core, to_core
from std.math import floor


def seed():
    """Restarts the stream at a place that depends on the clock."""
    core.seed()


def seed(a: Int):
    """Restarts the stream at a place that depends only on `a`."""
    core.seed(core_int(a))


def random_float64(min: Float64 = 0, max: Float64 = 1) -> Float64:
    """Returns a number that is at least `min` and below `max`.

    ```mojo
    from std.random import random_float64, seed

    seed()
    print(1 <= random_float64(1, 2) < 2)
    ```

    ```output
    True
    ```
    """
    return from_core[DType.float64, 1](core.random_float64(to_core(min), to_core(max)))


def random_si64(min: Int64, max: Int64) -> Int64:
    """Returns an integer from `min` to `max`, both included."""
    return from_core[DType.int64, 1](core.random_si64(to_core(min), to_core(max)))


def random_ui64(min: UInt64, max: UInt64) -> UInt64:
    """Returns an unsigned integer from `min` to `max`, both included."""
    return from_core[DType.uint64, 1](core.random_ui64(to_core(min), to_core(max)))


def randn_float64(mean: Float64 = 0, standard_deviation: Float64 = 1) -> Float64:
    """Returns a number from a normal distribution."""
    return from_core[DType.float64, 1](core.randn_float64(to_core(mean), to_core(standard_deviation)))


def randint[dtype: DType](ptr: Pointer[mut=True, Scalar[dtype], _], size: Int, low: Int, high: Int):
    """Fills memory with `size` integers from `low` to `high`, both included."""
    for i in range(size):
        ptr[unsafe_offset=i] = random_si64(Int64(low), Int64(high)).cast[dtype]()


def randint[dtype: DType](span: Span[mut=True, Scalar[dtype], _], low: Int, high: Int):
    """Fills a span with integers from `low` to `high`, both included."""
    randint(span.unsafe_ptr(), len(span), low, high)


def rand[dtype: DType](
    ptr: Pointer[mut=True, Scalar[dtype], _],
    size: Int,
    /,
    *,
    min: Float64 = 0,
    max: Float64 = 1,
    int_scale: Optional[Int] = None,
):
    """Fills memory with `size` values between `min` and `max`. `int_scale` keeps so many bits of a float's fraction."""
    for i in range(size):
        comptime if dtype.is_floating_point():
            var value = random_float64(min, max)
            if int_scale:
                var scale = Float64(1 << int_scale.value())
                value = floor(value * scale) / scale
            ptr[unsafe_offset=i] = value.cast[dtype]()
        else:
            ptr[unsafe_offset=i] = random_si64(Int64(min), Int64(max)).cast[dtype]()


def rand[dtype: DType](
    span: Span[mut=True, Scalar[dtype], _], /, *, min: Float64 = 0, max: Float64 = 1, int_scale: Optional[Int] = None
):
    """Fills a span with values between `min` and `max`."""
    rand(span.unsafe_ptr(), len(span), min=min, max=max, int_scale=int_scale)


def randn[dtype: DType](
    ptr: Pointer[mut=True, Scalar[dtype], _], size: Int, mean: Float64 = 0, standard_deviation: Float64 = 1
):
    """Fills memory with `size` numbers from a normal distribution."""
    for i in range(size):
        ptr[unsafe_offset=i] = randn_float64(mean, standard_deviation).cast[dtype]()


def randn[dtype: DType](span: Span[mut=True, Scalar[dtype], _], mean: Float64 = 0, standard_deviation: Float64 = 1):
    """Fills a span with numbers from a normal distribution."""
    randn(span.unsafe_ptr(), len(span), mean, standard_deviation)


def shuffle[T: Movable, //](mut list: List[T]):
    """Puts the elements in a random order, each order as likely as any other."""
    for i in range(len(list) - 1, 0, -1):
        list.swap_elements(i, Int(random_ui64(0, UInt64(i))))
