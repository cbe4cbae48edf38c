"""Private members of the time, on which libraries leaned all the same."""

from std.format._utils import _WriteBufferStack


@__extension(_WriteBufferStack)
struct WriteBufferMembers:
    @__property
    def writer(self) -> ref[Self.origin] Self.W:
        return self._target[]
