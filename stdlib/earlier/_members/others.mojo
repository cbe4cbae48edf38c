"""What single structs have lost."""

from std._bridge import fail
from std.ffi._global import _Global
from std.python import PythonObject
from std.reflection.location import SourceLocation


@__extension(_Global)
struct GlobalMembers:
    @__replaces
    @staticmethod
    def get_or_create_ptr() -> Self.ResultType:
        try:
            return Self.get_or_create_ptr()
        except error:
            return fail(String(error))


@__extension(PythonObject)
struct PythonObjectMembers(FloatableRaising, IntableRaising):
    def __int__(self) raises -> Int:
        return Int(py=self)

    def __float__(self) raises -> Float64:
        return Float64(py=self)

    def to_float64(self) raises -> Float64:
        return Float64(py=self)


@__extension(SourceLocation)
struct SourceLocationMembers:
    @__property
    def line(self) -> Int:
        return self.line()

    @__property
    def col(self) -> Int:
        return self.column()

    @__property
    def file_name(self) -> StaticString:
        return self.file_name()


@__extension(FileHandle)
struct FileHandleMembers:
    def read[dtype: DType, //](self, ptr: Pointer[Scalar[dtype], _], size: Int) raises -> Int64:
        return Int64(self.read(Span(unsafe_ptr=ptr._untracked(), length=size)))
