"""Loops over a range in vectors."""

from std.bit import prev_power_of_two


@always_inline
def vectorize[
    E: AnyType, F: def[width: Int](idx: Int) raises E -> None, //, simd_width: Int, /, *, unroll_factor: Int = 1
](size: Int, closure: F) raises E:
    """Calls `closure[simd_width](i)` for each whole vector below `size`, and `closure[1](i)` for what is left.

    ```mojo
    from std.algorithm import vectorize

    def visit[width: Int](start: Int):
        print(width, "from", start)

    vectorize[4](9, visit)
    ```

    ```output
    4 from 0
    4 from 4
    1 from 8
    ```
    """
    comptime assert simd_width > 0 and unroll_factor > 0, "the width and the unroll factor must be positive"
    var start = 0
    comptime if unroll_factor > 1:
        while start + simd_width * unroll_factor <= size:
            comptime for _ in range(unroll_factor):
                closure[simd_width](start)
                start += simd_width
    var end = size - size % simd_width
    for i in range(start, end, simd_width):
        closure[simd_width](i)
    comptime if simd_width > 1:
        for i in range(max(end, 0), size):
            closure[1](i)


@always_inline
def vectorize[
    E: AnyType, F: def[width: Int](idx: Int, evl: Int) raises E -> None,
    //,
    simd_width: Int, /, *, unroll_factor: Int = 1,
](size: Int, closure: F) raises E:
    """Calls `closure[simd_width](i, count)` for each vector below `size`. Only the last may have a smaller count."""

    @always_inline
    def whole[width: Int](idx: Int) raises E {imm}:
        closure[simd_width](idx * simd_width, simd_width)

    vectorize[1, unroll_factor=unroll_factor](size // simd_width, whole)
    var rest = size % simd_width
    if size > 0 and rest > 0:
        closure[simd_width](size - rest, rest)


@always_inline
def vectorize[
    E: AnyType, F: def[width: Int](idx: Int) raises E -> None,
    //,
    simd_width: Int, /, *, size: Int, unroll_factor: Int = 1,
](closure: F) raises E:
    """For a size that is known at compile time. What is left is one vector, if its length is a power of two."""
    comptime rest = size % simd_width
    comptime if rest > 0 and rest == prev_power_of_two(rest):
        vectorize[simd_width, unroll_factor=unroll_factor](size - rest, closure)
        closure[rest](size - rest)
    else:
        vectorize[simd_width, unroll_factor=unroll_factor](size, closure)


@always_inline
def vectorize[func: def[width: Int](Int) capturing -> None, simd_width: Int, /, *, unroll_factor: Int = 1](size: Int):
    """Takes the function as a parameter."""

    @always_inline
    def call[width: Int](idx: Int):
        func[width](idx)

    vectorize[simd_width, unroll_factor=unroll_factor](size, call)


@always_inline
def vectorize[func: def[width: Int](Int) capturing -> None, simd_width: Int, /, *, size: Int, unroll_factor: Int = 1]():
    """Takes the function and the size as parameters."""

    @always_inline
    def call[width: Int](idx: Int):
        func[width](idx)

    vectorize[simd_width, size=size, unroll_factor=unroll_factor](call)
