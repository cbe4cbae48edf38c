"""Sums, extremes and other summaries of a span of numbers."""

from std.sys.info import simd_width_of


@always_inline
def _fold[
    dtype: DType, //, combine: def[width: Int](SIMD[dtype, width], SIMD[dtype, width]) capturing -> SIMD[dtype, width]
](src: Span[Scalar[dtype], _], identity: Scalar[dtype]) -> Scalar[dtype]:
    comptime width = 2 * simd_width_of[dtype]()
    var end = len(src) - len(src) % width
    var lanes = SIMD[dtype, width](identity)
    for i in range(0, end, width):
        lanes = combine[width](lanes, src.unsafe_ptr().unsafe_load[width=width](i))
    var result = identity
    comptime for lane in range(width):
        result = combine[1](result, lanes[lane])
    for i in range(end, len(src)):
        result = combine[1](result, src[i])
    return result


def reduce[
    dtype: DType,
    acc_type: DType,
    //,
    reduce_fn: def[acc_type: DType, dtype: DType, width: Int](
        SIMD[acc_type, width], SIMD[dtype, width]
    ) capturing -> SIMD[acc_type, width],
](src: Span[Scalar[dtype], _], init: Scalar[acc_type]) -> Scalar[acc_type]:
    """Combines `init` with each element in turn."""
    var result = init
    for value in src:
        result = reduce_fn[acc_type, dtype, 1](result, value)
    return result


def sum[dtype: DType, //](src: Span[Scalar[dtype], _]) -> Scalar[dtype]:
    """Returns the sum of the elements."""

    @always_inline
    @__parameter
    def combine[width: Int](a: SIMD[dtype, width], b: SIMD[dtype, width]) -> SIMD[dtype, width]:
        return a + b

    return _fold[combine](src, 0)


def product[dtype: DType, //](src: Span[Scalar[dtype], _]) -> Scalar[dtype]:
    """Returns the product of the elements."""

    @always_inline
    @__parameter
    def combine[width: Int](a: SIMD[dtype, width], b: SIMD[dtype, width]) -> SIMD[dtype, width]:
        return a * b

    return _fold[combine](src, 1)


def max[dtype: DType, //](src: Span[Scalar[dtype], _]) -> Scalar[dtype]:
    """Returns the greatest of the elements."""

    @always_inline
    @__parameter
    def combine[width: Int](a: SIMD[dtype, width], b: SIMD[dtype, width]) -> SIMD[dtype, width]:
        return a.lt(b).select(b, a)

    return _fold[combine](src, Scalar[dtype].MIN)


def min[dtype: DType, //](src: Span[Scalar[dtype], _]) -> Scalar[dtype]:
    """Returns the least of the elements."""

    @always_inline
    @__parameter
    def combine[width: Int](a: SIMD[dtype, width], b: SIMD[dtype, width]) -> SIMD[dtype, width]:
        return b.lt(a).select(b, a)

    return _fold[combine](src, Scalar[dtype].MAX)


def mean[dtype: DType, //](src: Span[Scalar[dtype], _]) -> Scalar[dtype]:
    """Returns the mean of the elements, which for integers is rounded down."""
    comptime if dtype.is_floating_point():
        return sum(src) / Scalar[dtype](len(src))
    else:
        return sum(src) // Scalar[dtype](len(src))


def variance[dtype: DType, //](src: Span[Scalar[dtype], _], *, correction: Int = 1) -> Scalar[dtype]:
    """Returns the sum of squared distances from the mean, divided by `len(src) - correction`."""
    return variance(src, mean(src), correction)


def variance[
    dtype: DType, //
](src: Span[Scalar[dtype], _], mean_value: Scalar[dtype], correction: Int = 1) -> Scalar[dtype]:
    """For a mean that is already known."""
    var total = Scalar[dtype](0)
    for value in src:
        total += (value - mean_value) * (value - mean_value)
    return total / Scalar[dtype](len(src) - correction)


def cumsum[dtype: DType, //](dst: Span[mut=True, Scalar[dtype], _], src: Span[Scalar[dtype], _]):
    """Writes the running totals of `src` into `dst`."""
    var total = Scalar[dtype](0)
    for i in range(len(src)):
        total += src[i]
        dst[i] = total


def all_true[dtype: DType, //](src: Span[Scalar[dtype], _]) -> Bool:
    """Whether no element is false or zero."""
    return Scalar[dtype]() not in src


def any_true[dtype: DType, //](src: Span[Scalar[dtype], _]) -> Bool:
    """Whether some element is neither false nor zero."""
    for value in src:
        if value:
            return True
    return False


def none_true[dtype: DType, //](src: Span[Scalar[dtype], _]) -> Bool:
    """Whether every element is false or zero."""
    return not any_true(src)
