/** A browser's one tab, used with a real pointer and real keys. Selectors reach into shadow trees. */
import { expect } from "@playwright/test";
import { busyThreadsIn, type Driver } from "./driver.ts";

const FIND = `const find = (root, selector) => root.querySelector(selector) ??
  [...root.querySelectorAll("*")].map((host) => host.shadowRoot && find(host.shadowRoot, selector)).find(Boolean);`;

/** Errors are tried again too, as a page may be reloading itself. */
function eventually(check: () => Promise<void>): Promise<void> {
  return expect(check).toPass({ intervals: [100], timeout: 60_000 });
}

export class Tab {
  readonly #driver: Driver;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  async open(url: string): Promise<void> {
    await this.#driver.navigate(url);
  }

  /** `work` is sent as text, so it can use nothing around it. */
  evaluate<Args extends unknown[], Result>(work: (...args: Args) => Result, ...args: Args): Promise<Result> {
    return this.#driver.execute(`return (${work})(...arguments)`, args) as Promise<Result>;
  }

  /** Gives `null` while there is no such element. */
  text(selector: string): Promise<string | null> {
    return this.#inspect(selector, (element) => element.textContent.replaceAll("\u00a0", " "));
  }

  expectText(selector: string, expected: string | RegExp): Promise<void> {
    return eventually(async () => expect(await this.text(selector), selector).toMatch(expected));
  }

  async middleOf(selector: string): Promise<readonly number[]> {
    let middle: readonly number[] | null = null;
    await eventually(async () => {
      middle = await this.#inspect(selector, (element) => {
        element.scrollIntoView({ block: "nearest" });
        const { x, y, width, height } = element.getBoundingClientRect();
        return [Math.round(x + width / 2), Math.round(y + height / 2)];
      });
      expect(middle, selector).not.toBeNull();
    });
    return middle ?? [];
  }

  async click(selector: string): Promise<void> {
    const middle = await this.middleOf(selector);
    await this.drag(middle, middle);
  }

  async drag([fromX, fromY]: readonly number[], [x, y]: readonly number[]): Promise<void> {
    const actions = [
      { type: "pointerMove", x: fromX, y: fromY },
      { type: "pointerDown", button: 0 },
      { type: "pointerMove", x, y },
      { type: "pointerUp", button: 0 },
    ];
    await this.#driver.perform([{ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions }]);
  }

  async type(text: string): Promise<void> {
    const actions = [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
    await this.#driver.perform([{ type: "key", id: "keyboard", actions }]);
  }

  busyThreads(): number {
    return busyThreadsIn(this.#driver.leader);
  }

  #inspect<Result>(selector: string, read: (element: Element) => Result): Promise<Result | null> {
    const script = `${FIND} const element = find(document, arguments[0]); return element ? (${read})(element) : null;`;
    return this.#driver.execute(script, [selector]) as Promise<Result | null>;
  }
}
