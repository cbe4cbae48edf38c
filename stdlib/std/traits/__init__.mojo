"""The traits of a value's life, and which of its stages run no code."""

from std.builtin.value import AnyType, Copyable, Deinitable, ImplicitlyCopyable, Movable
from std.memory.memory import _needs_code

comptime IsTriviallyCopyable[T: AnyType]: Bool = conforms_to(T, Copyable) and not _needs_code[T, "copy"]
"""Whether `T` is `Copyable`, and a copy is just its bits."""
comptime IsTriviallyMovable[T: AnyType]: Bool = conforms_to(T, Movable) and not _needs_code[T, "move"]
"""Whether `T` is `Movable`, and a move is just its bits."""
comptime IsTriviallyDeinitable[T: AnyType]: Bool = conforms_to(T, Deinitable) and not _needs_code[T, "destroy"]
"""Whether `T` is `Deinitable`, and destroying it does nothing."""
