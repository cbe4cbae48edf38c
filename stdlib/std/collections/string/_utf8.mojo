"""Encodes, decodes and validates UTF-8."""

from ._text import MutBytes, Text

comptime REPLACEMENT = 0xFFFD
comptime _HIGH_BITS = UInt64(0x8080_8080_8080_8080)


@always_inline
def is_scalar_value(code: Int) -> Bool:
    return 0 <= code < 0xD800 or 0xDFFF < code <= 0x10FFFF


@always_inline
def is_continuation(byte: Int) -> Bool:
    return (byte & 0xC0) == 0x80


@always_inline
def encoded_length(code: Int) -> Int:
    return 1 if code < 0x80 else 2 if code < 0x800 else 3 if code < 0x10000 else 4


def encode(code: Int, target: MutBytes) -> Int:
    """Returns how many bytes it wrote."""
    var length = encoded_length(code)
    var rest = code
    var at = length - 1
    while at > 0:
        target[unsafe_offset=at] = Byte(0x80 | (rest & 0x3F))
        rest >>= 6
        at -= 1
    target[] = Byte(rest if length == 1 else (0xF00 >> length) | rest)
    return length


@always_inline
def codepoint_end(text: Text, start: Int) -> Int:
    """Where the code point ends that begins at `start`. Unvalidated bytes never lead past the end."""
    var end = start + 1
    if text[start] >= 0xC0:
        while end < text.length and is_continuation(text[end]):
            end += 1
    return end


@always_inline
def codepoint_start(text: Text, end: Int) -> Int:
    """Where the code point begins that ends at `end`."""
    var start = end - 1
    while start > 0 and is_continuation(text[start]):
        start -= 1
    return start


@always_inline
def decode(text: Text, mut at: Int) -> Int:
    """Reads one code point, and moves past it."""
    var first = text[at]
    if first < 0x80:
        at += 1
        return first
    var start = at
    at = codepoint_end(text, start)
    return _decode_several(text.part(start, at))


def _decode_several(sequence: Text) -> Int:
    if sequence.length == 1 or sequence.length > 4:
        return REPLACEMENT
    var code = sequence[0] & (0x7F >> sequence.length)
    for i in range(1, sequence.length):
        code = (code << 6) | (sequence[i] & 0x3F)
    return code


def count_codepoints(text: Text) -> Int:
    var count = text.length
    var at = 0
    while at + 8 <= text.length:
        var word = text.word_at(at)
        # One bit for each continuation byte; the product adds them up in its highest byte.
        count -= Int((((word & ~(word << 1) & _HIGH_BITS) >> 7) * 0x0101_0101_0101_0101) >> 56)
        at += 8
    for i in range(at, text.length):
        if is_continuation(text[i]):
            count -= 1
    return count


def valid_end(text: Text, start: Int = 0) -> Int:
    """Where the first malformed sequence from `start` on begins, or else the length."""
    var at = start
    while at < text.length:
        if at + 8 <= text.length and (text.word_at(at) & _HIGH_BITS) == 0:
            at += 8
            continue
        var length = _sequence_length(text, at)
        if length < 0:
            break
        at += length
    return at


def validated(text: Text) raises -> Text:
    var end = valid_end(text)
    if end < text.length:
        raise Error("the bytes are not valid UTF-8: there is a malformed sequence at byte ", end)
    return text


def repaired(text: Text) -> String:
    """Puts one replacement character for each malformed sequence."""
    var result = String(capacity_bytes=text.length)
    var at = 0
    while True:
        var end = valid_end(text, at)
        result._append(text.part(at, end))
        if end == text.length:
            return result^
        result._append_code(REPLACEMENT)
        at = end - _sequence_length(text, end)


def _sequence_length(text: Text, at: Int) -> Int:
    """For a malformed sequence, minus the length of the part that could have begun a sound one."""
    var first = text[at]
    if first < 0x80:
        return 1
    if first < 0xC2 or first > 0xF4:
        return -1
    var length = 2 if first < 0xE0 else 3 if first < 0xF0 else 4
    # The second byte's range rules out overlong forms, surrogates and values above U+10FFFF.
    var low = 0xA0 if first == 0xE0 else 0x90 if first == 0xF0 else 0x80
    var high = 0x9F if first == 0xED else 0x8F if first == 0xF4 else 0xBF
    for i in range(1, length):
        if at + i == text.length or text[at + i] < low or text[at + i] > high:
            return -i
        low = 0x80
        high = 0xBF
    return length
