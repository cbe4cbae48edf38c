"""A pointer could be null, and allocated its own memory."""

from std._bridge import RawPointer
from std.memory import ArcPointer, MaybeUninit, OwnedPointer
from std.memory.alloc import unsafe_alloc
from std.sys.intrinsics import PrefetchOptions


@__by_shape
trait _CopiesFromOther:
    def __init__(out self, *, other: Self):
        ...


@always_inline
def _explicit_copy[T: Copyable](value: T) -> T:
    comptime if conforms_to(T, _CopiesFromOther):
        return T(other=value)
    else:
        return value.copy()


@__extension(Pointer)
struct PointerMembers(Boolable, Defaultable):
    @always_inline
    def __init__(out self):
        self = Self(unsafe_from_address=0)

    @always_inline
    def __init__(out self: Pointer[Self.T, MutUnsafeAnyOrigin], value: RawPointer[Self.T], /):
        self = __from_fields[type_of(self)](value)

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

    @__fallback
    @always_inline
    def origin_cast[
        *, mut: Bool = Self.mut, origin: Origin[mut=mut] = Origin[mut=mut](Self.origin)
    ](self) -> Pointer[Self.T, origin]:
        return self.unsafe_origin_cast[origin]()

    @__when("of_2024")
    @always_inline
    def origin_cast[*, mut: Bool](self) -> Pointer[Self.T, MutUnsafeAnyOrigin]:
        """Any pointer converted back to one that allows changes."""
        return self._untracked()

    @always_inline
    def static_alignment_cast[alignment: Int = 1](self) -> Self:
        return self

    @always_inline
    def address_space_cast[address_space: AddressSpace = AddressSpace.GENERIC](self) -> Self:
        return self

    @always_inline
    def __as_bool__(self) -> Bool:
        return Int(self) != 0

    @always_inline
    def init_pointee_move(self, var value: Self.T):
        self._untracked().unsafe_write(value^)

    @always_inline
    def init_pointee_copy(self, value: Self.T) where conforms_to(Self.T, Copyable):
        self._untracked().unsafe_write(copy=value)

    @always_inline
    def init_pointee_explicit_copy(self, value: Self.T) where conforms_to(Self.T, Copyable):
        self._untracked().unsafe_write(_explicit_copy(value))

    @always_inline
    def move_pointee_into(self, dst: Pointer[Self.T, _]):
        dst.unsafe_write_move_from(self)

    @always_inline
    def load[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1, volatile: Bool = False, invariant: Bool = False
    ](self: Pointer[Scalar[dtype], _]) -> SIMD[dtype, width]:
        return self.unsafe_load[width=width]()

    @always_inline
    def load[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1, volatile: Bool = False, invariant: Bool = False
    ](self: Pointer[Scalar[dtype], _], offset: Some[Indexer]) -> SIMD[dtype, width]:
        return self.unsafe_offset(offset).unsafe_load[width=width]()

    @always_inline
    def store[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1, volatile: Bool = False, invariant: Bool = False
    ](self: Pointer[Scalar[dtype], _], val: SIMD[dtype, width]):
        self._untracked().unsafe_store(val)

    @always_inline
    def store[
        dtype: DType, //, width: Int = 1, *, alignment: Int = 1, volatile: Bool = False, invariant: Bool = False
    ](self: Pointer[Scalar[dtype], _], offset: Some[Indexer], val: SIMD[dtype, width]):
        self._untracked().unsafe_offset(offset).unsafe_store(val)

    # What `DTypePointer` had, and the `Pointer` of early 2024.

    @__when("of_2024")
    @__fallback
    @always_inline
    @deprecated("use a subscript")
    def load(self, offset: Int = 0) -> Self.T:
        """The pointer's type had no bound, and its values could all be copied."""
        comptime assert conforms_to(Self.T, Copyable), "only a value that can be copied can be loaded"
        return self[unsafe_offset=offset].copy()

    @__when("of_2024")
    @__fallback
    @always_inline
    @deprecated("assign to a subscript")
    def store(self, var value: Self.T):
        self._untracked().unsafe_write(value^)

    @__when("of_2024")
    @__fallback
    @always_inline
    @deprecated("assign to a subscript")
    def store(self, offset: Int, var value: Self.T):
        self._untracked().unsafe_offset(offset).unsafe_write(value^)

    @__when("of_2024")
    @__property
    @always_inline
    @deprecated("pass the pointer itself")
    def value(self) -> RawPointer[Self.T]:
        return self.address

    @__when("of_2024")
    @always_inline
    @deprecated(use=init_pointee_move)
    def emplace_value(self, var value: Self.T):
        self._untracked().unsafe_write(value^)

    @__when("of_2024")
    @always_inline
    @deprecated("write 'take_pointee'")
    def take_value(self) -> Self.T where conforms_to(Self.T, Movable):
        return self._untracked().unsafe_take_pointee()

    @__when("of_2024")
    @always_inline
    @deprecated(use=move_pointee_into)
    def move_into(self, dest: Pointer[Self.T, _]):
        dest.unsafe_write_move_from(self)

    @staticmethod
    @always_inline
    def get_null() -> Self:
        return Self(unsafe_from_address=0)

    @staticmethod
    @always_inline
    def aligned_alloc(alignment: Int, count: Int) -> Self:
        return __from_fields[Self](unsafe_alloc[Self.T](count, alignment=alignment).address)

    @always_inline
    def is_aligned[alignment: Int](self) -> Bool:
        return Int(self) % alignment == 0

    @always_inline
    def prefetch[params: PrefetchOptions](self):
        pass

    @always_inline
    def simd_load[
        dtype: DType, //, width: Int
    ](self: Pointer[Scalar[dtype], _], offset: Int = 0) -> SIMD[dtype, width]:
        return self.unsafe_load[width=width](offset)

    @always_inline
    def aligned_simd_load[
        dtype: DType, //, width: Int, alignment: Int
    ](self: Pointer[Scalar[dtype], _], offset: Int = 0) -> SIMD[dtype, width]:
        return self.unsafe_load[width=width](offset)

    @always_inline
    def simd_strided_load[
        dtype: DType, //, width: Int
    ](self: Pointer[Scalar[dtype], _], stride: Int) -> SIMD[dtype, width]:
        return self.unsafe_strided_load[width=width](stride)

    @always_inline
    def simd_store[
        dtype: DType, //, width: Int
    ](self: Pointer[Scalar[dtype], _], val: SIMD[dtype, width]):
        self._untracked().unsafe_store(val)

    @always_inline
    def simd_store[
        dtype: DType, //, width: Int
    ](self: Pointer[Scalar[dtype], _], offset: Int, val: SIMD[dtype, width]):
        self._untracked().unsafe_store(offset, val)

    @always_inline
    def aligned_simd_store[
        dtype: DType, //, width: Int, alignment: Int
    ](self: Pointer[Scalar[dtype], _], val: SIMD[dtype, width]):
        self._untracked().unsafe_store(val)

    @always_inline
    def aligned_simd_store[
        dtype: DType, //, width: Int, alignment: Int
    ](self: Pointer[Scalar[dtype], _], offset: Int, val: SIMD[dtype, width]):
        self._untracked().unsafe_store(offset, val)

    @always_inline
    def simd_nt_store[
        dtype: DType, //, width: Int
    ](self: Pointer[Scalar[dtype], _], val: SIMD[dtype, width]):
        self._untracked().unsafe_store(val)

    @always_inline
    def simd_nt_store[
        dtype: DType, //, width: Int
    ](self: Pointer[Scalar[dtype], _], offset: Int, val: SIMD[dtype, width]):
        self._untracked().unsafe_store(offset, val)

    @always_inline
    def simd_strided_store[
        dtype: DType, //, width: Int
    ](self: Pointer[Scalar[dtype], _], val: SIMD[dtype, width], stride: Int):
        self._untracked().unsafe_strided_store(val, stride)


