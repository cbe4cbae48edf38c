/** Both ends of the link between a program's main thread and its pool. `runtime/_threads.mojo` shares out the work. */
import { RingWriter } from "../stream/ring.ts";
import type { HostValue, Imports, ThreadContext } from "./context.ts";
import { threadImports } from "./extensions.ts";
import { GuestMemory } from "./guest-memory.ts";
import { consoleOver, endingFor, importNamesOf, instantiate, NO_POOL, type ProgramExports } from "./instance.ts";
import { Mailbox } from "./mailbox.ts";

interface Invitation extends Pick<ThreadContext, "threadCount" | "timeOrigin"> {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly ring: SharedArrayBuffer;
  readonly mailbox: SharedArrayBuffer;
}

interface Assignment {
  readonly entry: number;
  /** A word that the main thread waits on while its pool works. It is also the entry's argument. */
  readonly doorbell: number;
  readonly stackLow: number;
  readonly stackHigh: number;
}

function nextMessage<Message>(port: MessagePort): Promise<Message> {
  return new Promise((resolve) => {
    port.onmessage = (event) => resolve(event.data);
  });
}

/** Readies the pool's workers before the program starts, so that its first `parallelize` is as quick as the rest. */
export async function recruitPool(
  module: WebAssembly.Module,
  { memory, threadCount, timeOrigin }: ThreadContext,
  ring: SharedArrayBuffer,
  mainImports: Imports,
  recruit: (port: MessagePort) => void,
): Promise<Imports> {
  const mailbox = new Mailbox();
  const invitation: Invitation = {
    module,
    memory: memory.wasm,
    ring,
    mailbox: mailbox.buffer,
    threadCount,
    timeOrigin,
  };
  const idle = await Promise.all(
    Array.from({ length: threadCount - 1 }, async () => {
      const { port1, port2 } = new MessageChannel();
      recruit(port2);
      port1.postMessage(invitation);
      await nextMessage(port1);
      return port1;
    }),
  );
  const names = importNamesOf(module);
  const invoke = (index: number, args: HostValue[]): unknown =>
    Reflect.apply(mainImports[names[index]], undefined, args);
  return {
    start_thread(entry: number, doorbell: number, stackLow: number, stackHigh: number): void {
      idle.pop()?.postMessage({ entry, doorbell, stackLow, stackHigh } satisfies Assignment);
    },
    serve_threads(): boolean {
      mailbox.serve(invoke);
      return true;
    },
  };
}

/** Runs as one of the pool's threads. A failure here ends the whole program, as the runner then stops every worker. */
export async function joinPool(port: MessagePort, wakeReader: () => void): Promise<void> {
  const { module, ring, threadCount, timeOrigin, ...shared } = await nextMessage<Invitation>(port);
  const memory = new GuestMemory(shared.memory);
  const console = consoleOver(new RingWriter(ring, wakeReader));
  const mailbox = new Mailbox(shared.mailbox);
  let doorbell: Int32Array;
  const wakeMainThread = (): void => {
    Atomics.add(doorbell, 0, 1);
    Atomics.notify(doorbell, 0);
  };

  const startedAt = performance.now();
  let program: ProgramExports | undefined;
  try {
    const names = importNamesOf(module);
    const forwarded = names.map((name, index) => [
      name,
      (...args: HostValue[]) => mailbox.call(index, args, wakeMainThread),
    ]);
    const own = threadImports({ memory, console, threadCount, timeOrigin }, names);
    program = await instantiate(module, memory.wasm, { ...Object.fromEntries(forwarded), ...own, ...NO_POOL });
    port.postMessage("ready");

    const assignment = await nextMessage<Assignment>(port);
    memory.wasm.grow(0); // Notices the growth that made room for this thread's stack.
    doorbell = new Int32Array(memory.wasm.buffer, assignment.doorbell >>> 0, 1);
    program.startThread(assignment.entry, assignment.doorbell, assignment.stackLow, assignment.stackHigh);
  } catch (thrown) {
    console.report(endingFor(thrown, performance.now() - startedAt, program));
  }
}
