import fs from "node:fs";
import { resolve } from "node:path";
import { FileError, type FileSystem, type OpenFile, type OpenMode } from "../files/file-system.ts";

/** The most that Node reads or writes in one call. */
const MAX_TRANSFER = 1 << 30;

/** The machine's file system. The current folder is kept here, as a worker cannot change the process's. */
export function realFiles(): FileSystem {
  let current = process.cwd();
  const at = (path: string): string => (path === "" ? path : resolve(current, path));
  return {
    open: (path, mode) => openFile(fs.openSync(at(path), flagsFor(mode))),
    stat(path) {
      const stats = fs.statSync(at(path));
      return { isDirectory: stats.isDirectory(), size: stats.size, modifiedMilliseconds: stats.mtimeMs };
    },
    status: (path, followsLinks) => (followsLinks ? fs.statSync : fs.lstatSync)(at(path), { bigint: true }),
    realPath: (path) => fs.realpathSync(at(path)),
    link: (target, path, isSymbolic) =>
      isSymbolic ? fs.symlinkSync(target, at(path)) : fs.linkSync(at(target), at(path)),
    userId: () => process.getuid?.() ?? 0,
    list: (path) => fs.readdirSync(at(path)),
    remove: (path) => fs.unlinkSync(at(path)),
    rename: (from, to) => fs.renameSync(at(from), at(to)),
    makeDirectory: (path) => fs.mkdirSync(at(path)),
    removeDirectory: (path) => fs.rmdirSync(at(path)),
    currentDirectory: () => current,
    changeDirectory(path) {
      if (!fs.statSync(at(path)).isDirectory()) throw new FileError("ENOTDIR");
      current = at(path);
    },
  };
}

function flagsFor(mode: OpenMode): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_APPEND } = fs.constants;
  const access = mode.write ? (mode.read ? O_RDWR : O_WRONLY) : O_RDONLY;
  return (
    access |
    (mode.create ? O_CREAT : 0) |
    (mode.exclusive ? O_EXCL : 0) |
    (mode.truncate ? O_TRUNC : 0) |
    (mode.append ? O_APPEND : 0)
  );
}

function openFile(descriptor: number): OpenFile {
  const stats = fs.fstatSync(descriptor);
  if (stats.isDirectory()) {
    fs.closeSync(descriptor);
    throw new FileError("EISDIR");
  }
  // Pipes and devices have no positions.
  const place = (position: number): number | null => (stats.isFile() ? position : null);
  return {
    read: (into, position) => fs.readSync(descriptor, into, 0, Math.min(into.length, MAX_TRANSFER), place(position)),
    write(bytes, position) {
      for (let done = 0; done < bytes.length; ) {
        done += fs.writeSync(
          descriptor,
          bytes,
          done,
          Math.min(bytes.length - done, MAX_TRANSFER),
          place(position + done),
        );
      }
    },
    size: () => fs.fstatSync(descriptor).size,
    resize: (size) => fs.ftruncateSync(descriptor, size),
    close: () => fs.closeSync(descriptor),
  };
}
