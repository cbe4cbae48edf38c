"""Keeps the optimizer from removing the work that a benchmark measures."""

from .memory import clobber_memory


@always_inline
def keep[T: AnyType, //](value: T):
    """Makes the program compute `value` even though nothing uses it."""
    _ = __mlir_op.`kindling.keep`(Pointer(to=value))
    clobber_memory()


@always_inline
def keep[dtype: DType, width: Int, //](value: SIMD[dtype, width]):
    """Makes the program compute a number or vector even though nothing uses it."""
    _ = __mlir_op.`kindling.keep`(value)


@always_inline
def black_box[T: AnyType, origin: Origin, //](ref[origin] value: T) -> ref[origin] T:
    """Returns its argument, of which the optimizer then knows nothing."""
    return __mlir_op.`kindling.keep`(Pointer(to=value))[]


@always_inline
def black_box[T: Movable, //](*, var take: T) -> T:
    """Takes its argument and returns it, and the optimizer then knows nothing of it."""
    keep(take)
    return take^
