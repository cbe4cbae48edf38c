"""The string methods that loop: splitting, stripping, replacing, padding and quoting."""

from std._bridge import fail
from std._edition import IS_OF_TODAY

from ._text import Text
from ._utf8 import codepoint_end, codepoint_start, decode

comptime _MOST_BYTES = 1 << 32


@always_inline
def is_posix_space(code: Int) -> Bool:
    return code == 32 or 9 <= code <= 13 or 0x1C <= code <= 0x1E


@always_inline
def is_python_space(code: Int) -> Bool:
    return code == 32 or code == 9 or is_line_break(code)


@always_inline
def is_line_break(code: Int) -> Bool:
    if code < 0x80:
        return code < 0x1F and (10 <= code <= 13 or code >= 0x1C)
    return code == 0x85 or code == 0x2028 or code == 0x2029


def run_end[of_spaces: Bool](text: Text, start: Int) -> Int:
    """Where the run of white space, or of anything else, ends."""
    var end = start
    while end < text.length:
        var next = end
        if is_python_space(decode(text, next)) != of_spaces:
            break
        end = next
    return end


def split[origin: ImmOrigin](text: Text, separator: Text, most_splits: Int) -> List[StringSpan[origin]]:
    """An empty separator is found before and after each code point."""
    var parts = List[StringSpan[origin]]()
    var start = 0
    var end = text.find(separator)
    while end >= 0 and len(parts) != most_splits:
        parts.append(text.part(start, end).view[origin]())
        start = end + separator.length
        end = _find_next(text, separator, end)
    parts.append(text.after(start).view[origin]())
    return parts^


def split_words[origin: ImmOrigin](text: Text, most_splits: Int) -> List[StringSpan[origin]]:
    var words = List[StringSpan[origin]]()
    var start = run_end[True](text, 0)
    while start < text.length:
        var end = text.length if len(words) == most_splits else run_end[False](text, start)
        words.append(text.part(start, end).view[origin]())
        start = run_end[True](text, end)
    return words^


def split_lines[origin: ImmOrigin](text: Text, keep_ends: Bool) -> List[StringSpan[origin]]:
    var lines = List[StringSpan[origin]]()
    var start = 0
    var at = 0
    while at < text.length:
        var end = at
        if not is_line_break(decode(text, at)):
            continue
        if text[end] == 13 and at < text.length and text[at] == 10:
            at += 1
        lines.append(text.part(start, at if keep_ends else end).view[origin]())
        start = at
    if start < text.length:
        lines.append(text.after(start).view[origin]())
    return lines^


def _find_next(text: Text, needle: Text, found: Int) -> Int:
    """The occurrence after the one at `found`, without overlap."""
    if needle.length > 0:
        return text.find(needle, found + needle.length)
    return codepoint_end(text, found) if found < text.length else -1


def count(text: Text, needle: Text) -> Int:
    var total = 0
    var at = text.find(needle)
    while at >= 0:
        total += 1
        at = _find_next(text, needle, at)
    return total


def replace(text: Text, old: Text, new: Text) -> String:
    var result = String(capacity_bytes=text.length)
    var copied = 0
    var at = text.find(old)
    while 0 <= at < text.length:
        result._append(text.part(copied, at))
        result._append(new)
        copied = at + old.length
        at = _find_next(text, old, at)
    result._append(text.after(copied))
    return result^


def strip_start(text: Text) -> Text:
    var start = 0
    while start < text.length and is_posix_space(text[start]):
        start += 1
    return text.after(start)


def strip_end(text: Text) -> Text:
    var end = text.length
    while end > 0 and is_posix_space(text[end - 1]):
        end -= 1
    return text.part(0, end)


def strip_start(text: Text, chars: Text) -> Text:
    var start = 0
    while start < text.length and chars.find(text.part(start, codepoint_end(text, start))) >= 0:
        start = codepoint_end(text, start)
    return text.after(start)


def strip_end(text: Text, chars: Text) -> Text:
    var end = text.length
    while end > 0 and chars.find(text.part(codepoint_start(text, end), end)) >= 0:
        end = codepoint_start(text, end)
    return text.part(0, end)


def concatenate(first: Text, second: Text) -> String:
    var result = String(capacity_bytes=first.length + second.length)
    result._append(first)
    result._append(second)
    return result^


def repeat(text: Text, times: Int) -> String:
    if times <= 0 or text.length == 0:
        return String()
    if times > _MOST_BYTES // text.length:
        fail(String("out of memory: a string cannot hold ", times, " copies of ", text.length, " bytes"))
    var length = text.length * times
    var result = String(capacity_bytes=length)
    result._append(text)
    while result._length < length:
        result._append(result._text().part(0, min(result._length, length - result._length)))
    return result^


def pad(text: Text, width: Int, fill: Text, before: Int) -> String:
    if fill.length != 1:
        fail("the fill character must be one byte long")
    var result = repeat(fill, before)
    result._append(text)
    while result.byte_length() < width:
        result._append(fill)
    return result^


def quote(text: Text, *, only_ascii: Bool = False) -> String:
    """The text as a literal in single quotes. Until 2026, one that held a single quote took double ones."""
    var mark = 34 if not IS_OF_TODAY and text.find(Text("'")) >= 0 else 39
    var result = String()
    result._append_code(mark)
    var at = 0
    while at < text.length:
        var code = decode(text, at)
        if code == mark or code == 92:
            result += "\\"
            result._append_code(code)
        elif code == 9 or code == 10 or code == 13:
            result += "\\t" if code == 9 else "\\n" if code == 10 else "\\r"
        elif code < 32 or code == 127 or (only_ascii and code > 127):
            _append_escape(result, code)
        else:
            result._append_code(code)
    result._append_code(mark)
    return result^


def _append_escape(mut result: String, code: Int):
    var digits = 2 if code < 0x100 else 4 if code < 0x10000 else 8
    result += "\\x" if digits == 2 else "\\u" if digits == 4 else "\\U"
    for i in range(digits):
        result._append_code(Text("0123456789abcdef")[(code >> (4 * (digits - 1 - i))) & 15])
