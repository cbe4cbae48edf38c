"""The iterators over text."""

from std.iter.protocol import _SelfIterable

from ._graphemes import grapheme_end, grapheme_start
from ._utf8 import codepoint_end, codepoint_start, decode


@fieldwise_init
struct BytesIter[origin: ImmOrigin](Sized, TrivialRegisterPassable, _SelfIterable):
    """Gives the bytes of a text."""

    comptime Element = Byte
    """The type of the items."""

    var _slice: StringSpan[Self.origin]

    @always_inline
    def __next__(mut self) raises StopIteration -> Byte:
        if not self._slice:
            raise StopIteration()
        return self._slice._take_first(1).unsafe_ptr()[]

    @always_inline
    def __len__(self) -> Int:
        return self._slice.byte_length()

    def bounds(self) -> Tuple[Int, Optional[Int]]:
        """Returns the number of bytes that remain, twice."""
        return len(self), len(self)


@fieldwise_init
struct CodepointsIter[origin: ImmOrigin](Sized, TrivialRegisterPassable, _SelfIterable):
    """Gives the code points of a text."""

    comptime Element = Codepoint
    """The type of the items."""

    var _slice: StringSpan[Self.origin]

    @always_inline
    def __next__(mut self) raises StopIteration -> Codepoint:
        if not self._slice:
            raise StopIteration()
        var end = 0
        var code = decode(self._slice._text(), end)
        _ = self._slice._take_first(end)
        return Codepoint(unsafe_unchecked_codepoint=UInt32(code))

    def __len__(self) -> Int:
        return self._slice.count_codepoints()

    def next(mut self) -> Optional[Codepoint]:
        """Takes the next code point, if there is one."""
        try:
            return self.__next__()
        except:
            return None

    def peek_next(self) -> Optional[Codepoint]:
        """Returns the next code point, if there is one, and stays before it."""
        var ahead = self
        return ahead.next()


comptime CodepointSliceIter[origin: ImmOrigin, forward: Bool = True] = StringSpanIter[origin, False, forward]
"""Gives views of the code points of a text."""
comptime GraphemeSliceIter[origin: ImmOrigin, forward: Bool = True] = StringSpanIter[origin, True, forward]
"""Gives views of the grapheme clusters of a text."""


@fieldwise_init
struct StringSpanIter[origin: ImmOrigin, graphemes: Bool, forward: Bool](Sized, TrivialRegisterPassable, _SelfIterable):
    """Gives views of the grapheme clusters or the code points of a text, from either end."""

    comptime Element = StringSpan[Self.origin]
    """The type of the items."""

    var _slice: StringSpan[Self.origin]

    @always_inline
    def __next__(mut self) raises StopIteration -> StringSpan[Self.origin]:
        if not self._slice:
            raise StopIteration()
        comptime if Self.forward:
            return self._take_first()
        else:
            return self._take_last()

    def __len__(self) -> Int:
        comptime if Self.graphemes:
            return self._slice.count_graphemes()
        else:
            return self._slice.count_codepoints()

    def next(mut self) -> Optional[StringSpan[Self.origin]]:
        """Takes the first of what remains."""
        if not self._slice:
            return None
        return self._take_first()

    def next_back(mut self) -> Optional[StringSpan[Self.origin]]:
        """Takes the last of what remains."""
        if not self._slice:
            return None
        return self._take_last()

    def peek_next(self) -> Optional[StringSpan[Self.origin]]:
        """Returns the first of what remains, without taking it."""
        var ahead = self
        return ahead.next()

    def peek_back(self) -> Optional[StringSpan[Self.origin]]:
        """Returns the last of what remains, without taking it."""
        var ahead = self
        return ahead.next_back()

    @always_inline
    def _take_first(mut self) -> StringSpan[Self.origin]:
        comptime if Self.graphemes:
            return self._slice._take_first(grapheme_end(self._slice._text(), 0))
        else:
            return self._slice._take_first(codepoint_end(self._slice._text(), 0))

    @always_inline
    def _take_last(mut self) -> StringSpan[Self.origin]:
        var text = self._slice._text()
        var end = text.length
        var start = grapheme_start(text, end) if comptime (Self.graphemes) else codepoint_start(text, end)
        self._slice = {_text = text.part(0, start)}
        return {_text = text.after(start)}


@fieldwise_init
struct GraphemeIndicesIter[origin: ImmOrigin](TrivialRegisterPassable, _SelfIterable):
    """Gives the byte at which each grapheme cluster starts, and a view of it."""

    comptime Element = Tuple[Int, StringSpan[Self.origin]]
    """The type of the items."""

    var _slice: StringSpan[Self.origin]
    var _offset: Int

    def __next__(mut self) raises StopIteration -> Tuple[Int, StringSpan[Self.origin]]:
        if not self._slice:
            raise StopIteration()
        var start = self._offset
        var length = grapheme_end(self._slice._text(), 0)
        self._offset += length
        return start, self._slice._take_first(length)
