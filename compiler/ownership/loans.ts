/**
 * Finds what each variable of a function points into.
 *
 * Most say so in the origins of their types. A view does not, so its loans are inferred: they flow from the views
 * that a node is given into those that it makes or changes, and begin where a callee lends out one of its arguments.
 */

import { can, isTrivial, isView } from "../check/types/lifecycle.ts";
import { fieldTypes } from "../check/types/structs.ts";
import { closuresIn, closuresUsedBy } from "../flow/captures.ts";
import type { FlowFunction, FlowNode, Input, Place, PlaceInput } from "../flow/flow.ts";
import {
  callOf,
  declaredLoans,
  fieldPath,
  inputsOf,
  isPlaceInput,
  nodesOf,
  placeOfVariable,
  targetOf,
} from "../flow/flow.ts";
import { assumedIn } from "../flow/lower.ts";
import type { FunctionDecl } from "../model/declarations.ts";
import { decoratorText, findDecorator } from "../model/declarations.ts";
import { ORIGIN } from "../model/intern.ts";
import type { Loan } from "../model/origins.ts";
import { INTERIOR, loansIn, startsWith, UNTRACKED } from "../model/origins.ts";
import type { Term } from "../model/term.ts";
import type { Variable } from "../model/variables.ts";
import { isMutable } from "../model/variables.ts";
import { type Callees, calleeDeclOf, type Summary } from "./callees.ts";

export interface InferredLoan extends Loan {
  /** The callee is not known, so it may have lent anything. That keeps a value alive, but is no ground for an error. */
  readonly isGuess?: boolean;
  /** Made by a list of arguments for one of its items. */
  readonly isItem?: boolean;
  /** The view refers to this itself, and not to its elements. */
  readonly isWhole?: boolean;
  /** The `@parameter` closure that captured it. */
  readonly closure?: FunctionDecl;
}

/** Longer paths, which only recursion makes, are cut short. */
const LONGEST_PATH = 8;
const NO_LOANS: readonly InferredLoan[] = [];

export class Loans {
  readonly #inferred = new Map<Variable, InferredLoan[]>();
  readonly #given = new Map<FlowNode, { variables: readonly Variable[]; loans: readonly InferredLoan[] }>();
  #isComplete = false;
  readonly #declaring = new Set<Variable>();
  readonly #all = new Map<Variable, readonly InferredLoan[]>();

