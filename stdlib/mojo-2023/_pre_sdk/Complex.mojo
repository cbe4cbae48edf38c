"""What `complex` was called before the first SDK."""

from complex import *
