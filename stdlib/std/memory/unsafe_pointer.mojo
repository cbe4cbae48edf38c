"""The earlier home of `Pointer`."""

from .alloc import alloc
from .pointer import *


def pointer_to_int[T: AnyType, origin: Origin, //](pointer: Optional[Pointer[T, origin]]) -> Int:
    """Returns the address, or 0 for no pointer."""
    return Int(pointer.unsafe_value()) if pointer else 0
