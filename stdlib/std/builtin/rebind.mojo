"""Treating a value or a type as one that the compiler cannot yet tell it is."""

comptime downcast[T: AnyType, Trait: __mlir_type.`type`] = __downcast(T, Trait)
"""The type, with a trait that it must turn out to have."""


@always_inline
def rebind[src_type: AnyType, //, dest_type: AnyType](ref src: src_type) -> ref[src] dest_type:
    """Returns the same value under a type that must turn out to be its own."""
    return __rebind[dest_type](src)


@always_inline
def rebind[src_type: Movable, //, dest_type: Movable](var src: src_type) -> dest_type:
    """Returns a temporary value under a type that must turn out to be its own, or an `Optional` of that."""
    # In Modular's compiler an optional pointer is a pointer, and libraries rebind one to the other.
    comptime if dest_type == Optional[src_type]:
        return __rebind[dest_type](Optional(src^))
    else:
        return __rebind[dest_type](src^)


@always_inline
def rebind_var[src_type: Movable, //, dest_type: Movable](var src: src_type) -> dest_type:
    """Moves a value to a type that must turn out to be its own."""
    return __rebind[dest_type](src^)


@always_inline
def trait_downcast[T: AnyType, //, Trait: __mlir_type.`type`](ref src: T) -> ref[src] downcast[T, Trait]:
    """Returns the same value, with a trait that its type must turn out to have."""
    return __rebind[downcast[T, Trait]](src)


@always_inline
def trait_downcast_var[T: Movable, //, Trait: __mlir_type.`type`](var src: T) -> downcast[T, Trait]:
    """Moves a value to its own type, with a trait that this must turn out to have."""
    return __rebind[downcast[T, Trait]](src^)
