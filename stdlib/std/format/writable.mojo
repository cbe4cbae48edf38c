"""What can be written as text, and what it is written to."""


trait Writer:
    """Text can be written to it."""

    def write_string(mut self, string: StringSpan):
        """Writes text."""
        ...

    def write[*Ts: Writable](mut self, *args: *Ts):
        """Writes the values, one after another."""
        comptime for i in range(args.__len__()):
            args[i].write_to(self)


trait Writable:
    """It can be printed. Unless it says how, its name and its fields are."""

    def write_to(self, mut writer: Some[Writer]):
        """Writes the value for people to read."""
        _write_fields[as_source=False](self, writer)

    def write_repr_to(self, mut writer: Some[Writer]):
        """Writes the value much as source code would."""
        _write_fields[as_source=True](self, writer)


def _write_fields[T: AnyType, //, *, as_source: Bool](value: T, mut writer: Some[Writer]):
    writer.write_string(__mlir_op.`kindling.type_name`[type=T]())
    writer.write_string("(")
    comptime for i in range(len(__field_types(T))):
        comptime assert conforms_to(__field_types(T)[i], Writable), "to derive 'write_to', every field must be Writable"
        comptime if i > 0:
            writer.write_string(", ")
        writer.write_string(__field_names(T)[i])
        writer.write_string("=")
        comptime if as_source:
            __field_at(value, i).write_repr_to(writer)
        else:
            __field_at(value, i).write_to(writer)
    writer.write_string(")")


def repr[T: Writable](value: T) -> String:
    """Returns the value much as source code would write it."""
    var text = String()
    value.write_repr_to(text)
    return text^
