"""What `utils.list` was called before the first SDK."""

from utils.list import *
