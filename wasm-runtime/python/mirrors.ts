/**
 * Makes a range of Python's memory and a block of the program's seem to be one.
 *
 * Invariant: when either language starts to run, it sees all that the other has written there.
 * `_kindling/mirrors.py` decides which ranges are mirrored, and for how long.
 */

/**
 * What `_kindling/addresses.py` adds to an address before the program sees it. A double holds the sum exactly, and its
 * low 32 bits lie past the memory of nearly any program.
 */
export const ADDRESS_BASE = 0x1f4b5a_8000_0000n;
const ADDRESS_END = ADDRESS_BASE + 2n ** 32n;

export function mayBeAddress(number: bigint): boolean {
  return number >= ADDRESS_BASE && number < ADDRESS_END;
}

/** A view of `length` bytes, good until its memory next grows. */
export type MemoryView = (address: number, length: number) => Uint8Array;

interface Mirror {
  readonly pythonAddress: number;
  /** What both sides last agreed on. Only changes are copied, so a thread that is still writing loses nothing. */
  readonly agreed: Uint8Array;
}

export class Mirrors {
  /** By the address in the program's memory. */
  private readonly mirrors = new Map<number, Mirror>();

  constructor(
    private readonly programMemory: MemoryView,
    private readonly pythonMemory: MemoryView,
  ) {}

  add(address: number, pythonAddress: number, length: number): void {
    const agreed = this.pythonMemory(pythonAddress, length).slice();
    this.programMemory(address, length).set(agreed);
    this.mirrors.set(address, { pythonAddress, agreed });
  }

  /** Leaves the program's block with the last contents. */
  remove(address: number): void {
    this.reconcile();
    this.mirrors.delete(address);
  }

  reconcile(): void {
    if (this.mirrors.size === 0) return;
    for (const [address, { pythonAddress, agreed }] of this.mirrors) {
      merge(this.programMemory(address, agreed.length), this.pythonMemory(pythonAddress, agreed.length), agreed);
    }
  }
}

function merge(program: Uint8Array, python: Uint8Array, agreed: Uint8Array): void {
  const mergeBytes = (start: number, end: number): void => {
    for (let index = start; index < end; index++) {
      const ours = program[index];
      if (ours !== agreed[index]) agreed[index] = python[index] = ours;
      else if (python[index] !== ours) agreed[index] = program[index] = python[index];
    }
  };
  // Mostly nothing has changed, which whole words show sooner.
  const wordCount = (program.byteOffset | python.byteOffset) % 4 === 0 ? agreed.length >>> 2 : 0;
  if (wordCount > 0) {
    const [ours, theirs, before] = [program, python, agreed].map(
      ({ buffer, byteOffset }) => new Int32Array(buffer, byteOffset, wordCount),
    );
    for (let word = 0; word < wordCount; word++) {
      if (ours[word] !== before[word] || theirs[word] !== before[word]) mergeBytes(4 * word, 4 * word + 4);
    }
  }
  mergeBytes(4 * wordCount, agreed.length);
}
