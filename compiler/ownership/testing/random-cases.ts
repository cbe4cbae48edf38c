/**
 * Writes functions that use containers, views, references and closures at random, and works out what each prints.
 *
 * Each piece of a program is its text together with its meaning in the model. Every container always has at least two
 * elements, and only those two are named.
 */
import { pick, type Random } from "../../testing/random.ts";
import { append, assign, type Cell, cell, copyOf, UseAfterFree, used } from "./model-values.ts";

type Kind = "text" | "words" | "vector" | "grid" | "box" | "boxes" | "shelf" | "table" | "index";

const ELEMENTS: Partial<Record<Kind, Kind>> = {
  words: "text",
  vector: "text",
  grid: "words",
  boxes: "box",
  shelf: "words",
  table: "text",
  index: "words",
};
const KINDS: readonly Kind[] = ["text", "words", "words", "vector", "grid", "box", "boxes", "shelf", "table", "index"];
const GROWING: readonly Kind[] = ["words", "vector", "grid", "boxes", "table", "index"];

/** What the names mean while the model runs. */
interface Frame {
  readonly cells: Map<string, Cell>;
  readonly references: Map<string, () => Cell>;
  readonly closures: Map<string, () => Cell>;
  readonly world: World;
}

interface World {
  count: number;
  output: string;
  /** What the current statements have read through references, and the text that it had. */
  readonly referred: [Cell, string][];
  /** One of those was then changed in place, which the callee sees if it is a variable but not if it is an element. */
  isOutputOpen: boolean;
}

interface Piece<Result> {
  readonly code: string;
  readonly run: (frame: Frame) => Result;
}

interface Place extends Piece<Cell> {
  readonly kind: Kind;
  /** It is reached through a subscript, so an argument that reads it gets the value of that moment. */
  readonly isElement: boolean;
  /** It is reached through a getter and a setter, so it has no address. */
  readonly isComputed?: boolean;
  readonly isReferred?: boolean;
}

interface Scope {
  readonly variables: Place[];
  readonly references: string[];
  readonly parameterClosures: string[];
  readonly closures: string[];
  readonly depth: number;
  readonly isInLoop: boolean;
}

export interface Case {
  readonly source: string;
  readonly call: string;
  /** It keeps a reference to something that may move or end, so the compiler may reject it. */
  readonly mayDangle: boolean;
  readonly mustBeRejected: boolean;
  /** Undefined where the language leaves it open. */
  readonly output: string | undefined;
}

function known<Value>(names: ReadonlyMap<string, Value>, name: string): Value {
  return names.get(name) as Value;
}

function variable(name: string, kind: Kind): Place {
  return { code: name, kind, isElement: false, run: ({ cells }) => known(cells, name) };
}

function referent(name: string, kind: Kind): Place {
  const run = ({ references }: Frame): Cell => used(known(references, name)());
  return { code: `${name}[]`, kind, isElement: true, isReferred: true, run };
}

function withParts(place: Place): Place[] {
  const { code, kind, run } = place;
  const element = ELEMENTS[kind];
  const parts = [0, 1].flatMap((i): Place[] => {
    if (kind === "box") {
      const field = (frame: Frame): Cell => run(frame).fields[i];
      return [{ ...place, code: `${code}.${i ? "words" : "name"}`, kind: i ? "words" : "text", run: field }];
    }
    const isComputed = place.isComputed || kind === "shelf";
    const item = (frame: Frame): Cell => run(frame).elements[i];
    return element ? [{ ...place, code: `${code}[${i}]`, kind: element, isElement: true, isComputed, run: item }] : [];
  });
  return [place, ...parts.flatMap(withParts)];
}

function fresh(kind: Kind, frame: Frame): Cell {
  const element = ELEMENTS[kind];
  if (element) return cell("", [fresh(element, frame), fresh(element, frame)]);
  return kind === "box" ? cell("", [], [fresh("text", frame), fresh("words", frame)]) : cell(`${++frame.world.count}`);
}

function readElement({ run, isReferred }: Place, frame: Frame): Cell {
  const element = run(frame);
  if (isReferred) frame.world.referred.push([element, element.text]);
  return copyOf(element);
}

function joined(left: Cell, right: Cell): Cell {
  return cell((left.text + right.text).slice(-12));
}

function grow(container: Cell): Cell {
  append(container, container.elements[0]);
  return cell("g");
}

function indented(code: string): string {
  return code.replace(/^/gm, "    ");
}

