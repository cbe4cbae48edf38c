"""What `@inline` takes."""


struct InlineLevel(Equatable, TrivialRegisterPassable):
    """Whether a function's body is copied into its callers, as in `@inline(.always)`."""

    var _value: UInt8

    comptime automatic = __from_fields[Self](0)
    """The compiler decides."""
    comptime always = __from_fields[Self](1)
    """It is copied into each."""
    comptime nodebug = __from_fields[Self](2)
    """The same as `always`."""
    comptime never = __from_fields[Self](3)
    """It stays a call."""
