/** Makes an example look like the block that it stands in for, so that it suits the page and nothing moves. */

const BOX_PROPERTIES = ["margin", "border-width", "border-style", "border-radius"] as const;
const FONT_PROPERTIES = ["font-family", "font-size", "font-weight", "letter-spacing"] as const;
const SIDES = ["top", "right", "bottom", "left"] as const;

/** CSS declarations, by property. */
export type Look = Readonly<Record<string, string>>;

/** Call it while the block is still shown. */
export function measureBlock(pre: HTMLElement, hasHiddenLines: boolean): Look {
  const outer = getComputedStyle(pre);
  const inner = getComputedStyle(codeOf(pre));
  // Themes put the padding on either element, and an inline one's takes no room.
  const padded = inner.display === "inline" || codeOf(pre) === pre ? [outer] : [outer, inner];
  const padding = SIDES.map((side) =>
    padded.reduce((sum, style) => sum + Number.parseFloat(style.getPropertyValue(`padding-${side}`)), 0),
  );
  const lineHeight = Number.parseFloat(inner.lineHeight);
  const strut = inner.display === "inline" ? Number.parseFloat(outer.lineHeight) : 0;

  // Hidden lines leave a gap, which is closed unless the reader would see the page jump.
  const { top, bottom, height } = pre.getBoundingClientRect();
  const keepsHeight = height > 0 && (!hasHiddenLines || (bottom > 0 && top < innerHeight));
  return {
    ...Object.fromEntries(BOX_PROPERTIES.map((name) => [name, outer.getPropertyValue(name)])),
    ...Object.fromEntries(FONT_PROPERTIES.map((name) => [name, inner.getPropertyValue(name)])),
    "line-height": lineHeight ? `${Math.max(lineHeight, strut || 0)}px` : "normal",
    "--editor-padding": padding.map((side) => `${side}px`).join(" "),
    "--block-height": keepsHeight ? `${height}px` : "auto",
  };
}

/** Works on a hidden block too, so it can follow a change of theme. `probe` is any element to compute colours on. */
export function coloursOf(block: HTMLElement, probe: HTMLElement): Look {
  const describe = (colour: string): { lightness: number; alpha: number } => {
    // Mixing converts any notation to one whose first number is the lightness.
    probe.style.outlineColor = `color-mix(in oklab, ${colour}, ${colour})`;
    const [, lightness = "0", alpha = "1"] =
      /\(([^ ]+)[^/]*(?:\/ (.*))?\)/.exec(getComputedStyle(probe).outlineColor) ?? [];
    return { lightness: Number(lightness), alpha: Number(alpha) };
  };

  const backgroundOf = (node: Element): string => getComputedStyle(node).backgroundColor;
  const painted: Element[] = [];
  for (let node: Element | null = codeOf(block); node; node = node.parentElement) {
    if (describe(backgroundOf(node)).alpha > 0) painted.push(node);
  }
  const ground = painted.map((node) => describe(backgroundOf(node))).find(({ alpha }) => alpha > 0.5);
  const isDark = ground ? ground.lightness < 0.55 : describe(getComputedStyle(block).color).lightness > 0.55;

  // A wrapper's background shows through. A block that has neither that nor its own gets the example's tint.
  const [nearest] = painted;
  const wrapperPaints = nearest === block.parentElement && nearest !== document.body;
  const background = nearest && block.contains(nearest) ? backgroundOf(nearest) : wrapperPaints ? "transparent" : "";
  return {
    "color-scheme": isDark ? "dark" : "light",
    "background-color": background,
    "border-color": getComputedStyle(block).borderColor,
  };
}

/** Buttons and labels that the page floats over the block. They would cover the example's own. */
export function decorationsOf(pre: HTMLElement): HTMLElement[] {
  const block = pre.getBoundingClientRect();
  return Array.from(pre.parentElement?.children ?? []).filter((sibling): sibling is HTMLElement => {
    if (!(sibling instanceof HTMLElement) || getComputedStyle(sibling).position !== "absolute") return false;
    const { top, bottom } = sibling.getBoundingClientRect();
    return top >= block.top - 1 && bottom <= block.bottom + 1;
  });
}

export function codeOf(block: HTMLElement): HTMLElement {
  return block.querySelector(":scope > code") ?? block;
}
