import type { Session } from "../check/session/session.ts";
import type { DataBlock, IrFunction } from "../ir/ir.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import { USER } from "../model/intern.ts";
import type { Term, TermOf } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { Functions } from "../ownership/functions.ts";
import { Dependencies } from "./dependencies.ts";
import type { ElaborationError } from "./failure.ts";
import type { Instance } from "./instances.ts";
import type { Layout } from "./layout.ts";
import { Prebuilt, type PrebuiltLibrary } from "./prebuilt/prebuilt.ts";

export interface Instantiations {
  readonly instances: Map<number, Instance>;
  readonly layouts: Map<number, Layout>;
  readonly values: Map<string | number, Term | ElaborationError>;
  /** Thunks and other functions that the elaborator writes itself. */
  readonly helpers: Map<string, IrFunction>;
}

/** What lasts as long as a session. Nothing that concerns only the library can fork, so all worlds share it. */
export interface Shared {
  readonly functions: Functions;
  readonly library: Instantiations;
  readonly instanceOf: WeakMap<IrFunction, Instance>;
  readonly globals: WeakMap<Variable, DataBlock>;
  /** By `nameOfPlace`. */
  readonly libraryGlobals: Map<string, DataBlock>;
  readonly prebuilt: Prebuilt | undefined;
}

/** Decides what `autotune` and `search` stand for. */
export interface Tuner {
  /** The index of the option to take. The fork's context is evaluated; its options are not. */
  choose(fork: TermOf<"fork">): number;
  /** The winning function. The search's arguments are evaluated. */
  search(search: TermOf<"search">, world: World): Term;
}

/** The user's code, instantiated under one choice for each fork. */
export interface World {
  readonly session: Session;
  readonly shared: Shared;
  readonly user: Instantiations;
  readonly dependencies: Dependencies;
  /** Whether anything in it rests on a choice of the tuner. */
  isTuned: boolean;
  /** Absent while checking, when anything that forks stays symbolic. */
  tuner: Tuner | undefined;
  /** Off for the candidates of a search, whose code must not change when their lines move. */
  readonly tracesErrors: boolean;
  /** Instantiations and evaluations in progress, each waiting for the next. */
  depth: number;
  /** The keys of the instances whose bodies are being written, outermost first. */
  readonly inProgress: number[];
}

function noInstantiations(): Instantiations {
  return { instances: new Map(), layouts: new Map(), values: new Map(), helpers: new Map() };
}

export function createShared(session: Session, prebuilt: PrebuiltLibrary | undefined): Shared {
  return {
    functions: new Functions(session),
    library: noInstantiations(),
    instanceOf: new WeakMap(),
    globals: new WeakMap(),
    libraryGlobals: new Map(),
    prebuilt: prebuilt && new Prebuilt(prebuilt),
  };
}

export function createWorld(session: Session, shared: Shared, tracesErrors: boolean): World {
  return {
    session,
    shared,
    user: noInstantiations(),
    dependencies: new Dependencies(),
    isTuned: false,
    tuner: undefined,
    tracesErrors,
    depth: 0,
    inProgress: [],
  };
}

export function memoFor(world: World, flags: number): Instantiations {
  return flags & USER ? world.user : world.shared.library;
}

/** A function that the elaborator writes itself, once for each key. */
export function helperFor(world: World, key: string, flags: number, write: () => IrFunction): IrFunction {
  const { helpers } = memoFor(world, flags);
  if (flags & USER) world.dependencies.use(key);
  const helper = helpers.get(key) ?? world.dependencies.during(key, write);
  helpers.set(key, helper);
  return helper;
}

/** Drops the instances of the changed functions, and all that used them. False if the world cannot be mended so. */
export function forgetInstances({ user, dependencies }: World, hasChanged: (decl: FunctionDecl) => boolean): boolean {
  const undone = dependencies.undo([...user.instances.values()].filter(({ term }) => hasChanged(term.head)));
  if (!undone) return false;
  for (const [key, instance] of user.instances) if (undone.has(instance)) user.instances.delete(key);
  for (const key of user.helpers.keys()) if (undone.has(key)) user.helpers.delete(key);
  return true;
}
