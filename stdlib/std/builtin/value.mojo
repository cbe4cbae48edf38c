"""The traits that say how values are made, copied, moved and destroyed."""


trait AnyType:
    """Every type conforms to this."""

    pass


trait Deinitable:
    """Its values are destroyed after their last use. A struct conforms unless it or a field opts out."""

    @always_inline
    def __deinit__(deinit self):
        """Destroys the value."""
        pass


trait Movable:
    """Its values can move to another place. A struct conforms unless it or a field opts out."""

    @always_inline
    def __init__(out self, *, deinit move: Self):
        """Takes over another value."""
        self = move^


trait Copyable(Movable):
    """Its values can be copied with `.copy()`."""

    @always_inline
    def __init__(out self, *, copy: Self):
        """Makes a copy."""
        self = __copy(copy)

    @always_inline
    def copy(self) -> Self:
        """Returns a copy."""
        return __copy(self)


trait ImplicitlyCopyable(Copyable):
    """Its values are copied wherever a copy is needed."""

    pass


trait RegisterPassable(Movable):
    """Its values have no address of their own."""

    pass


trait TrivialRegisterPassable(ImplicitlyCopyable, Deinitable, RegisterPassable):
    """Its values are plain bits."""

    pass


trait Defaultable:
    """It can be made from nothing."""

    def __init__(out self):
        """Gives each field its default value."""
        self = __mlir_op.`kindling.undef`[_type=Self]()
        comptime for i in range(len(__field_types(Self))):
            comptime Field = __field_types(Self)[i]
            comptime assert conforms_to(Field, Defaultable), "to derive '__init__', every field must be Defaultable"
            __get_address_as_uninit_lvalue(__get_lvalue_as_address(__field_at(self, i))) = Field()


@deprecated(use=Deinitable)
comptime ImplicitlyDeletable = Deinitable
"""An earlier name of `Deinitable`."""


@deprecated(use=Deinitable)
comptime ImplicitlyDestructible = Deinitable
"""The earlier name of `Deinitable`."""


@always_inline
def materialize[T: AnyType, //, value: T]() -> T:
    """Returns a run-time value of its own, made from a compile-time one."""
    return value
