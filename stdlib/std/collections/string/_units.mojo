"""Counts and picks out bytes, code points and grapheme clusters."""

from std._bridge import report_failure, stop
from std.builtin.debug_assert import _checked_index

from ._graphemes import grapheme_end
from ._text import Text
from ._utf8 import codepoint_end, count_codepoints


@always_inline
def byte_part(text: Text, at: Int) -> Text:
    if text[at] < 0x80:
        return text.part(at, at + 1)
    _require_boundary(text, at)
    return text.part(at, codepoint_end(text, at))


@always_inline
def byte_range(text: Text, bounds: ContiguousSlice) -> Text:
    var start, end = bounds.indices(text.length)
    _require_boundary(text, start)
    _require_boundary(text, end)
    return text.part(start, end)


@always_inline
def _require_boundary(text: Text, at: Int):
    if not text.is_boundary(at):
        _report_cut(at)
        stop()


@no_inline
def _report_cut(at: Int):
    report_failure(String("byte ", at, " is in the middle of a code point"))


def count_graphemes(text: Text) -> Int:
    var count = 0
    var at = 0
    while at < text.length:
        at = grapheme_end(text, at)
        count += 1
    return count


def skip[graphemes: Bool](text: Text, count: Int) -> Int:
    """Where so many grapheme clusters or code points end, or -1 if there are not that many."""
    var at = 0
    for _ in range(count):
        if at == text.length:
            return -1
        comptime if graphemes:
            at = grapheme_end(text, at)
        else:
            at = codepoint_end(text, at)
    return at if count >= 0 else -1


@always_inline
def unit_at[graphemes: Bool](text: Text, position: Int) -> Text:
    var start = skip[graphemes](text, position)
    if start < 0 or start == text.length:
        _ = _checked_index(position, _count[graphemes](text))
    return text.part(start, start + skip[graphemes](text.after(start), 1))


@always_inline
def unit_range[graphemes: Bool](text: Text, bounds: ContiguousSlice) -> Text:
    var first = bounds.start.or_else(0)
    var start = skip[graphemes](text, first)
    var length = text.length - start
    if start >= 0 and bounds.end:
        length = skip[graphemes](text.after(start), bounds.end.value() - first)
    if start < 0 or length < 0:
        _ = bounds.indices(_count[graphemes](text))
    return text.part(start, start + length)


def _count[graphemes: Bool](text: Text) -> Int:
    comptime if graphemes:
        return count_graphemes(text)
    else:
        return count_codepoints(text)