class Writer {
  mayDangle = false;
  #names = 0;

  constructor(readonly random: Random) {}

  #name(prefix: string): string {
    return `${prefix}${this.#names++}`;
  }

  /** One of the choices that the scope allows, which are those that give a result. */
  #oneOf<Result>(choices: readonly (() => Result | undefined | false)[]): Result {
    for (;;) {
      const result = pick(this.random, choices)();
      if (result) return result;
    }
  }

  /** Each variable is as likely as any other, however many parts it has. */
  #place(scope: Scope, fits: (place: Place) => boolean): Place | undefined {
    const groups = scope.variables.map((root) => withParts(root).filter(fits)).filter(({ length }) => length > 0);
    return groups.length > 0 ? pick(this.random, pick(this.random, groups)) : undefined;
  }

  #target(scope: Scope, ...kinds: readonly Kind[]): Place | undefined {
    return this.#place(scope, ({ kind }) => kinds.length === 0 || kinds.includes(kind));
  }

  /** As a borrowed argument: a variable or a field is itself, and anything else is a value of its own. */
  #borrowed(scope: Scope, kind: Kind, depth: number): Piece<Cell> {
    const place = this.random(3) > 0 ? this.#place(scope, (found) => found.kind === kind) : undefined;
    if (place) return place.isElement ? { code: place.code, run: (frame) => readElement(place, frame) } : place;
    return kind === "text" && depth < 3 ? this.#call(scope, depth + 1) : this.#new(kind);
  }

  #new(kind: Kind): Piece<Cell> {
    return { code: `new_${kind}()`, run: (frame) => fresh(kind, frame) };
  }

  #value(scope: Scope, kind: Kind, depth: number = 0): Piece<Cell> {
    const { code, run } = this.#borrowed(scope, kind, depth);
    return { code, run: (frame) => copyOf(run(frame)) };
  }

  /** Gives a string. Most have effects, and reach their `inout` arguments once the others are evaluated. */
  #call(scope: Scope, depth: number): Piece<Cell> {
    const text = (): Piece<Cell> => this.#borrowed(scope, "text", depth);
    const closure = pick(this.random, scope.parameterClosures);
    const callClosure = (frame: Frame): Cell => known(frame.closures, closure)();
    return this.#oneOf<Piece<Cell>>([
      (left = text(), right = depth < 3 ? this.#call(scope, depth + 1) : text()) => ({
        code: `join(${left.code}, ${right.code})`,
        run: (frame) => joined(left.run(frame), right.run(frame)),
      }),
      (right = text(), left = text()) => ({
        code: `join(right=${right.code}, left=${left.code})`,
        run: (frame, first = right.run(frame)) => joined(left.run(frame), first),
      }),
      (items = this.#target(scope, ...GROWING)) =>
        items && { code: `grow(${items.code})`, run: (frame) => grow(items.run(frame)) },
      () => ({ code: "grow_common()", run: ({ cells }) => grow(known(cells, "common")) }),
      () => this.#indirectCall(),
      (changed = this.#target(scope, "grid"), read = this.#target(scope, "grid")) =>
        changed &&
        read && {
          code: `grow_while_listing(${changed.code}, ${read.code})`,
          run: (frame) =>
            copyOf(read.run(frame).elements[0]).elements.reduce((text, word) => {
              grow(changed.run(frame));
              return joined(text, word);
            }, cell("")),
        },
      (target = this.#target(scope)) => {
        if (!target) return undefined;
        const value = this.#value(scope, target.kind, depth);
        const run = (frame: Frame, given: Cell = value.run(frame)): Cell => {
          assign(target.run(frame), given);
          return cell("r");
        };
        return { code: `replace(${target.code}, ${value.code})`, run };
      },
      (words = this.#target(scope, "words"), read = text()) =>
        words && {
          code: `renew_and_read(${words.code}, ${read.code})`,
          run(frame: Frame): Cell {
            const given = read.run(frame);
            assign(words.run(frame), fresh("words", frame));
            return copyOf(given);
          },
        },
      (words = this.#target(scope, "words"), target = this.#target(scope, "text")) => {
        if (!words || !target) return undefined;
        this.mayDangle ||= Boolean(words.isReferred || target.isReferred);
        const run = (frame: Frame): Cell => {
          grow(words.run(frame));
          assign(target.run(frame), fresh("text", frame));
          return cell("s");
        };
        return { code: `grow_and_set(${words.code}, ${target.code})`, run };
      },
      (name = pick(this.random, [...scope.closures, ...scope.parameterClosures])) =>
        name !== undefined && { code: `${name}()`, run: ({ closures }) => known(closures, name)() },
      (read = text()) =>
        closure !== undefined && {
          code: `call_and_read[${closure}](${read.code})`,
          run: (frame, given = read.run(frame)) => joined(callClosure(frame), given),
        },
      // A getter's copy is written back whole, over whatever the closure has done to the original.
      (target = this.#place(scope, ({ kind, isComputed }) => kind === "text" && !isComputed)) => {
        if (!target || closure === undefined) return undefined;
        this.mayDangle ||= target.isElement;
        const run = (frame: Frame, value: Cell = callClosure(frame)): Cell => {
          assign(target.run(frame), value);
          return cell("c");
        };
        return { code: `call_and_set[${closure}](${target.code})`, run };
      },
    ]);
  }

  /** Grows the global, or leaves it alone, by way of a function pointer or a trait's method. */
  #indirectCall(): Piece<Cell> {
    const grows = this.random(3) > 0;
    const [action, chore] = grows ? ["grow_common", "Growing()"] : ["rest", "Resting()"];
    return {
      code: pick(this.random, [`run(${action})`, `Hooks(${action}).action()`, `perform(${chore})`]),
      run: ({ cells }) => (grows ? grow(known(cells, "common")) : cell("g")),
    };
  }

  /** A `Reference[String]`. */
  #reference(scope: Scope): Piece<() => Cell> {
    const into = (kind: Kind, maker: string, part: (whole: Cell) => Cell): Piece<() => Cell> | undefined => {
      const place = this.#place(scope, (found) => found.kind === kind && !found.isComputed);
      this.mayDangle = true;
      return (
        place && {
          code: `${maker}(${place.code})`,
          run(frame: Frame): () => Cell {
            const target = part(place.run(frame));
            return () => target;
          },
        }
      );
    };
    return this.#oneOf<Piece<() => Cell>>([
      () => into("text", "Reference", (text) => text),
      () => into("box", "name_of", ({ fields }) => fields[0]),
      () => into("words", "first_of", ({ elements }) => elements[0]),
      (name = pick(this.random, scope.references)) =>
        name !== undefined && { code: name, run: ({ references }) => known(references, name) },
    ]);
  }

  block(outer: Scope, count: number, isInLoop: boolean = outer.isInLoop): Piece<void> {
    const scope: Scope = {
      variables: [...outer.variables],
      references: [...outer.references],
      parameterClosures: [...outer.parameterClosures],
      closures: [...outer.closures],
      depth: outer.depth + 1,
      isInLoop,
    };
    const declarations = Array.from({ length: outer.depth === 0 ? 1 + this.random(2) : 0 }, () => this.#declare(scope));
    const statements = Array.from({ length: count }, () =>
      scope.depth < 3 && this.random(3) === 0 ? this.#compound(scope) : this.#simple(scope),
    );
    const all = [...declarations, ...statements, this.#print(scope)];
    return {
      code: indented(all.map(({ code }) => code).join("\n")),
      run(frame: Frame): void {
        const { world } = frame;
        const outer = world.referred.length;
        for (const { run } of all) {
          run(frame);
          world.isOutputOpen ||= world.referred.splice(outer).some(([element, text]) => element.text !== text);
        }
      },
    };
  }

  #declare(scope: Scope): Piece<void> {
    const [name, kind] = [this.#name("v"), pick(this.random, KINDS)];
    const value = this.#value(scope, kind);
    scope.variables.push(variable(name, kind));
    return { code: `var ${name} = ${value.code}`, run: (frame) => frame.cells.set(name, value.run(frame)) };
  }

  #print(scope: Scope): Piece<void> {
    const texts = [this.#borrowed(scope, "text", 0), this.#borrowed(scope, "text", 0)];
    return {
      code: `print(${texts.map(({ code }) => code).join(", ")})`,
      run(frame: Frame): void {
        const values = texts.map(({ run }) => run(frame));
        frame.world.output += `${values.map(({ text }) => text).join(" ")}\n`;
      },
    };
  }

  #simple(scope: Scope): Piece<void> {
    return this.#oneOf<Piece<void>>([
      () => this.#print(scope),
      () => this.#declare(scope),
      // A loop whose body only replaces its container goes on over a copy, which `#loopOverReplaced` covers.
      (target = scope.isInLoop ? this.#target(scope, "text") : this.#target(scope)) => {
        const value = target && this.#value(scope, target.kind);
        return (
          value && {
            code: `${target.code} = ${value.code}`,
            run: (frame, given = value.run(frame)) => assign(target.run(frame), given),
          }
        );
      },
      (target = this.#target(scope, "text"), value = this.#call(scope, 0)) =>
        target && {
          code: `${target.code} += ${value.code}`,
          run: (frame, { text } = value.run(frame)) => assign(target.run(frame), cell(target.run(frame).text + text)),
        },
      (items = this.#target(scope, "words", "grid", "boxes")) => {
        const value = items && this.#value(scope, ELEMENTS[items.kind] ?? "text");
        return (
          value && {
            code: `${items.code}.append(${value.code})`,
            run: (frame, given = value.run(frame)) => append(items.run(frame), given),
          }
        );
      },
      (left = this.#target(scope, "text"), right = this.#target(scope, "text")) => {
        if (!left || !right) return undefined;
        // The compiler cannot tell how deep a subscript lies in what a loop's reference points into.
        this.mayDangle ||= Boolean(left.isReferred || right.isReferred);
        return {
          code: this.random(2)
            ? `swap(${left.code}, ${right.code})`
            : `${left.code}, ${right.code} = ${right.code}, ${left.code}`,
          run(frame: Frame): void {
            const old = copyOf(left.run(frame));
            assign(left.run(frame), right.run(frame));
            assign(right.run(frame), old);
          },
        };
      },
      (whole = this.#place(scope, ({ code }) => /^v\d+$/.test(code))) =>
        whole !== undefined &&
        scope.depth === 1 && {
          code: `consume(${whole.code}^)\n${whole.code} = new_${whole.kind}()`,
          run: (frame) => assign(whole.run(frame), fresh(whole.kind, frame)),
        },
      () => this.#saveReference(scope),
      (words = this.#place(scope, ({ kind, isComputed }) => kind === "words" && !isComputed)) => {
        if (!words) return undefined;
        const name = this.#name("r");
        this.mayDangle = true;
        scope.variables.push(referent(name, "words"));
        return {
          code: `let ${name} = Reference(${words.code})`,
          run: (frame, target = words.run(frame)) => frame.references.set(name, () => target),
        };
      },
      (name = pick(this.random, scope.references)) => {
        const value = name !== undefined && !name.startsWith("item") && this.#reference(scope);
        return (
          value && { code: `${name} = ${value.code}`, run: (frame) => frame.references.set(name, value.run(frame)) }
        );
      },
    ]);
  }

  /** In a variable, a field or a list. */
  #saveReference(scope: Scope): Piece<void> {
    const { code, run } = this.#reference(scope);
    const holder = this.#name("r");
    const [name, value] = pick(this.random, [
      [holder, code],
      [`${holder}.held`, `Holder(${code})`],
      [`${holder}[0]`, `List[Reference[String]](${code})`],
    ]);
    scope.references.push(name);
    scope.variables.push(referent(name, "text"));
    return { code: `var ${holder} = ${value}`, run: (frame) => frame.references.set(name, run(frame)) };
  }

  #compound(scope: Scope): Piece<void> {
    return this.#oneOf<Piece<void>>([
      () => this.#loop(scope),
      () => this.#loop(scope),
      () => this.#loopOverReplaced(scope),
      () => this.#parameterClosure(scope),
      () => this.#closure(scope),
      (even = this.block(scope, 1), odd = this.block(scope, 1)) => ({
        code: `if count % 2 == 0:\n${even.code}\nelse:\n${odd.code}`,
        run: (frame) => (frame.world.count % 2 === 0 ? even : odd).run(frame),
      }),
    ]);
  }

  /** An item is found through its container each time that it is used. */
  #loop(scope: Scope): Piece<void> | undefined {
    const items = this.#place(scope, ({ kind, isComputed }) => GROWING.includes(kind) && !isComputed);
    if (!items) return undefined;
    this.mayDangle ||= items.isElement;
    const [item, turn] = [this.#name("item"), this.#name("turn")];
    const kind = ELEMENTS[items.kind] ?? "text";
    const view = items.kind === "table" || items.kind === "index" ? pick(this.random, [".values()", ".items()"]) : "";
    const element = referent(item, kind);
    const isReference = kind === "text" && view !== ".items()";
    const inner = {
      ...scope,
      variables: [...scope.variables, view === ".items()" ? { ...element, code: `${item}[].value` } : element],
      references: isReference ? [...scope.references, item] : scope.references,
    };
    const body = this.block(inner, 1 + this.random(2), true);
    const stop = indented(`${turn} += 1\nif ${turn} > 2:\n    break`);
    return {
      code: `var ${turn} = 0\nfor ${item} in ${items.code}${view}:\n${stop}\n${body.code}`,
      run(frame: Frame): void {
        const container = items.run(frame);
        for (const i of [0, 1]) {
          frame.references.set(item, () => used(container).elements[i]);
          body.run(frame);
          used(container);
        }
      },
    };
  }

  #loopOverReplaced(scope: Scope): Piece<void> | undefined {
    const words = this.#place(scope, (found) => found.kind === "words" && !found.isElement);
    const item = this.#name("item");
    if (!words || scope.isInLoop) return undefined;
    return {
      code: `for ${item} in ${words.code}:\n    ${words.code} = new_words()\n    print(${item}[])`,
      run(frame: Frame): void {
        for (const { text } of copyOf(words.run(frame)).elements) {
          assign(words.run(frame), fresh("words", frame));
          frame.world.output += `${text}\n`;
        }
      },
    };
  }

  #parameterClosure(scope: Scope): Piece<void> {
    const name = this.#name("f");
    const body = this.block(scope, 1);
    scope.parameterClosures.push(name);
    return {
      code: `@parameter\nfn ${name}() raises -> String:\n${body.code}\n    return new_text()`,
      run: (frame) =>
        frame.closures.set(name, () => {
          body.run(frame);
          return fresh("text", frame);
        }),
    };
  }

  /** It has copies of the variables that it uses, made where it is declared. */
  #closure(scope: Scope): Piece<void> | undefined {
    const name = this.#name("f");
    const read = this.#place(scope, ({ kind }) => kind === "text");
    if (!read) return undefined;
    const type = "fn () raises capturing -> String";
    const [callee, stored] = pick(this.random, [
      [name, ""],
      [`${name}_value`, `\nlet ${name}_value: ${type} = ${name}`],
      [`${name}_list[0]`, `\nvar ${name}_list = List[${type}]()\n${name}_list.append(${name})`],
    ]);
    scope.closures.push(callee);
    return {
      code: `fn ${name}() raises -> String:\n    return ${read.code}${stored}`,
      run(frame: Frame): void {
        const cells = new Map([...frame.cells].map(([key, value]) => [key, key === "common" ? value : copyOf(value)]));
        const captured = { ...frame, cells, references: new Map(frame.references) };
        frame.closures.set(callee, () => copyOf(read.run(captured)));
      },
    };
  }
}

