"""Origins, and the type without values."""


struct Origin[mut: Bool](TrivialRegisterPassable):
    """Names the variables that a reference may point into, and says whether it may change them."""

    pass


comptime MutOrigin = Origin[mut=True]
"""The type of origins that allow changes."""
comptime ImmOrigin = Origin[mut=False]
"""The type of origins that allow no changes."""
comptime ImmStaticOrigin = ImmOrigin(origin_of())
"""The origin of what lasts as long as the program."""
comptime MutUntrackedOrigin = MutOrigin(origin_of())
"""The origin of memory that no variable owns."""
comptime ImmUntrackedOrigin = ImmOrigin(origin_of())
"""The read-only origin of memory that no variable owns."""
comptime UntrackedOrigin[*, mut: Bool] = Origin[mut=mut](origin_of())
"""The origin of memory that no variable owns, of either mutability."""
comptime MutUnsafeAnyOrigin = MutOrigin(__any_origin())
"""An origin that may point into any variable."""
comptime ImmUnsafeAnyOrigin = ImmOrigin(__any_origin())
"""A read-only origin that may point into any variable."""
comptime UnsafeAnyOrigin[*, mut: Bool] = Origin[mut=mut](__any_origin())
"""An origin that may point into any variable, of either mutability."""
comptime MutAnyOrigin = MutUnsafeAnyOrigin
"""Another name for `MutUnsafeAnyOrigin`."""
comptime ImmutAnyOrigin = ImmUnsafeAnyOrigin
"""Another name for `ImmUnsafeAnyOrigin`."""
comptime ImmAnyOrigin = ImmUnsafeAnyOrigin
"""Another name for `ImmUnsafeAnyOrigin`."""
comptime AnyOrigin[*, mut: Bool] = UnsafeAnyOrigin[mut=mut]
"""Another name for `UnsafeAnyOrigin`."""

comptime Never = __mlir_type.`never`
"""The type without values: a function that gives it does not return, and one that raises it cannot raise."""


@deprecated(use=ImmOrigin)
comptime ImmutOrigin = ImmOrigin
"""The earlier name of `ImmOrigin`."""


@deprecated(use=ImmStaticOrigin)
comptime StaticConstantOrigin = ImmStaticOrigin
"""The earlier name of `ImmStaticOrigin`."""


@deprecated(use=UntrackedOrigin)
comptime ExternalOrigin[*, mut: Bool] = UntrackedOrigin[mut=mut]
"""The earlier name of `UntrackedOrigin`."""


@deprecated(use=MutUntrackedOrigin)
comptime MutExternalOrigin = MutUntrackedOrigin
"""The earlier name of `MutUntrackedOrigin`."""


@deprecated(use=ImmUntrackedOrigin)
comptime ImmutExternalOrigin = ImmUntrackedOrigin
"""The earlier name of `ImmUntrackedOrigin`."""


@deprecated(use=ImmUntrackedOrigin)
comptime ImmutUntrackedOrigin = ImmUntrackedOrigin
"""The earlier name of `ImmUntrackedOrigin`."""
