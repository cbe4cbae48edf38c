"""What `testing` was called before the first SDK."""

from testing import *
