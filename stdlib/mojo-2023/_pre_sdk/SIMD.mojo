"""What `builtin.simd` was called before the first SDK."""

from builtin.simd import *
from builtin.simd import Float16 as F16
from builtin.simd import Float32 as F32
from builtin.simd import Float64 as F64
