"""What `builtin.io` was called before the first SDK."""

from builtin.io import print, print_no_newline, put_new_line
