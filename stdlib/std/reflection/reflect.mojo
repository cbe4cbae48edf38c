"""The names and the fields of types."""

from std._bridge import from_raw_index


struct reflect[T: AnyType](TrivialRegisterPassable):
    """Answers questions about `T`, as in `reflect[Point].field_count()`."""

    comptime field_types = __field_types(Self.T)
    """The types of the fields."""
    comptime field_at[idx: Int] = reflect[__field_types(Self.T)[idx]]
    """Reflects on the type of the field at an index."""
    comptime field[name: StaticString] = Self.field_at[Self.field_index[name]()]
    """Reflects on the type of the field with a name."""

    @deprecated(use=field)
    comptime field_type[name: StaticString] = Self.field[name]
    """The earlier name of `field`."""

    @always_inline
    def __init__(out self):
        """Makes a value that answers the same questions."""
        pass

    @staticmethod
    @always_inline
    def name[*, qualified_builtins: Bool = False]() -> StaticString:
        """Returns the type's name with its parameters, and with its module. That of a library type is left out by default."""
        return __mlir_op.`kindling.qualified_name`[type = Self.T, all=qualified_builtins]()

    @staticmethod
    @always_inline
    def base_name() -> StaticString:
        """Returns the type's name alone."""
        return __mlir_op.`kindling.base_name`[type = Self.T]()

    @staticmethod
    @always_inline
    def is_struct() -> Bool:
        """Whether the type is a struct."""
        return __mlir_op.`kindling.is_struct`[type = Self.T]()

    @staticmethod
    @always_inline
    def field_count() -> Int:
        """Returns the number of fields."""
        return comptime (len(Self.field_types))

    @staticmethod
    def field_names() -> Array[StaticString, Self.field_count()]:
        """Returns the names of the fields."""
        var names = Array[StaticString, Self.field_count()](uninitialized=True)
        comptime for i in range(Self.field_count()):
            names[i] = __field_names(Self.T)[i]
        return names^

    @staticmethod
    @always_inline
    def field_index[name: StaticString]() -> Int:
        """Returns the index of the field with a name."""
        comptime position = Self._position_of(name)
        comptime assert position >= 0, String("'", Self.base_name(), "' has no field '", name, "'")
        return position

    @staticmethod
    def _position_of(name: StaticString) -> Int:
        for i, own in enumerate(Self.field_names()):
            if own == name:
                return i
        return -1

    @staticmethod
    @always_inline
    def field_ref[idx: Int](ref s: Self.T) -> ref[s] __field_types(Self.T)[idx]:
        """Returns the field of a value at an index."""
        return __field_at(s, idx)

    @staticmethod
    @always_inline
    def field_offset[*, index: Int]() -> Int:
        """Returns where the field at an index starts, in bytes."""
        return from_raw_index(__mlir_op.`kindling.field_offset`[type = Self.T, index=index]())

    @staticmethod
    @always_inline
    def field_offset[*, name: StaticString]() -> Int:
        """Returns where the field with a name starts, in bytes."""
        return Self.field_offset[index = Self.field_index[name]()]()


comptime Reflected = reflect
"""Another name for `reflect`."""
