"""A value of one of several types."""

from std._bridge import fail
from std.hash.hash import Hasher
from std.memory.memory import _needs_code


struct _Tagged[*Ts: AnyType](TrivialRegisterPassable):
    """Room for a value of any of `Ts`. Copying it copies bytes, and nothing in it is ever destroyed."""

    comptime _Bytes = __mlir_type[`!pop.union<`, Self.Ts, `>`]

    var bytes: Self._Bytes
    var tag: UInt8
    """The position in `Ts` of the value's type."""

    @always_inline
    def __init__(out self, tag: UInt8):
        self.bytes = __mlir_op.`kindling.undef`[_type = Self._Bytes]()
        self.tag = tag

    @always_inline
    def get_discriminant(self) -> UInt8:
        return self.tag


@__forwards_lifecycle
struct Variant[*Ts: AnyType](
    Copyable where conforms_to(Ts, Copyable),
    Deinitable where conforms_to(Ts, Deinitable),
    Equatable where conforms_to(Ts, Equatable),
    Hashable where conforms_to(Ts, Hashable),
    ImplicitlyCopyable where conforms_to(Ts, ImplicitlyCopyable),
    Movable where conforms_to(Ts, Movable),
    RegisterPassable where conforms_to(Ts, RegisterPassable),
    Writable where conforms_to(Ts, Writable),
):
    """Holds one value, whose type is any of `Ts` and is remembered at run time.

    ```mojo
    from std.utils import Variant

    var cell: Variant[Int, String] = 7
    cell.set(String("seven"))
    if cell.isa[String]():
        print(cell[String])
    ```

    ```output
    seven
    ```
    """

    comptime _count = len(Self.Ts)

    var _storage: _Tagged[*Self.Ts]

    @implicit
    @always_inline
    def __init__[T: Movable](out self, var value: T):
        """Holds a value, whose type must be one of `Ts`."""
        self._storage = {Self._tag_of[T]()}
        self._slot[T]().unsafe_write(value^)

    @always_inline
    def __init__[T: AnyType, //, F: def() -> T](out self, *, init_with: F):
        """Holds a function's result, which is made in place."""
        self._storage = {Self._tag_of[T]()}
        self._slot[T]().unsafe_write(init_with=init_with)

    def __init__(out self, *, copy: Self) where conforms_to(Self.Ts, Copyable):
        """Copies the value."""
        self._storage = copy._storage
        comptime for i in range(Self._count):
            comptime if _needs_code[Self.Ts[i], "copy"]:
                if self._storage.tag == UInt8(i):
                    self._slot[Self.Ts[i]]().unsafe_write(copy=copy._slot[Self.Ts[i]]()[])

    def __init__(out self, *, deinit move: Self):
        """Moves the value."""
        self._storage = move._storage
        comptime for i in range(Self._count):
            comptime if _needs_code[Self.Ts[i], "move"]:
                if self._storage.tag == UInt8(i):
                    self._slot[Self.Ts[i]]().unsafe_write_move_from(move._slot[Self.Ts[i]]())

    def __deinit__(deinit self):
        comptime for i in range(Self._count):
            comptime if _needs_code[Self.Ts[i], "destroy"]:
                if self._storage.tag == UInt8(i):
                    self._slot[Self.Ts[i]]().unsafe_deinit_pointee()

    def deinit_with[T: AnyType](deinit self, finish: Some[def(var T) -> None], /):
        """Ends the variant by handing its value over. The program fails if that is not a `T`."""
        self._require[T]()
        self._slot[T]().unsafe_deinit_pointee_with(finish)

    @staticmethod
    @always_inline
    def is_type_supported[T: AnyType]() -> Bool:
        """Whether `T` is one of `Ts`."""
        return Self.Ts.contains[T]()

    @always_inline
    def isa[T: AnyType](self) -> Bool:
        """Whether the value is a `T`."""
        return self._storage.tag == Self._tag_of[T]()

    @always_inline
    def __getitem_param__[T: AnyType](ref self) -> ref[__interior_of(self)] T:
        """`v[T]` is the value. The program fails if it is not a `T`."""
        self._require[T]()
        return self.unsafe_get[T]()

    @always_inline
    def unsafe_get[T: AnyType](ref self) -> ref[__interior_of(self)] T:
        """Returns the value, without checking its type."""
        return self._slot[T]()._untracked()[]

    @always_inline
    def unwrap[T: Movable](deinit self) -> T:
        """Moves the value out. The program fails if it is not a `T`."""
        self._require[T]()
        return self._slot[T]().unsafe_take_pointee()

    @always_inline
    def unsafe_unwrap[T: Movable](deinit self) -> T:
        """Moves the value out, without checking its type."""
        return self._slot[T]().unsafe_take_pointee()

    @deprecated(use=unwrap)
    @always_inline
    def take[T: Movable](var self) -> T:
        """The earlier name of `unwrap`."""
        return self^.unwrap[T]()

    @deprecated(use=unsafe_unwrap)
    @always_inline
    def unsafe_take[T: Movable](var self) -> T:
        """The earlier name of `unsafe_unwrap`."""
        return self^.unsafe_unwrap[T]()

    @always_inline
    def set[T: Movable](mut self, var value: T):
        """Replaces the value."""
        self = Self(value^)

    def set[T: AnyType, //, F: def() -> T](mut self, *, init_with: F):
        """Replaces the value by a function's result, which is made in place."""
        self = Self(init_with=init_with)

    def replace[Tin: Movable, Tout: Movable](mut self, var value: Tin) -> Tout:
        """Replaces the value, and returns the old one. The program fails if that is not a `Tout`."""
        self._require[Tout]()
        return self.unsafe_replace[Tin, Tout](value^)

    def unsafe_replace[Tin: Movable, Tout: Movable](mut self, var value: Tin) -> Tout:
        """Replaces the value and returns the old one, without checking its type."""
        var old = self^.unsafe_unwrap[Tout]()
        self = Self(value^)
        return old^

    def __eq__(self, other: Self) -> Bool where conforms_to(Self.Ts, Equatable):
        comptime for i in range(Self._count):
            if self._storage.tag == UInt8(i) and other._storage.tag == UInt8(i):
                return self.unsafe_get[Self.Ts[i]]() == other.unsafe_get[Self.Ts[i]]()
        return False

    def __hash__[H: Hasher](self, mut hasher: H) where conforms_to(Self.Ts, Hashable):
        self._storage.tag.__hash__(hasher)
        comptime for i in range(Self._count):
            if self._storage.tag == UInt8(i):
                self.unsafe_get[Self.Ts[i]]().__hash__(hasher)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.Ts, Writable):
        """Writes the value."""
        comptime for i in range(Self._count):
            if self._storage.tag == UInt8(i):
                self.unsafe_get[Self.Ts[i]]().write_to(writer)

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.Ts, Writable):
        """Writes its type and its value."""
        writer.write(reflect[Self].name(), "(")
        comptime for i in range(Self._count):
            if self._storage.tag == UInt8(i):
                self.unsafe_get[Self.Ts[i]]().write_repr_to(writer)
        writer.write_string(")")

    @always_inline
    def _get_discr(self) -> UInt8:
        return self._storage.tag

    @always_inline
    def _slot[T: AnyType](ref self) -> Pointer[T, origin_of(self._storage)]:
        return Pointer(to=self._storage).unsafe_bitcast[T]()

    @staticmethod
    @always_inline
    def _tag_of[T: AnyType]() -> UInt8:
        comptime assert Self._count <= 256, "a Variant can have at most 256 types"
        comptime assert Self.Ts.contains[T](), "the type is not one of the Variant's types"
        return comptime (Self._position_of[T]())

    @staticmethod
    def _position_of[T: AnyType]() -> UInt8:
        comptime for i in range(Self._count):
            comptime if Self.Ts[i] == T:
                return UInt8(i)
        return 0

    @always_inline
    def _require[T: AnyType](self):
        if not self.isa[T]():
            fail("the Variant holds another type")
