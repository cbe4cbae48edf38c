/**
 * Gives Python the program's files, at the same paths and with the same current folder.
 *
 * Nothing is cached, so each language sees at once what the other has written. Python's own files stay in
 * Emscripten's memory, reachable by name but left out of listings.
 */
import { ERRNO, errnoOf, FileError, type FileSystem, type OpenFile, type OpenMode } from "../files/file-system.ts";
import type { EmscriptenFS, Node, Stream } from "./emscripten-fs.ts";

const DIRECTORY_MODE = 0o040777;
const FILE_MODE = 0o100666;
const BLOCK_SIZE = 4096;
/** Pyodide makes these empty folders, which would hide the program's. */
const UNWANTED_FOLDERS = ["/tmp", "/home"];
/** Python's standard library is in here, and the program may have a folder of the name too. */
const COMMON_FOLDER = "/lib";

const WRITING: OpenMode = { read: false, write: true, create: false, exclusive: false, truncate: false, append: false };

export class SharedFiles {
  private readonly nodeOperations: object;
  private readonly streamOperations: object;
  private readonly openFiles = new Map<object, { file: OpenFile; descriptors: number; modified?: number }>();
  /** Python compares these numbers to tell whether two paths are one file. */
  private readonly inodes = new Map<string, number>();
  private readonly commonFolder: Node;

  constructor(
    private readonly fs: EmscriptenFS,
    private readonly errnos: Readonly<Record<string, number>>,
    private readonly files: FileSystem,
  ) {
    this.nodeOperations = this.translatingErrors(this.createNodeOperations());
    this.streamOperations = this.translatingErrors(this.createStreamOperations());
    this.commonFolder = fs.lookupPath(COMMON_FOLDER).node;
  }

  mount(): void {
    const { fs, files } = this;
    for (const path of UNWANTED_FOLDERS) fs.hashRemoveNode(fs.lookupPath(path).node);
    for (const node of [fs.root, this.commonFolder]) this.adopt(node);
    // Emscripten remembers a renamed node, and would go on finding it after the program had removed the file.
    const { hashAddNode } = fs;
    fs.hashAddNode = (node) => node.node_ops === this.nodeOperations || hashAddNode(node);
    Object.assign(
      fs,
      this.translatingErrors({
        cwd: () => pythonPath(files.currentDirectory()),
        chdir: (path: string) => files.changeDirectory(hostPath(path)),
      }),
    );
  }

  get hasOpenFiles(): boolean {
    return this.openFiles.size > 0;
  }

  closeAll(): void {
    for (const { file } of this.openFiles.values()) file.close();
    this.openFiles.clear();
  }

  private adopt(node: Node): Node {
    return Object.assign(node, { node_ops: this.nodeOperations, stream_ops: this.streamOperations });
  }

  private pathOf(node: Node, child?: string): string {
    const path = this.fs.getPath(node);
    return hostPath(child === undefined ? path : `${path.replace(/\/$/, "")}/${child}`);
  }

  private lookUp(parent: Node, name: string): Node {
    const { isDirectory } = this.files.stat(this.pathOf(parent, name));
    return this.adopt(new this.fs.FSNode(parent, name, isDirectory ? DIRECTORY_MODE : FILE_MODE, 0));
  }

  private isOnlyPythons(node: Node): boolean {
    return node === this.commonFolder && !this.files.list("/").includes(node.name);
  }

  private attributes(node: Node, size: number, modifiedMilliseconds?: number): object {
    const path = this.pathOf(node);
    if (!this.inodes.has(path)) this.inodes.set(path, this.inodes.size + 1);
    // A time that always moves on keeps Python's importer from trusting an old listing.
    const time = new Date(modifiedMilliseconds ?? Date.now());
    const identity = { dev: 2, ino: this.inodes.get(path), mode: node.mode, nlink: 1, uid: 0, gid: 0, rdev: 0 };
    const blocks = Math.ceil(size / BLOCK_SIZE);
    return { ...identity, size, blksize: BLOCK_SIZE, blocks, atime: time, mtime: time, ctime: time };
  }

  private resize(node: Node, size: number): void {
    const file = this.files.open(this.pathOf(node), WRITING);
    try {
      file.resize(size);
    } finally {
      file.close();
    }
  }

