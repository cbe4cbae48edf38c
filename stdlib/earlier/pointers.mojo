"""The pointers of the time, all of which are `Pointer` now."""

comptime UnsafePointer[
    mut: Bool = True, //, type: AnyType, origin: Origin[mut=mut] = UnsafeAnyOrigin[mut=mut], *, alignment: Int = 1
] = Pointer[type, origin]
"""Unless it says otherwise, it may point into any variable."""

comptime LegacyUnsafePointer = UnsafePointer
comptime OpaquePointer = UnsafePointer[NoneType]
comptime Reference = Pointer
