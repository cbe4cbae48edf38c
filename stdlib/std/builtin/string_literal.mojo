"""Text that is written in the source."""

from std._bridge import RawPointer
from std.memory.alloc import unsafe_alloc
from std.memory.memory import unsafe_memcpy


@__c_string
@nonmaterializable(String)
struct StringLiteral(TrivialRegisterPassable, Writable):
    """The type of `"text"`. It becomes a `String` or a `StaticString` without being copied."""

    var _data: RawPointer[Byte]
    var _length: Int

    @always_inline("builtin")
    def __add__(self, rhs: Self) -> Self:
        var length = self._length + rhs._length
        var bytes = unsafe_alloc[Byte](length + 1)
        unsafe_memcpy(dest=bytes, src=self.unsafe_ptr(), count=self._length)
        unsafe_memcpy(dest=bytes.unsafe_offset(self._length), src=rhs.unsafe_ptr(), count=rhs._length + 1)
        return __from_fields[Self](bytes.address, length)

    @always_inline
    def unsafe_ptr(self) -> Pointer[Byte, ImmStaticOrigin]:
        """Returns the address of its bytes, which a zero follows."""
        return __from_fields[Pointer[Byte, ImmStaticOrigin]](self._data)

    @always_inline
    def as_bytes(self) -> Span[Byte, ImmStaticOrigin]:
        """Returns its bytes."""
        return StaticString(self).as_bytes()

    @always_inline
    def write_to(self, mut writer: Some[Writer]):
        """Writes the text."""
        writer.write_string(self)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the text in quotes."""
        StaticString(self).write_repr_to(writer)
