"""What the compiler calls when an implicit operation fails."""

from runtime._host import _fail


@no_inline
fn _raised_implicitly(error: Error):
    """Stops the program, as nothing can catch an error from a copy, a move or a destructor."""
    let text = "a copy, move or destructor raised an error, which nothing can catch: " + String(error)
    _fail(text._as_ptr(), len(text))
    _ = text
