"""Finds the boundaries of grapheme clusters, by the rules of Unicode Standard Annex 29."""

from ._text import Text
from ._unicode import number_at, row_for
from ._unicode_tables import GRAPHEME_CLASSES
from ._utf8 import codepoint_start, decode

# The classes in the table, numbered as in the script that writes it.
comptime _OTHER = 0
comptime _CONTROL = 1
comptime _NON_JOINER = 2
comptime _EXTEND = 3
comptime _LINKER = 4
comptime _JOINER = 5
comptime _SPACING = 6
comptime _PREPEND = 7
comptime _FLAG = 8
comptime _PICTURE = 9
comptime _CONSONANT = 10
comptime _L = 11
comptime _V = 12
comptime _T = 13
comptime _LV = 14
comptime _LVT = 15

# What else a cluster can end in, as far as the rules care.
comptime _JOINED_PICTURE = 16
comptime _LINKED_CONSONANT = 17


@always_inline
def grapheme_end(text: Text, start: Int) -> Int:
    """Where the cluster ends that begins at `start`."""
    var next = text[start + 1] if start + 1 < text.length else 0
    if (text[start] | next) < 128:
        return start + 2 if text[start] == 13 and next == 10 else start + 1
    return _scan_cluster(text, start)


def grapheme_start(text: Text, end: Int) -> Int:
    """Where the cluster begins that ends at `end`."""
    var start = codepoint_start(text, end)
    while start > 0 and not _is_sure_boundary(text, start):
        start = codepoint_start(text, start)
    var next = grapheme_end(text, start)
    while next < end:
        start = next
        next = grapheme_end(text, start)
    return start


def _is_sure_boundary(text: Text, at: Int) -> Bool:
    """Whether the two code points around a position part, whatever came before them."""
    var before_at = codepoint_start(text, at)
    var after_at = at
    var before = _class_of(decode(text, before_at))
    var after = _class_of(decode(text, after_at))
    if before == _CONTROL or after == _CONTROL:
        return not (text[at - 1] == 13 and text[at] == 10)
    if _is_mark(before) and (after == _PICTURE or after == _CONSONANT):
        return False
    return not _joins(before, after) and not (before == _FLAG and after == _FLAG)


def _scan_cluster(text: Text, start: Int) -> Int:
    var end = start
    var last = _class_of(decode(text, end))
    if last == _CONTROL:
        return end
    var sequence = last
    while end < text.length:
        var next_end = end
        var next = _class_of(decode(text, next_end))
        if not _joins(last, next) and not _continues(sequence, next):
            break
        sequence = _sequence_after(sequence, next)
        last = next
        end = next_end
    return end


def _joins(before: Int, after: Int) -> Bool:
    """The rules that look at two code points alone."""
    if after == _CONTROL:
        return False
    if _is_mark(after) or after == _SPACING or before == _PREPEND:
        return True
    if before == _L:
        return after >= _L and after != _T
    if before == _V or before == _LV:
        return after == _V or after == _T
    return (before == _T or before == _LVT) and after == _T


def _continues(sequence: Int, next: Int) -> Bool:
    """The rules for emoji, conjuncts and flags."""
    if next == _PICTURE:
        return sequence == _JOINED_PICTURE
    if next == _CONSONANT:
        return sequence == _LINKED_CONSONANT
    return next == _FLAG and sequence == _FLAG


def _sequence_after(sequence: Int, next: Int) -> Int:
    if not _is_mark(next):
        return _OTHER if next == _FLAG and sequence == _FLAG else next
    if sequence == _PICTURE:
        return _JOINED_PICTURE if next == _JOINER else _PICTURE
    if (sequence == _CONSONANT or sequence == _LINKED_CONSONANT) and next != _NON_JOINER:
        return _LINKED_CONSONANT if next == _LINKER else sequence
    return _OTHER


@always_inline
def _is_mark(kind: Int) -> Bool:
    return _NON_JOINER <= kind <= _JOINER


def _class_of(code: Int) -> Int:
    if 32 <= code < 127:
        return _OTHER
    var table = Text(GRAPHEME_CLASSES)
    var kind = number_at[1](table, row_for(table, 5, code) + 4)
    # Of every 28 Hangul syllables, the first has no final consonant.
    return _LVT if kind == _LV and (code - 0xAC00) % 28 != 0 else kind
