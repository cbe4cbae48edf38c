"""Text as C takes it."""


struct CStringSpan[origin: ImmOrigin](Equatable, Sized, TrivialRegisterPassable, Writable):
    """A view of bytes that end at the first zero."""

    var _data: Pointer[Int8, Self.origin]

    def __init__(out self, *, unsafe_from_ptr: Pointer[Int8, Self.origin]):
        """Trusts that a zero follows the address."""
        self._data = unsafe_from_ptr

    def __init__(out self, text: StringSpan[Self.origin]) raises:
        """Views text whose last byte is its only zero."""
        self = Self(text.as_bytes())

    def __init__(out self, bytes: Span[Byte, Self.origin]) raises:
        """Views bytes of which the last is the only zero."""
        for i in range(len(bytes) - 1):
            if bytes[i] == 0:
                raise Error("the text has an interior nul byte")
        if len(bytes) == 0 or bytes[len(bytes) - 1] != 0:
            raise Error("the text is not nul-terminated")
        self._data = bytes.unsafe_ptr().unsafe_bitcast[Int8]()

    def __len__(self) -> Int:
        """Counts the bytes before the zero."""
        var length = 0
        while self._data[unsafe_offset=length] != 0:
            length += 1
        return length

    def __eq__(self, rhs: Self) -> Bool:
        """Whether the bytes are the same."""
        return self.as_bytes() == rhs.as_bytes()

    def __eq__(self, rhs: CStringSpan[_]) -> Bool:
        """Whether the bytes are the same."""
        return self.as_bytes() == rhs.as_bytes()

    def __ne__(self, rhs: CStringSpan[_]) -> Bool:
        """Whether the bytes differ."""
        return not self == rhs

    def ptr(self) -> Pointer[Int8, Self.origin]:
        """Returns the address of the bytes."""
        return self._data

    def unsafe_ptr(self) -> Pointer[Int8, Self.origin]:
        """Returns the address of the bytes."""
        return self._data

    def as_bytes(self) -> Span[Byte, Self.origin]:
        """Returns the bytes before the zero."""
        return {unsafe_ptr = self._data.unsafe_bitcast[Byte](), length = len(self)}

    def as_bytes_with_nul(self) -> Span[Byte, Self.origin]:
        """Returns the bytes and the zero."""
        return {unsafe_ptr = self._data.unsafe_bitcast[Byte](), length = len(self) + 1}

    def write_to(self, mut writer: Some[Writer]):
        """Writes the text."""
        writer.write_string(StringSpan(unsafe_from_utf8=self.as_bytes()))

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the bytes as numbers."""
        writer.write("CStringSpan(", self.as_bytes_with_nul(), ")")


@deprecated(use=CStringSpan)
comptime CStringSlice = CStringSpan
"""The earlier name of `CStringSpan`."""
