"""Multi-dimensional arrays that own their elements."""

from .tensor import Tensor
from .tensor_shape import TensorShape
from .tensor_spec import TensorSpec
