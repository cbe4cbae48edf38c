"""The program's arguments, the target machine, compile-time settings and calls to C."""

from .arg import argv, exit
from .ffi import external_call
from .info import (
    alignof,
    bitwidthof,
    has_avx,
    has_avx2,
    has_avx512f,
    has_neon,
    has_sse4,
    is_big_endian,
    is_little_endian,
    num_logical_cores,
    num_performance_cores,
    num_physical_cores,
    os_is_linux,
    os_is_macos,
    os_is_windows,
    simd_byte_width,
    simdbitwidth,
    simdbytewidth,
    simdwidthof,
    sizeof,
)
from .intrinsics import PrefetchOptions, llvm_intrinsic
from .param_env import env_get_int, env_get_string, is_defined
