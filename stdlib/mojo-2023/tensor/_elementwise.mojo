"""The loops behind a tensor's arithmetic."""

from algorithm.functional import vectorize
from algorithm.reduction import _position_of_best

from .tensor import Tensor
from .tensor_shape import TensorShape

alias _Operation = fn[type: DType, size: Int] (SIMD[type, size], SIMD[type, size]) capturing -> SIMD[type, size]


fn generate[
    type: DType, lanes_at: fn[width: Int] (Int) capturing -> SIMD[type, width]
](shape: TensorShape) -> Tensor[type]:
    """Makes a tensor whose elements from each position on are `lanes_at[width](position)`."""
    let data = DTypePointer[type].alloc(shape.num_elements())

    @always_inline
    @parameter
    fn fill[width: Int](position: Int):
        data.simd_store[width](position, lanes_at[width](position))

    vectorize[simdwidthof[type](), fill](shape.num_elements())
    return Tensor[type](data, shape)


fn combine[operation: _Operation, type: DType](left: Tensor[type], right: Tensor[type]) raises -> Tensor[type]:
    if left.shape() != right.shape():
        raise Error("tensor shapes " + left.shape().__str__() + " and " + right.shape().__str__() + " do not match")

    @always_inline
    @parameter
    fn lanes_at[width: Int](position: Int) -> SIMD[type, width]:
        return operation[type, width](left.simd_load[width](position), right.simd_load[width](position))

    return generate[type, lanes_at](left.shape())


fn combine_with_scalar[
    operation: _Operation, scalar_first: Bool, type: DType
](tensor: Tensor[type], scalar: SIMD[type, 1]) -> Tensor[type]:
    @always_inline
    @parameter
    fn lanes_at[width: Int](position: Int) -> SIMD[type, width]:
        let lanes = tensor.simd_load[width](position)
        let repeated = SIMD[type, width].splat(scalar)

        @parameter
        if scalar_first:
            return operation[type, width](repeated, lanes)
        else:
            return operation[type, width](lanes, repeated)

    return generate[type, lanes_at](tensor.shape())


fn positions_of_best[largest: Bool, type: DType](tensor: Tensor[type], axis: Int) raises -> Tensor[DType.index]:
    let rank = tensor.rank()
    if axis < -rank or axis >= rank:
        raise Error("axis " + String(axis) + " is out of range for a tensor of rank " + String(rank))
    let along = axis % rank
    let length = tensor.dim(along)
    var shape = tensor.shape()
    shape._sizes[along] = 1
    var stride = 1
    for inner in range(along + 1, rank):
        stride *= shape[inner]
    var positions = Tensor[DType.index](shape)
    for i in range(shape.num_elements()):
        let line = tensor.data().offset(i // stride * stride * length + i % stride)
        positions[i] = _position_of_best[largest](line, length, stride)
    return positions^
