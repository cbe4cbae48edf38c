"""Changing a value's type to one that is only known to be the same once parameters have values."""


@always_inline
fn rebind[dest_type: AnyType, src_type: AnyType](value: src_type) -> dest_type:
    """Returns `value` as a `dest_type`. It is a compile error if the two types turn out to differ."""
    return __rebind[dest_type](value)
