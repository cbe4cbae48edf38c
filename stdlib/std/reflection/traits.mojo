"""Whether each of several types conforms to a trait."""

comptime AllCopyable[*Ts: AnyType]: Bool = Ts.all_conforms_to[Copyable]()
"""Whether each type is `Copyable`."""
comptime AllDefaultable[*Ts: AnyType]: Bool = Ts.all_conforms_to[Defaultable]()
"""Whether each type is `Defaultable`."""
comptime AllEquatable[*Ts: AnyType]: Bool = Ts.all_conforms_to[Equatable]()
"""Whether each type is `Equatable`."""
comptime AllHashable[*Ts: AnyType]: Bool = Ts.all_conforms_to[Hashable]()
"""Whether each type is `Hashable`."""
comptime AllImplicitlyCopyable[*Ts: AnyType]: Bool = Ts.all_conforms_to[ImplicitlyCopyable]()
"""Whether each type is `ImplicitlyCopyable`."""
comptime AllMovable[*Ts: AnyType]: Bool = Ts.all_conforms_to[Movable]()
"""Whether each type is `Movable`."""
comptime AllWritable[*Ts: AnyType]: Bool = Ts.all_conforms_to[Writable]()
"""Whether each type is `Writable`."""
