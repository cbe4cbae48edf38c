import type { Session } from "../check/session.ts";
import type { DataBlock, IrFunction } from "../ir/ir.ts";
import type { Variable } from "../model/declarations.ts";
import { type Term, type TermOf, USER } from "../model/term.ts";
import type { ElaborationError } from "./failure.ts";
import type { Instance } from "./instances.ts";
import type { Layout } from "./layout.ts";

export interface Memo {
  readonly instances: Map<string, Instance>;
  readonly layouts: Map<string, Layout>;
  readonly values: Map<string, Term | ElaborationError>;
  /** Thunks and other functions that the elaborator writes itself. */
  readonly helpers: Map<string, IrFunction>;
}

/** What lasts as long as a session. Nothing that concerns only the library can fork, so all worlds share it. */
export interface Shared {
  readonly library: Memo;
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
  readonly user: Memo;
  /** Absent while checking, when anything that forks stays symbolic. */
  tuner: Tuner | undefined;
  /** Off for the candidates of a search, whose code must not change when their lines move. */
  readonly tracesErrors: boolean;
  /** Instantiations and evaluations in progress, each waiting for the next. */
  depth: number;
  /** The keys of the instances whose bodies are being written, outermost first. */
  readonly inProgress: string[];
}

function emptyMemo(): Memo {
  return { instances: new Map(), layouts: new Map(), values: new Map(), helpers: new Map() };
}

export function createShared(): Shared {
  return { library: emptyMemo(), instanceOf: new WeakMap(), globals: new WeakMap() };
}

export function createWorld(session: Session, shared: Shared, tracesErrors: boolean): World {
  return { session, shared, user: emptyMemo(), tuner: undefined, tracesErrors, depth: 0, inProgress: [] };
}

export function memoFor(world: World, flags: number): Memo {
  return flags & USER ? world.user : world.shared.library;
}
