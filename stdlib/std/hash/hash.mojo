"""Hashing values."""

from .hasher import Hasher, default_hasher


trait Hashable:
    """Its values can be hashed. Unless it says how, their fields are."""

    def __hash__[H: Hasher](self, mut hasher: H):
        """Adds the value to a hash."""
        comptime for i in range(len(__field_types(Self))):
            comptime assert conforms_to(__field_types(Self)[i], Hashable), "to derive a hash, every field must be Hashable"
            __field_at(self, i).__hash__(hasher)


@always_inline
def hash[T: Hashable, //, HasherType: Hasher = default_hasher](hashable: T) -> UInt64:
    """Returns a number that is the same for equal values.

    ```mojo
    print(hash("fire") == hash(String("fi", "re")))
    ```
    """
    var hasher = HasherType()
    hashable.__hash__(hasher)
    return hasher^.finish()


def hash_bytes[HasherType: Hasher = default_hasher](bytes: Span[Byte, _]) -> UInt64:
    """Returns the hash of a sequence of bytes."""
    var hasher = HasherType()
    hasher._update_with_bytes(bytes)
    return hasher^.finish()


@deprecated("write 'hash_bytes(span)'")
def hash[HasherType: Hasher = default_hasher](bytes: Pointer[Byte, _], n: Int) -> UInt64:
    """The earlier spelling of `hash_bytes`."""
    return hash_bytes[HasherType](Span(unsafe_ptr=bytes, length=n))
