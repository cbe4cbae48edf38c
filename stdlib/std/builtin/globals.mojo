"""Constants in static memory."""

from std._bridge import RawPointer


@always_inline
def global_constant[T: AnyType, //, value: T]() -> ref[ImmStaticOrigin] T:
    """Returns a compile-time value where it lies, without copying it."""
    return __get_address_as_lvalue(__mlir_op.`kindling.address_of_constant`[_type = RawPointer[T]](value))
