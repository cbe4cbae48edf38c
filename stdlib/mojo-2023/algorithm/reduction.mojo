"""Reductions and scans of buffers. Vector lanes accumulate separately, so float sums may differ from a plain loop's."""

import math
from math.arithmetic import max, min
from math.limit import max_or_inf, min_or_neginf
from memory.buffer import Buffer, NDBuffer
from runtime._host import _fail
from utils.list import Dim, DimList

alias _Operation = fn[type: DType, size: Int] (SIMD[type, size], SIMD[type, size]) capturing -> SIMD[type, size]

# Several registers of accumulators hide the latency of the operation.
alias _ACCUMULATORS = 4


fn map_reduce[
    simd_width: Int,
    size: Dim,
    type: DType,
    acc_type: DType,
    generate: fn[type: DType, width: Int] (Int) capturing -> SIMD[type, width],
    accumulate: fn[acc_type: DType, type: DType, width: Int] (
        SIMD[acc_type, width], SIMD[type, width]
    ) capturing -> SIMD[acc_type, width],
    collapse: fn[type: DType, width: Int] (SIMD[type, width]) capturing -> SIMD[type, 1],
](dst: Buffer[size, type], init: SIMD[acc_type, 1]) -> SIMD[acc_type, 1]:
    """Fills `dst` with `generate`'s values and reduces them as `reduce` does."""
    for i in range(0, len(dst) - simd_width + 1, simd_width):
        dst.simd_store[simd_width](i, generate[type, simd_width](i))
    for i in range(math.align_down(len(dst), simd_width), len(dst)):
        dst[i] = generate[type, 1](i)
    return reduce[simd_width, size, type, acc_type, accumulate, collapse](dst, init)


fn reduce[
    simd_width: Int,
    size: Dim,
    type: DType,
    acc_type: DType,
    accumulate: fn[acc_type: DType, type: DType, width: Int] (
        SIMD[acc_type, width], SIMD[type, width]
    ) capturing -> SIMD[acc_type, width],
    collapse: fn[type: DType, width: Int] (SIMD[type, width]) capturing -> SIMD[type, 1],
](src: Buffer[size, type], init: SIMD[acc_type, 1]) -> SIMD[acc_type, 1]:
    """Folds a buffer with `accumulate`, and joins the lanes with `collapse`. Every lane starts from `init`."""
    let vector_end = math.align_down(len(src), simd_width)
    var lanes = SIMD[acc_type, simd_width].splat(init)
    for i in range(0, vector_end, simd_width):
        lanes = accumulate[acc_type, type, simd_width](lanes, src.simd_load[simd_width](i))
    var result = collapse[acc_type, simd_width](lanes)
    for i in range(vector_end, len(src)):
        result = accumulate[acc_type, type, 1](result, src[i])
    return result


fn _fold[operation: _Operation, type: DType](
    data: DTypePointer[type], count: Int, identity: SIMD[type, 1]
) -> SIMD[type, 1]:
    alias width = _ACCUMULATORS * simdwidthof[type]()
    let vector_end = math.align_down(count, width)
    var result = identity
    if vector_end > 0:
        var lanes = data.simd_load[width](0)
        for i in range(width, vector_end, width):
            lanes = operation[type, width](lanes, data.simd_load[width](i))
        result = _fold_lanes[operation](lanes)
    for i in range(vector_end, count):
        result = operation[type, 1](result, data.load(i))
    return result


@always_inline
fn _fold_lanes[operation: _Operation, type: DType, size: Int](lanes: SIMD[type, size]) -> SIMD[type, 1]:
    @parameter
    if size == 1:
        return lanes[0]
    else:
        alias half = size // 2
        return _fold_lanes[operation](operation[type, half](lanes.slice[half](0), lanes.slice[half](half)))


