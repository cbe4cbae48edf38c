"""The methods that `String`, `StringSpan` and `StringLiteral` share."""

from std.builtin.debug_assert import _checked_index
from std.builtin.reversed import _Reversible

from . import _algorithms
from ._parse_float import parse_float
from ._parse_int import parse_int
from ._text import Text
from ._unicode import Case
from ._units import byte_part, byte_range, count_graphemes, skip, unit_at, unit_range
from ._utf8 import count_codepoints
from .iterators import BytesIter, CodepointSliceIter, CodepointsIter, GraphemeIndicesIter, GraphemeSliceIter


trait _TextMethods(Boolable, Comparable, FloatableRaising, IntableRaising, Iterable, _Reversible):
    comptime _Bytes[origin: ImmOrigin]: ImmOrigin
    """The origin of the bytes of a value that has this origin."""
    comptime IteratorType[m: Bool, //, o: Origin[mut=m]] = GraphemeSliceIter[Self._Bytes[o]]
    """Its iterator, over grapheme clusters."""
    comptime ReversedType[m: Bool, //, o: Origin[mut=m]] = GraphemeSliceIter[Self._Bytes[o], False]
    """Its backward iterator."""

    def _text(self) -> Text:
        ...

    # Bytes and lengths

    @always_inline
    def as_bytes(self) -> Span[Byte, Self._Bytes[origin_of(self)]]:
        """Returns a view of its bytes."""
        return {unsafe_ptr = self.unsafe_ptr(), length = self._text().length}

    @always_inline
    def unsafe_ptr(self) -> Pointer[Byte, Self._Bytes[origin_of(self)]]:
        """Returns the address of its bytes."""
        return self._text().data.unsafe_origin_cast[Self._Bytes[origin_of(self)]]()

    @always_inline
    def as_string_slice(self) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """Returns a view of all of it."""
        return {_text = self._text()}

    @always_inline
    def byte_length(self) -> Int:
        """Returns the number of bytes."""
        return self._text().length

    def count_codepoints(self) -> Int:
        """Returns the number of code points, in time proportional to the length."""
        return count_codepoints(self._text())

    def count_graphemes(self) -> Int:
        """Returns the number of characters as a reader sees them, in time proportional to the length."""
        return count_graphemes(self._text())

    def is_codepoint_boundary(self, position: Some[Indexer]) -> Bool:
        """Whether a code point starts at this byte, or the text ends there."""
        return self._text().is_boundary(index(position))

    @always_inline
    def __bool__(self) -> Bool:
        return self._text().length > 0

    # Subscripts

    @always_inline
    def __getitem__(self, *, byte: Some[Indexer]) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """`text[byte=i]` is the code point that starts at a byte."""
        return {_text = byte_part(self._text(), _checked_index(byte, self._text().length))}

    @always_inline
    def __getitem__(self, *, byte: ContiguousSlice) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """`text[byte=a:b]` is a view, which must not cut a code point."""
        return {_text = byte_range(self._text(), byte)}

    def __getitem__(self, *, codepoint: Some[Indexer]) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """`text[codepoint=i]` counts code points from the start."""
        return {_text = unit_at[False](self._text(), index(codepoint))}

    def __getitem__(self, *, codepoint: ContiguousSlice) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """`text[codepoint=a:b]` counts code points from the start."""
        return {_text = unit_range[False](self._text(), codepoint)}

    def __getitem__(self, *, grapheme: Some[Indexer]) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """`text[grapheme=i]` counts grapheme clusters from the start."""
        return {_text = unit_at[True](self._text(), index(grapheme))}

    def __getitem__(self, *, grapheme: ContiguousSlice) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """`text[grapheme=a:b]` counts grapheme clusters from the start."""
        return {_text = unit_range[True](self._text(), grapheme)}

    @__when("text_has_units")
    @unavailable("say what the position counts, as in 'text[byte=i]', 'text[codepoint=i]' or 'text[grapheme=a:b]'")
    def __getitem__[T: AnyType, //](self, position: T, /) -> StringSpan[Self._Bytes[origin_of(self)]]:
        return self.as_string_slice()

    # Iterators

    @always_inline
    def __iter__(ref self) -> Self.IteratorType[origin_of(self)]:
        return {{_text = self._text()}}

    @always_inline
    def __reversed__(ref self) -> Self.ReversedType[origin_of(self)]:
        return {{_text = self._text()}}

    @always_inline
    def bytes(self) -> BytesIter[Self._Bytes[origin_of(self)]]:
        """Iterates over its bytes."""
        return {self.as_string_slice()}

    @always_inline
    def codepoints(self) -> CodepointsIter[Self._Bytes[origin_of(self)]]:
        """Iterates over its code points."""
        return {self.as_string_slice()}

    @always_inline
    def codepoint_slices(self) -> CodepointSliceIter[Self._Bytes[origin_of(self)]]:
        """Iterates over views of its code points."""
        return {self.as_string_slice()}

    @always_inline
    def codepoint_slices_reversed(self) -> CodepointSliceIter[Self._Bytes[origin_of(self)], False]:
        """Iterates over views of its code points, last first."""
        return {self.as_string_slice()}

    @always_inline
    def graphemes(self) -> GraphemeSliceIter[Self._Bytes[origin_of(self)]]:
        """Iterates over its grapheme clusters, as `for` does."""
        return {self.as_string_slice()}

    @always_inline
    def graphemes_reversed(self) -> GraphemeSliceIter[Self._Bytes[origin_of(self)], False]:
        """Iterates over its grapheme clusters, last first."""
        return {self.as_string_slice()}

    @always_inline
    def grapheme_indices(self) -> GraphemeIndicesIter[Self._Bytes[origin_of(self)]]:
        """Iterates over its grapheme clusters, each paired with the byte at which it starts."""
        return {self.as_string_slice(), 0}

    # Comparing and converting

    @always_inline
    def __eq__(self, other: Self) -> Bool:
        return self._text().equals(other._text())

    @always_inline
    def __lt__(self, other: Self) -> Bool:
        return self._text().compare(other._text()) < 0

    @__fallback
    @always_inline
    def __eq__(self, other: StringSpan) -> Bool:
        return self._text().equals(other._text())

    @__fallback
    @always_inline
    def __ne__(self, other: StringSpan) -> Bool:
        return not self._text().equals(other._text())

    @__fallback
    @always_inline
    def __lt__(self, other: StringSpan) -> Bool:
        return self._text().compare(other._text()) < 0

    @__fallback
    @always_inline
    def __le__(self, other: StringSpan) -> Bool:
        return self._text().compare(other._text()) <= 0

    @__fallback
    @always_inline
    def __gt__(self, other: StringSpan) -> Bool:
        return self._text().compare(other._text()) > 0

    @__fallback
    @always_inline
    def __ge__(self, other: StringSpan) -> Bool:
        return self._text().compare(other._text()) >= 0

    def __int__(self) raises -> Int:
        return parse_int(self._text(), 10)

    def __float__(self) raises -> Float64:
        return parse_float(self._text())

    def __fspath__(self) -> String:
        return String(self.as_string_slice())

    # Searching

    @always_inline
    def __contains__(self, substr: StringSpan) -> Bool:
        return self._text().find(substr._text()) >= 0

    def find(self, substr: StringSpan, start: Int = 0) -> Int:
        """Returns the byte at which `substr` first occurs from `start` on, or -1."""
        return self._text().find(substr._text(), self._text().position(start))

    def rfind(self, substr: StringSpan, start: Int = 0) -> Int:
        """Returns the byte at which `substr` last occurs from `start` on, or -1."""
        return self._text().rfind(substr._text(), self._text().position(start))

    def count(self, substr: StringSpan) -> Int:
        """Returns how often `substr` occurs, without overlapping."""
        return _algorithms.count(self._text(), substr._text())

    @always_inline
    def startswith(self, prefix: StringSpan, start: Int = 0, end: Int = Int.MAX) -> Bool:
        """Whether the bytes from `start` to `end` begin with `prefix`. Negative bounds count from the end."""
        return self._text().window(start, end).starts_with(prefix._text())

    @always_inline
    def endswith(self, suffix: StringSpan, start: Int = 0, end: Int = Int.MAX) -> Bool:
        """Whether the bytes from `start` to `end` finish with `suffix`. Negative bounds count from the end."""
        return self._text().window(start, end).ends_with(suffix._text())

    # Parts

    def removeprefix(self, prefix: StringSpan, /) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """Returns a view without the prefix, if it has it."""
        return {_text = self._text().after(prefix.byte_length() if self.startswith(prefix) else 0)}

    def removesuffix(self, suffix: StringSpan, /) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """Returns a view without the suffix, if it has it."""
        var removed = suffix.byte_length() if self.endswith(suffix) else 0
        return {_text = self._text().part(0, self.byte_length() - removed)}

    def strip(self) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """Returns a view without ASCII white space at either end."""
        return {_text = _algorithms.strip_end(_algorithms.strip_start(self._text()))}

    def strip(self, chars: StringSpan) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """Returns a view without any of these code points at either end."""
        return {_text = _algorithms.strip_end(_algorithms.strip_start(self._text(), chars._text()), chars._text())}

    def lstrip(self) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """Returns a view without ASCII white space at the start."""
        return {_text = _algorithms.strip_start(self._text())}

    def lstrip(self, chars: StringSpan) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """Returns a view without any of these code points at the start."""
        return {_text = _algorithms.strip_start(self._text(), chars._text())}

    def rstrip(self) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """Returns a view without ASCII white space at the end."""
        return {_text = _algorithms.strip_end(self._text())}

    def rstrip(self, chars: StringSpan) -> StringSpan[Self._Bytes[origin_of(self)]]:
        """Returns a view without any of these code points at the end."""
        return {_text = _algorithms.strip_end(self._text(), chars._text())}

    def split(self, sep: StringSpan, maxsplit: Int = -1) -> List[StringSpan[Self._Bytes[origin_of(self)]]]:
        """Returns views of what lies between the separators, of which it heeds at most `maxsplit`.

        ```mojo
        var line = "2026-10-01"
        print(line.split("-"))
        print("/".join(line.split("-", 1)))
        ```
        """
        return _algorithms.split[Self._Bytes[origin_of(self)]](self._text(), sep._text(), maxsplit)

    def split(self, sep: NoneType = None, maxsplit: Int = -1) -> List[StringSpan[Self._Bytes[origin_of(self)]]]:
        """Returns views of the words that white space separates."""
        return _algorithms.split_words[Self._Bytes[origin_of(self)]](self._text(), maxsplit)

    def splitlines(self, keepends: Bool = False) -> List[StringSpan[Self._Bytes[origin_of(self)]]]:
        """Returns views of its lines, at any of Unicode's line breaks."""
        return _algorithms.split_lines[Self._Bytes[origin_of(self)]](self._text(), keepends)

    def split_at_grapheme(
        self, n: Int
    ) -> Tuple[StringSpan[Self._Bytes[origin_of(self)]], StringSpan[Self._Bytes[origin_of(self)]]]:
        """Returns views of at most `n` grapheme clusters, and of the rest."""
        var at = skip[True](self._text(), n)
        var text = self.as_string_slice()
        return (text[byte=:at], text[byte=at:]) if at >= 0 else (text, text[byte = text.byte_length() :])

    # New strings

    @always_inline
    def __add__(self, other: StringSpan) -> String:
        return _algorithms.concatenate(self._text(), other._text())

    def __mul__(self, n: Int) -> String:
        return _algorithms.repeat(self._text(), n)

    def join[T: Writable, //](self, elems: Span[T, _]) -> String:
        """Writes the elements with this text between them."""
        var result = String()
        for i in range(len(elems)):
            if i > 0:
                result._append(self._text())
            elems.unsafe_get(i).write_to(result)
        return result^

    def replace(self, old: StringSpan, new: StringSpan) -> String:
        """Returns a copy with `new` for each `old`."""
        return _algorithms.replace(self._text(), old._text(), new._text())

    def lower(self) -> String:
        """Returns a copy in lower case."""
        return Case.lower().apply(self._text())

    def upper(self) -> String:
        """Returns a copy in upper case."""
        return Case.upper().apply(self._text())

    def ascii_ljust(self, width: Int, fillchar: StaticString = " ") -> String:
        """Returns a copy that is filled up to `width` bytes on the right."""
        return _algorithms.pad(self._text(), width, fillchar._text(), 0)

    def ascii_rjust(self, width: Int, fillchar: StaticString = " ") -> String:
        """Returns a copy that is filled up to `width` bytes on the left."""
        return _algorithms.pad(self._text(), width, fillchar._text(), width - self.byte_length())

    def ascii_center(self, width: Int, fillchar: StaticString = " ") -> String:
        """Returns a copy that is filled up to `width` bytes on both sides."""
        return _algorithms.pad(self._text(), width, fillchar._text(), (width - self.byte_length()) // 2)

    # Kinds of text

    def isupper(self) -> Bool:
        """Whether it has letters, and none in lower case."""
        return Case.lower().changes(self._text()) and not Case.upper().changes(self._text())

    def islower(self) -> Bool:
        """Whether it has letters, and none in upper case."""
        return Case.upper().changes(self._text()) and not Case.lower().changes(self._text())

    def is_ascii_digit(self) -> Bool:
        """Whether it is one or more of the digits 0 to 9."""
        return self.byte_length() > 0 and self._text().all_within(48, 57)

    def is_ascii_printable(self) -> Bool:
        """Whether it has only ASCII, and no control character."""
        return self._text().all_within(32, 126)

    def is_ascii_whitespace(self) -> Bool:
        """Whether it is one or more spaces, tabs or line breaks."""
        return self.byte_length() > 0 and _algorithms.run_end[True](self._text(), 0) == self.byte_length()

    @deprecated(use=is_ascii_whitespace)
    def isspace(self) -> Bool:
        """The earlier name of `is_ascii_whitespace`."""
        return self.is_ascii_whitespace()
