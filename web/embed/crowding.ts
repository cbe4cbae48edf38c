/** Keeps the controls, which float over an example's top right corner, off its code. */
import { element } from "../dom.ts";
import type { LightEditor } from "../light-editor/light-editor.ts";

/** In pixels from that corner, as `example.css` places them. */
const CONTROLS_DEPTH = 34;
const RUN_WIDTH = 72;
const TOOLS_WIDTH = 164;
/** A finger cannot hover, and a phone has no room beside any code. */
const NO_HOVER_TOOLS = "(hover: none), (width < 520px)";

/**
 * Where the first lines are long, the tools move to the footer (`crowded`), and then the code gives up a strip to Run or
 * to the file's name (`railed`). Neither changes the height of an untouched example. Call the result after an edit.
 */
export function watchCrowding(example: HTMLElement, editor: LightEditor, fileName?: HTMLElement): () => void {
  const update = (): void => {
    const room = example.clientWidth - editor.reachOfTop(CONTROLS_DEPTH);
    const nameWidth = fileName && fileName.offsetWidth + 12;
    example.classList.toggle("crowded", room < TOOLS_WIDTH || matchMedia(NO_HOVER_TOOLS).matches);
    example.classList.toggle("railed", room < (nameWidth ?? RUN_WIDTH));
    if (nameWidth) example.style.setProperty("--rail", `${nameWidth}px`);
  };
  // The example itself is not watched, as the update may change its height.
  const ruler = example.appendChild(element("div", { class: "ruler" }));
  new ResizeObserver(update).observe(ruler);
  void document.fonts.ready.then(update);
  return update;
}
