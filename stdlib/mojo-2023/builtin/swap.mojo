"""Exchanging two values."""


@always_inline
fn swap[T: AnyType](inout lhs: T, inout rhs: T):
    """Exchanges two values without copying them."""
    let held = lhs^
    lhs = rhs^
    rhs = held^
