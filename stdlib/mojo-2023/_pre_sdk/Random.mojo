"""What `random` was called before the first SDK."""

from random import *
