"""The type that `IntLiteral[7]` and its like stand for."""


@fieldwise_init
struct _Literal[T: AnyType, //, value: T](Defaultable, TrivialRegisterPassable, Writable):
    def write_to(self, mut writer: Some[Writer]):
        comptime if Self.T == IntLiteral:
            writer.write(comptime (Int(__rebind[IntLiteral](Self.value))))
        elif Self.T == FloatLiteral:
            writer.write(comptime (Float64(__rebind[FloatLiteral](Self.value))))
        else:
            writer.write(__rebind[StringLiteral](Self.value))
