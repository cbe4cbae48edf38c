"""Conditions on parameters."""


@always_inline
def constrained[cond: Bool, msg: StaticString = "constraint failed", *extra: StaticString]():
    """Stops the compilation unless the condition holds."""
    comptime assert cond, msg + _joined[*extra]()


def _joined[*parts: StaticString]() -> String:
    var text = String()
    for part in parts:
        text += part
    return text^
