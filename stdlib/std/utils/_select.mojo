"""Choosing without a branch."""


@always_inline
def _select_register_value[T: TrivialRegisterPassable](condition: Bool, lhs: T, rhs: T) -> T:
    return lhs if condition else rhs
