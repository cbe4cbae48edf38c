"""The earlier names of origins, which were lifetimes at first."""

comptime MutableOrigin = MutOrigin
comptime ImmutableOrigin = ImmOrigin
comptime MutableAnyOrigin = MutUnsafeAnyOrigin
comptime ImmutableAnyOrigin = ImmUnsafeAnyOrigin
comptime Lifetime = Origin
comptime AnyLifetime = Origin
comptime MutableLifetime = MutOrigin
comptime ImmutableLifetime = ImmOrigin
comptime ImmutableStaticLifetime = ImmStaticOrigin
comptime MutableStaticLifetime = MutUntrackedOrigin
comptime StaticMutableOrigin = MutUntrackedOrigin
