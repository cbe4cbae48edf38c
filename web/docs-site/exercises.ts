/** Checks a chapter's exercise against its goal, and keeps which chapters are done, in this browser. */

import type { RunResult } from "../embed/session.ts";
import { recall, remember } from "../web-storage.ts";

const STORAGE_NAME = "solved";

function chapterAt({ pathname }: Pick<URL, "pathname">): string {
  return pathname.replace(/(index)?(\.html)?$/, "");
}

function solvedChapters(): unknown[] {
  const stored = recall("localStorage", STORAGE_NAME);
  return Array.isArray(stored) ? stored : [];
}

function markSolvedChapters(): void {
  const solved = solvedChapters();
  for (const link of document.querySelectorAll<HTMLAnchorElement>(".contents a"))
    link.classList.toggle("solved", solved.includes(chapterAt(link)));
}

function verdictOn({ status, output }: RunResult, goal: string): [isSolved: boolean, words: string] {
  if (status !== 0) return [false, "Not yet: the program must run to its end."];
  const [printed, wanted] = [output, goal].map((text) =>
    text
      .trimEnd()
      .split("\n")
      .map((line) => line.trimEnd()),
  );
  const differing = [...Array(Math.max(printed.length, wanted.length)).keys()].find((i) => printed[i] !== wanted[i]);
  return differing === undefined ? [true, "Solved."] : [false, `Not yet: line ${differing + 1} differs from the goal.`];
}

export function checkExercises(): void {
  markSolvedChapters();
  for (const exercise of document.querySelectorAll<HTMLElement>(".exercise")) {
    const verdict = exercise.querySelector(".verdict") as HTMLElement;
    exercise.addEventListener("kindling:result", (event) => {
      const goal = exercise.querySelector(".stated pre")?.textContent ?? "";
      const [isSolved, words] = verdictOn((event as CustomEvent<RunResult>).detail, goal);
      verdict.textContent = words;
      verdict.classList.toggle("solved", isSolved);
      if (isSolved) remember("localStorage", STORAGE_NAME, [...new Set([...solvedChapters(), chapterAt(location)])]);
      markSolvedChapters();
    });
  }
}
