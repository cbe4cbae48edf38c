/** Keeps a page's examples in step with its blocks, through loading, hydration and client-side navigation. */
import { gutterOf, isMojoBlock } from "./blocks.ts";
import { type Blueprint, EXAMPLE_TAG, EXAMPLE_WANTED, ExampleElement, readBlock } from "./example-element.ts";
import type { Settings } from "./example-source.ts";
import { decorationsOf } from "./look.ts";

interface Upgrade {
  /** The block's text when it was read. A framework may put another page's code into the same element. */
  readonly text: string | null;
  /** Puts the example back if a framework removed it as a stranger. */
  repair(): void;
  undo(): void;
}

export function watchPage(pageSettings: Settings): void {
  const upgrades = new Map<HTMLElement, Upgrade>();

  const scan = (): void => {
    if (awaitsStyles()) return;
    for (const [block, upgrade] of upgrades) {
      if (block.isConnected && block.textContent === upgrade.text) upgrade.repair();
      else {
        upgrade.undo();
        upgrades.delete(block);
      }
    }
    // All reading comes before any change, so that the page is laid out once.
    const plans = findBlocks()
      .filter((block) => !upgrades.has(block))
      .map((block) => ({ block, carryOut: planUpgrade(readBlock(block, pageSettings)) }));
    for (const { block, carryOut } of plans) upgrades.set(block, carryOut());
    if (plans.length > 0) followTheme();
  };

  const scanSoon = beforeNextPaint(scan);
  new MutationObserver(scanSoon).observe(document, {
    childList: true,
    subtree: true,
    characterData: true,
  });
  document.addEventListener("load", scanSoon, true);
  addEventListener("load", scanSoon);
  addEventListener(EXAMPLE_WANTED, scan);
  scan();
  watchTheme(beforeNextPaint(followTheme));
}

/** An `async` script can run this early, when blocks do not yet have their size. */
function awaitsStyles(): boolean {
  const links = Array.from(document.querySelectorAll<HTMLLinkElement>('link[rel="stylesheet"][href]:not([disabled])'));
  return document.readyState !== "complete" && links.some((link) => link.sheet === null);
}

/** The `pre` of each Mojo block. An explicit element may hold bare text instead, and is then its own block. */
function findBlocks(): HTMLElement[] {
  const marked = Array.from(document.querySelectorAll("pre")).filter(
    (pre) => !pre.closest(EXAMPLE_TAG) && isMojoBlock(pre),
  );
  const explicit = Array.from(document.querySelectorAll<HTMLElement>(EXAMPLE_TAG)).flatMap((example) => {
    const block = example.querySelector<HTMLElement>("pre:not([data-file])") ?? example;
    return block.hasChildNodes() ? block : [];
  });
  return [...marked, ...explicit];
}

function planUpgrade(blueprint: Blueprint): () => Upgrade {
  const { block, source } = blueprint;
  const untouched: Upgrade = { text: block.textContent, repair() {}, undo() {} };
  if (source.settings.has("ignore")) return () => untouched;

  const owner = block.closest(EXAMPLE_TAG);
  if (owner instanceof ExampleElement) {
    return () => {
      owner.show(blueprint);
      return { ...untouched, undo: () => owner.clear() };
    };
  }

  // The block stays where the page's framework expects it, hidden.
  const gutter = gutterOf(block);
  const replaced = [block, gutter ?? [], decorationsOf(block)].flat();
  // A table is only as wide as its code, which leaves no room to edit or for output.
  const table = gutter instanceof HTMLTableCellElement ? gutter.closest("table") : null;
  const tableWidth = table?.style.width ?? "";
  return () => {
    const example = new ExampleElement();
    example.hidden = block.hidden;
    example.show(blueprint);
    const repair = (): void => {
      for (const node of replaced) node.style.setProperty("display", "none", "important");
      table?.style.setProperty("width", "100%");
      if (example.parentNode !== block.parentNode) block.after(example);
    };
    repair();
    const undo = (): void => {
      example.remove();
      table?.style.setProperty("width", tableWidth);
      for (const node of replaced) node.style.removeProperty("display");
    };
    return { ...untouched, repair, undo };
  };
}

function followTheme(): void {
  for (const example of document.querySelectorAll<ExampleElement>(EXAMPLE_TAG)) example.followTheme();
}

/** Pages switch theme by an attribute near the root, by a media query or by another style sheet, often with a fade. */
function watchTheme(onChange: () => void): void {
  new MutationObserver((changes) => {
    if (changes.some(({ target }) => surroundsExample(target))) onChange();
  }).observe(document, { attributes: true, subtree: true });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", onChange);
  document.addEventListener("load", ({ target }) => target instanceof HTMLLinkElement && onChange(), true);
  document.addEventListener("transitionend", ({ target }) => surroundsExample(target) && onChange());
}

function surroundsExample(target: EventTarget | null): boolean {
  return target instanceof Element && target.querySelector(EXAMPLE_TAG) !== null;
}

function beforeNextPaint(work: () => void): () => void {
  let request = 0;
  return () => {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(work);
  };
}