  private createNodeOperations(): Record<string, (...args: never[]) => unknown> {
    const { files } = this;
    return {
      lookup: (parent: Node, name: string) => this.lookUp(parent, name),
      getattr: (node: Node) => {
        if (this.isOnlyPythons(node)) return this.attributes(node, 0);
        const { size, modifiedMilliseconds } = files.stat(this.pathOf(node));
        return this.attributes(node, size, modifiedMilliseconds);
      },
      setattr: (node: Node, { size }: { size?: number }) => size !== undefined && this.resize(node, size),
      mknod: (parent: Node, name: string, mode: number) => {
        if (this.isOnlyPythons(parent)) files.makeDirectory(COMMON_FOLDER);
        const path = this.pathOf(parent, name);
        if (this.fs.isDir(mode)) files.makeDirectory(path);
        else files.open(path, { ...WRITING, create: true }).close();
        return this.lookUp(parent, name);
      },
      rename: (node: Node, parent: Node, name: string) => files.rename(this.pathOf(node), this.pathOf(parent, name)),
      unlink: (parent: Node, name: string) => files.remove(this.pathOf(parent, name)),
      rmdir: (parent: Node, name: string) => files.removeDirectory(this.pathOf(parent, name)),
      readdir: (node: Node) => [".", "..", ...(this.isOnlyPythons(node) ? [] : files.list(this.pathOf(node)))],
    };
  }

  private createStreamOperations(): Record<string, (...args: never[]) => unknown> {
    const { openFiles } = this;
    const fileOf = (stream: Stream): OpenFile => {
      const open = openFiles.get(stream.shared);
      if (!open) throw new FileError(this.fs.isDir(stream.node.mode) ? "EISDIR" : "EBADF");
      return open.file;
    };
    const sizeOf = (stream: Stream): number => openFiles.get(stream.shared)?.file.size() ?? 0;
    const view = (heap: Int8Array, offset: number, length: number): Uint8Array =>
      new Uint8Array(heap.buffer, heap.byteOffset + offset, length);
    return {
      open: ({ node, flags, shared }: Stream) => {
        if (this.fs.isDir(node.mode)) return;
        const access = flags & 0o3;
        const path = this.pathOf(node);
        const file = this.files.open(path, { ...WRITING, read: access !== 1, write: access !== 0 });
        openFiles.set(shared, { file, descriptors: 1, modified: this.files.stat(path).modifiedMilliseconds });
      },
      dup(stream: Stream) {
        const open = openFiles.get(stream.shared);
        if (open) open.descriptors++;
      },
      close(stream: Stream) {
        const open = openFiles.get(stream.shared);
        if (!open || --open.descriptors > 0) return;
        openFiles.delete(stream.shared);
        open.file.close();
      },
      // An open file may have been removed, as temporary ones are.
      getattr: (stream: Stream) => this.attributes(stream.node, sizeOf(stream), openFiles.get(stream.shared)?.modified),
      setattr: (stream: Stream, { size }: { size?: number }) => size !== undefined && fileOf(stream).resize(size),
      read: (stream: Stream, heap: Int8Array, offset: number, length: number, position: number) =>
        fileOf(stream).read(view(heap, offset, length), position),
      write(stream: Stream, heap: Int8Array, offset: number, length: number, position: number) {
        fileOf(stream).write(view(heap, offset, length), position);
        return length;
      },
      llseek(stream: Stream, offset: number, whence: number) {
        const position = offset + (whence === 2 ? sizeOf(stream) : [0, stream.position][whence]);
        if (position < 0) throw new FileError("EINVAL");
        return position;
      },
    };
  }

  /** Emscripten wants its own kind of error, with its own numbers. */
  private translatingErrors(operations: Record<string, (...args: never[]) => unknown>): object {
    const translating = (operation: (...args: never[]) => unknown, args: never[]): unknown => {
      try {
        return operation(...args);
      } catch (error) {
        const errno = errnoOf(error);
        const [code] = Object.entries(ERRNO).find(([, number]) => number === errno) ?? [];
        throw code === undefined ? error : new this.fs.ErrnoError(this.errnos[code]);
      }
    };
    return Object.fromEntries(
      Object.entries(operations).map(([name, operation]) => [name, (...args: never[]) => translating(operation, args)]),
    );
  }
}

/** Python takes itself to be on Unix, so it knows Windows' `C:\folder` as `/C:/folder`. */
export function pythonPath(path: string): string {
  return /^[a-z]:\\/i.test(path) ? `/${path.replaceAll("\\", "/")}` : path;
}

function hostPath(path: string): string {
  return path.replace(/^\/([a-z]:)(\/|$)/i, "$1/");
}
