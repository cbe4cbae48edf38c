"""The length of a value."""


@always_inline
fn len[T: Sized](value: T) -> Int:
    """Returns the number of elements, or of bytes in text."""
    return value.__len__()


# A `Sized` type fits this overload too. The extra parameter makes overload resolution prefer the one above.
@always_inline
fn len[T: SizedRaising, _loses_ties: Bool = True](value: T) raises -> Int:
    """Returns the length of a value that may not have one, such as an `object`."""
    return value.__len__()


@always_inline
fn len[*Ts: AnyType](items: *Ts) -> Int:
    """Returns the number of arguments in a pack, as of `*items: *Ts`."""
    return len(Ts)
