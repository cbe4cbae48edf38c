"""The earlier spellings of what `reflect` says about fields."""

from std.reflection.reflect import reflect


@deprecated("use 'reflect[T].is_struct()'")
def is_struct_type[T: AnyType]() -> Bool:
    """Whether a type is a struct."""
    return reflect[T].is_struct()


@deprecated("use 'reflect[T].field_count()'")
def struct_field_count[T: AnyType]() -> Int:
    """Returns the number of a struct's fields."""
    return reflect[T].field_count()


@deprecated("use 'reflect[T].field_names()'")
def struct_field_names[T: AnyType]() -> Array[StaticString, reflect[T].field_count()]:
    """Returns the names of a struct's fields."""
    return reflect[T].field_names()


@deprecated("use 'reflect[T].field_types()'")
comptime struct_field_types[T: AnyType] = __field_types(T)
"""The types of a struct's fields."""


@deprecated("use 'reflect[T].field_index[name]()'")
def struct_field_index_by_name[T: AnyType, name: StaticString]() -> Int:
    """Returns the index of the field with a name."""
    return reflect[T].field_index[name]()


@deprecated("use 'reflect[T].field[name]'")
comptime struct_field_type_by_name[T: AnyType, name: StaticString] = reflect[T].field[name]
"""Reflects on the type of the field with a name."""


@deprecated("use 'reflect[T].field_offset'")
def offset_of[T: AnyType, *, name: StaticString]() -> Int:
    """Returns where the field with a name starts, in bytes."""
    return reflect[T].field_offset[name=name]()


@deprecated("use 'reflect[T].field_offset'")
def offset_of[T: AnyType, *, index: Int]() -> Int:
    """Returns where the field at an index starts, in bytes."""
    return reflect[T].field_offset[index=index]()
