"""A fixed number of values of any types."""

from std.hash.hash import Hasher
from std.memory.lifecycle import forget_deinit


struct Tuple[*element_types: AnyType](
    Comparable where conforms_to(element_types, Comparable),
    Copyable where conforms_to(element_types, Copyable),
    Defaultable where conforms_to(element_types, Defaultable),
    Equatable where conforms_to(element_types, Equatable),
    Hashable where conforms_to(element_types, Hashable),
    ImplicitlyCopyable where conforms_to(element_types, ImplicitlyCopyable),
    RegisterPassable where conforms_to(element_types, RegisterPassable),
    Writable where conforms_to(element_types, Writable),
    Sized,
):
    """The type of `(1, "two")`. Its indices are known at compile time."""

    comptime Ts = Self.element_types
    """The types of the elements."""

    var _storage: __mlir_type[`!kgen.pack<`, Self.element_types, `>`]

    @always_inline
    def __init__(out self, var *args: *Self.element_types):
        """Takes the elements."""
        self = args^

    def __init__(out self) where conforms_to(Self.element_types, Defaultable):
        """Gives each element its default value."""
        self = __mlir_op.`kindling.undef`[_type=Self]()
        comptime for i in range(Self.__len__()):
            __get_address_as_uninit_lvalue(__get_lvalue_as_address(self[i])) = Self.element_types[i]()

    @always_inline
    @staticmethod
    def __len__() -> Int:
        return comptime (len(Self.element_types))

    @always_inline
    def __len__(self) -> Int:
        return Self.__len__()

    @always_inline
    def first_of[T: AnyType](ref self) -> ref[self] T:
        """Returns the first element of a type."""
        comptime assert Self.element_types.contains[T](), "the tuple has no element of this type"
        comptime position = Self._position_of[T]()
        return rebind[T](self[position])

    @staticmethod
    def _position_of[T: AnyType]() -> Int:
        comptime for i in range(Self.__len__()):
            comptime if Self.element_types[i] == T:
                return i
        return 0

    def consume_elements(deinit self, handler: Some[def[idx: Int](var Self.element_types[idx]) -> None], /):
        """Hands each element over, with its index as a parameter."""
        comptime for i in range(Self.__len__()):
            handler[i](Pointer(to=self[i]).unsafe_take_pointee())
        forget_deinit(self._storage^)

    def consume_elements[handler: def[idx: Int](var Self.element_types[idx]) capturing -> None](deinit self):
        """Hands each element to a function that is given as a parameter."""
        comptime for i in range(Self.__len__()):
            handler[i](Pointer(to=self[i]).unsafe_take_pointee())
        forget_deinit(self._storage^)

    def deinit_with(var self, handler: Some[def[idx: Int](var Self.element_types[idx]) -> None], /):
        """Ends the tuple by handing each element over."""
        self^.consume_elements(handler)

    def deinit_with[handler: def[idx: Int](var Self.element_types[idx]) capturing -> None](var self):
        """Ends the tuple with a function that is given as a parameter."""
        self^.consume_elements[handler]()

    def reverse(deinit self, out result: Tuple[*Self.element_types.reverse()]):
        """Moves the elements into a tuple in the opposite order."""
        result = __mlir_op.`kindling.undef`[_type = type_of(result)]()
        comptime for i in range(Self.__len__()):
            _relocate(result[Self.__len__() - 1 - i], self[i])
        forget_deinit(self._storage^)

    def concat[
        *Us: AnyType
    ](deinit self, deinit other: Tuple[*Us], out result: Tuple[*Self.element_types._concat[Us]()]):
        """Moves its elements and another tuple's into one."""
        result = __mlir_op.`kindling.undef`[_type = type_of(result)]()
        comptime for i in range(Self.__len__()):
            _relocate(result[i], self[i])
        comptime for i in range(len(Us)):
            _relocate(result[Self.__len__() + i], other[i])
        forget_deinit(self._storage^)
        forget_deinit(other._storage^)

    def __contains__[T: Equatable](self, value: T) -> Bool:
        comptime for i in range(Self.__len__()):
            comptime if Self.element_types[i] == T:
                if rebind[T](self[i]) == value:
                    return True
        return False

    def __eq__(self, other: Self) -> Bool where conforms_to(Self.element_types, Equatable):
        comptime for i in range(Self.__len__()):
            if self[i] != other[i]:
                return False
        return True

    def __lt__(self, other: Self) -> Bool where conforms_to(Self.element_types, Comparable):
        comptime for i in range(Self.__len__()):
            if self[i] != other[i]:
                return self[i] < other[i]
        return False

    def __hash__[H: Hasher](self, mut hasher: H) where conforms_to(Self.element_types, Hashable):
        comptime for i in range(Self.__len__()):
            self[i].__hash__(hasher)

    def write_to(self, mut writer: Some[Writer]) where conforms_to(Self.element_types, Writable):
        """Writes the elements in parentheses."""
        writer.write_string("(")
        comptime for i in range(Self.__len__()):
            writer.write(StaticString(", " if i > 0 else ""), self[i])
        writer.write_string(StaticString(",)" if Self.__len__() == 1 else ")"))

    def write_repr_to(self, mut writer: Some[Writer]) where conforms_to(Self.element_types, Writable):
        """Writes its type and its elements."""
        writer.write(reflect[Self].name(), StaticString("[](" if Self.__len__() == 0 else "("))
        comptime for i in range(Self.__len__()):
            writer.write_string(StaticString(", " if i > 0 else ""))
            self[i].write_repr_to(writer)
        writer.write_string(StaticString(",)" if Self.__len__() == 1 else ")"))


@always_inline
def _relocate[T: AnyType, U: AnyType](mut empty: T, mut source: U):
    Pointer(to=empty).unsafe_write_move_from(rebind[Pointer[T, origin_of(source)]](Pointer(to=source)))
