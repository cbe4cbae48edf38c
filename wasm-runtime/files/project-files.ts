import { FileError, type FileSystem, type OpenFile, type OpenMode, type Status } from "./file-system.ts";
import { parentOf, resolvePath } from "./paths.ts";

const MAX_FILE_BYTES = 256 << 20;

export type FileListener = (path: string, bytes: Uint8Array<ArrayBuffer> | undefined) => void;

class Contents {
  size: number;

  constructor(public bytes: Uint8Array<ArrayBuffer>) {
    this.size = bytes.length;
  }

  write(data: Uint8Array, position: number): void {
    const end = position + data.length;
    if (end > MAX_FILE_BYTES) throw new FileError("ENOSPC");
    if (end > this.bytes.length) {
      const grown = new Uint8Array(Math.min(MAX_FILE_BYTES, Math.max(end, 2 * this.bytes.length)));
      grown.set(this.bytes);
      this.bytes = grown;
    }
    this.bytes.fill(0, this.size, position);
    this.bytes.set(data, position);
    this.size = Math.max(this.size, end);
  }
}

/** A project's files, in memory. The listener hears of a change when its file is closed, renamed or removed. */
export class ProjectFiles implements FileSystem {
  private readonly files = new Map<string, Contents>();
  private readonly directories = new Set([""]);
  private current = "";

  constructor(
    initial: Readonly<Record<string, string | Uint8Array>>,
    private readonly onChange: FileListener,
  ) {
    for (const [name, data] of Object.entries(initial)) {
      const path = resolvePath("", name);
      const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
      this.files.set(path, new Contents(new Uint8Array(bytes)));
      for (let parent = parentOf(path); parent !== ""; parent = parentOf(parent)) this.directories.add(parent);
    }
  }

  open(name: string, mode: OpenMode): OpenFile {
    const path = this.resolve(name);
    if (this.directories.has(path)) throw new FileError("EISDIR");
    const existing = this.files.get(path);
    if (existing && mode.create && mode.exclusive) throw new FileError("EEXIST");
    if (!existing && !mode.create) throw new FileError("ENOENT");
    this.requireDirectory(parentOf(path));

    const contents = existing ?? new Contents(new Uint8Array());
    this.files.set(path, contents);
    if (mode.truncate) contents.size = 0;
    let changed = !existing || mode.truncate;
    return {
      read(into, position) {
        const bytes = contents.bytes.subarray(position, Math.min(contents.size, position + into.length));
        into.set(bytes);
        return bytes.length;
      },
      write(bytes, position) {
        contents.write(bytes, position);
        changed = true;
      },
      size: () => contents.size,
      resize(size) {
        contents.write(new Uint8Array(), size);
        contents.size = size;
        changed = true;
      },
      close: () => {
        // It may have been renamed or removed while open.
        if (changed) for (const [path, file] of this.files) if (file === contents) this.announce(path);
      },
    };
  }

  stat(name: string): { isDirectory: boolean; size: number } {
    const path = this.resolve(name);
    const file = this.files.get(path);
    if (!file) this.requireDirectory(path);
    return { isDirectory: !file, size: file?.size ?? 0 };
  }

  status(name: string): Status {
    const { isDirectory, size } = this.stat(name);
    return { mode: isDirectory ? 0o040755n : 0o100644n, nlink: 1n, size: BigInt(size) };
  }

  realPath(name: string): string {
    this.stat(name);
    return `/${this.resolve(name)}`;
  }

  link(): void {
    throw new FileError("EPERM");
  }

  userId(): number {
    return 0;
  }

  list(name: string): string[] {
    const path = this.resolve(name);
    this.requireDirectory(path);
    return [...this.directories, ...this.files.keys()]
      .filter((entry) => entry !== "" && parentOf(entry) === path)
      .map((entry) => entry.slice(entry.lastIndexOf("/") + 1));
  }

  remove(name: string): void {
    const path = this.resolve(name);
    if (!this.files.delete(path)) throw new FileError(this.directories.has(path) ? "EISDIR" : "ENOENT");
    this.announce(path);
  }

  rename(fromName: string, toName: string): void {
    const from = this.resolve(fromName);
    const to = this.resolve(toName);
    const { isDirectory } = this.stat(fromName);
    this.requireDirectory(parentOf(to));
    if (from === to) return;
    if (from === "" || to.startsWith(`${from}/`)) throw new FileError("EINVAL");
    if (!isDirectory && this.directories.has(to)) throw new FileError("EISDIR");
    if (isDirectory && (this.directories.has(to) || this.files.has(to))) this.removeDirectory(toName);

    const moves = (path: string): boolean => path === from || path.startsWith(`${from}/`);
    for (const path of [...this.directories].filter(moves)) {
      this.directories.delete(path);
      this.directories.add(to + path.slice(from.length));
    }
    for (const [path, contents] of [...this.files].filter(([path]) => moves(path))) {
      const target = to + path.slice(from.length);
      this.files.delete(path);
      this.files.set(target, contents);
      this.announce(target);
      this.announce(path);
    }
  }

  makeDirectory(name: string): void {
    const path = this.resolve(name);
    if (this.directories.has(path) || this.files.has(path)) throw new FileError("EEXIST");
    this.requireDirectory(parentOf(path));
    this.directories.add(path);
  }

  removeDirectory(name: string): void {
    const path = this.resolve(name);
    if (this.list(name).length > 0) throw new FileError("ENOTEMPTY");
    if (path === "") throw new FileError("EBUSY");
    this.directories.delete(path);
  }

  currentDirectory(): string {
    return `/${this.current}`;
  }

  changeDirectory(name: string): void {
    const path = this.resolve(name);
    this.requireDirectory(path);
    this.current = path;
  }

  private resolve(name: string): string {
    if (name === "") throw new FileError("ENOENT");
    return resolvePath(this.current, name);
  }

  private requireDirectory(path: string): void {
    if (!this.directories.has(path)) throw new FileError(this.files.has(path) ? "ENOTDIR" : "ENOENT");
  }

  private announce(path: string): void {
    const file = this.files.get(path);
    this.onChange(path, file?.bytes.subarray(0, file.size));
  }
}