/** What a case is called with. Some give it one container under two names. */
const ARGUMENTS = [
  ["first", "second"],
  ["first", "second"],
  ["first", "second"],
  ["first", "first"],
  ["common", "second"],
];

export function randomCase(name: string, random: Random): Case {
  const writer = new Writer(random);
  const [given, other] = pick(random, ARGUMENTS);
  const names = given === other ? ["given", "other"] : given === "common" ? ["given", "common"] : [];
  const variables = (names.length > 0 ? names : [random(2) ? "common" : "given"]).map((each) =>
    variable(each, "words"),
  );
  const scope = { variables, references: [], parameterClosures: [], closures: [], depth: 0, isInLoop: false };
  const body = writer.block(scope, 2 + random(3));
  const world: World = { count: 0, output: "", referred: [], isOutputOpen: false };
  const cells = new Map<string, Cell>();
  const frame: Frame = { cells, references: new Map(), closures: new Map(), world };
  for (const words of ["first", "second", "common"]) cells.set(words, fresh("words", frame));
  cells.set("given", known(cells, given)).set("other", known(cells, other));
  let mustBeRejected = false;
  try {
    body.run(frame);
  } catch (failure) {
    if (!(failure instanceof UseAfterFree)) throw failure;
    mustBeRejected = true;
  }
  const setup = "count = 0\nvar first = new_words()\nvar second = new_words()\ncommon = new_words()";
  const caller = `fn call_${name}() raises:\n${indented(`${setup}\n${name}(${given}, ${other})`)}`;
  return {
    source: `fn ${name}(inout given: Words, inout other: Words) raises:\n${body.code}\n${caller}\n\n`,
    call: `call_${name}()`,
    mayDangle: writer.mayDangle || names.length > 0,
    mustBeRejected,
    output: world.isOutputOpen ? undefined : world.output,
  };
}
