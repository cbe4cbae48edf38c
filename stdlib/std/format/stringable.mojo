"""The traits of `__str__` and `__repr__`, which `Writable` replaced in 1.0."""


@deprecated("conform to 'Writable'")
trait Stringable:
    """`String(value)` converts it."""

    def __str__(self) -> String:
        """Returns it as text."""
        ...


@deprecated("conform to 'Writable'")
trait Representable:
    """It can be shown as source code."""

    def __repr__(self) -> String:
        """Returns it as source code."""
        ...
