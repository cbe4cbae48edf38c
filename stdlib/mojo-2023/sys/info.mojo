"""Facts about the target, which is 32-bit WebAssembly with 128-bit vectors."""

from runtime._threads import _thread_count


@always_inline
fn sizeof[type: AnyType]() -> Int:
    """Returns the size of a value in bytes."""
    return Int(__mlir_op.`kindling.sizeof`[type=type]())


@always_inline
fn sizeof[type: DType]() -> Int:
    """Returns the size of a scalar in bytes."""
    return sizeof[SIMD[type, 1]]()


@always_inline
fn alignof[type: AnyType]() -> Int:
    """Returns the alignment of a value in bytes."""
    return Int(__mlir_op.`kindling.alignof`[type=type]())


@always_inline
fn alignof[type: DType]() -> Int:
    """Returns the alignment of a scalar in bytes."""
    return alignof[SIMD[type, 1]]()


@always_inline
fn bitwidthof[type: AnyType]() -> Int:
    """Returns the size of a value in bits."""
    return 8 * sizeof[type]()


@always_inline
fn bitwidthof[type: DType]() -> Int:
    """Returns the size of a scalar in bits."""
    return bitwidthof[SIMD[type, 1]]()


@always_inline
fn simdwidthof[type: AnyType]() -> Int:
    """Returns how often a value fits in a vector register."""
    return simdbitwidth() // bitwidthof[type]()


@always_inline
fn simdwidthof[type: DType]() -> Int:
    """Returns how often a scalar fits in a vector register."""
    return simdwidthof[SIMD[type, 1]]()


@always_inline
fn simdbitwidth() -> Int:
    """Returns the size of a vector register in bits."""
    return 128


@always_inline
fn simd_byte_width() -> Int:
    """Returns the size of a vector register in bytes."""
    return simdbitwidth() // 8


@always_inline
fn simdbytewidth() -> Int:
    """Returns the size of a vector register in bytes."""
    return simdbitwidth() // 8


@always_inline
fn is_little_endian() -> Bool:
    """Whether the lowest byte of a number comes first."""
    return True


@always_inline
fn is_big_endian() -> Bool:
    """Whether the highest byte of a number comes first."""
    return False


@always_inline
fn is_32bit() -> Bool:
    """Whether addresses have 32 bits."""
    return True


@always_inline
fn is_64bit() -> Bool:
    """Whether addresses have 64 bits."""
    return False


@always_inline
fn os_is_linux() -> Bool:
    """Whether C functions and paths follow the conventions of Linux, which they do on every host."""
    return True


@always_inline
fn os_is_macos() -> Bool:
    """Whether the target is macOS."""
    return False


@always_inline
fn os_is_windows() -> Bool:
    """Whether the target is Windows."""
    return False


@always_inline
fn is_x86() -> Bool:
    """Whether the target is an x86 processor."""
    return False


@always_inline
fn is_apple_m1() -> Bool:
    """Whether the target is an Apple M1."""
    return False


@always_inline
fn is_neoverse_n1() -> Bool:
    """Whether the target is an Arm Neoverse N1."""
    return False


@always_inline
fn has_sse4() -> Bool:
    """Whether the target has SSE4 instructions."""
    return False


@always_inline
fn has_avx() -> Bool:
    """Whether the target has AVX instructions."""
    return False


@always_inline
fn has_avx2() -> Bool:
    """Whether the target has AVX2 instructions."""
    return False


@always_inline
fn has_avx512f() -> Bool:
    """Whether the target has AVX-512 instructions."""
    return False


@always_inline
fn has_vnni() -> Bool:
    """Whether the target has VNNI instructions."""
    return False


@always_inline
fn has_avx512_vnni() -> Bool:
    """Whether the target has AVX-512 VNNI instructions."""
    return False


@always_inline
fn has_intel_amx() -> Bool:
    """Whether the target has AMX instructions."""
    return False


@always_inline
fn has_neon() -> Bool:
    """Whether the target has Neon instructions."""
    return False


@always_inline
fn num_logical_cores() -> Int:
    """Returns the number of threads that can run at once."""
    return _thread_count()


@always_inline
fn num_physical_cores() -> Int:
    """Returns the number of threads that can run at once."""
    return _thread_count()


@always_inline
fn num_performance_cores() -> Int:
    """Returns the number of threads that can run at once."""
    return _thread_count()


@always_inline
fn _current_cpu() -> StringLiteral:
    """Returns the name of the processor."""
    return "generic"


@always_inline
fn _current_target() -> StringLiteral:
    """Returns the name of the architecture."""
    return "wasm32"


@always_inline
fn _triple_attr() -> StringLiteral:
    """Returns the target triple."""
    return "wasm32-unknown-unknown"
