/** Python runs in the program's main worker, and only a program that can reach it has these imports. */
import type { Extension, Imports } from "../program/context.ts";
import { ProgramFailure } from "../program/faults.ts";
import { bootPython } from "./boot.ts";
import { messageOf } from "./protocol.ts";
import { openSession } from "./session.ts";
import { SupplyLine } from "./supply-line.ts";

export const python: Extension = {
  prefix: "python_",
  async mainThread(process): Promise<Imports> {
    const { pythonPort } = process.job;
    if (!pythonPort) throw new ProgramFailure("host", "the program uses Python, which this host does not have");
    const supplies = new SupplyLine(pythonPort, process.awaitAnswer);
    try {
      const { pyodide, newSnapshot } = await bootPython(await supplies.fetchKit());
      supplies.announceStart(newSnapshot);
      return openSession(pyodide, process, supplies);
    } catch (error) {
      throw new ProgramFailure("host", messageOf(error));
    }
  },
};
