import { Worker } from "node:worker_threads";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Drafts } from "../protocol.js";

export interface Checker {
  check(drafts: Drafts): Promise<Diagnostic[]>;
  stop(): Promise<unknown>;
}

/** Checks in a thread of its own, one request at a time: a check takes far longer than a preview may wait. */
export function createChecker(root: string): Checker {
  let worker: Worker | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let pending: { resolve(diagnostics: Diagnostic[]): void; reject(error: unknown): void } | undefined;

  function start(): Worker {
    let failure = new Error("The check stopped early.");
    return new Worker(new URL("check-worker.js", import.meta.url), { workerData: root })
      .on("message", (diagnostics) => pending?.resolve(diagnostics))
      .on("error", (error) => {
        failure = error;
      })
      .on("exit", () => {
        worker = undefined;
        pending?.reject(failure);
      });
  }

  const run = (drafts: Drafts) =>
    new Promise<Diagnostic[]>((resolve, reject) => {
      pending = { resolve, reject };
      worker ??= start();
      worker.postMessage(drafts);
    });

  return {
    check(drafts) {
      const result = queue.then(() => run(drafts));
      queue = result.catch(() => {});
      return result;
    },
    stop: async () => worker?.terminate(),
  };
}
