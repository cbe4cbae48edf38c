"""Places in source files."""


@value
struct _SourceRange(Stringable):
    """A line of a file, or the columns from `start` to `end` of it. A column of 0 is unknown."""

    var file_name: String
    var line: Int
    var start: Int
    var end: Int

    fn __init__(inout self, file_name: String, line: Int, start: Int = 0, end: Int = 0):
        self.file_name = file_name
        self.line = line
        self.start = start
        self.end = end

    fn __str__(self) -> String:
        var text = self.file_name + ":" + String(self.line)
        if self.start > 0:
            text += ":" + String(self.start)
        if self.end > 0:
            text += ":" + String(self.end)
        return text
