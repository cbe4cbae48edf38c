"""The type that `IntLiteral[7]` and its like stand for."""


@fieldwise_init
struct _Literal[T: AnyType, //, value: T](TrivialRegisterPassable):
    pass
