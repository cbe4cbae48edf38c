"""Characters and their codes. Only ASCII characters have a class or a case."""


fn ord(s: StringRef) -> Int:
    """Returns the first byte of the text, as a signed number, or 0 if it is empty."""
    return s.data.load().to_int() if s.length > 0 else 0


@always_inline("builtin")
fn ord(s: StringLiteral) -> Int:
    """Returns the first byte of the text, as a signed number, or 0 if it is empty."""
    return s.data().load().to_int()


@always_inline
fn ord(s: String) -> Int:
    """Returns the first byte of the text, as a signed number, or 0 if it is empty."""
    return s._as_ptr().load().to_int()


fn chr(c: Int) -> String:
    """Returns the byte `c` as text, which undoes `ord`. A code point above 255 is encoded as UTF-8."""
    var text = String()
    if c < 256:
        text._append_byte(c)
        return text^
    let following = 1 if c < 0x800 else 2 if c < 0x10000 else 3
    text._append_byte((0xFF80 >> following) | (c >> (6 * following)))
    for i in range(following - 1, -1, -1):
        text._append_byte(0x80 | ((c >> (6 * i)) & 0x3F))
    return text^


@always_inline
fn isdigit[C: Intable](c: C) -> Bool:
    """Whether the character code is that of a decimal digit."""
    return _is_between["0", "9"](c.__int__())


@always_inline
fn isupper[C: Intable](c: C) -> Bool:
    """Whether the character code is that of a capital letter."""
    return _is_between["A", "Z"](c.__int__())


@always_inline
fn islower[C: Intable](c: C) -> Bool:
    """Whether the character code is that of a small letter."""
    return _is_between["a", "z"](c.__int__())


@always_inline
fn isspace[C: Intable](c: C) -> Bool:
    """Whether the character code is that of a space, a tab, or a line or page break."""
    return (c.__int__() == ord(" ")) | _is_between["\t", "\r"](c.__int__())


@always_inline
fn _is_between[first: StringLiteral, last: StringLiteral](code: Int) -> Bool:
    return (ord(first) <= code) & (code <= ord(last))
