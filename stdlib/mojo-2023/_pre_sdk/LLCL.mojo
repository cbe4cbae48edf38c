"""What `runtime.llcl` was called before the first SDK."""

from runtime.llcl import *
