/** Parts a program's standard output into its own text and the reports that `cellMark` makes it print. */
import type { CellReport } from "../../compiler/api.ts";

/** A noncharacter, which Unicode sets aside for a program's private use. */
export const CELL_MARK = "\ufdd0";
const LONGEST_REPORT = 10_000;

/** Gives a function for one run, which takes the text in pieces that may end anywhere. */
export function createReportReader(): (text: string) => (string | CellReport)[] {
  let unfinished = "";
  return (text) => {
    const [plain, ...marked] = (unfinished + text).split(CELL_MARK);
    unfinished = "";
    const parts = marked.flatMap((part, index) => {
      const end = part.indexOf("\n");
      if (end < 0 && index === marked.length - 1 && part.length < LONGEST_REPORT) {
        unfinished = CELL_MARK + part;
        return [];
      }
      const report = end < 0 ? undefined : parseReport(part.slice(0, end));
      return report ? [report, part.slice(end + 1)] : [CELL_MARK + part];
    });
    return [plain, ...parts].filter((part) => part !== "");
  };
}

function parseReport(json: string): CellReport | undefined {
  try {
    const { line, type, isText } = JSON.parse(json);
    if (typeof line === "number") return { line };
    return typeof type === "string" ? { type, isText: isText === true } : undefined;
  } catch {
    return undefined;
  }
}
