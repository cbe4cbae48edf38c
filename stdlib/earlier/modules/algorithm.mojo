"""`std.algorithm`, with the overloads for buffers and for functions that take no alignment."""

import std.algorithm as current
from std._bridge import fail
from std.algorithm import *
from std.algorithm import all_true, any_true, cumsum, elementwise, max, mean, min, none_true, product, sum, variance, vectorize
from std.utils.index import IndexList

from .buffer import NDBuffer


def elementwise[
    rank: Int,
    //,
    func: def[width: Int, rank: Int](IndexList[rank]) capturing raises -> None,
    simd_width: Int,
    *,
    use_blocking_impl: Bool = False,
    target: StaticString = "cpu",
](shape: IndexList[rank]):
    """Calls `func[width, rank](index)` across a shape. An error that it raises stops the program."""
    comptime assert target == "cpu", "Kindling runs no GPU code"

    @always_inline
    @__parameter
    def visit[width: Int, axes: Int, alignment: Int](index: IndexList[axes]):
        try:
            func[width, axes](index)
        except error:
            fail(String(error))

    current.elementwise[visit, simd_width](shape)


def elementwise[
    func: def[width: Int, rank: Int](IndexList[rank]) capturing raises -> None,
    simd_width: Int,
    *,
    use_blocking_impl: Bool = False,
    target: StaticString = "cpu",
](shape: Int):
    """For a shape of one axis."""
    elementwise[func, simd_width, target=target](IndexList[1](shape))


def sum(src: NDBuffer[_, 1, ...]) -> Scalar[src.type]:
    """For a buffer."""
    return current.sum(src._span())


def product(src: NDBuffer[_, 1, ...]) -> Scalar[src.type]:
    """For a buffer."""
    return current.product(src._span())


def max(src: NDBuffer[_, 1, ...]) -> Scalar[src.type]:
    """For a buffer."""
    return current.max(src._span())


def min(src: NDBuffer[_, 1, ...]) -> Scalar[src.type]:
    """For a buffer."""
    return current.min(src._span())


def mean(src: NDBuffer[_, 1, ...]) -> Scalar[src.type]:
    """For a buffer."""
    return current.mean(src._span())


def all_true(src: NDBuffer[_, 1, ...]) -> Bool:
    """For a buffer."""
    return current.all_true(src._span())


def any_true(src: NDBuffer[_, 1, ...]) -> Bool:
    """For a buffer."""
    return current.any_true(src._span())


def none_true(src: NDBuffer[_, 1, ...]) -> Bool:
    """For a buffer."""
    return current.none_true(src._span())


def cumsum(dst: NDBuffer[mut=True, _, 1, ...], src: NDBuffer[dst.type, 1, ...]):
    """For buffers."""
    current.cumsum(dst._span(), src._span())


def variance(src: NDBuffer[_, 1, ...], correction: Int = 1) -> Scalar[src.type]:
    """Returns the sum of squared distances from the mean, divided by `len(src) - correction`."""
    return current.variance(src._span(), correction=correction)


@always_inline
def _along[
    dtype: DType, //, axis: Int, combine: def(Scalar[dtype], Scalar[dtype]) capturing -> Scalar[dtype]
](src: NDBuffer[dtype, ...], dst: NDBuffer[mut=True, dtype, src.rank, ...]):
    for position in range(dst.size()):
        var index = dst.get_nd_index(position)
        var along = index
        var result = src[along]
        for i in range(1, src.dim(axis)):
            along[axis] = i
            result = combine(result, src[along])
        dst[index] = result


def sum[reduce_axis: Int](src: NDBuffer, dst: NDBuffer[mut=True, src.type, src.rank, ...]):
    """Writes the sums along an axis into a buffer that has a size of 1 there."""

    @__parameter
    def combine(a: Scalar[src.type], b: Scalar[src.type]) -> Scalar[src.type]:
        return a + b

    _along[reduce_axis, combine](src, dst)


