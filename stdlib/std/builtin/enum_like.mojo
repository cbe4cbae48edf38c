"""What `match` needs of a type whose values are one of several cases."""

comptime _names[*names: StringLiteral] = names


trait EnumLike:
    """It lists `_enum_case_names`, and gives the payload of case `i` by `_unsafe_get_enum_payload[i]()`."""

    def _get_enum_discriminant(self) -> Int:
        ...
