import { version } from "../../../package.json";
import { CompilerFailure } from "../../engine/supervisor.ts";
import { encodeLink } from "../../link/link.ts";
import type { Project } from "../../project/project.ts";
import { download } from "./downloads.ts";
import type { Notices } from "./notices.ts";

export const REPORT_LABEL = "Save a bug report";

export function explainFailure({ reason, message }: CompilerFailure): string {
  return reason === "download" ? message : `${message}\nThis is a fault in Kindling, and the compiler was restarted.`;
}

/** Nothing is sent anywhere: the report holds the visitor's code, so passing it on is left to them. */
export function saveReport(failure: CompilerFailure, project: Project): void {
  const sections = [
    `Kindling ${version}: ${failure.message}`,
    `Browser: ${navigator.userAgent}`,
    `Project: ${new URL(encodeLink(project), location.href)}`,
    failure.details,
  ];
  download("kindling-report.txt", `${sections.join("\n\n")}\n`);
}

/** For a failure of work that the visitor did not ask for. A failed download shows in the status bar instead. */
export function reportFailure(notices: Notices, failure: unknown, project: Project): void {
  if (!(failure instanceof CompilerFailure) || failure.reason === "download") return;
  const action = { label: REPORT_LABEL, perform: () => saveReport(failure, project) };
  notices.post({ topic: "compiler", tone: "problem", message: explainFailure(failure), action });
}
