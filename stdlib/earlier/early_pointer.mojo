"""Until 24.4, `Pointer[T]` was the unsafe pointer and named no origin."""

from std.memory.pointer import Pointer as CurrentPointer


@__when("of_2024")
comptime Pointer[
    mut: Bool = True,
    //,
    type: AnyType,
    origin: Origin[mut=mut] = UnsafeAnyOrigin[mut=mut],
    address_space: AddressSpace = AddressSpace.GENERIC,
] = CurrentPointer[type, origin]


@__unless("of_2024")
comptime Pointer = CurrentPointer
