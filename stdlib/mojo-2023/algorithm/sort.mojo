"""Sorting and selection in place. Neither is stable."""

from builtin._reflection import _same_type

from ._introsort import Sorter
from ._radix_sort import radix_sort


@__by_shape
trait _Ordered:
    fn __lt__(self, other: Self) -> Bool:
        ...


@always_inline
fn _value_less[T: _Ordered](a: T, b: T) -> Bool:
    return a < b


@always_inline
fn _number_less[type: DType](a: SIMD[type, 1], b: SIMD[type, 1]) -> Bool:
    @parameter
    if type.is_floating_point():
        return ((a < b) | ((b != b) & (a == a))).__bool__()
    else:
        return (a < b).__bool__()


fn sort[T: _Ordered](buff: Pointer[T], len: Int):
    """Sorts `len` values that have `<`, such as integers or strings, into ascending order."""

    @parameter
    if _same_type[T, Int]():
        sort[DType.int64](buff.bitcast[Int64](), len)
    else:
        Sorter[T, _value_less[T]](buff).sort(len)


fn sort[type: DType](buff: Pointer[SIMD[type, 1]], len: Int):
    """Sorts `len` numbers into ascending order, with NaNs last."""

    @parameter
    if not type.is_bool():
        if radix_sort(DTypePointer[type](buff), len):
            return
    Sorter[SIMD[type, 1], _number_less[type]](buff).sort(len)


fn sort[type: DType](buff: DTypePointer[type], len: Int):
    """Sorts `len` numbers into ascending order, with NaNs last."""
    sort[type](buff.as_scalar_pointer(), len)


fn sort[T: _Ordered](inout v: DynamicVector[T]):
    """Sorts a vector of values that have `<`, such as integers or strings, into ascending order."""
    sort[T](v.data, len(v))


fn sort[type: DType](inout v: DynamicVector[SIMD[type, 1]]):
    """Sorts a vector of numbers into ascending order, with NaNs last."""
    sort[type](v.data, len(v))


fn sort[T: _Ordered](inout v: List[T]):
    """Sorts a list of values that have `<`, such as integers or strings, into ascending order."""
    sort[T](v.data, len(v))


fn sort[type: DType](inout v: List[SIMD[type, 1]]):
    """Sorts a list of numbers into ascending order, with NaNs last."""
    sort[type](v.data, len(v))


fn sort[T: AnyType, less: fn (T, T) capturing -> Bool](inout v: List[T]):
    """Sorts a list, where `less(a, b)` tells whether `a` belongs strictly before `b`."""
    Sorter[T, less](v.data).sort(len(v))


fn sort[T: AnyType, less: fn (T, T) capturing -> Bool](inout v: DynamicVector[T]):
    """Sorts a vector, where `less(a, b)` tells whether `a` belongs strictly before `b`."""
    Sorter[T, less](v.data).sort(len(v))


fn partition[T: AnyType, precedes: fn[T: AnyType] (T, T) capturing -> Bool](buff: Pointer[T], k: Int, size: Int):
    """Moves the `k` first values in `precedes` order to the front, and the next to position `k`.

    `precedes` may be a strict comparison such as `<`, or one such as `<=`.
    """

    @always_inline
    @parameter
    fn less(a: T, b: T) -> Bool:
        return precedes[T](a, b) and not precedes[T](b, a)

    Sorter[T, less](buff).select(k, size)


fn partition[T: _Ordered](inout v: DynamicVector[T], k: Int):
    """Moves the `k` smallest values to the front, and the next to position `k`."""
    Sorter[T, _value_less[T]](v.data).select(k, len(v))


fn partition[type: DType](inout v: DynamicVector[SIMD[type, 1]], k: Int):
    """Moves the `k` smallest numbers to the front, and the next to position `k`."""
    Sorter[SIMD[type, 1], _number_less[type]](v.data).select(k, len(v))