def product[reduce_axis: Int](src: NDBuffer, dst: NDBuffer[mut=True, src.type, src.rank, ...]):
    """Writes the products along an axis into a buffer that has a size of 1 there."""

    @__parameter
    def combine(a: Scalar[src.type], b: Scalar[src.type]) -> Scalar[src.type]:
        return a * b

    _along[reduce_axis, combine](src, dst)


def max[reduce_axis: Int](src: NDBuffer, dst: NDBuffer[mut=True, src.type, src.rank, ...]):
    """Writes the maxima along an axis into a buffer that has a size of 1 there."""

    @__parameter
    def combine(a: Scalar[src.type], b: Scalar[src.type]) -> Scalar[src.type]:
        return b if a < b else a

    _along[reduce_axis, combine](src, dst)


def min[reduce_axis: Int](src: NDBuffer, dst: NDBuffer[mut=True, src.type, src.rank, ...]):
    """Writes the minima along an axis into a buffer that has a size of 1 there."""

    @__parameter
    def combine(a: Scalar[src.type], b: Scalar[src.type]) -> Scalar[src.type]:
        return b if b < a else a

    _along[reduce_axis, combine](src, dst)


def mean[reduce_axis: Int](src: NDBuffer, dst: NDBuffer[mut=True, src.type, src.rank, ...]):
    """Writes the means along an axis into a buffer that has a size of 1 there."""
    sum[reduce_axis](src, dst)
    for position in range(dst.size()):
        dst[dst.get_nd_index(position)] /= Scalar[src.type](src.dim(reduce_axis))


def stencil[
    rank: Int,
    stencil_rank: Int,
    stencil_axis: IndexList[stencil_rank],
    simd_width: Int,
    type: DType,
    map_fn: def(IndexList[stencil_rank]) capturing -> Tuple[IndexList[stencil_rank], IndexList[stencil_rank]],
    map_strides: def(dim: Int) capturing -> Int,
    load_fn: def[simd_width: Int, type: DType](IndexList[rank]) capturing -> SIMD[type, simd_width],
    compute_init_fn: def[simd_width: Int]() capturing -> SIMD[type, simd_width],
    compute_fn: def[simd_width: Int](IndexList[rank], SIMD[type, simd_width], SIMD[type, simd_width]) capturing -> SIMD[
        type, simd_width
    ],
    compute_finalize_fn: def[simd_width: Int](IndexList[rank], SIMD[type, simd_width]) capturing -> None,
](shape: IndexList[rank], input_shape: IndexList[rank]):
    """For each point of a shape, folds the window of the input that `map_fn` gives. What lies outside is left out."""

    @__parameter
    def visit[width: Int, axes: Int, alignment: Int](index: IndexList[axes]):
        var point = rebind[IndexList[rank]](index)
        var center = IndexList[stencil_rank]()
        for i in range(stencil_rank):
            center[i] = point[stencil_axis[i]]
        var lower, upper = map_fn(center)
        var counts = IndexList[stencil_rank]()
        for i in range(stencil_rank):
            counts[i] = len(range(lower[i], upper[i], map_strides(i)))
        var result = compute_init_fn[width]()
        for position in range(counts.flattened_length()):
            var steps = counts._point_at(position)
            var source = point
            var is_inside = True
            for i in range(stencil_rank):
                var at = lower[i] + steps[i] * map_strides(i)
                source[stencil_axis[i]] = at
                is_inside &= 0 <= at < input_shape[stencil_axis[i]]
            if is_inside:
                result = compute_fn[width](source, load_fn[width, type](source), result)
        compute_finalize_fn[width](point, result)

    current.elementwise[visit, simd_width](shape)


@__when("of_2024")
@always_inline
@deprecated("put the function before the width")
def vectorize[simd_width: Int, func: def[width: Int](Int) capturing -> None, /](size: Int):
    """Takes the width before the function, as early 2024 did."""
    current.vectorize[func, simd_width](size)
