"""A pointer could be null, and allocated its own memory."""

from std.memory.alloc import unsafe_alloc


@__extension(Pointer)
struct PointerMembers(Boolable, Defaultable):
    @always_inline
    def __init__(out self):
        self = Self(unsafe_from_address=0)

    @__last_resort
    @implicit
    @always_inline
    def __init__(out self: Pointer[Self.T, MutUnsafeAnyOrigin], other: Pointer[Self.T, _]):
        self = __from_fields[type_of(self)](other.address)

    @__fallback
    @always_inline
    def __init__(out self: Pointer[Self.T, MutUnsafeAnyOrigin], *, ref to: Self.T):
        self = __from_fields[type_of(self)](Pointer(to=to).address)

    @__fallback
    @staticmethod
    @always_inline
    def address_of(ref value: Self.T) -> Self where Self.mut:
        return __from_fields[Self](Pointer(to=value).address)

    @staticmethod
    @always_inline
    def alloc(count: Int, *, alignment: Int = 1) -> Self:
        return __from_fields[Self](unsafe_alloc[Self.T](count, alignment=alignment).address)

    @staticmethod
    @always_inline
    def address_of(ref[Self.origin] value: Self.T) -> Self:
        return Self(to=value)

    @always_inline
    def __bool__(self) -> Bool:
        return Int(self) != 0

    @always_inline
    def bitcast[U: AnyType = Self.T](self) -> Pointer[U, Self.origin]:
        return self.unsafe_bitcast[U]()

    @always_inline
    def bitcast[dtype: DType](self) -> Pointer[Scalar[dtype], Self.origin]:
        return self.unsafe_bitcast[Scalar[dtype]]()

    @always_inline
    def origin_cast[
        target_mut: Bool = Self.mut, target_origin: Origin[mut=target_mut] = Origin[mut=target_mut](Self.origin)
    ](self) -> Pointer[Self.T, target_origin]:
        return self.unsafe_origin_cast[target_origin]()

    @always_inline
    def init_pointee_move(self, var value: Self.T):
        self._untracked().unsafe_write(value^)

    @always_inline
    def init_pointee_copy(self, value: Self.T) where conforms_to(Self.T, Copyable):
        self._untracked().unsafe_write(__copy(value))

    @always_inline
    def init_pointee_explicit_copy(self, value: Self.T) where conforms_to(Self.T, Copyable):
        self._untracked().unsafe_write(__copy(value))

    @always_inline
    def move_pointee_into(self, dst: Pointer[Self.T, _]):
        dst._untracked().unsafe_write(self.unsafe_take_pointee())

    @always_inline
    def load[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1
    ](self: Pointer[Scalar[dtype], _]) -> SIMD[dtype, width]:
        return self.unsafe_load[width=width]()

    @always_inline
    def load[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1
    ](self: Pointer[Scalar[dtype], _], offset: Some[Indexer]) -> SIMD[dtype, width]:
        return self.unsafe_offset(offset).unsafe_load[width=width]()

    @always_inline
    def store[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1
    ](self: Pointer[Scalar[dtype], _], val: SIMD[dtype, width]):
        self._untracked().unsafe_store(val)

    @always_inline
    def store[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1
    ](self: Pointer[Scalar[dtype], _], offset: Some[Indexer], val: SIMD[dtype, width]):
        self._untracked().unsafe_offset(offset).unsafe_store(val)


@__extension(Origin)
struct OriginMembers:
    comptime external = UntrackedOrigin[mut = Self.mut]
    comptime empty = UntrackedOrigin[mut = Self.mut]
    comptime type = Self
    comptime cast_from[other: Origin] = Self(other)
