"""Reads the kind of a file from its `st_mode`."""

comptime S_IFMT = 0o170000
"""The bits that give the kind."""
comptime S_IFDIR = 0o040000
"""The kind of a folder."""
comptime S_IFCHR = 0o020000
"""The kind of a character device."""
comptime S_IFBLK = 0o060000
"""The kind of a block device."""
comptime S_IFREG = 0o100000
"""The kind of a regular file."""
comptime S_IFIFO = 0o010000
"""The kind of a named pipe."""
comptime S_IFLNK = 0o120000
"""The kind of a symbolic link."""
comptime S_IFSOCK = 0o140000
"""The kind of a socket."""


def S_ISDIR(mode: Some[Intable]) -> Bool:
    """Whether it is a folder."""
    return Int(mode) & S_IFMT == S_IFDIR


def S_ISCHR(mode: Some[Intable]) -> Bool:
    """Whether it is a character device."""
    return Int(mode) & S_IFMT == S_IFCHR


def S_ISBLK(mode: Some[Intable]) -> Bool:
    """Whether it is a block device."""
    return Int(mode) & S_IFMT == S_IFBLK


def S_ISREG(mode: Some[Intable]) -> Bool:
    """Whether it is a regular file."""
    return Int(mode) & S_IFMT == S_IFREG


def S_ISFIFO(mode: Some[Intable]) -> Bool:
    """Whether it is a named pipe."""
    return Int(mode) & S_IFMT == S_IFIFO


def S_ISLNK(mode: Some[Intable]) -> Bool:
    """Whether it is a symbolic link."""
    return Int(mode) & S_IFMT == S_IFLNK


def S_ISSOCK(mode: Some[Intable]) -> Bool:
    """Whether it is a socket."""
    return Int(mode) & S_IFMT == S_IFSOCK
