"""Files, folders and the environment."""

from . import path
from .env import getenv, setenv, unsetenv
from .folders import (
    SEEK_CUR,
    SEEK_END,
    SEEK_SET,
    chdir,
    getcwd,
    link,
    listdir,
    makedirs,
    mkdir,
    remove,
    removedirs,
    rename,
    rmdir,
    sep,
    symlink,
    unlink,
)
from .fstat import lstat, stat, stat_result
from .os import abort
from .users import getuid
from .pathlike import PathLike
