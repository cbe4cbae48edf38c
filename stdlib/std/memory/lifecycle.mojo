"""Moving, copying and destroying values in raw memory."""

from .memory import _copy_items, _destroy_items, _move_items, _needs_code


@always_inline
def unsafe_uninit_move_n[
    T: Movable, //, *, overlapping: Bool
](*, dest: Pointer[mut=True, T, _], src: Pointer[mut=True, T, _], count: Int):
    """Moves values into empty places, and leaves their old ones empty."""
    _move_items(dest, src, count)


@always_inline
def unsafe_uninit_copy_n[
    T: Copyable, //, *, overlapping: Bool
](*, dest: Pointer[mut=True, T, _], src: Pointer[T, _], count: Int):
    """Copies values into empty places."""
    comptime if overlapping and _needs_code[T, "copy"]:
        if Int(dest) > Int(src):
            for i in reversed(range(count)):
                (dest + i).unsafe_write(copy=src[unsafe_offset=i])
            return
    _copy_items(dest, src, count)


@always_inline
def unsafe_destroy_n[T: AnyType, //](pointer: Pointer[mut=True, T, _], count: Int):
    """Destroys values, and leaves their places empty."""
    _destroy_items(pointer, count)


@always_inline
def forget_deinit[T: AnyType](var value: T):
    """Ends a value without running its destructor."""
    var grave = MaybeUninit[T](value^)
    _ = grave


struct MaybeUninit[T: AnyType](Defaultable, ImplicitlyCopyable):
    """Room for a `T`, whose owner knows whether one is there. Copying it copies bytes, and it destroys nothing."""

    comptime _Slot = __mlir_type[`!pop.inert<`, Self.T, `>`]

    var _slot: Self._Slot

    @always_inline
    def __init__(out self):
        """Leaves the room empty."""
        self._slot = __mlir_op.`kindling.undef`[_type = Self._Slot]()

    @always_inline
    def __init__(out self, var value: Self.T):
        """Moves a value in."""
        self = Self()
        self.unsafe_write(value^)

    @staticmethod
    @always_inline
    def zeroed() -> Self:
        """Returns room whose bytes are all zero."""
        return __mlir_op.`kindling.zero`[_type=Self]()

    @always_inline
    def unsafe_ptr(ref self) -> Pointer[Self.T, origin_of(self)]:
        """Returns the room's address."""
        return Pointer(to=self).unsafe_bitcast[Self.T]()

    @always_inline
    def unsafe_write(mut self, var value: Self.T):
        """Moves a value into the empty room."""
        self.unsafe_ptr().unsafe_write(value^)

    @always_inline
    def write(mut self, var value: Self.T):
        """Writes a value of a type that has no destructor."""
        self.unsafe_ptr().write(value^)

    @always_inline
    def unsafe_assume_init_ref(ref self) -> ref[self] Self.T:
        """Returns the value, which must be there."""
        return self.unsafe_ptr()[]

    @always_inline
    def unsafe_assume_init_take(mut self) -> Self.T:
        """Moves the value out, and leaves the room empty."""
        return self.unsafe_ptr().unsafe_take_pointee()

    @always_inline
    def unsafe_assume_init_destroy(mut self):
        """Destroys the value, and leaves the room empty."""
        self.unsafe_ptr().unsafe_deinit_pointee()


@deprecated(use=MaybeUninit)
comptime UnsafeMaybeUninit = MaybeUninit
"""The earlier name of `MaybeUninit`."""


@deprecated(use=unsafe_uninit_move_n)
@always_inline
def uninit_move_n[
    T: Movable, //, *, overlapping: Bool
](*, dest: Pointer[mut=True, T, _], src: Pointer[mut=True, T, _], count: Int):
    """The earlier name of `unsafe_uninit_move_n`."""
    unsafe_uninit_move_n[overlapping=overlapping](dest=dest, src=src, count=count)


@deprecated(use=unsafe_uninit_copy_n)
@always_inline
def uninit_copy_n[T: Copyable, //, *, overlapping: Bool](*, dest: Pointer[mut=True, T, _], src: Pointer[T, _], count: Int):
    """The earlier name of `unsafe_uninit_copy_n`."""
    unsafe_uninit_copy_n[overlapping=overlapping](dest=dest, src=src, count=count)


@deprecated(use=unsafe_destroy_n)
@always_inline
def destroy_n[T: AnyType, //](pointer: Pointer[mut=True, T, _], count: Int):
    """The earlier name of `unsafe_destroy_n`."""
    unsafe_destroy_n(pointer, count)
