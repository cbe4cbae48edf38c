"""The `String` methods that build their result in a loop."""


fn _join[T: Stringable](separator: String, first: Pointer[T], count: Int) -> String:
    var result = String()
    for i in range(count):
        if i > 0:
            result += separator
        result._append(first[i])
    return result^


fn _replace(text: StringRef, old: StringRef, new: StringRef) -> String:
    var result = String()
    var copied = 0
    var at = text.find(old)
    while 0 <= at < text.length:
        result._append_bytes(text._between(copied, at))
        result._append_bytes(new)
        copied = at + old.length
        at = text.find(old, at + max(old.length, 1))
    result._append_bytes(text._between(copied, text.length))
    return result^


fn _split(text: StringRef, delimiter: StringRef, most_splits: Int) -> DynamicVector[String]:
    var parts = DynamicVector[String]()
    var start = 0
    while len(parts) != most_splits:
        let end = text.find(delimiter, start)
        if end < 0:
            break
        parts.push_back(text._between(start, end))
        start = end + delimiter.length
    parts.push_back(text._between(start, text.length))
    return parts^


fn _split_words(text: StringRef) -> DynamicVector[String]:
    var words = DynamicVector[String]()
    var start = 0
    for end in range(text.length + 1):
        if end == text.length or isspace(text.data[end]):
            if start < end:
                words.push_back(text._between(start, end))
            start = end + 1
    return words^


fn _split_lines(text: StringRef) -> DynamicVector[String]:
    var lines = DynamicVector[String]()
    var start = 0
    while start < text.length:
        var end = start
        while end < text.length and text.data[end] != ord("\n") and text.data[end] != ord("\r"):
            end += 1
        lines.push_back(text._between(start, end))
        start = end + (2 if text._between(end, text.length).startswith("\r\n") else 1)
    return lines^


fn _padded(text: String, width: Int, fill: String, before: Int) -> String:
    return fill * before + text + fill * (width - len(text) - before)


fn _all_bytes[test: fn (Int8) -> Bool](text: String) -> Bool:
    """Whether there are bytes, and all pass the test."""
    for i in range(len(text)):
        if not test(text._buffer[i]):
            return False
    return len(text) > 0


fn _flip_case[is_affected: fn (Int8) -> Bool](owned text: String) -> String:
    for i in range(len(text)):
        if is_affected(text._buffer[i]):
            text._buffer[i] ^= ord("a") ^ ord("A")
    return text^