@__extension(Origin)
struct OriginMembers:
    comptime external = UntrackedOrigin[mut = Self.mut]
    comptime empty = UntrackedOrigin[mut = Self.mut]
    comptime type = Self
    comptime cast_from[other: Origin] = Self(other)


@__extension(OwnedPointer)
struct OwnedPointerMembers:
    def __init__(out self, *, copy_value: Self.T) where conforms_to(Self.T, Copyable):
        self = Self(_explicit_copy(copy_value))

    @__when("of_2024")
    @always_inline
    def unsafe_ptr(self) -> Pointer[Self.T, MutUnsafeAnyOrigin]:
        return self.ptr()._untracked()


@__extension(ArcPointer)
struct ArcPointerMembers:
    @__when("of_2024")
    @always_inline
    def unsafe_ptr(self) -> Pointer[Self.T, MutUnsafeAnyOrigin]:
        return self.ptr()._untracked()


@__extension(MaybeUninit)
struct MaybeUninitMembers:
    @always_inline
    def write(mut self, var value: Self.T):
        self.unsafe_write(value^)

    @always_inline
    def assume_initialized(ref self) -> ref[self] Self.T:
        return self.unsafe_assume_init_ref()

    @always_inline
    def assume_initialized_destroy(mut self):
        self.unsafe_assume_init_destroy()

    @always_inline
    def copy_from(mut self, other: Self) where conforms_to(Self.T, Copyable):
        self.unsafe_ptr().unsafe_write(copy=other.unsafe_assume_init_ref())

    @always_inline
    def copy_from(mut self, other: Self.T) where conforms_to(Self.T, Copyable):
        self.unsafe_ptr().unsafe_write(copy=other)

    @always_inline
    def move_from(mut self, mut other: Self):
        self.unsafe_ptr().unsafe_write_move_from(other.unsafe_ptr())

    @always_inline
    def move_from(mut self, other: Pointer[Self.T, _]):
        self.unsafe_ptr().unsafe_write_move_from(other)
