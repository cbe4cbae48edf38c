/**
 * What became of the library's old names. A method's key starts with its struct, and `/n` limits a key to calls with so
 * many arguments.
 *
 * A value without `$` is a new name. Any other takes the place of the brackets that follow the name, and of the call too
 * if it has parentheses: `$self` is the receiver, `$0` an argument, `$args` all of them, `$[0]` a parameter, and
 * `$element` what the pointer that is returned points to.
 */

const POINTER_METHODS: Readonly<Record<string, string>> = {
  alloc: "unsafe_alloc[$element]($0)",
  free: "unsafe_free",
  offset: "unsafe_offset",
  "load/0": "$self[]",
  "load/1": "$self[unsafe_offset=$0]",
  "store/1": "$self.unsafe_write($0)",
  "store/2": "$self.unsafe_offset($0).unsafe_write($1)",
  simd_load: "$self.unsafe_load[width=$[0]]($args)",
  simd_store: "$self.unsafe_store($args)",
};

function membersOf(struct: string, members: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(members).map(([name, successor]) => [`${struct}.${name}`, successor]));
}

const IN_ALL: Readonly<Record<string, string>> = {
  int: "Int",
  str: "String",
  bool: "Bool",
  float: "Float64",
  simdwidthof: "simd_width_of",
  sizeof: "size_of",
  alignof: "align_of",
  bitwidthof: "bit_width_of",
  now: "Int(perf_counter_ns())$args",
  memcpy: "unsafe_memcpy(dest=$0, src=$1, count=$2)",
  memset: "unsafe_memset",
  memset_zero: "unsafe_memset_zero",
  memcmp: "unsafe_memcmp",
  CollectionElement: "Copyable & Deinitable",
  EqualityComparable: "Equatable",
  Stringable: "Writable",
  StaticIntTuple: "IndexList",
  StringRef: "StaticString",
  "DType.index": "int",
};

export const NAMES_OF_2023: Readonly<Record<string, string>> = {
  ...IN_ALL,
  ...membersOf("Pointer", POINTER_METHODS),
  ...membersOf("DTypePointer", POINTER_METHODS),
  Pointer: "Pointer[$[0], MutUntrackedOrigin]",
  DTypePointer: "Pointer[Scalar[$[0]], MutUntrackedOrigin]",
  DynamicVector: "List",
  "DynamicVector.push_back": "append",
  "DynamicVector.pop_back": "pop",
  "List.push_back": "append",
  "List.pop_back": "pop",
  StaticTuple: "StaticTuple[$[1], $[0]]",
  StringLiteral: "StaticString",
  "SIMD.to_int": "Int($self)",
  "FloatLiteral.to_int": "Int($self)",
  "SIMD.min": "min($self, $0)",
  "SIMD.max": "max($self, $0)",
  "PythonObject.__index__": "Int(py=$self)",
  "PythonObject.to_float64": "Float64(py=$self)",
  "PythonObject.to_string": "String($self)",
  print_no_newline: 'print($args, end="")',
  put_new_line: "print($args)",
  unroll: "comptime for i in range($[0]): $[1][i]()",
  "Atomic.value": "load()",
  "Int.value": "__mlir_index__()",
  "Tensor.simd_load": "$self.load[width=$[0]]($args)",
  "Tensor.simd_store": "$self.store($args)",
  "Tensor.data": "unsafe_ptr",
  num_cores: "num_logical_cores",
  vectorize: "vectorize[$[1], $[0]]($args)",
};

export const NAMES_SINCE_2024: Readonly<Record<string, string>> = {
  ...IN_ALL,
  UnsafePointer: "Pointer[$[0], MutUntrackedOrigin]",
  "Pointer.alloc": POINTER_METHODS.alloc,
  "Pointer.address_of": "Pointer(to=$0)",
  "Origin.external": "MutUntrackedOrigin",
  ImplicitlyBoolable: "Boolable",
  ExplicitlyCopyable: "Copyable",
  Representable: "Writable",
  MutableOrigin: "MutOrigin",
  ImmutableOrigin: "ImmOrigin",
  MutableAnyOrigin: "MutUnsafeAnyOrigin",
  ImmutableAnyOrigin: "ImmUnsafeAnyOrigin",
};
