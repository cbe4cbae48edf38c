"""What `sys.intrinsics` was called before the first SDK."""

from sys.intrinsics import *
