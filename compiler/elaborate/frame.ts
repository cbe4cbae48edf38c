/** The variables of one instantiation while its body is being written. */

import { isStatic } from "../check/session/session.ts";
import { closuresUsedBy } from "../flow/captures.ts";
import type { LoopRegion } from "../flow/flow.ts";
import {
  type FlowBlock,
  type FlowFunction,
  inputsOf,
  isPlaceInput,
  nodesOf,
  type Place,
  targetOf,
} from "../flow/flow.ts";
import { SYMBOLIC, UNEVALUATED } from "../model/intern.ts";
import { substitute } from "../model/substitute.ts";
import { integerOf, isRaw, type Term } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { isMutable } from "../model/variables.ts";
import { receive, receiveErrorSlot, receiveTarget } from "./abi.ts";
import { Builder } from "./builder.ts";
import { Callers } from "./callers.ts";
import { verifySameType } from "./calls.ts";
import { type Capture, ownerKey } from "./captures.ts";
import { globalBlock } from "./constants.ts";
import { ErrorTrail } from "./error-trail.ts";
import { evaluate } from "./evaluate.ts";
import type { Instance } from "./instances.ts";
import { layoutOf } from "./layout.ts";
import { type Site, withoutCaptures } from "./site.ts";
import { copyBits, fieldOf, type Located, memoryAt, newSlot, readValues, registers, type Storage } from "./storage.ts";
import type { Turn } from "./visits.ts";
import { makeTurn } from "./visits.ts";
import type { World } from "./world.ts";

export class Frame implements Site {
  readonly builder: Builder;
  readonly errorTrail = new ErrorTrail(this);
  readonly callers: Callers;
  readonly whole: Turn;
  /** That of the block being written. */
  turn: Turn;
  errorSlot: Storage | undefined;
  readonly #received = new Map<Capture, Storage>();
  #homes: ReadonlyMap<Variable, LoopRegion | undefined> = new Map();
  #needsAddress: ReadonlySet<Variable> = new Set();
  #result: Storage | undefined;

  constructor(
    readonly world: World,
    readonly instance: Instance,
  ) {
    this.builder = new Builder(instance.fn.params);
    this.callers = new Callers(this, instance);
    this.whole = makeTurn(undefined, undefined, 0, instance.bindings);
    this.turn = this.whole;
  }

