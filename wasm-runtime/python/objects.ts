/**
 * The imports behind `PythonObject`, which `stdlib/mojo-2023/python/_host.mojo` declares.
 *
 * Each import that gives a handle gives a new reference. None leaves an exception set, so any thread may call any
 * import at any time. Whatever is easier to say in Python is a function of `_kindling/bridge.py`.
 */
import type { Imports } from "../program/context.ts";
import { ProgramFailure } from "../program/faults.ts";
import type { GuestMemory } from "../program/guest-memory.ts";
import type { CPython, Handle } from "./cpython.ts";
import { type Mirrors, mayBeAddress } from "./mirrors.ts";

/** Objects are aligned, so the lowest bit of a call's result is free to say that it is the exception raised. */
const RAISED = 1;
const PY_BUFFER_BYTES = 44;
const PY_BUFFER_LENGTH_WORD = 2;

export function objectImports(c: CPython, memory: GuestMemory, mirrors: Mirrors): Imports {
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  const scratch = copyIn(c, new Uint8Array(PY_BUFFER_BYTES));
  // Bytes that are not UTF-8 survive the trip there and back.
  const errorHandler = copyIn(c, encode("surrogateescape\0"));

  function text(bytes: Uint8Array): Handle {
    const data = copyIn(c, bytes);
    const object = c._PyUnicode_DecodeUTF8(data, bytes.length, errorHandler);
    c._PyMem_Free(data);
    return allocated(object);
  }

  /** Makes an object once for each string literal, which its address and length identify. */
  function forLiterals(make: (bytes: Uint8Array) => Handle): (data: number, length: bigint) => Handle {
    const known = new Map<number, { length: bigint; object: Handle }>();
    return (data, length) => {
      let entry = known.get(data);
      if (entry?.length !== length) {
        c._Py_DecRef(entry?.object ?? 0);
        entry = { length, object: make(memory.bytes(data, length)) };
        known.set(data, entry);
      }
      c._Py_IncRef(entry.object);
      return entry.object;
    };
  }

  function hasType(object: Handle, type: Handle): boolean {
    const actual = c._PyObject_Type(initialized(object));
    c._Py_DecRef(actual);
    return actual === type;
  }

  const viewCovering = wholeViewOf(memory);
  const bridge = c._PyImport_Import(text(encode("_kindling.bridge")));
  return {
    python_retain: (object: Handle): void => c._Py_IncRef(object),
    python_release: (object: Handle): void => c._Py_DecRef(object),

    python_integer: (value: bigint): Handle => allocated(c._PyLong_FromLongLong(value)),
    python_unsigned: (value: bigint): Handle => allocated(c._PyLong_FromUnsignedLongLong(value)),
    python_float: (value: number): Handle => allocated(c._PyFloat_FromDouble(value)),
    python_text: (data: number, length: bigint): Handle => text(memory.bytes(data, length)),
    python_literal: forLiterals(text),
    python_helper: forLiterals((name) => c._PyObject_GetAttr(bridge, text(name))),
    python_bytearray(data: number, length: bigint): Handle {
      const bytes = memory.bytes(data, length);
      const object = allocated(c._PyByteArray_FromStringAndSize(0, bytes.length));
      const start = c._PyByteArray_AsString(object) >>> 0;
      c.HEAPU8.set(bytes, start);
      return object;
    },

    /** `keywordNames` is null, or a tuple that names the last of the `count` arguments. */
    python_call(callable: Handle, args: number, count: number, positionalCount: number, keywordNames: Handle): Handle {
      const handles = viewCovering(args, 4 * count);
      const vector = allocated(c._PyMem_Malloc(4 * count));
      for (let index = 0; index < count; index++) {
        c.HEAPU32[(vector >>> 2) + index] = initialized(handles.getUint32((args >>> 0) + 4 * index, true));
      }
      mirrors.reconcile();
      const result =
        c._PyObject_Vectorcall(initialized(callable), vector, positionalCount, keywordNames) ||
        c._PyErr_GetRaisedException() | RAISED;
      mirrors.reconcile();
      c._PyMem_Free(vector);
      return result;
    },

    /** Succeeds only for a plain `int` that fits and is no address. Any other that fits is written all the same. */
    python_read_integer(object: Handle, into: number): boolean {
      if (!hasType(object, c._PyLong_Type)) return false;
      const number = c._PyLong_AsLongLongAndOverflow(object, scratch);
      viewCovering(into, 8).setBigInt64(into >>> 0, number, true);
      return c.HEAPU32[scratch >>> 2] === 0 && !mayBeAddress(number);
    },
    /** Succeeds only for a plain `float`. */
    python_read_float(object: Handle, into: number): boolean {
      if (!hasType(object, c._PyFloat_Type)) return false;
      viewCovering(into, 8).setFloat64(into >>> 0, c._PyFloat_AsDouble(object), true);
      return true;
    },
    /** Offers the bytes of an object that has a contiguous buffer. */
    python_read_bytes(object: Handle, into: number, capacity: bigint): bigint {
      if (c._PyObject_GetBuffer(object, scratch, 0) !== 0) {
        throw new ProgramFailure("aborted", "the Python object has no contiguous bytes to copy");
      }
      const start = c.HEAPU32[scratch >>> 2];
      const length = c.HEAPU32[(scratch >>> 2) + PY_BUFFER_LENGTH_WORD];
      const offered = memory.offer(c.HEAPU8.subarray(start, start + length), into, capacity);
      c._PyBuffer_Release(scratch);
      return offered;
    },
  };
}

/** Making a view for each call would take as long as the call, so one of the whole memory is kept until that grows. */
function wholeViewOf(memory: GuestMemory): (pointer: number, length: number) => DataView {
  let bytes: Uint8Array = new Uint8Array();
  let view: DataView = new DataView(bytes.buffer);
  return (pointer, length) => {
    if ((pointer >>> 0) + length > bytes.length) {
      bytes = new Uint8Array(memory.bytes(pointer, length).buffer);
      view = new DataView(bytes.buffer);
    }
    return view;
  };
}

function copyIn(c: CPython, bytes: Uint8Array): number {
  const data = allocated(c._PyMem_Malloc(bytes.length));
  c.HEAPU8.set(bytes, data >>> 0);
  return data;
}

function allocated(pointer: number): number {
  if (pointer === 0) throw new ProgramFailure("out-of-memory", "out of memory: Python has no room for another object");
  return pointer;
}

function initialized(object: Handle): Handle {
  if (object === 0) throw new ProgramFailure("invalid-address", "a PythonObject is used before it has a value");
  return object;
}
