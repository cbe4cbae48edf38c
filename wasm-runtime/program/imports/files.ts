import { Descriptors } from "../../files/descriptors.ts";
import { errnoOf, FileError, type OpenMode, STATUS_FIELDS, type Status } from "../../files/file-system.ts";
import type { HostValue, Imports, ProcessContext } from "../context.ts";

const STDIN = 0n;
const STDOUT = 1n;
const STDERR = 2n;
const NANOSECONDS = 1_000_000_000n;

/** Files and folders. Like a Linux system call, each gives a count, or zero, or an error's number negated. */
export function fileImports(process: ProcessContext): Imports {
  const { memory, files } = process;
  const descriptors = new Descriptors(files);
  process.atEnd(() => descriptors.closeAll());

  const onPath = <Rest extends HostValue[]>(operation: (path: string, ...rest: Rest) => unknown) =>
    systemCall((path: number, length: bigint, ...rest: Rest) => operation(memory.text(path, length), ...rest));

  return {
    file_open: onPath((path, flags: bigint) => descriptors.open(path, openMode(Number(flags)))),
    file_close: systemCall((descriptor: bigint) => {
      if (descriptor < STDIN || descriptor > STDERR) descriptors.close(Number(descriptor));
    }),
    file_read: systemCall((descriptor: bigint, data: number, length: bigint) => {
      const into = memory.bytes(data, length);
      return descriptor === STDIN ? process.readInput(into) : descriptors.read(Number(descriptor), into);
    }),
    file_write: systemCall((descriptor: bigint, data: number, length: bigint) => {
      const bytes = memory.bytes(data, length);
      if (descriptor !== STDOUT && descriptor !== STDERR) return descriptors.write(Number(descriptor), bytes);
      process.console.write(descriptor === STDOUT ? "stdout" : "stderr", bytes);
      return length;
    }),
    file_seek: systemCall((descriptor: bigint, offset: bigint, whence: bigint) => {
      if (descriptor >= STDIN && descriptor <= STDERR) throw new FileError("ESPIPE");
      return descriptors.seek(Number(descriptor), Number(offset), Number(whence));
    }),
    file_size: onPath((path) => files.stat(path).size),
    file_is_directory: onPath((path) => Number(files.stat(path).isDirectory)),
    file_status: onPath((path, followsLinks: bigint, into: number) => {
      const words = wordsOf(files.status(path, followsLinks !== 0n));
      memory.bytes(into, words.byteLength).set(new Uint8Array(words.buffer));
    }),
    file_real_path: onPath((path, into: number, capacity: bigint) =>
      memory.offer(files.realPath(path), into, capacity),
    ),
    file_link: onPath((target, path: number, length: bigint, isSymbolic: bigint) =>
      files.link(target, memory.text(path, length), isSymbolic !== 0n),
    ),
    file_user_id: systemCall(() => files.userId()),
    file_remove: onPath((path) => files.remove(path)),
    file_rename: onPath((path, to: number, length: bigint) => files.rename(path, memory.text(to, length))),
    directory_make: onPath((path) => files.makeDirectory(path)),
    directory_remove: onPath((path) => files.removeDirectory(path)),
    directory_change: onPath((path) => files.changeDirectory(path)),
    /** Each name is followed by a zero byte. */
    directory_list: onPath((path, into: number, capacity: bigint) => {
      const names = files.list(path).sort();
      return memory.offer(names.map((name) => `${name}\0`).join(""), into, capacity);
    }),
    directory_current: systemCall((into: number, capacity: bigint) =>
      memory.offer(files.currentDirectory(), into, capacity),
    ),
  };
}

function systemCall<Args extends HostValue[]>(operation: (...args: Args) => unknown): (...args: Args) => bigint {
  return (...args) => {
    try {
      const result = operation(...args);
      return typeof result === "number" || typeof result === "bigint" ? BigInt(result) : 0n;
    } catch (error) {
      const errno = errnoOf(error);
      if (errno === undefined) throw error;
      return BigInt(-errno);
    }
  };
}

/** A time takes two: its seconds, and the nanoseconds that are left. */
function wordsOf(status: Status): BigInt64Array {
  return BigInt64Array.from(
    STATUS_FIELDS.flatMap((field) => {
      const value = status[field] ?? 0n;
      return field.endsWith("Ns") ? [value / NANOSECONDS, value % NANOSECONDS] : [value];
    }),
  );
}

/** Decodes Linux's `O_*` flags. */
function openMode(flags: number): OpenMode {
  const access = flags & 0o3;
  return {
    read: access !== 1,
    write: access !== 0,
    create: (flags & 0o100) !== 0,
    exclusive: (flags & 0o200) !== 0,
    truncate: (flags & 0o1000) !== 0,
    append: (flags & 0o2000) !== 0,
  };
}
