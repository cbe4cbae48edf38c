"""Facts about the target, which is WebAssembly with 128-bit vectors, a 64-bit `Int` and 32-bit addresses."""

from _core.runtime._threads import _thread_count
from std._bridge import from_core_int, from_raw_index


struct Endian(Equatable, TrivialRegisterPassable, Writable):
    """An order of the bytes of a number."""

    comptime big = Endian(_is_big=True)
    """The highest byte comes first."""
    comptime little = Endian(_is_big=False)
    """The lowest byte comes first."""

    var _is_big: Bool

    @always_inline
    def __init__(out self, *, _is_big: Bool):
        self._is_big = _is_big

    @staticmethod
    @always_inline
    def native() -> Endian:
        """Returns the target's order, which is `little`."""
        return Endian.little

    def write_to(self, mut writer: Some[Writer]):
        """Writes `Endian.big` or `Endian.little`."""
        writer.write("Endian.", "big" if self._is_big else "little")


@fieldwise_init
struct CompilationTarget(TrivialRegisterPassable):
    """What the program is compiled for. It is no processor that these methods know, and follows Linux's conventions."""

    @staticmethod
    @always_inline
    def is_linux() -> Bool:
        """Whether C functions and paths follow the conventions of Linux, which they do on every host."""
        return True

    @staticmethod
    @always_inline
    def is_macos() -> Bool:
        """Whether the target is macOS."""
        return False

    @staticmethod
    @always_inline
    def is_windows() -> Bool:
        """Whether the target is Windows."""
        return False

    @staticmethod
    @always_inline
    def is_x86() -> Bool:
        """Whether the target is an x86 processor."""
        return False

    @staticmethod
    @always_inline
    def is_arm() -> Bool:
        """Whether the target is an Arm processor."""
        return False

    @staticmethod
    @always_inline
    def is_riscv() -> Bool:
        """Whether the target is a RISC-V processor."""
        return False

    @staticmethod
    @always_inline
    def is_neoverse_n1() -> Bool:
        """Whether the target is an Arm Neoverse N1."""
        return False

    @staticmethod
    @always_inline
    def is_apple_silicon() -> Bool:
        """Whether the target is one of Apple's processors."""
        return False

    @staticmethod
    @always_inline
    def is_apple_m1() -> Bool:
        """Whether the target is an Apple M1."""
        return False

    @staticmethod
    @always_inline
    def is_apple_m2() -> Bool:
        """Whether the target is an Apple M2."""
        return False

    @staticmethod
    @always_inline
    def is_apple_m3() -> Bool:
        """Whether the target is an Apple M3."""
        return False

    @staticmethod
    @always_inline
    def is_apple_m4() -> Bool:
        """Whether the target is an Apple M4."""
        return False

    @staticmethod
    @always_inline
    def is_apple_m5() -> Bool:
        """Whether the target is an Apple M5."""
        return False

    @staticmethod
    @always_inline
    def is_apple_m6() -> Bool:
        """Whether the target is an Apple M6."""
        return False

    @staticmethod
    @always_inline
    def is_nvidia_gpu() -> Bool:
        """Whether the target is an NVIDIA GPU."""
        return False

    @staticmethod
    @always_inline
    def is_amd_gpu() -> Bool:
        """Whether the target is an AMD GPU."""
        return False

    @staticmethod
    @always_inline
    def is_apple_gpu() -> Bool:
        """Whether the target is an Apple GPU."""
        return False

    @staticmethod
    @always_inline
    def has_sse4() -> Bool:
        """Whether the target has SSE4 instructions."""
        return False

    @staticmethod
    @always_inline
    def has_avx() -> Bool:
        """Whether the target has AVX instructions."""
        return False

    @staticmethod
    @always_inline
    def has_avx2() -> Bool:
        """Whether the target has AVX2 instructions."""
        return False

    @staticmethod
    @always_inline
    def has_avx512f() -> Bool:
        """Whether the target has AVX-512 instructions."""
        return False

    @staticmethod
    @always_inline
    def has_fma() -> Bool:
        """Whether the target has x86's FMA instructions."""
        return False

    @staticmethod
    @always_inline
    def has_vnni() -> Bool:
        """Whether the target has VNNI instructions."""
        return False

    @staticmethod
    @always_inline
    def has_intel_amx() -> Bool:
        """Whether the target has AMX instructions."""
        return False

    @staticmethod
    @always_inline
    def has_neon() -> Bool:
        """Whether the target has Neon instructions."""
        return False

    @staticmethod
    @always_inline
    def has_neon_int8_dotprod() -> Bool:
        """Whether the target has Neon's dot product instructions."""
        return False

    @staticmethod
    @always_inline
    def has_neon_int8_matmul() -> Bool:
        """Whether the target has Neon's matrix instructions."""
        return False

    @staticmethod
    def unsupported_target_error[
        result: AnyType = NoneType, *, operation: Optional[String] = None, note: Optional[String] = None
    ]() -> result:
        """Refuses to compile, for code that cannot run on this target."""
        comptime assert False, String(
            "this target does not support ", operation.or_else("this operation"), ". ", note.or_else("")
        )


