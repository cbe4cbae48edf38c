"""Questions about the target, which were functions."""

from std.sys._target import _field
from std.sys.defines import get_defined_string, is_defined
from std.sys.info import CompilationTarget

comptime os_is_linux = CompilationTarget.is_linux
comptime os_is_macos = CompilationTarget.is_macos
comptime os_is_windows = CompilationTarget.is_windows
comptime is_x86 = CompilationTarget.is_x86
comptime is_neoverse_n1 = CompilationTarget.is_neoverse_n1
comptime is_apple_silicon = CompilationTarget.is_apple_silicon
comptime is_apple_m1 = CompilationTarget.is_apple_m1
comptime is_apple_m2 = CompilationTarget.is_apple_m2
comptime is_apple_m3 = CompilationTarget.is_apple_m3
comptime is_apple_m4 = CompilationTarget.is_apple_m4
comptime has_sse4 = CompilationTarget.has_sse4
comptime has_avx = CompilationTarget.has_avx
comptime has_avx2 = CompilationTarget.has_avx2
comptime has_avx512f = CompilationTarget.has_avx512f
comptime has_fma = CompilationTarget.has_fma
comptime has_vnni = CompilationTarget.has_vnni
comptime has_intel_amx = CompilationTarget.has_intel_amx
comptime has_neon = CompilationTarget.has_neon
comptime has_neon_int8_dotprod = CompilationTarget.has_neon_int8_dotprod
comptime has_neon_int8_matmul = CompilationTarget.has_neon_int8_matmul


@always_inline
def is_debug_build() -> Bool:
    """Whether `-D DEBUG` or `-D BUILD_TYPE=debug` is given."""
    return comptime (is_defined["DEBUG"]() or get_defined_string["BUILD_TYPE", ""]() == "debug")


@always_inline
def is_release_build() -> Bool:
    """Whether it is no debug build."""
    return not is_debug_build()


def _current_arch() -> StringLiteral:
    return _field("arch")


def _triple_attr() -> StringLiteral:
    return _field("triple")
