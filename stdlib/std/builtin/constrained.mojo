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


def _field_conforms_to_error[*, Parent: AnyType, FieldIndex: Int, ParentConformsTo: StaticString]() -> String:
    var field = StaticString(__field_names(Parent)[FieldIndex])
    return String("to derive ", ParentConformsTo, " for '", reflect[Parent].name(), "', its field '", field, "' must conform")


@always_inline
def _constrained_field_conforms_to[cond: Bool, *, Parent: AnyType, FieldIndex: Int, ParentConformsTo: StaticString]():
    comptime assert cond, _field_conforms_to_error[Parent=Parent, FieldIndex=FieldIndex, ParentConformsTo=ParentConformsTo]()
