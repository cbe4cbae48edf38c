"""What `sys.param_env` was called before the first SDK."""

from sys.param_env import *
