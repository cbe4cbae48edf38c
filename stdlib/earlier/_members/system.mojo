"""What files, atomic numbers and Python's objects have lost."""

from std._bridge import fail
from std.atomic import Atomic
from std.builtin.range import _Integer
from std.python import Python, PythonObject

from earlier.string_ref import StringRef


@__extension(FileHandle)
struct FileHandleMembers:
    @__when("of_2024")
    def read(self, size: Int = -1) raises -> String:
        """A string could hold any bytes."""
        return String(unsafe_from_utf8=self.read_bytes(size))

    def read[dtype: DType, //](self, ptr: Pointer[Scalar[dtype], _], size: Int = -1) raises -> Int64:
        if size >= 0:
            return Int64(self.read(Span(unsafe_ptr=ptr._untracked(), length=size)))
        var bytes = self.read_bytes()
        for i, byte in enumerate(bytes):
            ptr._untracked().unsafe_bitcast[Byte]()[unsafe_offset=i] = byte
        return Int64(len(bytes))


@__extension(Atomic)
struct AtomicMembers:
    @implicit
    def __init__(out self, value: Self.T):
        self = Self(value)

    def compare_exchange_weak(mut self, mut expected: Self.T, desired: Self.T) -> Bool:
        return self.compare_exchange(expected, desired)


@__extension(Python)
struct PythonMembers:
    def __str__(self, object: PythonObject) -> String:
        return String(object)

    @staticmethod
    def is_type(a: PythonObject, b: PythonObject) -> Bool:
        return a is b


@__extension(PythonObject)
struct PythonObjectMembers(Equatable, FloatableRaising, Hashable, IntableRaising):
    @implicit
    def __init__(out self, text: StringRef):
        self = Self(text.as_string_slice())

    @__when("of_2024")
    @implicit
    def __init__(out self, entries: Dict[PythonObject, PythonObject]) raises:
        self = Python.dict()
        for entry in entries.items():
            self[entry.key] = entry.value

    def __int__(self) raises -> Int:
        return Int(py=self)

    def __float__(self) raises -> Float64:
        return Float64(py=self)

    def to_float64(self) raises -> Float64:
        return Float64(py=self)

    def __index__(self) -> Int:
        return _index_of(self)


@__extension(_Integer)
struct BoundMembers:
    @__last_resort
    @implicit
    def __init__(out self, object: PythonObject):
        self.value = _index_of(object)


def _index_of(object: PythonObject) -> Int:
    try:
        return Int(py=object)
    except error:
        return fail(String(error))
