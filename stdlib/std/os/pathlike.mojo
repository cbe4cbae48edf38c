"""What can name a file."""


@__by_shape
trait PathLike:
    """A value that stands for a path, such as text or a `Path`."""

    def __fspath__(self) -> String:
        """Gives the path as text."""
        ...
