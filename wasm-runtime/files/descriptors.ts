import { FileError, type FileSystem, type OpenFile, type OpenMode } from "./file-system.ts";

const FIRST_DESCRIPTOR = 3;
const MAX_OPEN_FILES = 4096;

interface Descriptor {
  readonly file: OpenFile;
  readonly mode: OpenMode;
  position: number;
}

/** A program's open files by number, each with its position. */
export class Descriptors {
  private readonly table = new Map<number, Descriptor>();

  constructor(private readonly files: FileSystem) {}

  open(path: string, mode: OpenMode): number {
    if (this.table.size >= MAX_OPEN_FILES) throw new FileError("EMFILE");
    let number = FIRST_DESCRIPTOR;
    while (this.table.has(number)) number++;
    this.table.set(number, { file: this.files.open(path, mode), mode, position: 0 });
    return number;
  }

  read(number: number, into: Uint8Array): number {
    const descriptor = this.find(number);
    if (!descriptor.mode.read) throw new FileError("EBADF");
    const count = descriptor.file.read(into, descriptor.position);
    descriptor.position += count;
    return count;
  }

  write(number: number, bytes: Uint8Array): number {
    const descriptor = this.find(number);
    if (!descriptor.mode.write) throw new FileError("EBADF");
    if (descriptor.mode.append) descriptor.position = descriptor.file.size();
    descriptor.file.write(bytes, descriptor.position);
    descriptor.position += bytes.length;
    return bytes.length;
  }

  /** `whence` is 0 for the start, 1 for the current position and 2 for the end. */
  seek(number: number, offset: number, whence: number): number {
    const descriptor = this.find(number);
    const origin = whence === 2 ? descriptor.file.size() : [0, descriptor.position][whence];
    const position = origin + offset;
    if (!Number.isSafeInteger(position) || position < 0) throw new FileError("EINVAL");
    descriptor.position = position;
    return position;
  }

  close(number: number): void {
    const { file } = this.find(number);
    this.table.delete(number);
    file.close();
  }

  closeAll(): void {
    for (const number of this.table.keys()) this.close(number);
  }

  private find(number: number): Descriptor {
    const descriptor = this.table.get(number);
    if (!descriptor) throw new FileError("EBADF");
    return descriptor;
  }
}