@always_inline
fn _smaller[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    return math.min(x, y)


@always_inline
fn _larger[type: DType, size: Int](x: SIMD[type, size], y: SIMD[type, size]) -> SIMD[type, size]:
    return math.max(x, y)


fn sum[size: Dim, type: DType](src: Buffer[size, type]) -> SIMD[type, 1]:
    """Adds up the elements."""
    return _fold[math.add](src.data, len(src), SIMD[type, 1](0))


fn product[size: Dim, type: DType](src: Buffer[size, type]) -> SIMD[type, 1]:
    """Multiplies the elements."""
    return _fold[math.mul](src.data, len(src), SIMD[type, 1](1))


fn min[size: Dim, type: DType](src: Buffer[size, type]) -> SIMD[type, 1]:
    """Returns the smallest element, or the type's highest value if there is none."""
    return _fold[_smaller](src.data, len(src), max_or_inf[type]())


fn max[size: Dim, type: DType](src: Buffer[size, type]) -> SIMD[type, 1]:
    """Returns the largest element, or the type's lowest value if there is none."""
    return _fold[_larger](src.data, len(src), min_or_neginf[type]())


fn mean[size: Dim, type: DType](src: Buffer[size, type]) -> SIMD[type, 1]:
    """Returns the average of the elements, in their own type."""
    return _divide(sum(src), len(src))


fn variance[size: Dim, type: DType](src: Buffer[size, type], correction: Int = 1) -> SIMD[type, 1]:
    """Returns the sum of squared deviations from the mean, divided by `len(src) - correction`."""
    return variance(src, mean(src), correction)


fn variance[size: Dim, type: DType](
    src: Buffer[size, type], mean_value: SIMD[type, 1], correction: Int
) -> SIMD[type, 1]:
    """Returns the variance about a mean that is already known."""

    @always_inline
    @parameter
    fn add_square[total_type: DType, value_type: DType, width: Int](
        total: SIMD[total_type, width], values: SIMD[value_type, width]
    ) -> SIMD[total_type, width]:
        let deviation = values.cast[total_type]() - mean_value.cast[total_type]()
        return total + deviation * deviation

    alias width = _ACCUMULATORS * simdwidthof[type]()
    return _divide(reduce[width, size, type, type, add_square, _add_lanes](src, 0), len(src) - correction)


@always_inline
fn _add_lanes[type: DType, size: Int](lanes: SIMD[type, size]) -> SIMD[type, 1]:
    return lanes.reduce_add()


fn _divide[type: DType](total: SIMD[type, 1], count: Int) -> SIMD[type, 1]:
    """Divides by a count that a narrow type might not hold."""

    @parameter
    if type.is_floating_point():
        return (total.cast[DType.float64]() / count).cast[type]()
    else:
        return total.to_int() // count


fn all_true[size: Dim, type: DType](src: Buffer[size, type]) -> Bool:
    """Tells whether every element is true or non-zero."""
    return not _contains[False](src)


fn any_true[size: Dim, type: DType](src: Buffer[size, type]) -> Bool:
    """Tells whether some element is true or non-zero."""
    return _contains[True](src)


fn none_true[size: Dim, type: DType](src: Buffer[size, type]) -> Bool:
    """Tells whether every element is false or zero."""
    return not _contains[True](src)


fn _contains[truth: Bool, size: Dim, type: DType](src: Buffer[size, type]) -> Bool:
    alias width = simdwidthof[type]()
    let vector_end = math.align_down(len(src), width)
    for i in range(0, vector_end, width):
        if math.any_true(src.simd_load[width](i).cast[DType.bool]() == truth):
            return True
    for i in range(vector_end, len(src)):
        if src[i].cast[DType.bool]() == truth:
            return True
    return False


fn cumsum[size: Dim, type: DType](dst: Buffer[size, type], src: Buffer[size, type]):
    """Sets `dst[i]` to the sum of `src[0]` to `src[i]`. The two may be the same buffer."""
    if len(dst) != len(src):
        _fail("cumsum needs two buffers of the same length")
    var total = SIMD[type, 1](0)
    for i in range(len(src)):
        total += src[i]
        dst[i] = total


fn argmax[size: Dim, type: DType](src: Buffer[size, type]) -> Int:
    """Returns the position of the first largest element, or -1 if there is none."""
    return _position_of_best[True](src.data, len(src), 1)


fn argmin[size: Dim, type: DType](src: Buffer[size, type]) -> Int:
    """Returns the position of the first smallest element, or -1 if there is none."""
    return _position_of_best[False](src.data, len(src), 1)


fn _position_of_best[largest: Bool, type: DType](data: DTypePointer[type], count: Int, stride: Int) -> Int:
    if count == 0:
        return -1
    var position = 0
    var best = data.load(0)
    for i in range(1, count):
        let value = data.load(i * stride)
        if value > best if largest else value < best:
            best = value
            position = i
    return position


fn argmax[
    type: DType, out_type: DType, rank: Int, shape: DimList, out_shape: DimList
](input: NDBuffer[rank, shape, type], axis: Int, output: NDBuffer[rank, out_shape, out_type]):
    """Stores the positions of the largest elements along an axis, on which `output` has size 1."""
    _positions_along[True](input, axis, output)


fn argmin[
    type: DType, out_type: DType, rank: Int, shape: DimList, out_shape: DimList
](input: NDBuffer[rank, shape, type], axis: Int, output: NDBuffer[rank, out_shape, out_type]):
    """Stores the positions of the smallest elements along an axis, on which `output` has size 1."""
    _positions_along[False](input, axis, output)


fn _positions_along[
    largest: Bool, type: DType, out_type: DType, rank: Int, shape: DimList, out_shape: DimList
](input: NDBuffer[rank, shape, type], axis: Int, output: NDBuffer[rank, out_shape, out_type]):
    let along = _reduced_axis(input.get_shape(), axis, output.get_shape())
    for i in range(output.num_elements()):
        let index = output.get_nd_index(i)
        output[index] = _position_of_best[largest](input._offset(index), input.dim(along), input.stride(along))


fn _reduced_axis[rank: Int](shape: StaticIntTuple[rank], axis: Int, out_shape: StaticIntTuple[rank]) -> Int:
    """Checks that `out_shape` is `shape` reduced along `axis`, which is returned counted from the front."""
    if axis < -rank or axis >= rank:
        _fail("the axis of a reduction is out of range")
    var expected = shape
    expected[axis % rank] = 1
    if out_shape != expected:
        _fail("the output of a reduction must have the input's shape, with size 1 on the reduced axis")
    return axis % rank


fn _fold_along[
    operation: _Operation, rank: Int, shape: DimList, out_shape: DimList, type: DType
](src: NDBuffer[rank, shape, type], axis: Int, dst: NDBuffer[rank, out_shape, type], identity: SIMD[type, 1]):
    let along = _reduced_axis(src.get_shape(), axis, dst.get_shape())
    let stride = src.stride(along)
    for i in range(dst.num_elements()):
        let index = dst.get_nd_index(i)
        let line = src._offset(index)
        if stride == 1:
            dst[index] = _fold[operation](line, src.dim(along), identity)
            continue
        var result = identity
        for step in range(src.dim(along)):
            result = operation[type, 1](result, line.load(step * stride))
        dst[index] = result


fn sum[
    reduce_axis: Int, rank: Int, shape: DimList, out_shape: DimList, type: DType
](src: NDBuffer[rank, shape, type], dst: NDBuffer[rank, out_shape, type]):
    """Adds along an axis, on which `dst` has size 1."""
    _fold_along[math.add](src, reduce_axis, dst, SIMD[type, 1](0))


fn product[
    reduce_axis: Int, rank: Int, shape: DimList, out_shape: DimList, type: DType
](src: NDBuffer[rank, shape, type], dst: NDBuffer[rank, out_shape, type]):
    """Multiplies along an axis, on which `dst` has size 1."""
    _fold_along[math.mul](src, reduce_axis, dst, SIMD[type, 1](1))


fn min[
    reduce_axis: Int, rank: Int, shape: DimList, out_shape: DimList, type: DType
](src: NDBuffer[rank, shape, type], dst: NDBuffer[rank, out_shape, type]):
    """Finds the smallest elements along an axis, on which `dst` has size 1."""
    _fold_along[_smaller](src, reduce_axis, dst, max_or_inf[type]())


fn max[
    reduce_axis: Int, rank: Int, shape: DimList, out_shape: DimList, type: DType
](src: NDBuffer[rank, shape, type], dst: NDBuffer[rank, out_shape, type]):
    """Finds the largest elements along an axis, on which `dst` has size 1."""
    _fold_along[_larger](src, reduce_axis, dst, min_or_neginf[type]())


fn mean[
    reduce_axis: Int, rank: Int, shape: DimList, out_shape: DimList, type: DType
](src: NDBuffer[rank, shape, type], dst: NDBuffer[rank, out_shape, type]):
    """Averages along an axis, on which `dst` has size 1."""
    sum[reduce_axis](src, dst)
    for i in range(dst.num_elements()):
        let index = dst.get_nd_index(i)
        dst[index] = _divide(dst[index], src.dim(reduce_axis % rank))
