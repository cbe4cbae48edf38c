"""A writer that stands between a value and another writer."""


struct _WriteBufferStack[origin: MutOrigin, W: Writer, //, stack_buffer_bytes: Int = 4096](Writer):
    """Gathers small writes, and passes them on together."""

    var _pending: String
    var _target: Pointer[Self.W, Self.origin]

    def __init__(out self, ref[Self.origin] writer: Self.W):
        self._pending = String()
        self._target = Pointer(to=writer)

    def write_string(mut self, string: StringSpan):
        self._pending += string
        if self._pending.byte_length() >= Self.stack_buffer_bytes:
            self.flush()

    def flush(mut self):
        self._target[].write_string(self._pending)
        self._pending = String()
