"""The view of text that had no origin."""

from std.collections.string._methods import _TextMethods
from std.collections.string._text import Text
from std.hash import Hasher

from .pointers import UnsafePointer


@__c_string
struct StringRef(Defaultable, Hashable, TrivialRegisterPassable, Writable, _TextMethods):
    """The address and the length of text. It keeps nothing alive."""

    comptime _Bytes[of: ImmOrigin] = ImmUntrackedOrigin

    var data: UnsafePointer[UInt8]
    """The first byte."""
    var length: Int
    """The number of bytes."""

    def __init__(out self):
        """Makes an empty view."""
        self = ""

    @implicit
    def __init__(out self, text: StringLiteral):
        """Views a literal."""
        self = Self(text.unsafe_ptr(), text.byte_length())

    def __init__[dtype: DType, //](out self, ptr: Pointer[Scalar[dtype], _], len: Int):
        """Views so many bytes."""
        self.data = ptr.unsafe_bitcast[UInt8]()._untracked()
        self.length = len

    def __init__[dtype: DType, //](out self, ptr: Pointer[Scalar[dtype], _]):
        """Views the bytes before the first zero."""
        self = Self(ptr, StringSpan(unsafe_from_utf8_ptr=ptr).byte_length())

    def _text(self) -> Text:
        return Text(self.data._untracked(), self.length)

    def _from_start(self, start: Int) -> Self:
        var skipped = min(self._text().position(start), self.length)
        return Self(self.data.unsafe_offset(skipped), self.length - skipped)

    def empty(self) -> Bool:
        """Whether it has no bytes."""
        return self.length == 0

    def take_front(self, count: Int = 1) -> Self:
        """Returns a view of at most so many bytes from the start."""
        return Self(self.data, min(count, self.length))

    def take_back(self, count: Int = 1) -> Self:
        """Returns a view of at most so many bytes from the end."""
        return self.drop_front(max(self.length - count, 0))

    def drop_front(self, count: Int = 1) -> Self:
        """Returns a view without so many bytes from the start."""
        return self._from_start(max(count, 0))

    def drop_back(self, count: Int = 1) -> Self:
        """Returns a view without so many bytes from the end."""
        return self.take_front(max(self.length - count, 0))

    def split(self, delimiter: Self) raises -> List[Self]:
        """Returns views of what lies between the delimiters."""
        if not delimiter:
            raise Error("empty delimiter not allowed to be passed to split.")
        var parts = self.as_string_slice().split(delimiter.as_string_slice())
        return [Self(part.unsafe_ptr(), part.byte_length()) for part in parts]

    def __hash__[H: Hasher](self, mut hasher: H):
        hasher._update_with_bytes(self.as_bytes())

    def write_to(self, mut writer: Some[Writer]):
        """Writes the text."""
        writer.write_string(self.as_string_slice())

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the text in quotes, in `StringRef(…)`."""
        writer.write("StringRef(", repr(self.as_string_slice()), ")")
