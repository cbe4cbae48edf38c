import type { Session } from "../check/session/session.ts";
import type { DataBlock, IrFunction } from "../ir/ir.ts";
import { USER } from "../model/intern.ts";
import type { Term, TermOf } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { Functions } from "../ownership/functions.ts";
import type { ElaborationError } from "./failure.ts";
import type { Instance } from "./instances.ts";
import type { Layout } from "./layout.ts";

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

export function createShared(session: Session): Shared {
  return {
    functions: new Functions(session),
    library: noInstantiations(),
    instanceOf: new WeakMap(),
    globals: new WeakMap(),
  };
}

export function createWorld(session: Session, shared: Shared, tracesErrors: boolean): World {
  return { session, shared, user: noInstantiations(), tuner: undefined, tracesErrors, depth: 0, inProgress: [] };
}

export function memoFor(world: World, flags: number): Instantiations {
  return flags & USER ? world.user : world.shared.library;
}