  /** Gives the arguments their storage. `blocks` are those that this instantiation keeps. */
  enter(flow: FlowFunction, blocks: ReadonlySet<FlowBlock>): void {
    const { world, instance } = this;
    this.turn = this.whole;
    if (this.whole.inner.size > 0) this.#homes = homesOf(world, flow);
    this.#needsAddress = variablesNeedingAddresses(world, flow, blocks, this.#homes);
    const incoming = [...this.builder.params];
    const result = receiveTarget(world, instance.abi, incoming).storage;
    this.#result = result.kind === "memory" ? result : undefined;
    for (const [i, variable] of flow.args.entries()) {
      const argument = receive(world, instance.abi.args[i], incoming);
      if (argument.storage.kind === "registers" && this.#needsAddress.has(variable))
        copyBits(this, this.#storageOf(variable), argument);
      else this.whole.storage.set(variable, argument.storage);
    }
    this.errorSlot = receiveErrorSlot(world, instance.abi, incoming);
    for (const capture of instance.captures) this.#received.set(capture, receive(world, capture, incoming).storage);
  }

  ground(term: Term): Term {
    if ((term.flags & (SYMBOLIC | UNEVALUATED)) === 0) return evaluate(this.world, term);
    const { grounded, bindings } = this.turn;
    const value = grounded.get(term) ?? evaluate(this.world, substitute(term, bindings));
    grounded.set(term, value);
    return value;
  }

  readonly captured = (capture: Capture): Storage => {
    const { variable, owner } = capture;
    const isOwn =
      variable.owner === this.instance.term.head && owner === ownerKey(this.world, variable, this.instance.term.args);
    return isOwn ? this.#storageOf(variable) : (this.#receivedAs(variable, owner) ?? withoutCaptures(capture));
  };

  #receivedAs(variable: Variable, owner: number): Storage | undefined {
    for (const [capture, storage] of this.#received)
      if (capture.variable === variable && capture.owner === owner) return storage;
    return undefined;
  }

  #storageOf(variable: Variable): Storage {
    const home = this.#homes.get(variable);
    let { turn } = this;
    while (turn.region !== home && turn.parent) turn = turn.parent;
    const storage = turn.storage.get(variable) ?? this.#allocate(variable);
    turn.storage.set(variable, storage);
    return storage;
  }

  #allocate(variable: Variable): Storage {
    const { world, instance } = this;
    if (isStatic(world.session, variable))
      return memoryAt(this.builder.data({ block: globalBlock(world, variable), offset: 0 }));
    if (variable.owner !== instance.term.head)
      return this.#receivedAs(variable, ownerKey(world, variable, instance.term.args)) as Storage;
    if (variable.role === "result" && this.#result) return this.#result;
    const layout = layoutOf(world, this.ground(variable.type));
    return layout.isDirect && !this.#needsAddress.has(variable) ? registers() : newSlot(this, layout);
  }

  locate({ variable, pointee, path }: Place): Located {
    let located: Located = { type: this.ground(variable.type), storage: this.#storageOf(variable) };
    if (pointee) located = { type: located.type.args[0], storage: memoryAt(readValues(this, located)[0]) };
    for (const step of path) {
      if (step.kind === "rebind") {
        const type = this.ground(step.type);
        verifySameType(this.world, located.type, type);
        located = { type, storage: located.storage };
        continue;
      }
      const part = fieldOf(
        this,
        located,
        step.kind === "field" ? step.index : Number(integerOf(this.ground(step.index))),
      );
      located = isRaw(located.type, "references")
        ? { type: part.type.args[0], storage: memoryAt(readValues(this, part)[0]) }
        : part;
    }
    return located;
  }
}

/** For each variable, the innermost compile-time loop that holds all its uses. Each turn of that has one of its own. */
function homesOf(world: World, { blocks, args, decl }: FlowFunction): Map<Variable, LoopRegion | undefined> {
  const homes = new Map<Variable, LoopRegion | undefined>(args.map((arg) => [arg, undefined]));
  const encloses = (outer: LoopRegion, region: LoopRegion | undefined): boolean =>
    region !== undefined && (region === outer || encloses(outer, region.parent));
  for (const block of blocks) {
    for (const node of nodesOf(block)) {
      const places = [
        targetOf(node),
        node.kind === "invoke" ? node.error : undefined,
        ...inputsOf(node)
          .filter(isPlaceInput)
          .map(({ place }) => place),
      ];
      const captured = closuresUsedBy(node).flatMap((closure) => world.shared.functions.capturesOf(closure) ?? []);
      for (const variable of [...places.flatMap((place) => place?.variable ?? []), ...captured]) {
        let home = variable.owner !== decl ? undefined : homes.has(variable) ? homes.get(variable) : block.region;
        while (home && !encloses(home, block.region)) home = home.parent;
        homes.set(variable, home);
      }
    }
  }
  return homes;
}

/** A variable is just its SSA values if it is set once, as a whole, and nothing changes it afterwards. */
function variablesNeedingAddresses(
  world: World,
  flow: FlowFunction,
  blocks: Iterable<FlowBlock>,
  homes: ReadonlyMap<Variable, LoopRegion | undefined>,
): Set<Variable> {
  const needed = new Set<Variable>();
  const assigned = new Set(flow.args);
  const assign = (place: Place | undefined, { region }: FlowBlock): void => {
    if (!place || place.pointee) return;
    const isRepeated = homes.size > 0 && homes.get(place.variable) !== region;
    if (isRepeated || assigned.has(place.variable) || place.path.some((step) => step.kind !== "rebind"))
      needed.add(place.variable);
    assigned.add(place.variable);
  };
  for (const block of blocks) {
    for (const node of [...block.instructions, block.terminator]) {
      if (node.kind !== "initialized") assign(targetOf(node), block);
      if (node.kind === "invoke") assign(node.error, block);
      for (const operand of inputsOf(node))
        if ((operand.kind === "mutate" || operand.kind === "refer") && !operand.place.pointee)
          needed.add(operand.place.variable);
    }
  }
  for (const variable of flow.findings.closures.flatMap(
    (closure) => world.shared.functions.capturesOf(closure) ?? [],
  )) {
    if (isMutable(variable) || variable.isTopLevel) needed.add(variable);
  }
  return needed;
}
