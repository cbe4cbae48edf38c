"""Reading the bits of numbers as other numbers."""

from std.builtin.dtype import _uint_type_of_width
from std.sys.info import bit_width_of


@always_inline
def bitcast[
    src_dtype: DType, src_width: Int, //, dtype: DType, width: Int = src_width
](val: SIMD[src_dtype, src_width]) -> SIMD[dtype, width]:
    """Returns the vector of another type that has the same bits.

    ```mojo
    from std.memory import bitcast

    print(hex(bitcast[DType.uint32](Float32(1))))
    ```

    ```output
    0x3f800000
    ```
    """
    comptime Result = SIMD[dtype, width]
    comptime assert bit_width_of[Result]() == bit_width_of[type_of(val)](), "bitcast needs two types of the same size"
    comptime if src_dtype == DType.bool:
        return bitcast[dtype, width](val.cast[DType.uint8]())
    elif dtype == DType.bool:
        return (bitcast[DType.uint8, width](val) & 1).cast[dtype]()
    else:
        return __from_fields[Result](__mlir_op.`pop.bitcast`[_type = Result._Raw](val._mlir_value))


@always_inline
def pack_bits[
    src_width: Int, //, dtype: DType = _uint_type_of_width[max(src_width, 8)](), width: Int = 1
](val: SIMD[DType.bool, src_width]) -> SIMD[dtype, width]:
    """Gathers the lanes of a mask into the bits of integers, with the first lane lowest."""
    comptime assert src_width <= bit_width_of[SIMD[dtype, width]](), "the result has fewer bits than the mask has lanes"
    comptime if width > 1:
        return bitcast[dtype, width](pack_bits[_uint_type_of_width[bit_width_of[SIMD[dtype, width]]()]()](val))
    elif src_width > 64:
        comptime half = src_width // 2
        var high = pack_bits[dtype](val.slice[half, offset=half]())
        return pack_bits[dtype](val.slice[half]()) | high << Scalar[dtype](half)
    else:
        return __from_fields[Scalar[dtype]](__mlir_op.`pop.simd.mask_bits`[_type = Scalar[dtype]._Raw](val._mlir_value))
