/** The part of Emscripten's file system that a back end works with. Pyodide's typings leave it out. */

export interface Node {
  id: number;
  name: string;
  mode: number;
  parent: Node;
  node_ops: object;
  stream_ops: object;
}

export interface Stream {
  readonly node: Node;
  readonly flags: number;
  readonly position: number;
  /** The same object in every duplicate of a descriptor. */
  readonly shared: object;
}

export interface EmscriptenFS {
  readonly root: Node;
  readonly FSNode: new (parent: Node, name: string, mode: number, device: number) => Node;
  readonly ErrnoError: new (errno: number) => object;
  cwd(): string;
  chdir(path: string): void;
  isDir(mode: number): boolean;
  getPath(node: Node): string;
  lookupPath(path: string): { node: Node };
  readdir(path: string): string[];
  mkdirTree(path: string): void;
  writeFile(path: string, text: string): void;
  hashAddNode(node: Node): void;
  hashRemoveNode(node: Node): void;
}
