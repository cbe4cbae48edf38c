"""Files, folders and the environment."""

from . import path
from .env import getenv, setenv, unsetenv
from .folders import (
    SEEK_CUR,
    SEEK_END,
    SEEK_SET,
    chdir,
    getcwd,
    listdir,
    makedirs,
    mkdir,
    remove,
    removedirs,
    rename,
    rmdir,
    sep,
    unlink,
)
from .fstat import stat, stat_result
from .os import abort
from .pathlike import PathLike
