import { USER } from "./intern.ts";

/** Remembers facts about terms: for good where they concern only the library, otherwise for one compile. */
export class TermCache<Value> {
  readonly #library = new Map<string | number, Value>();
  readonly #user = new Map<string | number, Value>();

  get(key: string | number, flags: number): Value | undefined {
    return (flags & USER ? this.#user : this.#library).get(key);
  }

  set(key: string | number, flags: number, value: Value): Value {
    (flags & USER ? this.#user : this.#library).set(key, value);
    return value;
  }

  forgetUser(): void {
    this.#user.clear();
  }
}
