"""Private members of the time, on which libraries leaned all the same."""

from std.format._utils import _WriteBufferStack
from std.utils import Variant


@__extension(Variant)
struct VariantMembers:
    @always_inline
    def _get_discr(self) -> UInt8:
        return self._storage.get_discriminant()


@__extension(_WriteBufferStack)
struct WriteBufferMembers:
    @__property
    def writer(self) -> ref[Self.origin] Self.W:
        return self._target[]
