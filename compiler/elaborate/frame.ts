/** The variables of one instantiation while its body is being written. */
import { type FlowBlock, type FlowFunction, operandsOf, type Place, targetOf } from "../flow/flow.ts";
import { isMutable, type Variable } from "../model/declarations.ts";
import { substitute } from "../model/substitute.ts";
import { integerOf, SYMBOLIC, type Term, UNEVALUATED } from "../model/term.ts";
import { capturesOf } from "../ownership/functions.ts";
import { receive, receiveTarget } from "./abi.ts";
import { Builder } from "./builder.ts";
import { verifySameType } from "./calls.ts";
import { type Capture, ownerKey } from "./captures.ts";
import { globalBlock } from "./constants.ts";
import { ErrorTrail } from "./error-trail.ts";
import { evaluate } from "./evaluate.ts";
import type { Instance } from "./instances.ts";
import { layoutOf } from "./layout.ts";
import { type Site, withoutCaptures } from "./site.ts";
import { copyBits, fieldOf, type Located, memoryAt, newSlot, readValues, registers, type Storage } from "./storage.ts";
import type { World } from "./world.ts";

export class Frame implements Site {
  readonly builder: Builder;
  readonly errorTrail = new ErrorTrail(this);
  readonly #storage = new Map<Variable, Storage>();
  readonly #received = new Map<Capture, Storage>();
  readonly #grounded = new Map<Term, Term>();
  #needsAddress: ReadonlySet<Variable> = new Set();
  #result: Storage | undefined;

  constructor(
    readonly world: World,
    readonly instance: Instance,
  ) {
    this.builder = new Builder(instance.fn.params);
  }

  /** Gives the arguments their storage. `blocks` are those that this instantiation keeps. */
  enter(flow: FlowFunction, blocks: Iterable<FlowBlock>): void {
    const { world, instance } = this;
    this.#needsAddress = variablesNeedingAddresses(world, flow, blocks);
    const incoming = [...this.builder.params];
    const result = receiveTarget(world, instance.abi, incoming).storage;
    this.#result = result.kind === "memory" ? result : undefined;
    for (const [i, variable] of flow.args.entries()) {
      const argument = receive(world, instance.abi.args[i], incoming);
      if (argument.storage.kind === "registers" && this.#needsAddress.has(variable))
        copyBits(this, this.#storageOf(variable), argument);
      else this.#storage.set(variable, argument.storage);
    }
    for (const capture of instance.captures) this.#received.set(capture, receive(world, capture, incoming).storage);
  }

  ground(term: Term): Term {
    if ((term.flags & (SYMBOLIC | UNEVALUATED)) === 0) return evaluate(this.world, term);
    let value = this.#grounded.get(term);
    if (!value) {
      value = evaluate(this.world, substitute(term, this.instance.bindings));
      this.#grounded.set(term, value);
    }
    return value;
  }

  readonly captured = (capture: Capture): Storage => {
    const { variable, owner } = capture;
    const isOwn =
      variable.owner === this.instance.term.head && owner === ownerKey(this.world, variable, this.instance.term.args);
    return isOwn ? this.#storageOf(variable) : (this.#receivedAs(variable, owner) ?? withoutCaptures(capture));
  };

  #receivedAs(variable: Variable, owner: string): Storage | undefined {
    for (const [capture, storage] of this.#received)
      if (capture.variable === variable && capture.owner === owner) return storage;
    return undefined;
  }

  #storageOf(variable: Variable): Storage {
    let storage = this.#storage.get(variable);
    if (!storage) {
      storage = this.#allocate(variable);
      this.#storage.set(variable, storage);
    }
    return storage;
  }

  #allocate(variable: Variable): Storage {
    const { world, instance } = this;
    if (variable.isStatic) return memoryAt(this.builder.data({ block: globalBlock(world, variable), offset: 0 }));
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
      if (step.kind === "rebind") verifySameType(located.type, this.ground(step.type));
      else
        located = fieldOf(
          this,
          located,
          step.kind === "field" ? step.index : Number(integerOf(this.ground(step.index))),
        );
    }
    return located;
  }
}

/** A variable is just its SSA values if it is set once, as a whole, and nothing changes it afterwards. */
function variablesNeedingAddresses(world: World, flow: FlowFunction, blocks: Iterable<FlowBlock>): Set<Variable> {
  const needed = new Set<Variable>();
  const assigned = new Set(flow.args);
  const assign = (place: Place | undefined): void => {
    if (!place || place.pointee) return;
    if (assigned.has(place.variable) || place.path.some((step) => step.kind !== "rebind")) needed.add(place.variable);
    assigned.add(place.variable);
  };
  for (const block of blocks) {
    for (const node of [...block.instructions, block.terminator]) {
      if (node.kind !== "initialized") assign(targetOf(node));
      if (node.kind === "invoke") assign(node.error);
      for (const operand of operandsOf(node))
        if (operand.kind === "mutate" && !operand.place.pointee) needed.add(operand.place.variable);
    }
  }
  for (const variable of flow.decl.closures.flatMap((closure) => capturesOf(world.session, closure) ?? [])) {
    if (isMutable(variable) || variable.isTopLevel) needed.add(variable);
  }
  return needed;
}
