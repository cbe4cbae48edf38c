"""The traits of what converts to `Float64`."""


trait Floatable:
    """`Float64(value)` converts it."""

    def __float__(self) -> Float64:
        """Returns it as a float."""
        ...


trait FloatableRaising:
    """`Float64(value)` converts it, or raises."""

    def __float__(self) raises -> Float64:
        """Returns it as a float."""
        ...
