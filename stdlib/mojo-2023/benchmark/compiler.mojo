"""Keeps the optimizer from removing the work that a benchmark measures."""

var _barrier: Int32 = 0


@always_inline
fn keep[T: AnyType](value: T):
    """Makes the program compute `value` even though nothing uses it."""
    _ = _opaque(__get_lvalue_as_address(value))
    clobber_memory()


@always_inline
fn keep[type: DType, size: Int](value: SIMD[type, size]):
    """Makes the program compute a number or vector even though nothing uses it."""
    _ = _opaque(value)


@always_inline
fn keep(value: Int):
    """Makes the program compute an integer even though nothing uses it."""
    _ = _opaque(value)


@always_inline
fn clobber_memory():
    """Makes pending stores happen here, and later loads read memory again."""
    _ = __mlir_op.`pop.atomic.load`(__get_lvalue_as_address(_barrier))


@always_inline
fn _opaque[T: AnyType](value: T) -> T:
    return __mlir_op.`kindling.keep`(value)
