"""The program's arguments, its exit, its compile-time settings and its target."""

from std.io._streams import stderr, stdin, stdout

from ._assembly import inlined_assembly
from .arg import argv
from .compile import is_compile_time, is_run_in_comptime_interpreter
from .defines import get_defined_bool, get_defined_dtype, get_defined_int, get_defined_string, is_defined
from .info import (
    CompilationTarget,
    Endian,
    align_of,
    bit_width_of,
    has_accelerator,
    has_amd_gpu_accelerator,
    has_apple_gpu_accelerator,
    has_nvidia_gpu_accelerator,
    is_32bit,
    is_64bit,
    is_amd_gpu,
    is_apple_gpu,
    is_big_endian,
    is_gpu,
    is_little_endian,
    is_nvidia_gpu,
    num_logical_cores,
    num_performance_cores,
    num_physical_cores,
    simd_bit_width,
    simd_byte_width,
    simd_width_of,
    size_of,
)
from .intrinsics import (
    PrefetchOptions,
    compressed_store,
    gather,
    llvm_intrinsic,
    masked_load,
    masked_store,
    prefetch,
    scatter,
    strided_load,
    strided_store,
)
from .param_env import env_get_bool, env_get_int, env_get_string
from .terminate import exit
