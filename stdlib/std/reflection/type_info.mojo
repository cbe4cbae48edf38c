"""The names of functions and types."""

from std.reflection.reflect import reflect


@always_inline
def get_function_name[func_type: AnyType, //, func: func_type]() -> StaticString:
    """Returns a function's name, as it is declared."""
    return __mlir_op.`kindling.base_name`[type=func]()


@always_inline
def get_linkage_name[func_type: AnyType, //, func: func_type]() -> StaticString:
    """Returns a name that tells a function from all others: with its module, its parameters and its argument types."""
    return __mlir_op.`kindling.qualified_name`[type=func, all=False]()


@deprecated("use 'reflect[T].name()'")
def get_type_name[T: AnyType, *, qualified_builtins: Bool = False]() -> StaticString:
    """Returns a type's name, with its module and its parameters."""
    return reflect[T].name[qualified_builtins=qualified_builtins]()


@deprecated("use 'reflect[T].base_name()'")
def get_base_type_name[T: AnyType]() -> StaticString:
    """Returns a type's name alone."""
    return reflect[T].base_name()
