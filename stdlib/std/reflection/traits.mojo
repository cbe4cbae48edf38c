"""Asks whether every type of a list has a trait."""

comptime AllCopyable[*Ts: AnyType] = conforms_to(Ts, Copyable)
"""Whether every type is `Copyable`."""
comptime AllDefaultable[*Ts: AnyType] = conforms_to(Ts, Defaultable)
"""Whether every type is `Defaultable`."""
comptime AllEquatable[*Ts: AnyType] = conforms_to(Ts, Equatable)
"""Whether every type is `Equatable`."""
comptime AllHashable[*Ts: AnyType] = conforms_to(Ts, Hashable)
"""Whether every type is `Hashable`."""
comptime AllImplicitlyCopyable[*Ts: AnyType] = conforms_to(Ts, ImplicitlyCopyable)
"""Whether every type is `ImplicitlyCopyable`."""
comptime AllMovable[*Ts: AnyType] = conforms_to(Ts, Movable)
"""Whether every type is `Movable`."""
comptime AllRegisterPassable[*Ts: AnyType] = conforms_to(Ts, RegisterPassable)
"""Whether every type is `RegisterPassable`."""
comptime AllWritable[*Ts: AnyType] = conforms_to(Ts, Writable)
"""Whether every type is `Writable`."""
