"""The environment, folders and files, and atomic values."""

from .atomic import Atomic
from .env import getenv, setenv, unsetenv
from .os import SEEK_CUR, SEEK_END, SEEK_SET, abort, chdir, getcwd, listdir, makedirs, mkdir, remove, rename, rmdir, sep, unlink
