"""What `builtin.constrained` was called before the first SDK."""

from builtin.constrained import constrained
from builtin.constrained import constrained as assert_param
from builtin.constrained import constrained as assert_param_msg
from builtin.debug_assert import debug_assert