  constructor(
    readonly callees: Callees,
    readonly flow: FlowFunction,
  ) {
    const nodes: FlowNode[] = [];
    for (const block of flow.blocks) {
      for (const node of nodesOf(block)) {
        const variable = targetOf(node)?.variable;
        if (variable && (variable.origin || variable.type.flags & ORIGIN)) this.#declaring.add(variable);
        if (this.#filledBy(node).length > 0) nodes.push(node);
      }
    }
    for (let changed = nodes.length > 0; changed; )
      changed = nodes.reduce((any, node) => this.#infer(node) || any, false);
    this.#isComplete = true;
  }

  summaryOf(decl: FunctionDecl): Summary {
    return this.callees.summaryOf(decl, this.flow);
  }

  canCopy(type: Term): boolean {
    const { session } = this.callees;
    return can({ session, scope: assumedIn(session, this.flow.decl, this.flow.findings) }, type, "copy");
  }

  /** What the origins in a term borrow, from variables or from the function's origin parameters. */
  loansIn(term: Term): Loan[] {
    return [...loansIn(term), ...this.callees.standIns.loansIn(term, this.flow.decl)];
  }

  /** Those that the function sets and that may point into others. Most functions have few, or none. */
  borrowers(): Variable[] {
    return [...this.#declaring, ...this.#inferred.keys()];
  }

  /** What the variable itself points into. */
  of(variable: Variable): readonly InferredLoan[] {
    const inferred = this.#inferred.get(variable);
    return inferred ? [...declaredLoans(variable), ...inferred] : declaredLoans(variable);
  }

  /** Those, and whatever their variables point into in turn. */
  allOf(variable: Variable): readonly InferredLoan[] {
    if (!variable.origin && !(variable.type.flags & ORIGIN) && !this.#inferred.has(variable)) return NO_LOANS;
    let all = this.#all.get(variable);
    if (!all) {
      const found = [...this.of(variable)];
      const seen = new Set([variable]);
      for (const { variable: owner } of found) if (!seen.has(owner) && seen.add(owner)) found.push(...this.of(owner));
      all = found;
      this.#all.set(variable, all);
    }
    return all;
  }

  /** What the node adds to a view, if it makes or changes that one. */
  givenBy(node: FlowNode, variable: Variable): readonly InferredLoan[] | undefined {
    const given = this.#given.get(node);
    return given?.variables.includes(variable) ? given.loans : undefined;
  }

  /** The variables and parts that a place is, or may be. */
  whereIs(place: Place): InferredLoan[] {
    const { variable, pointee } = place;
    const { fields } = fieldPath(place);
    if (!pointee) return [{ variable, path: fields, isMutable: isMutable(variable) }];
    return this.loansIn(variable.origin ?? UNTRACKED)
      .flatMap((loan) => this.throughViews(loan))
      .map((loan) => extended(loan, fields));
  }

  /**
   * The inside of a `Reference` is that of whatever it refers to. Where that is for another function to know, or the
   * references lie in a container, the loan itself is kept too.
   */
  throughViews(loan: Loan): readonly InferredLoan[] {
    const { session } = this.callees;
    const { variable, path } = loan;
    const first = path.indexOf(INTERIOR);
    if (first < 0 || !isView(session, variable.type)) return [loan];
    const holder = path
      .slice(0, first)
      .reduce(
        (type, index) => (type.kind === "struct" ? (fieldTypes(session, type)[index] ?? type) : type),
        variable.type,
      );
    const isReference = holder.kind === "struct" && findDecorator(holder.head.syntax, "__view") !== undefined;
    const step = isReference ? first : isView(session, holder) ? path.indexOf(INTERIOR, first + 1) : -1;
    if (step < 0) return [loan];
    const targets = [...this.of(variable), ...this.#ofCaptured(variable)].map(({ isWhole, ...inner }) =>
      extended(inner, path.slice(isWhole ? step + 1 : step)),
    );
    const isForeign = variable.owner !== this.flow.decl || this.flow.args.includes(variable);
    return isReference && !isForeign ? targets : [loan, ...targets];
  }

  /** What the variable's own function knows. That rests on what its closures store, so it is not asked sooner. */
  #ofCaptured(variable: Variable): readonly InferredLoan[] {
    const isCaptured = variable.owner !== this.flow.decl && !variable.isTopLevel;
    return (this.#isComplete && isCaptured ? this.summaryOf(variable.owner).loans()?.of(variable) : undefined) ?? [];
  }

  /** The `@parameter` closures that a value may hold. */
  closuresIn(place: Place): FunctionDecl[] {
    if (this.#inferred.size === 0 || !this.#isView(place)) return [];
    const loans = this.whereIs(place).flatMap(({ variable }) => this.of(variable));
    return [...new Set(loans.flatMap(({ closure }) => closure ?? []))];
  }

  #isView({ type, variable, pointee }: Place): boolean {
    return (variable.role === "view" && !pointee) || isView(this.callees.session, type);
  }

  /** The views that the node makes or may change. */
  #filledBy(node: FlowNode): Place[] {
    const target = node.kind === "initialized" ? undefined : targetOf(node);
    const filled = target && this.#isView(target) ? [target] : [];
    for (const arg of callOf(node)?.args ?? [])
      if (arg.kind === "mutate" && this.#isView(arg.place)) filled.push(arg.place);
    for (const [variable, inner] of this.#viewsCapturedAt(node))
      if (inner.#inferred.has(variable)) filled.push(placeOfVariable(variable, node.span));
    return filled.concat(this.#globalsFilledBy(node));
  }

  /** A callee may store a view that it is given in any global view that it changes. */
  #globalsFilledBy(node: FlowNode): Place[] {
    const { session } = this.callees;
    const call = callOf(node);
    const decl = call && calleeDeclOf(call);
    if (!call || !decl || decl.span.file.isLibrary) return [];
    if (!call.args.some((arg) => isView(session, arg.kind === "constant" ? arg.type : arg.place.type))) return [];
    return [...this.summaryOf(decl).outerVariablesChanged()]
      .filter(({ isTopLevel, type }) => isTopLevel && isView(session, type))
      .map((variable) => placeOfVariable(variable, node.span));
  }

  /** Each with the loans of the closure that may use it. */
  #viewsCapturedAt(node: FlowNode): [Variable, Loans][] {
    const views: [Variable, Loans][] = [];
    for (const closure of closuresUsedBy(node)) {
      for (const variable of this.summaryOf(closure).captures()) {
        const inner = isView(this.callees.session, variable.type) ? this.summaryOf(closure).loans() : undefined;
        if (inner) views.push([variable, inner]);
      }
    }
    return views;
  }

  /** What a closure may store in a view that it captures: a loan of an outer variable, or another such view. */
  #storedByClosures(node: FlowNode): InferredLoan[] {
    const views = this.#viewsCapturedAt(node);
    const stored = views.flatMap(([variable, inner]) => inner.#inferred.get(variable) ?? []);
    if (!views.some(([variable, inner]) => inner.#inferred.has(variable))) return [];
    return [
      ...views.flatMap(([variable]) => this.#inferred.get(variable) ?? []),
      ...stored
        .filter(({ variable }) => !views.some(([, inner]) => inner.flow.decl === variable.owner))
        .flatMap((loan) => this.throughViews(loan).map((found) => ({ ...found, isWhole: loan.isWhole }))),
    ];
  }

  /** Gives whether it found a new loan. */
  #infer(node: FlowNode): boolean {
    const filled = this.#filledBy(node);
    const loans = [
      ...inputsOf(node).flatMap((input) => this.#contentsOf(input, node, filled)),
      ...this.#lentBy(node),
      ...this.#storedByClosures(node),
    ];
    const variables = filled.flatMap((place) => this.whereIs(place).map(({ variable }) => variable));
    this.#given.set(node, { variables, loans });
    let isNew = false;
    for (const variable of variables) {
      const known = this.#inferred.get(variable) ?? [];
      this.#inferred.set(variable, known);
      for (const loan of loans) {
        if (loan.variable === variable || known.some((other) => isSame(other, loan))) continue;
        known.push(loan);
        isNew = true;
      }
    }
    return isNew;
  }

  #contentsOf(input: Input, node: FlowNode, filled: readonly Place[]): readonly InferredLoan[] {
    if (input.kind === "constant") return input.type.kind === "functionType" ? this.#capturedBy(input.term) : [];
    if (!this.#isView(input.place)) return [];
    const held = this.whereIs(input.place).flatMap(({ variable }) => this.#inferred.get(variable) ?? []);
    // A callee copies the items of a list of arguments, unless it gives back such a list.
    const keepsItems = !callOf(node) || filled.some(({ type }) => type.head === input.place.type.head);
    return keepsItems ? held : held.filter(({ isItem }) => !isItem);
  }

  /** A `@parameter` closure refers to its captures. Any other, as a value, owns copies of them. */
  #capturedBy(term: Term): InferredLoan[] {
    return [...closuresIn(term).values()].flatMap(({ head }) =>
      this.summaryOf(head)
        .captures()
        .flatMap((variable) =>
          findDecorator(head.syntax, "parameter")
            ? [{ variable, path: [], isMutable: true, closure: head }]
            : (this.#inferred.get(variable) ?? []),
        ),
    );
  }

  #lentBy(node: FlowNode): InferredLoan[] {
    const { session } = this.callees;
    const isAddressed = ({ kind, place }: PlaceInput): boolean =>
      kind === "mutate" || kind === "refer" || (kind === "read" && !isTrivial(session, place.type));
    if (node.kind === "view")
      return node.args
        .filter(isPlaceInput)
        .filter((item) => isAddressed(item) || item.place.pointee)
        .flatMap(({ place }) => this.whereIs(place).map((loan) => ({ ...loan, isItem: true })));
    const call = callOf(node);
    const places = call?.args.filter(isPlaceInput).filter(({ kind }) => kind !== "take") ?? [];
    if (!call || places.length === 0) return [];
    const decl = calleeDeclOf(call);
    const mark = findDecorator(decl?.syntax, "__lends");
    const lent = mark
      ? [{ index: 0, path: [], isWhole: decoratorText(mark) === "itself" }]
      : decl && this.summaryOf(decl).loans()?.lentArguments();
    if (!lent)
      return places
        .filter(isAddressed)
        .flatMap(({ place }) => this.whereIs(place).map((loan) => ({ ...loan, isGuess: true })));
    return lent.flatMap(({ index, path, isWhole }) => {
      const arg = call.args[index];
      const wholes = arg && isPlaceInput(arg) ? this.whereIs(arg.place) : [];
      return wholes.flatMap((loan) => this.throughViews(extended(loan, path))).map((loan) => ({ ...loan, isWhole }));
    });
  }

  /** The parts of its arguments that the function's result, or a view that it changes, may point into. */
  lentArguments(): { index: number; path: readonly number[]; isWhole: boolean | undefined }[] {
    return [...this.#inferred].flatMap(([{ role }, loans]) =>
      role === "result" || role === "mutate"
        ? loans
            .map(({ variable, path, isWhole }) => ({ index: this.flow.args.indexOf(variable), path, isWhole }))
            .filter(({ index }) => index >= 0)
        : [],
    );
  }

  /** The views whose loans were inferred. */
  views(): Iterable<Variable> {
    return this.#inferred.keys();
  }
}

export function extended<Any extends Loan>(loan: Any, steps: readonly number[]): Any {
  return steps.length === 0 ? loan : { ...loan, path: [...loan.path, ...steps].slice(0, LONGEST_PATH) };
}

function isSame(a: InferredLoan, b: InferredLoan): boolean {
  const isAlike = a.variable === b.variable && a.isGuess === b.isGuess && a.isItem === b.isItem;
  return (
    isAlike &&
    a.isWhole === b.isWhole &&
    a.closure === b.closure &&
    a.path.length === b.path.length &&
    startsWith(a.path, b.path)
  );
}
