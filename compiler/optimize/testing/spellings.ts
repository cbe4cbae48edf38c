/** How each edition writes what a random program is made of. */

export interface Spellings {
  /** Declares `Lanes`, `Words`, `Record`, `checked` and `repeat`. */
  readonly prelude: string;
  readonly fn: string;
  readonly mutable: string;
  readonly constant: string;
  /** Declares `t`, of four integers. */
  readonly table: string;
  /** What may be passed beside the mutable `r`. */
  readonly others: readonly string[];
  toInt(value: string): string;
  max(left: string, right: string): string;
  allocate(count: number): string;
  free(pointer: string): string;
  offset(pointer: string, index: number): string;
  element(pointer: string, index: string): string;
  loadLanes(pointer: string, index: string): string;
  storeLanes(pointer: string, index: string, lanes: string): string;
  lanesBelow(lanes: string, bound: string): string;
  storeThroughPointer(variable: string, value: string): string;
  closure(name: string, argument: string): string[];
  repeat(closure: string, count: string): string;
  unrolled(loop: string): string[];
}

export const SPELLINGS_2023: Spellings = {
  prelude: `
from sys import argv
from utils.static_tuple import StaticTuple

alias Lanes = SIMD[DType.int32, 4]
alias Words = DTypePointer[DType.int32]

@value
struct Record:
    var x: Int
    var y: Int32
    var lanes: Lanes
    var words: Words

    fn absorb(inout self, other: Record):
        self.x += other.y.to_int()
        self.y += other.x
        self.words.store(1, other.words[2] + self.y)

    fn swapped(self) -> Record:
        return Record(self.y.to_int(), self.x, self.lanes + 1, self.words)

fn checked(value: Int) raises -> Int:
    if value & 3 == 0:
        raise Error("a multiple of four")
    return value + 1

fn repeat[action: fn (Int) capturing -> None](count: Int):
    for i in range(count):
        action(i)
`,
  fn: "fn",
  mutable: "inout",
  constant: "alias",
  table: "var t = StaticTuple[4, Int](1, 2, n, 4)",
  others: ["r", "r.swapped()"],
  toInt: (value) => `(${value}).to_int()`,
  max: (left, right) => `${left}.max(${right})`,
  allocate: (count) => `Words.alloc(${count})`,
  free: (pointer) => `${pointer}.free()`,
  offset: (pointer, index) => `${pointer} + ${index}`,
  element: (pointer, index) => `${pointer}[${index}]`,
  loadLanes: (pointer, index) => `${pointer}.simd_load[4](${index})`,
  storeLanes: (pointer, index, lanes) => `${pointer}.simd_store[4](${index}, ${lanes})`,
  lanesBelow: (lanes, bound) => `(${lanes} < ${bound})`,
  storeThroughPointer: (variable, value) => `Pointer.address_of(${variable}).store(${value})`,
  closure: (name, argument) => ["@parameter", `fn ${name}(${argument}: Int):`],
  repeat: (closure, count) => `repeat[${closure}](${count})`,
  unrolled: (loop) => ["@unroll", loop],
};

export const SPELLINGS_1_2: Spellings = {
  prelude: `
from std.memory import Layout
from std.sys import argv

comptime Lanes = SIMD[DType.int32, 4]
comptime Words = Pointer[Int32, MutUntrackedOrigin]

@fieldwise_init
struct Record(ImplicitlyCopyable):
    var x: Int
    var y: Int32
    var lanes: Lanes
    var words: Words

    def absorb(mut self, other: Record):
        self.x += Int(other.y)
        self.y += Int32(other.x)
        self.words[unsafe_offset=1] = other.words[unsafe_offset=2] + self.y

    def swapped(self) -> Record:
        return Record(Int(self.y), Int32(self.x), self.lanes + 1, self.words)

def checked(value: Int) raises -> Int:
    if value & 3 == 0:
        raise Error("a multiple of four")
    return value + 1

def repeat(action: Some[def(Int) -> None], count: Int):
    for i in range(count):
        action(i)
`,
  fn: "def",
  mutable: "mut",
  constant: "comptime",
  table: "var t: Array[Int, 4] = [1, 2, n, 4]",
  others: ["r.swapped()"],
  toInt: (value) => `Int(${value})`,
  max: (left, right) => `max(${left}, ${right})`,
  allocate: (count) => `alloc(Layout[Int32](count=${count})).unsafe_leak()`,
  free: (pointer) => `${pointer}.unsafe_free()`,
  offset: (pointer, index) => `${pointer}.unsafe_offset(${index})`,
  element: (pointer, index) => `${pointer}[unsafe_offset=${index}]`,
  loadLanes: (pointer, index) => `${pointer}.unsafe_load[width=4](${index})`,
  storeLanes: (pointer, index, lanes) => `${pointer}.unsafe_store(${index}, ${lanes})`,
  lanesBelow: (lanes, bound) => `${lanes}.lt(${bound})`,
  storeThroughPointer: (variable, value) => `Pointer(to=${variable})[] = ${value}`,
  closure: (name, argument) => [`def ${name}(${argument}: Int) {ref}:`],
  repeat: (closure, count) => `repeat(${closure}, ${count})`,
  unrolled: (loop) => [`comptime ${loop}`],
};
