import type { Assuming } from "../check/session/context.ts";
import type { Session } from "../check/session/session.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import type { Term } from "../model/term.ts";
import type { Statement } from "../model/typed-tree.ts";
import type { Variable, VariableRole } from "../model/variables.ts";
import { makeVariable } from "../model/variables.ts";
import type { Span } from "../source/source-file.ts";
import type { LoopRegion } from "./flow.ts";
import {
  type FlowBlock,
  type Instruction,
  type Place,
  placeOfVariable,
  successorsOf,
  type Terminator,
} from "./flow.ts";

/** Where an error goes: into `error`, and on to `block`. */
export interface ErrorTarget {
  readonly error: Place;
  readonly block: FlowBlock;
}

/** What a jump out of the current statement passes through, innermost last. */
export type Region =
  | { readonly kind: "loop"; readonly onBreak: FlowBlock; readonly onContinue: FlowBlock }
  | { readonly kind: "handler"; readonly target: ErrorTarget }
  | { readonly kind: "cleanup"; readonly statements: readonly Statement[] };

/** Appends to the current block. After a terminator there is none, and what follows is unreachable and dropped. */
export class GraphBuilder {
  readonly blocks: FlowBlock[] = [];
  regions: readonly Region[] = [];
  /** The places that `place` variables stand for. */
  readonly references = new Map<Variable, Place>();
  /** Write-backs that wait for the call in progress. */
  readonly pending: (readonly Statement[])[] = [];
  /** The compile-time loop that new blocks belong to. */
  loop: LoopRegion | undefined;
  isBroken = false;
  #current: FlowBlock | undefined;

  constructor(
    readonly session: Session,
    readonly fn: FunctionDecl,
    readonly scope: Assuming["scope"],
  ) {
    this.#current = this.newBlock(fn.span);
    this.blocks.push(this.#current);
  }

  get isReachable(): boolean {
    return this.#current !== undefined;
  }

  newBlock(span: Span): FlowBlock {
    return {
      instructions: [],
      terminator: { kind: "unreachable", span },
      predecessors: [],
      unroll: undefined,
      region: this.loop,
      span,
    };
  }

  /** Does nothing if no edge leads to the block. Gives whether one does. */
  enter(block: FlowBlock): boolean {
    this.#current = block.predecessors.length > 0 ? block : undefined;
    if (this.#current) this.blocks.push(block);
    return this.isReachable;
  }

  add(instruction: Instruction): void {
    this.#current?.instructions.push(instruction);
  }

  end(terminator: Terminator): void {
    const block = this.#current;
    if (!block) return;
    block.terminator = terminator;
    for (const next of successorsOf(terminator)) next.predecessors.push(block);
    this.#current = undefined;
  }

  jump(next: FlowBlock): void {
    this.end({ kind: "jump", span: next.span, next });
  }

  /** `lies` is what it points into. */
  temporary(type: Term, span: Span, role: VariableRole = "temporary", lies?: Term): Place {
    return placeOfVariable(makeVariable(this.fn, role, "", span, type, { origin: lies }));
  }

  within(regions: readonly Region[], build: () => void): void {
    const outer = this.regions;
    this.regions = regions;
    build();
    this.regions = outer;
  }

  /** Undefined where nothing catches errors, which `check` has reported. */
  get errorTarget(): ErrorTarget | undefined {
    const region = this.regions.findLast((candidate) => candidate.kind === "handler");
    if (!region) this.isBroken = true;
    return region?.target;
  }
}
