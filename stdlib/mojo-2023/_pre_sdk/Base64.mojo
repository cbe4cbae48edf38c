"""What `base64` was called before the first SDK."""

from base64 import *
