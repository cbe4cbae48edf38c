"""Conversion to text."""


@always_inline
fn str[T: Stringable](value: T) -> String:
    """Returns the text that `print` would show."""
    return value.__str__()


@always_inline
fn str[T: StringableRaising, _loses_ties: Bool = True](value: T) raises -> String:
    """Returns the text of a value whose conversion can fail."""
    return value.__str__()


@always_inline
fn str(value: NoneType) -> String:
    """Returns `None` as text."""
    return "None"
