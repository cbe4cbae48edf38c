/** The page behind the iframe snippet: one example, from a link in the fragment. */
import { element } from "../dom.ts";
import { decodeLink } from "../link/link.ts";
import type { Project } from "../project/project.ts";

addEventListener("hashchange", showLink);
showLink();

function showLink(): void {
  const link = decodeLink(location.hash);
  const message = link.kind === "invalid" ? link.message : "This frame's address holds no example.";
  const content = link.kind === "project" ? exampleFor(link.project) : element("p", { role: "alert" }, message);
  document.querySelector("main")?.replaceChildren(content);
}

function exampleFor({ files, entry, edition, args, stdin, checked }: Project): HTMLElement {
  const { [entry]: code, ...others } = files;
  const example = document.createElement("kindling-example");
  const attributes = {
    entry,
    edition,
    args: JSON.stringify(args),
    ...(stdin && { stdin }),
    ...(checked && { checked: "" }),
  };
  for (const [name, value] of Object.entries(attributes)) example.setAttribute(name, value);
  example.append(element("pre", {}, element("code", {}, String(code))));
  return Object.assign(example, { files: others });
}
