"""What `tensor` was called before the first SDK."""

from tensor import *
