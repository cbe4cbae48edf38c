/** What a program needs of a file system. A failing operation throws an error whose `code` is a key of `ERRNO`. */
export interface FileSystem {
  open(path: string, mode: OpenMode): OpenFile;
  stat(path: string): { readonly isDirectory: boolean; readonly size: number; readonly modifiedMilliseconds?: number };
  status(path: string, followsLinks: boolean): Status;
  /** The path from the root, with every link followed. */
  realPath(path: string): string;
  link(target: string, path: string, isSymbolic: boolean): void;
  /** The user whose rights it has. */
  userId(): number;
  list(path: string): string[];
  remove(path: string): void;
  rename(from: string, to: string): void;
  makeDirectory(path: string): void;
  removeDirectory(path: string): void;
  currentDirectory(): string;
  changeDirectory(path: string): void;
}

/** In the order of the library's `stat_result`. Those that end in `Ns` are times in nanoseconds. */
export const STATUS_FIELDS = [
  ...(["mode", "ino", "dev", "nlink", "uid", "gid", "size"] as const),
  ...(["atimeNs", "mtimeNs", "ctimeNs", "birthtimeNs"] as const),
  ...(["blocks", "blksize", "rdev"] as const),
];

/** As POSIX names them. What is left out is 0. */
export type Status = Partial<Readonly<Record<(typeof STATUS_FIELDS)[number], bigint>>>;

export interface OpenMode {
  readonly read: boolean;
  readonly write: boolean;
  readonly create: boolean;
  /** With `create`: fail if the file exists. */
  readonly exclusive: boolean;
  readonly truncate: boolean;
  readonly append: boolean;
}

export interface OpenFile {
  /** Gives the number of bytes read, which is 0 at the end. */
  read(into: Uint8Array, position: number): number;
  write(bytes: Uint8Array, position: number): void;
  size(): number;
  /** Cuts the file short, or pads it with zeros. */
  resize(size: number): void;
  close(): void;
}

/** Linux's numbers, which programs compare with and `runtime/_files.mojo` words. */
export const ERRNO = {
  EPERM: 1,
  ENOENT: 2,
  EIO: 5,
  EBADF: 9,
  EACCES: 13,
  EBUSY: 16,
  EEXIST: 17,
  ENOTDIR: 20,
  EISDIR: 21,
  EINVAL: 22,
  EMFILE: 24,
  ENOSPC: 28,
  ESPIPE: 29,
  EROFS: 30,
  ENAMETOOLONG: 36,
  ENOTEMPTY: 39,
} as const;

export class FileError extends Error {
  constructor(readonly code: keyof typeof ERRNO) {
    super(code);
  }
}

/** The number of a file system's error, or `undefined` for any other exception. */
export function errnoOf(error: unknown): number | undefined {
  if (!(error instanceof Error && "code" in error && typeof error.code === "string")) return undefined;
  if (error.code === "ERR_INVALID_ARG_VALUE") return ERRNO.EINVAL;
  return Object.hasOwn(ERRNO, error.code) ? ERRNO[error.code as keyof typeof ERRNO] : ERRNO.EIO;
}