@always_inline
def size_of[type: AnyType, target: CompilationTarget = CompilationTarget()]() -> Int:
    """Returns the size of a value in bytes.

    ```mojo
    from std.sys import size_of

    print(size_of[Int](), size_of[DType.float32]())
    ```

    ```output
    8 4
    ```
    """
    return from_raw_index(__mlir_op.`kindling.sizeof`[type=type]())


@always_inline
def size_of[dtype: DType, target: CompilationTarget = CompilationTarget()]() -> Int:
    """Returns the size of a scalar in bytes."""
    return size_of[Scalar[dtype]]()


@always_inline
def align_of[type: AnyType, target: CompilationTarget = CompilationTarget()]() -> Int:
    """Returns the alignment of a value in bytes."""
    return from_raw_index(__mlir_op.`kindling.alignof`[type=type]())


@always_inline
def align_of[dtype: DType, target: CompilationTarget = CompilationTarget()]() -> Int:
    """Returns the alignment of a scalar in bytes."""
    return align_of[Scalar[dtype]]()


@always_inline
def bit_width_of[type: AnyType, target: CompilationTarget = CompilationTarget()]() -> Int:
    """Returns the size of a value in bits."""
    return 8 * size_of[type]()


@always_inline
def bit_width_of[dtype: DType, target: CompilationTarget = CompilationTarget()]() -> Int:
    """Returns the size of a scalar in bits."""
    return bit_width_of[Scalar[dtype]]()


@always_inline
def simd_width_of[type: AnyType, target: CompilationTarget = CompilationTarget()]() -> Int:
    """Returns how often a value fits in a vector register, and at least 1."""
    return max(simd_bit_width() // bit_width_of[type](), 1)


@always_inline
def simd_width_of[dtype: DType, target: CompilationTarget = CompilationTarget()]() -> Int:
    """Returns how often a scalar fits in a vector register, and at least 1."""
    return simd_width_of[Scalar[dtype]]()


@always_inline
def simd_bit_width() -> Int:
    """Returns the size of a vector register in bits."""
    return 128


@always_inline
def simd_byte_width() -> Int:
    """Returns the size of a vector register in bytes."""
    return simd_bit_width() // 8


@always_inline
def is_32bit() -> Bool:
    """Whether `Int` has 32 bits."""
    return False


@always_inline
def is_64bit() -> Bool:
    """Whether `Int` has 64 bits."""
    return True


@deprecated("compare `Endian.native()` with `.little`")
@always_inline
def is_little_endian() -> Bool:
    """Whether the lowest byte of a number comes first."""
    return True


@deprecated("compare `Endian.native()` with `.big`")
@always_inline
def is_big_endian() -> Bool:
    """Whether the highest byte of a number comes first."""
    return False


@always_inline
def is_gpu() -> Bool:
    """Whether this code is compiled for a GPU."""
    return False


@always_inline
def has_accelerator() -> Bool:
    """Whether the program can use a GPU."""
    return False


@always_inline
def is_nvidia_gpu() -> Bool:
    """Whether this code is compiled for an NVIDIA GPU."""
    return False


@always_inline
def has_nvidia_gpu_accelerator() -> Bool:
    """Whether the program can use an NVIDIA GPU."""
    return False


@always_inline
def is_amd_gpu() -> Bool:
    """Whether this code is compiled for an AMD GPU."""
    return False


@always_inline
def has_amd_gpu_accelerator() -> Bool:
    """Whether the program can use an AMD GPU."""
    return False


@always_inline
def is_apple_gpu() -> Bool:
    """Whether this code is compiled for an Apple GPU."""
    return False


@always_inline
def has_apple_gpu_accelerator() -> Bool:
    """Whether the program can use an Apple GPU."""
    return False


@always_inline
def num_logical_cores() -> Int:
    """Returns the number of threads that can run at once."""
    return from_core_int(_thread_count())


@always_inline
def num_physical_cores() -> Int:
    """Returns the number of threads that can run at once."""
    return from_core_int(_thread_count())


@always_inline
def num_performance_cores() -> Int:
    """Returns the number of threads that can run at once."""
    return from_core_int(_thread_count())


def platform_map[
    T: Copyable & Deinitable,
    //,
    operation: Optional[String] = None,
    *,
    linux: Optional[T] = None,
    macos: Optional[T] = None,
]() -> T:
    """Returns the value that is given for Linux."""
    comptime assert linux, "platform_map has no value for Linux"
    return materialize[linux.value().copy()]()


@always_inline
def _current_target() -> CompilationTarget:
    return CompilationTarget()
