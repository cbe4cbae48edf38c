"""What `None` can do."""


struct _NoneMembers(Defaultable, Writable):
    """`None` is no struct, so the compiler finds its methods and traits here."""

    @always_inline
    def __init__(out self: NoneType):
        self = None

    @always_inline
    def copy(self: NoneType):
        pass

    def write_to(self: NoneType, mut writer: Some[Writer]):
        writer.write_string("None")

    def write_repr_to(self: NoneType, mut writer: Some[Writer]):
        writer.write_string("None")
