/** The worker's end of `protocol.ts`. */
import type { ProcessContext } from "../program/context.ts";
import { INPUT_CAPACITY } from "../stream/input-slot.ts";
import { concatenate } from "../stream/records.ts";
import { decodeAnswer, type Kit, type KitReply, type Question, type ToSupplier } from "./protocol.ts";

export class SupplyLine {
  private answers: Kit["answers"] = new Map();

  constructor(
    private readonly port: MessagePort,
    private readonly awaitAnswer: ProcessContext["awaitAnswer"],
  ) {}

  async fetchKit(): Promise<Kit> {
    const reply = await new Promise<KitReply>((resolve) => {
      this.port.onmessage = (event) => resolve(event.data);
      this.send({ kind: "kit", canWait: this.awaitAnswer !== undefined });
    });
    if ("problem" in reply) throw new Error(reply.problem);
    this.answers = reply.kit.answers;
    return reply.kit;
  }

  announceStart(snapshot: Uint8Array | undefined): void {
    this.send({ kind: "started", snapshot }, snapshot ? [snapshot.buffer] : []);
  }

  /** Blocks for the answer. Where that is impossible, a question that the kit left open is about an unknown module. */
  ask(question: Question): Uint8Array | undefined {
    const { awaitAnswer } = this;
    if (!awaitAnswer) {
      const prepared = this.answers.get(question);
      return prepared && decodeAnswer(prepared);
    }
    const pieces = [awaitAnswer(() => this.send({ kind: "ask", question }))];
    while (pieces.at(-1)?.length === INPUT_CAPACITY) pieces.push(awaitAnswer(() => this.send({ kind: "more" })));
    return decodeAnswer(concatenate(pieces));
  }

  private send(message: ToSupplier, transfer: Transferable[] = []): void {
    this.port.postMessage(message, transfer);
  }
}
