"""What `os.atomic` was called before the first SDK."""

from os.atomic import *
