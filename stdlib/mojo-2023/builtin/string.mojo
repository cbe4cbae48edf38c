"""Text that owns its bytes."""

from memory._pointer import _repeated_count
from ._format import _LONGEST_NUMBER, _Number, _count_digits, _is_number, _put_number
from ._reflection import _same_type
from ._string_algorithms import _all_bytes, _flip_case, _join, _padded, _replace, _split, _split_lines, _split_words
from .builtin_slice import _clamp
from .characters import chr, isdigit, islower, isspace, isupper, ord
from .io import _append_each
from .number_text import atof, atol
from .stringref import _WHITESPACE, _copy_text


@__c_string
@__field_alias("buffer", "_buffer")
struct String(Sized, Stringable, KeyElement):
    """Text that can grow and change. Lengths and indices count bytes."""

    var _buffer: DynamicVector[Int8]
    """The bytes and a final zero, or nothing at all. A string owns them in every edition."""

    # Construction

    @always_inline
    fn __init__(inout self):
        """Makes an empty string, without allocating."""
        self._buffer = DynamicVector[Int8]()

    @always_inline
    fn __init__(inout self, text: StringLiteral):
        """Copies a literal."""
        self = Self(StringRef(text))

    @always_inline
    fn __init__(inout self, text: StringRef):
        """Copies the bytes of a view."""
        self = Self(_adopting=text._copy_bytes(), length=text.length)

    @always_inline
    fn __init__(inout self, *, _adopting: DTypePointer[DType.int8], length: Int):
        """Takes over allocated bytes, which are followed by a zero."""
        self._buffer = DynamicVector[Int8](_adopting.as_scalar_pointer(), length + 1)

    fn __init__[T: Stringable](inout self, value: T):
        """Makes the text that `print` would show."""

        @parameter
        if _is_number[T]():
            self = Self._of_number(value)
        else:
            self = Self()
            self._append(value)

    @staticmethod
    @always_inline
    fn _of_number[T: AnyType](number: T) -> Self:
        __require_conformance(T, _Number)
        let bytes = DTypePointer[DType.int8].alloc(_LONGEST_NUMBER + 1)
        let length = _put_number(bytes, number)
        bytes[length] = 0
        return Self(_adopting=bytes, length=length)

    fn __init__(inout self, ptr: DTypePointer[DType.int8], length: Int):
        """Copies `length` bytes. If the last is zero, it is taken for the terminator."""
        let is_terminated = length > 0 and ptr[length - 1].to_int() == 0
        self = Self(StringRef(ptr, length - int(is_terminated)))

    fn __init__(inout self, ptr: DTypePointer[DType.uint8], length: Int):
        """Copies `length` bytes. If the last is zero, it is taken for the terminator."""
        self = Self(ptr.bitcast[DType.int8](), length)

    fn __init__(inout self, bytes: DynamicVector[Int8]):
        """Copies the bytes. If the last is zero, it is taken for the terminator."""
        self = Self(DTypePointer[DType.int8](bytes.data), len(bytes))

    fn __init__(inout self, bytes: List[Int8]):
        """Copies the bytes. If the last is zero, it is taken for the terminator."""
        self = Self(DTypePointer[DType.int8](bytes.data), len(bytes))

    @always_inline
    fn __copyinit__(inout self, existing: Self):
        """Copies the bytes."""
        self = Self(existing._strref_dangerous())

    @always_inline
    fn __moveinit__(inout self, owned existing: Self):
        """Takes over the bytes."""
        self._buffer = existing._buffer^

    @always_inline
    fn __del__(owned self):
        """Frees the bytes."""
        self._buffer._del_old()

    # Reading

    @always_inline
    fn __len__(self) -> Int:
        """Returns the number of bytes."""
        return self._buffer.size - int(self._buffer.size > 0)

    @always_inline
    fn __bool__(self) -> Bool:
        """Whether the text is not empty."""
        return self._buffer.size > 1

    @always_inline
    fn __str__(self) -> String:
        """Returns a copy."""
        return self

    @always_inline
    fn to_string(self) -> String:
        """Returns a copy. Until 0.6 a `PythonObject`'s `__str__` gave another such object, which this converted."""
        return self

    fn __int__(self) raises -> Int:
        """Reads the text as a decimal integer, like `atol`."""
        return atol(self)

    @always_inline
    fn __hash__(self) -> Int:
        """Returns a hash of the bytes."""
        return self._strref_dangerous().__hash__()

    @always_inline
    fn __getitem__(self, index: Int) -> String:
        """Returns one byte as a string. A negative index counts from the end."""
        let bytes = DTypePointer[DType.int8].alloc(2)
        bytes[0] = self._strref_dangerous()[index].data.load()
        bytes[1] = 0
        return Self(_adopting=bytes, length=1)

    fn __getitem__(self, span: slice) -> String:
        """Returns the bytes that a slice selects, by Python's rules."""
        let indices = span._indices(len(self))
        if span.step == 1:
            return StringRef(self._as_ptr() + indices[0], len(indices))
        var result = String()
        for i in indices:
            result._append_byte(self._buffer[i])
        return result^

    @__lends
    @always_inline
    fn __iter__(self) -> _ByteIterator:
        """Iterates over the bytes, each as a string."""
        return _ByteIterator(Pointer[String](__get_lvalue_as_address(self)), 0, len(self))

    @always_inline
    fn _as_ptr(self) -> DTypePointer[DType.int8]:
        """Returns the address of the bytes, which end with a zero. It does not keep the string alive."""
        return (self._buffer.size > 0)._select(DTypePointer[DType.int8](self._buffer.data), "".data())

    @always_inline
    fn _strref_dangerous(self) -> StringRef:
        """Returns a view that does not keep the string alive."""
        return StringRef(self._as_ptr(), len(self))

    fn _strref_from_start(self, start: Int) -> StringRef:
        """Returns a view of the bytes from `start` on."""
        return self._strref_dangerous()._between(_clamp(start, len(self), 0, len(self)), len(self))

    @always_inline
    fn _strref_keepalive(self):
        """Does nothing but use the string, which keeps it alive until here."""
        pass

    fn _steal_ptr(inout self) -> DTypePointer[DType.int8]:
        """Gives the bytes to the caller to free, leaving the string empty."""
        return self._buffer.steal_data()

    fn as_bytes(self) -> DynamicVector[Int8]:
        """Returns a copy of the bytes, without the final zero."""
        var bytes = DynamicVector[Int8](len(self))
        bytes.resize(len(self))
        memcpy(bytes.data, self._buffer.data, len(self))
        return bytes^

    # Comparison and search

    @always_inline
    fn __eq__(self, rhs: Self) -> Bool:
        """Whether the bytes are the same."""
        return self._strref_dangerous() == rhs._strref_dangerous()

    @always_inline
    fn __eq__(self, rhs: StringLiteral) -> Bool:
        """Whether the bytes are the same."""
        return self._strref_dangerous() == StringRef(rhs)

    @always_inline
    fn __ne__(self, rhs: Self) -> Bool:
        """Whether the bytes differ."""
        return self._strref_dangerous() != rhs._strref_dangerous()

    @always_inline
    fn __ne__(self, rhs: StringLiteral) -> Bool:
        """Whether the bytes differ."""
        return self._strref_dangerous() != StringRef(rhs)

    @always_inline
    fn __lt__(self, rhs: Self) -> Bool:
        """Whether this text sorts before `rhs`, byte by byte."""
        return self._strref_dangerous()._compare(rhs._strref_dangerous()) < 0

    @always_inline
    fn __le__(self, rhs: Self) -> Bool:
        """Whether this text sorts no later than `rhs`, byte by byte."""
        return self._strref_dangerous()._compare(rhs._strref_dangerous()) <= 0

    @always_inline
    fn __gt__(self, rhs: Self) -> Bool:
        """Whether this text sorts after `rhs`, byte by byte."""
        return self._strref_dangerous()._compare(rhs._strref_dangerous()) > 0

    @always_inline
    fn __ge__(self, rhs: Self) -> Bool:
        """Whether this text sorts no earlier than `rhs`, byte by byte."""
        return self._strref_dangerous()._compare(rhs._strref_dangerous()) >= 0

    @always_inline
    fn __contains__(self, substr: String) -> Bool:
        """Whether `substr` occurs in the text."""
        return self.find(substr) >= 0

    @always_inline
    fn find(self, substr: String, start: Int = 0) -> Int:
        """Returns the first position of `substr` from `start` on, or -1. A negative start counts from the end."""
        return self._strref_dangerous().find(substr._strref_dangerous(), start)

    @always_inline
    fn rfind(self, substr: String, start: Int = 0) -> Int:
        """Returns the last position of `substr` from `start` on, or -1. A negative start counts from the end."""
        return self._strref_dangerous().rfind(substr._strref_dangerous(), start)

    @always_inline
    fn count(self, substr: String) -> Int:
        """Returns how often `substr` occurs without overlapping itself."""
        return self._strref_dangerous().count(substr._strref_dangerous())

    @always_inline
    fn startswith(self, prefix: String, start: Int = 0) -> Bool:
        """Whether `prefix` occurs at `start`."""
        return self._strref_from_start(start).startswith(prefix._strref_dangerous())

    @always_inline
    fn endswith(self, suffix: String) -> Bool:
        """Whether the text ends with `suffix`."""
        return self._strref_dangerous().endswith(suffix._strref_dangerous())

    fn isdigit(self) -> Bool:
        """Whether the text is one or more decimal digits."""
        return _all_bytes[isdigit[Int8]](self)

    fn isspace(self) -> Bool:
        """Whether the text is one or more whitespace characters."""
        return _all_bytes[isspace[Int8]](self)

    # New strings from old

    fn __add__(self, rhs: Self) -> String:
        """Returns this text followed by `rhs`."""
        return _concatenate(self._strref_dangerous(), rhs._strref_dangerous())

    fn __add__(self, rhs: StringLiteral) -> String:
        """Returns this text followed by `rhs`."""
        return _concatenate(self._strref_dangerous(), rhs)

    fn __radd__(self, lhs: Self) -> String:
        """Returns `lhs` followed by this text."""
        return lhs + self

    fn __radd__(self, lhs: StringLiteral) -> String:
        """Returns `lhs` followed by this text."""
        return _concatenate(lhs, self._strref_dangerous())

    fn __mul__(self, count: Int) -> String:
        """Returns the text repeated `count` times."""
        var result = String()
        let length = _repeated_count(len(self), count)
        result.reserve(length)
        while len(result) < length:
            result += self
        return result^

    fn __rmul__(self, count: Int) -> String:
        """Returns the text repeated `count` times."""
        return self * count

    fn join[*Ts: Stringable](self, *elements: *Ts) -> String:
        """Returns the elements with this text between them."""
        var result = String()
        _append_each[0](result, self._strref_dangerous(), elements)
        return result^

    fn join[rank: Int](self, elements: StaticIntTuple[rank]) -> String:
        """Returns the integers with this text between them."""
        var numbers = List[Int]()
        for i in range(rank):
            numbers.append(elements[i])
        return self.join(numbers)

    fn join[T: Stringable](self, elements: DynamicVector[T]) -> String:
        """Returns the elements with this text between them."""
        return _join(self, elements.data, len(elements))

    fn join[T: Stringable](self, elements: List[T]) -> String:
        """Returns the elements with this text between them."""
        return _join(self, elements.data, len(elements))

    fn replace(self, old: String, new: String) -> String:
        """Returns the text with `new` in place of each `old`. An empty `old` is found before each byte."""
        return _replace(self._strref_dangerous(), old._strref_dangerous(), new._strref_dangerous())

    fn split(self, delimiter: String, maxsplit: Int = -1) raises -> DynamicVector[String]:
        """Returns the parts between delimiters, splitting at most `maxsplit` times unless that is negative."""
        if not delimiter:
            raise Error("empty delimiter not allowed to be passed to split.")
        return _split(self._strref_dangerous(), delimiter._strref_dangerous(), maxsplit)

    fn split(self) -> DynamicVector[String]:
        """Returns the parts between runs of whitespace."""
        return _split_words(self._strref_dangerous())

    fn splitlines(self) -> DynamicVector[String]:
        """Returns the lines, without their endings."""
        return _split_lines(self._strref_dangerous())

    fn strip(self, chars: String = _WHITESPACE) -> String:
        """Returns the text without the leading and trailing bytes that are among `chars`."""
        return self._strref_dangerous().strip(chars._strref_dangerous())

    fn lstrip(self, chars: String = _WHITESPACE) -> String:
        """Returns the text without the leading bytes that are among `chars`."""
        return self._strref_dangerous().lstrip(chars._strref_dangerous())

    fn rstrip(self, chars: String = _WHITESPACE) -> String:
        """Returns the text without the trailing bytes that are among `chars`."""
        return self._strref_dangerous().rstrip(chars._strref_dangerous())

    fn removeprefix(self, prefix: String) -> String:
        """Returns the text without `prefix`, if it begins with that."""
        return self[len(prefix) if self.startswith(prefix) else 0 :]

    fn removesuffix(self, suffix: String) -> String:
        """Returns the text without `suffix`, if it ends with that."""
        return self[: len(self) - (len(suffix) if self.endswith(suffix) else 0)]

    fn tolower(self) -> String:
        """Returns the text with ASCII letters in lower case."""
        return _flip_case[isupper[Int8]](self)

    fn toupper(self) -> String:
        """Returns the text with ASCII letters in upper case."""
        return _flip_case[islower[Int8]](self)

    fn lower(self) -> String:
        """The later name of `tolower`."""
        return self.tolower()

    fn upper(self) -> String:
        """The later name of `toupper`."""
        return self.toupper()

    fn ljust(self, width: Int, fillchar: String = " ") -> String:
        """Returns the text, padded on the right to `width` bytes."""
        return _padded(self, width, fillchar, 0)

    fn rjust(self, width: Int, fillchar: String = " ") -> String:
        """Returns the text, padded on the left to `width` bytes."""
        return _padded(self, width, fillchar, width - len(self))

    fn center(self, width: Int, fillchar: String = " ") -> String:
        """Returns the text, padded on both sides to `width` bytes."""
        return _padded(self, width, fillchar, (width - len(self)) // 2)

    # Appending

    fn __iadd__(inout self, rhs: Self):
        """Appends text."""
        # `rhs` may be this very string, so its address is read once there is room.
        let count = len(rhs)
        let end = self._room_for(count)
        _copy_text(end, rhs._as_ptr(), count)
        self._advance(count)

    @always_inline
    fn __iadd__(inout self, rhs: StringLiteral):
        """Appends a literal."""
        self._append_bytes(rhs)

    fn reserve(inout self, length: Int):
        """Makes room for text of `length` bytes."""
        if length >= self._buffer.capacity:
            self._buffer._reallocate[is_sole_owner=True](max(max(length, length + 1), 2 * self._buffer.capacity))

    @always_inline
    fn _room_for(inout self, count: Int) -> DTypePointer[DType.int8]:
        """Returns where `count` more bytes can be written, before a call of `_advance`."""
        let length = len(self)
        if length + count >= self._buffer.capacity:
            self.reserve(length + count)
        return self._buffer.data + length

    @always_inline
    fn _advance(inout self, count: Int):
        let length = len(self) + count
        self._buffer.data.store(length, 0)
        self._buffer.size = length + 1

    fn _append_bytes(inout self, text: StringRef):
        _copy_text(self._room_for(text.length), text.data, text.length)
        self._advance(text.length)

    fn _append_byte(inout self, byte: Int8):
        self._room_for(1).store(byte)
        self._advance(1)

    fn _append_number[T: AnyType](inout self, number: T):
        __require_conformance(T, _Number)
        self._advance(_put_number(self._room_for(_LONGEST_NUMBER), number))

    @always_inline
    fn _append[T: Stringable](inout self, value: T):
        """Appends the text of any value. The most common types need no temporary string."""

        @parameter
        if _same_type[T, StringLiteral]():
            self += __rebind[StringLiteral](value)
        elif _same_type[T, String]():
            self += __rebind[String](value)
        elif _is_number[T]():
            self._append_number(value)
        else:
            self += value.__str__()


@__view
@value
@register_passable("trivial")
struct _ByteIterator:
    """Goes through the string itself, which may change meanwhile."""

    var text: Pointer[String]
    var index: Int
    var end: Int

    @always_inline
    fn __len__(self) -> Int:
        return min(self.end, len(self.text[])) - self.index

    fn __next__(inout self) -> String:
        self.index += 1
        return self.text[][self.index - 1]


fn _concatenate(left: StringRef, right: StringRef) -> String:
    let length = left.length + right.length
    let bytes = DTypePointer[DType.int8].alloc(length + 1)
    _copy_text(bytes, left.data, left.length)
    _copy_text(bytes + left.length, right.data, right.length)
    bytes[length] = 0
    return String(_adopting=bytes, length=length)


fn _calc_initial_buffer_size_int32(n: Int) -> Int:
    """Returns the number of decimal digits, for programs that size buffers as Mojo 0.7 does."""
    return _count_digits(n)


fn _calc_initial_buffer_size_int64(n: UInt64) -> Int:
    """Returns the number of decimal digits, for programs that size buffers as Mojo 0.7 does."""
    return _count_digits(n)
