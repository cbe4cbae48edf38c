"""Lets the compiler try several versions of a function, and keep the one that is fastest on this machine.

`autotune` and `autotune_fork` fork the function that uses them, once for each value. Several forks multiply, through
callees too, and a version that fails a `constrained` is dropped. `search` measures the versions. Without a search, a
call takes the first valid one.
"""


@__intrinsic("autotune")
fn autotune[T: AnyType](*values: T) -> T:
    """Stands for each of `values` in turn, as in `alias width = autotune(4, 8, 16)`."""
    return values[0]


@__intrinsic("autotune_fork")
@always_inline
fn autotune_fork[T: AnyType, *values: T -> chosen: T]():
    """Binds a forward alias to each of `values` in turn, as in `autotune_fork[Int, 4, 8 -> width]()`."""
    pass


@__intrinsic("search")
@always_inline
fn search[F: AnyType, candidates: F, evaluator: fn (Pointer[F], Int) raises -> Int -> best: F]():
    """Binds a forward alias to the best version of a forked function.

    Parameters:
        F: The function's type.
        candidates: The function.
        evaluator: Runs while the program is compiled. It gets the versions and their count, and returns an index.
    """
    pass


@__intrinsic("search")
@always_inline
fn search[F: AnyType, candidates: VariadicList[F], evaluator: fn (Pointer[F], Int) raises -> Int -> best: F]():
    """Binds a forward alias to the best version of several functions, such as `VariadicList(f.__adaptive_set)`."""
    pass
