"""Putting values in order."""

from _core.algorithm._introsort import Sorter
from _core.algorithm._radix_sort import radix_sort
from _core.builtin.bool import Bool as CoreBool
from _core.memory._pointer import Pointer as CorePointer
from std._bridge import core_bytes, core_dtype, core_int
from std.memory.alloc import unsafe_alloc
from std.memory.memory import _move_items


@__fallback
def sort[T: Comparable & Movable, //, *, stable: Bool = False](span: Span[mut=True, T, _]):
    """Sorts a list, an array or a view in place. With `stable`, equal elements keep their order.

    ```mojo
    var words: List[String] = ["pear", "fig", "apple"]
    sort(words)
    print(words)
    sort(words, lambda (a: String, b: String) -> Bool: a.byte_length() < b.byte_length())
    print(words)
    ```

    ```output
    [apple, fig, pear]
    [fig, pear, apple]
    ```
    """
    sort[stable=stable](span, lambda (a: T, b: T) -> Bool: a < b)


def sort[dtype: DType, //, *, stable: Bool = False](span: Span[mut=True, Scalar[dtype], _]):
    """Sorts numbers in place. A long list takes time in proportion to its length, and room for a copy."""
    comptime bits = dtype._bit_width()
    comptime if dtype != DType.bool and bits <= 64 and (bits >= 32 or not dtype.is_floating_point()):
        var data = core_bytes(span.unsafe_ptr()).bitcast[core_dtype(dtype)]()
        if Bool(radix_sort(data, core_int(len(span))).value):
            return
    sort[stable=stable](span, lambda (a: Scalar[dtype], b: Scalar[dtype]) -> Bool: a < b)


def sort[T: Movable, //, *, stable: Bool = False](span: Span[mut=True, T, _], cmp_fn: Some[def(T, T) -> Bool]):
    """Sorts by a function that tells whether its first argument goes before its second."""

    @__parameter
    def less(a: T, b: T) -> CoreBool:
        return CoreBool(cmp_fn(a, b)._mlir_value)

    comptime if stable:
        var spare = unsafe_alloc[T](len(span) // 2 + 1)
        _merge_sort(span.unsafe_ptr()._untracked(), len(span), spare, cmp_fn)
        spare.unsafe_free()
    else:
        Sorter[T, less](CorePointer[T](span.unsafe_ptr().address)).sort(core_int(len(span)))


@deprecated("pass the function as an argument: 'sort(values, function)'")
def sort[T: Movable, //, cmp_fn: def(T, T) capturing -> Bool, *, stable: Bool = False](span: Span[mut=True, T, _]):
    """Sorts by a function that is given as a parameter."""
    sort[stable=stable](span, lambda (a: T, b: T) -> Bool: cmp_fn(a, b))


def partition[T: Movable, //](span: Span[mut=True, T, _], k: Int, cmp_fn: Some[def(T, T) -> Bool]):
    """Moves the `k` elements that would sort first to the front, in no particular order."""

    @__parameter
    def less(a: T, b: T) -> CoreBool:
        return CoreBool(cmp_fn(a, b)._mlir_value)

    Sorter[T, less](CorePointer[T](span.unsafe_ptr().address)).select(core_int(k), core_int(len(span)))


@deprecated("pass the function as an argument: 'partition(values, k, function)'")
def partition[T: Movable, //, cmp_fn: def(T, T) capturing -> Bool](span: Span[mut=True, T, _], k: Int):
    """Partitions by a function that is given as a parameter."""
    partition(span, k, lambda (a: T, b: T) -> Bool: cmp_fn(a, b))


def _merge_sort[
    T: Movable, //
](items: Pointer[T, MutUntrackedOrigin], count: Int, spare: type_of(items), less: Some[def(T, T) -> Bool]):
    """`spare` has room for half the items."""
    if count < 2:
        return
    var half = count // 2
    _merge_sort(items, half, spare, less)
    _merge_sort(items + half, count - half, spare, less)
    if not less((items + half)[], (items + half - 1)[]):
        return
    _move_items(spare, items, half)
    var left = 0
    var right = half
    while left < half:
        var hole = items + (left + right - half)
        if right < count and less((items + right)[], (spare + left)[]):
            hole.unsafe_write_move_from(items + right)
            right += 1
        else:
            hole.unsafe_write_move_from(spare + left)
            left += 1
