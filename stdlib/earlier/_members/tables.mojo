"""What dictionaries, sets and optionals have lost. They showed their contents as source code."""

from std.collections import Counter, Set
from std.collections._dict_table import _VACANT

from .sequences import items_text, source_of


@__extension(Dict)
struct DictMembers:
    @staticmethod
    def fromkeys(
        keys: Span[Self.K, _]
    ) -> Dict[Self.K, Optional[Self.V], Self.H] where conforms_to(Self.K, Copyable) and conforms_to(Self.V, Copyable):
        return Dict[Self.K, Optional[Self.V], Self.H].fromkeys(keys, None)

    def get_ptr(ref self, key: Self.K) -> Optional[Pointer[Self.V, origin_of(self)]]:
        var position = self._position(key)
        if position == _VACANT:
            return None
        return Pointer(to=self._value_at(position)).unsafe_origin_cast[origin_of(self)]()

    def _find_ref(ref self, key: Self.K) raises -> ref[__interior_of(self)] Self.V:
        return self[key]

    @__property
    def _entries(ref self) -> ref[self] type_of(self._table.entries):
        return self._table.entries

    @__property
    def size(self) -> Int:
        return len(self)

    def __str__(self) -> String:
        return "{" + ", ".join([source_of(entry.key) + ": " + source_of(entry.value) for entry in self.items()]) + "}"


@__extension(Set)
struct SetMembers:
    @__when("of_2024")
    def pop(mut self) raises -> Self.T:
        """It gave the oldest value."""
        if not self:
            raise Error("Pop on empty set")
        return self._dict._table.remove_first().reap_key()

    def __str__(self) -> String:
        return items_text("{", iter(self), "}")

    def __repr__(self) -> String:
        return items_text("{", iter(self), "}")


@__extension(Counter)
struct CounterMembers:
    def __le__(self, other: Self) -> Bool:
        return self.le(other)

    def __lt__(self, other: Self) -> Bool:
        return self.le(other) and self != other

    def __ge__(self, other: Self) -> Bool:
        return self.ge(other)

    def __gt__(self, other: Self) -> Bool:
        return self.ge(other) and self != other


@__extension(Optional)
struct OptionalMembers:
    def copied[origin: Origin, //, T: Copyable](self: Optional[Pointer[T, origin]]) -> Optional[T]:
        return self.copied()

    def __str__(self) -> String:
        return source_of(self.value()) if self else "None"

    def __repr__(self) -> String:
        return String("Optional(", source_of(self.value()) if self else "None", ")")
