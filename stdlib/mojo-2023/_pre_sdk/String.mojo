"""What `builtin.characters` was called before the first SDK."""

from builtin.characters import chr, isdigit, ord
from builtin.number_text import atol
from builtin.string import String
