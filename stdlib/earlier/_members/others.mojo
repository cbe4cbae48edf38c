"""What single structs have lost."""

from std._bridge import fail
from std.ffi._global import _Global
from std.reflection.location import SourceLocation
from std.utils import Variant


@__extension(_Global)
struct GlobalMembers:
    @__replaces
    @staticmethod
    def get_or_create_ptr() -> Self.ResultType:
        try:
            return Self.get_or_create_ptr()
        except error:
            return fail(String(error))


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


@__extension(Variant)
struct VariantMembers:
    @__when("of_2024")
    @deprecated("use a subscript with the type")
    def get[T: AnyType](ref self) -> Pointer[T, origin_of(self)]:
        return Pointer(to=self[T]).unsafe_origin_cast[origin_of(self)]()
