/** How often a search in the page picks a width that a long measurement of them all agrees with. */
import { readText } from "./kernels.ts";
import { type Row, repeat } from "./report.ts";
import type { Session } from "./session.ts";

const TRIALS = 10;
const TOLERANCE = 1.1;

export async function tuningQuality({ call }: Session): Promise<Row[]> {
  const source = readText("programs/tuning.mojo");
  const runs = await repeat(TRIALS, (trial) =>
    call("runMojo", { "main.mojo": source.replace("TRIAL = 0", `TRIAL = ${trial + 1}`) }, trial === 0 ? ["all"] : []),
  );
  const rows = runs.flatMap((run) => run.rows);
  return [...new Set(rows.map(([kernel]) => kernel))].map((kernel): Row => {
    const own = rows.filter(([which]) => which === kernel);
    const timed = own.filter(([, , time]) => time > 0);
    const meanAt = (width: number): number => {
      const samples = timed.filter((row) => row[1] === width);
      return Math.round(samples.reduce((sum, [, , time]) => sum + time, 0) / samples.length);
    };
    const times = new Map(timed.map(([, width]) => [width, meanAt(width)]));
    const best = Math.min(...times.values());
    const good = own.filter(([, width, time]) => time === 0 && (times.get(width) ?? Infinity) <= TOLERANCE * best);
    const spread = [...times].map(([width, time]) => `${width}: ${time}`).join(", ");
    return [
      `Searches within 10% of the best width, kernel ${kernel}`,
      "9 of 10",
      `${good.length} of ${TRIALS} (ns by width: ${spread})`,
    ];
  });
}
