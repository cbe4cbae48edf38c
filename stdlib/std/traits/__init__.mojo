"""The traits of a value's lifecycle, and questions about them."""

from std.builtin.value import AnyType, Copyable, Deinitable, ImplicitlyCopyable, Movable

comptime IsTriviallyCopyable[T: AnyType] = conforms_to(T, Copyable) and T.__copy_ctor_is_trivial
"""Whether copying a value runs no code."""
comptime IsTriviallyMovable[T: AnyType] = conforms_to(T, Movable) and T.__move_ctor_is_trivial
"""Whether moving a value runs no code."""
comptime IsTriviallyDeinitable[T: AnyType] = conforms_to(T, Deinitable) and T.__del__is_trivial
"""Whether destroying a value runs no code."""


@always_inline
def deinit[T: Deinitable, //](var value: T):
    """Destroys a value here."""
    pass
