/** Text on its way to the screen. However fast a program prints, only what could stay there is kept. */

export const MAX_LINES = 10_000;
export const MAX_CHARACTERS = 1_000_000;

export interface TextRun {
  readonly stream: "stdout" | "stderr";
  text: string;
}

export interface TextBatch {
  readonly runs: readonly TextRun[];
  /** Whether older text was left out, in which case everything shown before it is out of date too. */
  readonly overflowed: boolean;
}

export class TextQueue {
  #runs: TextRun[] = [];
  #length = 0;
  #overflowed = false;

  push(stream: TextRun["stream"], text: string): void {
    const last = this.#runs.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.#runs.push({ stream, text });
    this.#length += text.length;
    if (this.#length > 2 * MAX_CHARACTERS || this.#runs.length > 2 * MAX_LINES) this.#keepNewest();
  }

  take(): TextBatch {
    this.#keepNewest();
    const batch = { runs: this.#runs, overflowed: this.#overflowed };
    this.#runs = [];
    this.#length = 0;
    this.#overflowed = false;
    return batch;
  }

  #keepNewest(): void {
    const kept: TextRun[] = [];
    let lines = 0;
    this.#length = 0;
    for (const { stream, text } of this.#runs.toReversed()) {
      const earliest = Math.max(0, text.length - (MAX_CHARACTERS - this.#length));
      let start = text.length;
      // A run counts as at least one line, because each costs an element.
      for (; start > earliest && lines < MAX_LINES; lines++) {
        start = start < 2 ? earliest : Math.max(earliest, text.lastIndexOf("\n", start - 2) + 1);
      }
      kept.push({ stream, text: text.slice(start) });
      this.#length += text.length - start;
      if (start > 0) {
        this.#overflowed = true;
        break;
      }
    }
    this.#runs = kept.reverse();
  }
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: terminal sequences start with the escape character.
const TERMINAL_SEQUENCE = /\x1b\[[0-?]*[ -/]*[@-~]/g;

/** What a terminal would show of one line: no colour codes, and only what follows the last carriage return. */
export function visibleLine(line: string): string {
  const plain = line.replace(TERMINAL_SEQUENCE, "").replace(/\r+\n$/, "\n");
  return plain.slice(plain.lastIndexOf("\r", plain.length - 2) + 1);
}
