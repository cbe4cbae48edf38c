import { USER } from "./intern.ts";
import type { Term } from "./term.ts";

/** Tells apart the facts about one term. A number is another term's key. */
type Question = string | number | undefined;

/**
 * Remembers facts about terms: for good where they concern only the library, otherwise for one compile. `flags` are
 * those of all the terms that a fact concerns.
 */
export class TermCache<Value> {
  readonly #library = new Map<number, Map<Question, Value>>();
  readonly #user = new Map<number, Map<Question, Value>>();

  get(about: Term, question?: Question, flags: number = about.flags): Value | undefined {
    return (flags & USER ? this.#user : this.#library).get(about.key)?.get(question);
  }

  set(value: Value, about: Term, question?: Question, flags: number = about.flags): Value {
    const table = flags & USER ? this.#user : this.#library;
    table.set(about.key, (table.get(about.key) ?? new Map()).set(question, value));
    return value;
  }

  forgetUser(): void {
    this.#user.clear();
  }
}
