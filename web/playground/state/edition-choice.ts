/** Gives a project its edition: when it comes without one, and when another program is pasted over it. */

import type { ReadonlySignal } from "@preact/signals";
import type { Diagnostic, Edition } from "../../../compiler/api.ts";
import type { Engine } from "../../engine/engine.ts";
import { commonEnds } from "../../light-editor/common-ends.ts";
import type { Project } from "../../project/project.ts";
import type { Notices } from "./notices.ts";
import type { Workspace } from "./workspace.ts";

const TOPIC = "edition";

export function startChoosingEdition(
  workspace: Workspace,
  engine: Pick<Engine, "chooseEdition">,
  notices: Notices,
  diagnostics: ReadonlySignal<readonly Diagnostic[] | undefined>,
): void {
  const switchTo = (edition: Edition): void => workspace.change({ ...workspace.project.peek(), edition });

  /** Gives nothing if other work was opened, or the edition was set, in the meantime. */
  async function ask(project: Project): Promise<{ edition: Edition; fits: boolean } | undefined> {
    const opened = workspace.opened.peek();
    const choice = await engine.chooseEdition(project).catch(() => undefined);
    const isCurrent = opened === workspace.opened.peek() && project.edition === workspace.project.peek().edition;
    return choice && isCurrent && choice.edition !== project.edition
      ? { edition: choice.edition, fits: choice.reason !== "suggested" }
      : undefined;
  }

  async function choose(project: Project): Promise<void> {
    const choice = await ask(project);
    const earlier = project.edition;
    if (choice && earlier === "auto") workspace.settle({ edition: choice.edition });
    else if (choice?.fits && earlier !== "auto") {
      switchTo(choice.edition);
      const action = { label: `Keep ${earlier}`, perform: () => switchTo(earlier) };
      notices.post({ topic: TOPIC, tone: "news", message: `This program is Mojo ${choice.edition}.`, action });
    }
  }

  async function offer(project: Project): Promise<void> {
    const choice = await ask(project);
    if (!choice) return;
    const action = { label: `Switch to ${choice.edition}`, perform: () => switchTo(choice.edition) };
    notices.post({ topic: TOPIC, tone: "news", message: `This looks like Mojo ${choice.edition}.`, action });
  }

  let before = { opened: workspace.opened.peek(), project: workspace.project.peek() };
  workspace.project.subscribe((project) => {
    const opened = workspace.opened.peek();
    const isSameSetting = opened === before.opened && project.edition === before.project.edition;
    if (!isSameSetting) notices.dismiss(TOPIC);
    if (project.edition === "auto" || (isSameSetting && isAnotherProgram(before.project, project))) choose(project);
    before = { opened, project };
  });

  let wasTooNew = false;
  diagnostics.subscribe((found) => {
    const isTooNew = found?.some(({ code }) => code === "newer-mojo") ?? false;
    if (isTooNew && !wasTooNew) offer(workspace.project.peek());
    wasTooNew = isTooNew;
  });
}

/** Whether one step brought in another entry, or lines that make up a good part of this one. */
function isAnotherProgram(before: Project, after: Project): boolean {
  const [earlier, later] = [before.files[before.entry], after.files[after.entry]];
  if (typeof earlier !== "string" || typeof later !== "string") return false;
  const { head, tail } = commonEnds(earlier, later);
  const added = later.slice(head, later.length - tail);
  return added.trim().includes("\n") ? added.length * 2 >= later.length : earlier.trim() === "" && added.length > 1;
}
