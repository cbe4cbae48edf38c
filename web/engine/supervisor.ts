/** Keeps one worker alive for many requests, and replaces it when it dies, fails or stops answering. */

export type FailureReason =
  /** Part of the compiler did not arrive. Trying again may work. */
  | "download"
  /** The compiler has a bug. */
  | "internal"
  | "timeout";

export class CompilerFailure extends Error {
  readonly reason: FailureReason;
  /** For a report: the stack in the worker, where there is one. */
  readonly details: string;

  constructor(reason: FailureReason, message: string, details: string = message) {
    super(message);
    this.reason = reason;
    this.details = details;
  }
}

export interface Connection<Service> {
  readonly service: Service;
  /** Settles if the worker dies by itself. */
  readonly died: Promise<CompilerFailure>;
  terminate(): void;
}

export interface Supervisor<Service> {
  /** A request that should be quick. One that outlasts the deadline is taken to be stuck. */
  ask<Answer>(request: (service: Service) => Promise<Answer>): Promise<Answer>;
  /** A request that may take as long as it likes, until `signal` says that nobody is waiting any more. */
  work<Answer>(request: (service: Service) => Promise<Answer>, signal?: AbortSignal): Promise<Answer>;
  dispose(): void;
}

export const ANSWER_DEADLINE_MS = 20_000;
/** Abandoned work that ends this soon costs less than warming up a new worker. */
export const ABANDON_GRACE_MS = 1000;

interface PendingRequest {
  readonly isWork: boolean;
  send(): void;
  reject(reason: unknown): void;
}

export function supervise<Service>(connect: () => Connection<Service>): Supervisor<Service> {
  let current: Connection<Service> | undefined;
  const pending = new Set<PendingRequest>();

  function connection(): Connection<Service> {
    if (current) return current;
    const fresh = connect();
    current = fresh;
    fresh.died.then((failure) => current === fresh && rejectAll(failure));
    return fresh;
  }

  function disconnect(): void {
    current?.terminate();
    current = undefined;
  }

  function rejectAll(reason: unknown): void {
    disconnect();
    for (const request of [...pending]) request.reject(reason);
  }

  /** A worker that threw may hold half-updated caches, so the other requests go to a new one. */
  function blame(culprit: PendingRequest, reason: unknown): void {
    if (!pending.has(culprit)) return;
    culprit.reject(reason);
    disconnect();
    for (const request of pending) request.send();
  }

  function submit<Answer>(
    call: (service: Service) => Promise<Answer>,
    isWork: boolean,
    signal?: AbortSignal,
  ): Promise<Answer> {
    return new Promise((resolve, reject) => {
      let deadline: ReturnType<typeof setTimeout> | undefined;
      const settle = (): void => {
        clearTimeout(deadline);
        pending.delete(request);
      };
      const onDeadline = (): void => {
        // Work that was sent earlier holds the worker with good reason.
        const earlier = [...pending].slice(0, [...pending].indexOf(request));
        if (earlier.some((other) => other.isWork)) deadline = setTimeout(onDeadline, ANSWER_DEADLINE_MS);
        else blame(request, new CompilerFailure("timeout", "The compiler stopped answering."));
      };
      const request: PendingRequest = {
        isWork,
        send(): void {
          clearTimeout(deadline);
          if (signal?.aborted) {
            request.reject(signal.reason);
            return;
          }
          if (!isWork) deadline = setTimeout(onDeadline, ANSWER_DEADLINE_MS);
          const used = connection();
          call(used.service).then(
            (answer) => {
              settle();
              resolve(answer);
            },
            (thrown: unknown) => current === used && blame(request, failureFrom(thrown)),
          );
        },
        reject(reason: unknown): void {
          settle();
          reject(reason);
        },
      };
      signal?.addEventListener("abort", () => {
        reject(signal.reason);
        setTimeout(() => blame(request, signal.reason), ABANDON_GRACE_MS);
      });
      pending.add(request);
      request.send();
    });
  }

  return {
    ask: (request) => submit(request, false),
    work: (request, signal) => submit(request, true, signal),
    dispose: () => rejectAll(new DOMException("The compiler was shut down.", "AbortError")),
  };
}

export function downloadFailure(): CompilerFailure {
  return new CompilerFailure("download", "The compiler could not be downloaded. Check the connection and try again.");
}

/** How Chromium, Firefox and Safari word an `import()` whose download failed, and how Binaryen's loader does. */
const FAILED_IMPORT = /dynamically imported module|importing a module script failed|could not be downloaded/i;

function failureFrom(thrown: unknown): CompilerFailure {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  if (FAILED_IMPORT.test(error.message)) return downloadFailure();
  return new CompilerFailure("internal", `The compiler failed: ${error.message}`, error.stack);
}
