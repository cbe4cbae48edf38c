import type { PyodideAPI } from "pyodide";

/** A `PyObject*`. Zero means that an exception is set. */
export type Handle = number;

/** The part of CPython's stable C API that the bridge uses, as Pyodide's Emscripten module exports it. */
export interface CPython {
  /** Replaced whenever the memory grows. */
  readonly HEAPU8: Uint8Array;
  readonly HEAPU32: Uint32Array;
  readonly _PyLong_Type: Handle;
  readonly _PyFloat_Type: Handle;
  _PyMem_Malloc(size: number): number;
  _PyMem_Free(pointer: number): void;
  _Py_IncRef(object: Handle): void;
  _Py_DecRef(object: Handle): void;
  _PyErr_GetRaisedException(): Handle;
  _PyImport_Import(name: Handle): Handle;
  _PyObject_Type(object: Handle): Handle;
  _PyObject_GetAttr(object: Handle, name: Handle): Handle;
  _PyObject_Vectorcall(callable: Handle, args: number, positionalCount: number, keywordNames: Handle): Handle;
  _PyObject_GetBuffer(object: Handle, view: number, flags: number): number;
  _PyBuffer_Release(view: number): void;
  _PyLong_FromLongLong(value: bigint): Handle;
  _PyLong_FromUnsignedLongLong(value: bigint): Handle;
  _PyLong_AsLongLongAndOverflow(object: Handle, overflow: number): bigint;
  _PyFloat_FromDouble(value: number): Handle;
  _PyFloat_AsDouble(object: Handle): number;
  _PyUnicode_DecodeUTF8(data: number, length: number, errors: number): Handle;
  _PyByteArray_FromStringAndSize(data: number, length: number): Handle;
  _PyByteArray_AsString(object: Handle): number;
}

export function cpythonOf(pyodide: PyodideAPI): CPython {
  return Reflect.get(pyodide, "_module");
}
