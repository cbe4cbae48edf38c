"""What `utils.index` was called before the first SDK."""

from utils.index import *
