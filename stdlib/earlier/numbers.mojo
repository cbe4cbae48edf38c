"""The earlier names for numbers and their functions."""

from std.bit import bit_reverse as bitreverse
from std.bit import bit_width as bit_length
from std.bit import byte_swap as bswap
from std.bit import count_leading_zeros as countl_zero
from std.bit import count_leading_zeros as ctlz
from std.bit import count_trailing_zeros as countr_zero
from std.bit import count_trailing_zeros as cttz
from std.bit import next_power_of_two as bit_ceil
from std.bit import pop_count as ctpop
from std.bit import prev_power_of_two as bit_floor
from std.builtin.simd import Float8_e4m3fn as Float8e4m3
from std.builtin.simd import Float8_e4m3fnuz as Float8e4m3fnuz
from std.builtin.simd import Float8_e5m2 as Float8e5m2
from std.builtin.simd import Float8_e5m2fnuz as Float8e5m2fnuz
from std.math import ceildiv as div_ceil
from std.math import gamma as tgamma
from std.math import recip as reciprocal
from std.math import rsqrt as isqrt
from std.utils.numerics import min_or_neg_inf as min_or_neginf
from std.utils.numerics import neg_inf as neginf

from .math import (
    add, align_down_residual, all_true, any_true, bit_and, div, equal, greater, greater_equal, identity, is_even, is_odd,
    is_power_of_two, less, less_equal, log2_floor, logical_and, logical_not, logical_or, logical_xor, mod, mul, none_true,
    not_equal, reduce_bit_count, rotate_left, rotate_right, round, round_half_down, round_half_up, roundeven, select, sub,
)
from .math import is_power_of_two as is_power_of_2
from .math import roundeven as nearbyint
from .math import roundeven as rint
