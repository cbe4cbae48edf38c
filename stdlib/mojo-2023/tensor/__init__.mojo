"""Multi-dimensional arrays that own their elements."""

from random import rand, randn

from .tensor import Tensor
from .tensor_shape import TensorShape
from .tensor_spec import TensorSpec
