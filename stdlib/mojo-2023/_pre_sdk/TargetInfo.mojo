"""What `sys.info` was called before the first SDK."""

from sys.info import *
from sys.info import alignof as dtype_alignof
from sys.info import bitwidthof as dtype_bitwidthof
from sys.info import simdbitwidth as simd_bit_width
from sys.info import simdwidthof as dtype_simd_width
from sys.info import simdwidthof as simd_width
from sys.info import sizeof as dtype_sizeof
