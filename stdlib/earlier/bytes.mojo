"""Questions about bytes."""

from std.collections.string._text import Text
from std.collections.string._utf8 import valid_end


@always_inline
def isdigit(c: Byte) -> Bool:
    """Whether it is from `0` to `9`."""
    return 0x30 <= c <= 0x39


@always_inline
def isupper(c: Byte) -> Bool:
    """Whether it is from `A` to `Z`."""
    return 0x41 <= c <= 0x5A


@always_inline
def islower(c: Byte) -> Bool:
    """Whether it is from `a` to `z`."""
    return 0x61 <= c <= 0x7A


@always_inline
def isprintable(c: Byte) -> Bool:
    """Whether it is a space or a visible character."""
    return 0x20 <= c <= 0x7E


@always_inline
def _isspace(c: Byte) -> Bool:
    return Codepoint(c).is_posix_space()


def _is_valid_utf8(span: Span[Byte, _]) -> Bool:
    return valid_end(Text(bytes=span)) == len(span)


def _uint(width: Int) -> DType:
    if width <= 16:
        return DType.uint8 if width <= 8 else DType.uint16
    if width <= 64:
        return DType.uint32 if width <= 32 else DType.uint64
    return DType.uint128 if width <= 128 else DType.uint256


@always_inline
def _simd_apply[
    func: def[input_type: DType, result_type: DType](Scalar[input_type]) capturing -> Scalar[result_type],
    result_type: DType,
    simd_width: Int,
](x: SIMD[_, simd_width], out result: SIMD[result_type, simd_width]):
    result = {}
    comptime for i in range(simd_width):
        result[i] = func[x.dtype, result_type](x[i])


def _calc_initial_buffer_size(value: Some[Writable]) -> Int:
    return String(value).byte_length() + 1
