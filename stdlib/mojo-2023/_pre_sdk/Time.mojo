"""What `time` was called before the first SDK."""

from time import *
