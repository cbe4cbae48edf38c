"""What is known of a file."""

from _core.runtime._files import _status
from std._bridge import core_bytes, core_int, core_text, from_core_int

from ._host import check
from .pathlike import PathLike


@fieldwise_init
struct _CTimeSpec(TrivialRegisterPassable, Writable):
    var tv_sec: Int
    var tv_subsec: Int

    def as_nanoseconds(self) -> Int:
        return self.tv_sec * 1_000_000_000 + self.tv_subsec

    def write_to(self, mut writer: Some[Writer]):
        writer.write(self.as_nanoseconds(), "ns")


# The host fills in these fields in order.
@fieldwise_init
struct stat_result(ImplicitlyCopyable, Writable):
    """A file's status. Of a project's files in the playground only the kind and the size are known, and the rest is 0."""

    var st_mode: Int
    """The kind and the permissions, which `std.stat` reads."""
    var st_ino: Int
    """The file's number on its device."""
    var st_dev: Int
    """The device's number."""
    var st_nlink: Int
    """How many names it has."""
    var st_uid: Int
    """Its owner."""
    var st_gid: Int
    """Its group."""
    var st_size: Int
    """The size in bytes."""
    var st_atimespec: _CTimeSpec
    """When it was last read."""
    var st_mtimespec: _CTimeSpec
    """When it was last written."""
    var st_ctimespec: _CTimeSpec
    """When its status last changed."""
    var st_birthtimespec: _CTimeSpec
    """When it was made."""
    var st_blocks: Int
    """How many blocks of 512 bytes it takes."""
    var st_blksize: Int
    """The best size for a read or a write."""
    var st_rdev: Int
    """The device that it stands for, if any."""
    var st_flags: Int
    """Always 0."""

    def write_to(self, mut writer: Some[Writer]):
        """Writes every field."""
        writer.write("os.stat_result(st_mode=", self.st_mode, ", st_ino=", self.st_ino, ", st_dev=", self.st_dev)
        writer.write(", st_nlink=", self.st_nlink, ", st_uid=", self.st_uid, ", st_gid=", self.st_gid)
        writer.write(", st_size=", self.st_size, ", st_atime=", self.st_atimespec, ", st_mtime=", self.st_mtimespec)
        writer.write(", st_ctime=", self.st_ctimespec, ", st_birthtime=", self.st_birthtimespec)
        writer.write(", st_blocks=", self.st_blocks, ", st_blksize=", self.st_blksize, ", st_rdev=", self.st_rdev)
        writer.write(", st_flags=", self.st_flags, ")")


def stat(path: Some[PathLike]) raises -> stat_result:
    """Returns the status of what is at a path, following links."""
    return _status_of(path.__fspath__(), follows_links=True)


def lstat(path: Some[PathLike]) raises -> stat_result:
    """Returns the status of what is at a path, which may be a link."""
    return _status_of(path.__fspath__(), follows_links=False)


def _status_of(path: String, *, follows_links: Bool) raises -> stat_result:
    var never = _CTimeSpec(0, 0)
    var status = stat_result(0, 0, 0, 0, 0, 0, 0, never, never, never, never, 0, 0, 0, 0)
    var result = _status(core_text(path), core_int(Int(follows_links)), core_bytes(Pointer(to=status)))
    _ = check(from_core_int(result), "Unable to stat", path)
    return status
