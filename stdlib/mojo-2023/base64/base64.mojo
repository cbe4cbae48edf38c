"""Base64 with the standard alphabet and padding (RFC 4648)."""

alias _ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"


fn b64encode(text: String) -> String:
    """Encodes the bytes of a string."""
    let bytes = text._as_ptr().bitcast[DType.uint8]()
    var encoded = String()
    for start in range(0, len(text), 3):
        let count = min(len(text) - start, 3)
        var group = 0
        for i in range(count):
            group |= bytes.load(start + i).to_int() << (16 - 8 * i)
        for i in range(count + 1):
            encoded._append_byte(_ALPHABET.data().load((group >> (18 - 6 * i)) & 63))
        for _ in range(3 - count):
            encoded += "="
    return encoded^


fn b64decode(encoded: String) raises -> String:
    """Returns the bytes that `encoded` stands for. Raises if it is not padded Base64."""
    let digits = encoded.rstrip("=")
    if len(encoded) % 4 != 0 or len(encoded) - len(digits) > 2:
        raise Error("Base64 text must be padded to a multiple of four characters")
    var text = String()
    var pending = 0
    var pending_bits = 0
    for i in range(len(digits)):
        let digit = StringRef(_ALPHABET).find(StringRef(encoded._as_ptr().offset(i), 1))
        if digit < 0:
            raise Error("the character at position " + String(i) + " is not a Base64 digit")
        pending = (pending << 6) | digit
        pending_bits += 6
        if pending_bits >= 8:
            pending_bits -= 8
            text._append_byte(pending >> pending_bits)
    return text^
