"""The type of string literals."""


@__c_string
@register_passable("trivial")
struct StringLiteral(Sized, Stringable, KeyElement):
    """Constant text that lasts as long as the program. Convert it to a `String` to index or change it."""

    var _data: DTypePointer[DType.int8]
    var _length: Int

    @always_inline
    fn __init__(value: StringLiteral) -> Self:
        """Returns the literal itself."""
        return value

    @always_inline
    fn data(self) -> DTypePointer[DType.int8]:
        """Returns the address of the bytes, which end with a zero byte."""
        return self._data

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of bytes."""
        return self._length

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether the text is not empty."""
        return self._length > 0

    @always_inline("builtin")
    fn __add__(self, rhs: Self) -> Self:
        """Joins two literals. Unless both are known at compile time, the result is allocated and never freed."""
        let length = self._length + rhs._length
        let bytes = DTypePointer[DType.int8].alloc(length + 1)
        memcpy(bytes, self._data, self._length)
        memcpy(bytes + self._length, rhs._data, rhs._length + 1)
        return Self {_data: bytes, _length: length}

    @always_inline
    fn __mul__(self, count: Int) -> String:
        """Returns the text repeated `count` times."""
        return String(self) * count

    @always_inline
    fn __rmul__(self, count: Int) -> String:
        """Returns the text repeated `count` times."""
        return String(self) * count

    @always_inline
    fn __eq__(self, rhs: Self) -> Bool:
        """Whether the bytes are the same."""
        return StringRef(self) == StringRef(rhs)

    @always_inline
    fn __ne__(self, rhs: Self) -> Bool:
        """Whether the bytes differ."""
        return StringRef(self) != StringRef(rhs)

    @always_inline
    fn __lt__(self, rhs: Self) -> Bool:
        """Whether this text sorts before `rhs`, byte by byte."""
        return StringRef(self)._compare(StringRef(rhs)) < 0

    @always_inline
    fn __le__(self, rhs: Self) -> Bool:
        """Whether this text sorts no later than `rhs`, byte by byte."""
        return StringRef(self)._compare(StringRef(rhs)) <= 0

    @always_inline
    fn __gt__(self, rhs: Self) -> Bool:
        """Whether this text sorts after `rhs`, byte by byte."""
        return StringRef(self)._compare(StringRef(rhs)) > 0

    @always_inline
    fn __ge__(self, rhs: Self) -> Bool:
        """Whether this text sorts no earlier than `rhs`, byte by byte."""
        return StringRef(self)._compare(StringRef(rhs)) >= 0

    @always_inline
    fn __contains__(self, substr: String) -> Bool:
        """Whether `substr` occurs in the text."""
        return self.find(substr) >= 0

    @always_inline
    fn find(self, substr: String, start: Int = 0) -> Int:
        """Returns the first position of `substr` from `start` on, or -1."""
        return StringRef(self).find(substr._strref_dangerous(), start)

    @always_inline
    fn rfind(self, substr: String, start: Int = 0) -> Int:
        """Returns the last position of `substr` from `start` on, or -1."""
        return StringRef(self).rfind(substr._strref_dangerous(), start)

    fn count(self, substr: String) -> Int:
        """Returns how often `substr` occurs without overlapping itself."""
        return String(self).count(substr)

    fn startswith(self, prefix: String) -> Bool:
        """Whether the text begins with `prefix`."""
        return String(self).startswith(prefix)

    fn endswith(self, suffix: String) -> Bool:
        """Whether the text ends with `suffix`."""
        return String(self).endswith(suffix)

    fn replace(self, old: String, new: String) -> String:
        """Returns the text with `new` in place of each `old`."""
        return String(self).replace(old, new)

    fn split(self, delimiter: String) raises -> DynamicVector[String]:
        """Returns the parts between delimiters."""
        return String(self).split(delimiter)

    fn split(self) -> DynamicVector[String]:
        """Returns the parts between runs of whitespace."""
        return String(self).split()

    fn strip(self) -> String:
        """Returns the text without leading and trailing whitespace."""
        return String(self).strip()

    fn lower(self) -> String:
        """Returns the text with ASCII letters in lower case."""
        return String(self).lower()

    fn upper(self) -> String:
        """Returns the text with ASCII letters in upper case."""
        return String(self).upper()

    fn join[T: Stringable](self, elements: DynamicVector[T]) -> String:
        """Returns the elements with this text between them."""
        return String(self).join(elements)

    fn join[T: Stringable](self, elements: List[T]) -> String:
        """Returns the elements with this text between them."""
        return String(self).join(elements)

    @always_inline
    fn join[*Ts: Stringable](self, *elements: *Ts) -> String:
        """Returns the elements with this text between them."""
        return String(self).join(*elements)

    @always_inline
    fn __int__(self) raises -> Int:
        """Reads the text as a decimal integer, like `atol`."""
        return atol(self)

    fn __hash__(self) -> Int:
        """Returns the hash of the equal `String`."""
        return hash(self._data, self._length)

    @always_inline
    fn __str__(self) -> String:
        """Returns the text as a `String`."""
        return String(self)
