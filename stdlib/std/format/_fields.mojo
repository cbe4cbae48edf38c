"""Fills in the replacement fields of `format`."""

from std._edition import IS_OF_2024
from std.collections.string._text import Text

comptime _OPEN = 123
comptime _CLOSE = 125


def format_fields[*Ts: Writable](template: Text, *args: *Ts) raises -> String:
    var result = String(capacity_bytes=template.length)
    var fields = _Fields(template, args.__len__())
    while fields.advance(result):
        comptime for i in range(args.__len__()):
            if fields.index == i:
                if fields.wants_repr:
                    args[i].write_repr_to(result)
                else:
                    args[i].write_to(result)
    return result^


def fault_of_fields(template: Text, argument_count: Int) -> String:
    """Why so many values do not fit the template, or nothing if they do."""
    var unwanted = String()
    var fields = _Fields(template, argument_count)
    try:
        while fields.advance(unwanted):
            pass
    except error:
        return String(error)
    return String()


struct _Fields:
    """Reads a template from field to field."""

    var rest: Text
    var argument_count: Int
    var automatic_count: Int
    var has_manual: Bool
    var index: Int
    var wants_repr: Bool

    def __init__(out self, template: Text, argument_count: Int):
        self.rest = template
        self.argument_count = argument_count
        self.automatic_count = 0
        self.has_manual = False
        self.index = 0
        self.wants_repr = False

    def advance(mut self, mut result: String) raises -> Bool:
        """Copies the text before the next field, and reads that field. Returns False if there is none."""
        while True:
            var brace = _next_brace(self.rest, 0)
            result._append(self.rest.part(0, brace))
            var text = self.rest.after(brace)
            if text.length == 0:
                return False
            if text.length > 1 and text[1] == text[0]:
                result._append(text.part(0, 1))
                self.rest = text.after(2)
                continue
            var end = _next_brace(text, 1)
            if text[0] == _CLOSE or end == text.length or text[end] == _OPEN:
                raise Error("there is a single curly ", chr(text[0]), " left unclosed or unescaped")
            self._read(text.part(1, end))
            self.rest = text.after(end + 1)
            return True

    def _read(mut self, field: Text) raises:
        var mark = field.find(Text("!"))
        var name = field if mark < 0 else field.part(0, mark)
        self.wants_repr = mark >= 0 and _is_repr_flag(field.after(mark + 1).view[ImmUntrackedOrigin]())
        if name.length == 0:
            self.index = self.automatic_count
            self.automatic_count += 1
        else:
            self.index = self._position_of(name)
            self.has_manual = True
        if self.has_manual and self.automatic_count > 0:
            raise Error("Cannot both use manual and automatic indexing")
        if self.automatic_count > self.argument_count:
            raise Error("Automatic indexing require more args in *args")

    def _position_of(self, name: Text) raises -> Int:
        var shown = name.view[ImmUntrackedOrigin]()
        if ":" in shown:
            raise Error("format specifiers are not supported: '{", shown, "}'")
        if not shown.removeprefix("-").is_ascii_digit():
            raise Error("Index ", shown, " not in kwargs")
        var index = 0
        for i in range(name.length):
            index = min(index * 10 + name[i] - 48, self.argument_count)
        if index < 0 or index >= self.argument_count:
            raise Error("Index ", shown, " not in *args")
        return index


def _is_repr_flag(flag: StringSpan[_]) raises -> Bool:
    if not flag:
        raise Error("Empty conversion flag.")
    if flag != "s" and flag != "r":
        raise Error('Conversion flag "', flag, '" not recognised.' if IS_OF_2024 else '" not recognized.')
    return flag == "r"


def _next_brace(text: Text, start: Int) -> Int:
    var at = start
    while at < text.length and text[at] != _OPEN and text[at] != _CLOSE:
        at += 1
    return at
