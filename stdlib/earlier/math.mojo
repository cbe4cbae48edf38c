"""The functions of `math` and `bit` that have since gone, or changed their results."""

from earlier.modules.algorithm import all_true, any_true, none_true
from std.bit import bit
from std.builtin import math
from std.math import ceil, floor
from std.utils.index import IndexList


@__when("of_2024")
@always_inline
def round[dtype: DType, width: Int, //](number: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Rounds to a whole number, halves away from zero."""
    return number.__round__()


@__when("of_2024")
@always_inline
def round[dtype: DType, width: Int, //](number: SIMD[dtype, width], ndigits: Int) -> SIMD[dtype, width]:
    """Rounds to so many decimals, halves away from zero."""
    return number.__round__(ndigits)


@__when("of_2024")
@always_inline
def round(number: FloatLiteral, ndigits: IntLiteral = 0) -> FloatLiteral:
    """Rounds a literal to so many decimals, halves to even."""
    return FloatLiteral.__round__(number, ndigits)


@__fallback
@always_inline
def round[T: Roundable, //](number: T) -> T:
    """Rounds to a whole number."""
    return math.round(number)


@__fallback
@always_inline
def round[T: Roundable, //](number: T, ndigits: Int) -> T:
    """Rounds to so many decimals."""
    return math.round(number, ndigits)


@always_inline
def roundeven[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Rounds to a whole number, halves to even."""
    return math.round(x)


@always_inline
def round_half_up[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Rounds to a whole number, halves upwards."""
    return ((x - floor(x)) * 2).ge(1).select(ceil(x), floor(x))


@always_inline
def round_half_down[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Rounds to a whole number, halves downwards."""
    return -round_half_up(-x)


@__when("of_2024")
@always_inline
def log2_floor[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the position of the highest set bit, or 0 for a value that is not positive."""
    return bit.log2_floor(max(val, 1))


@__unless("of_2024")
@always_inline
def log2_floor[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns the position of the highest set bit, or -1 for a value that is not positive."""
    return bit.log2_floor(val)


@always_inline
def is_power_of_two(val: Int) -> Bool:
    """Whether it is 1, 2, 4 and so on."""
    return val.is_power_of_two()


@always_inline
def is_power_of_two[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Tells which lanes are 1, 2, 4 and so on."""
    return val.is_power_of_two()


@always_inline
def is_even(val: Int) -> Bool:
    """Whether it is even."""
    return (val & 1).eq(0)


@always_inline
def is_even[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Tells which lanes are even."""
    return (val & 1).eq(0)


@always_inline
def is_odd(val: Int) -> Bool:
    """Whether it is odd."""
    return (val & 1).ne(0)


@always_inline
def is_odd[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Tells which lanes are odd."""
    return (val & 1).ne(0)


@always_inline
def align_down_residual(value: Int, alignment: Int) -> IndexList[2]:
    """Returns the multiple of `alignment` that is at most the value, and the rest."""
    return {value - value % alignment, value % alignment}


@always_inline
def add[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns `x + y`."""
    return x + y


@always_inline
def sub[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns `x - y`."""
    return x - y


@always_inline
def mul[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns `x * y`."""
    return x * y


@always_inline
def mod[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns `x % y`."""
    return x % y


@always_inline
def bit_and[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns `x & y`."""
    return x & y


@always_inline
def div[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns `x / y`."""
    return x / y


@always_inline
def equal[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Compares each lane with `==`."""
    return x.eq(y)


@always_inline
def not_equal[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Compares each lane with `!=`."""
    return x.ne(y)


@always_inline
def less[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Compares each lane with `<`."""
    return x.lt(y)


@always_inline
def less_equal[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Compares each lane with `<=`."""
    return x.le(y)


@always_inline
def greater[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Compares each lane with `>`."""
    return x.gt(y)


@always_inline
def greater_equal[
    dtype: DType, width: Int, //
](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Compares each lane with `>=`."""
    return x.ge(y)


@always_inline
def logical_and[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Tells where each of the two is not zero."""
    return x.cast[DType.bool]() & y.cast[DType.bool]()


@always_inline
def logical_or[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Tells where either is not zero."""
    return x.cast[DType.bool]() | y.cast[DType.bool]()


@always_inline
def logical_xor[dtype: DType, width: Int, //](x: SIMD[dtype, width], y: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Tells where just one is not zero."""
    return x.cast[DType.bool]() ^ y.cast[DType.bool]()


@always_inline
def logical_not[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[DType.bool, width]:
    """Tells which lanes are zero."""
    return ~x.cast[DType.bool]()


@always_inline
def identity[dtype: DType, width: Int, //](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Returns its argument."""
    return x


@always_inline
def select[
    dtype: DType, width: Int, //
](cond: SIMD[DType.bool, width], true_case: SIMD[dtype, width], false_case: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Chooses each lane by a mask."""
    return cond.select(true_case, false_case)


@always_inline
def all_true[width: Int, //](val: SIMD[DType.bool, width]) -> Bool:
    """Whether every lane is true."""
    return all(val)


@always_inline
def any_true[width: Int, //](val: SIMD[DType.bool, width]) -> Bool:
    """Whether some lane is true."""
    return any(val)


@always_inline
def none_true[width: Int, //](val: SIMD[DType.bool, width]) -> Bool:
    """Whether no lane is true."""
    return not any(val)


@always_inline
def reduce_bit_count[dtype: DType, width: Int, //](val: SIMD[dtype, width]) -> Int:
    """Counts the set bits of all lanes."""
    return val.reduce_bit_count()


@always_inline
def rotate_left[dtype: DType, width: Int, //, shift: Int](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Rotates the lanes to the left."""
    return x.rotate_left[shift]()


@always_inline
def rotate_left[shift: Int](x: Int) -> Int:
    """Rotates the bits to the left."""
    return bit.rotate_bits_left[shift](x)


@always_inline
def rotate_right[dtype: DType, width: Int, //, shift: Int](x: SIMD[dtype, width]) -> SIMD[dtype, width]:
    """Rotates the lanes to the right."""
    return x.rotate_right[shift]()


@always_inline
def rotate_right[shift: Int](x: Int) -> Int:
    """Rotates the bits to the right."""
    return bit.rotate_bits_right[shift](x)
