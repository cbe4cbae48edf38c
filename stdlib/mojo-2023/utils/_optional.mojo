"""An optional value that register-passable types can hold."""

from builtin._reflection import _zero


@register_passable("trivial")
struct Optional[T: AnyType](Boolable, CollectionElement):
    """A value of a trivial type, or `None`. It is true when it holds a value."""

    var _value: T
    var _has_value: Bool

    @always_inline
    fn __init__() -> Self:
        """Makes an empty optional."""
        return Self {_value: _zero[T](), _has_value: False}

    @always_inline
    fn __init__(value: NoneType) -> Self:
        """Makes an empty optional."""
        return Self()

    @always_inline
    fn __init__(value: T) -> Self:
        """Holds a value."""
        return Self {_value: value, _has_value: True}

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether there is a value."""
        return self._has_value

    @always_inline
    fn value(self) -> T:
        """Returns the value, which is all zeros if there is none."""
        return self._value
