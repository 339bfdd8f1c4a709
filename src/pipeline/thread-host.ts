import { highsBinary } from "../../bounds/lp/highs-binary.js";
import type { Finding } from "../../core/knowledge.js";
import type { Host, HostSetup, SliceOutcome, SliceRequest } from "./stage-host.js";

export type ToWorker = { setup: HostSetup } | { request: SliceRequest } | { highs: Uint8Array };
export type FromWorker = { finding: Finding } | { outcome: SliceOutcome } | { needsHighs: true };

/** A worker that runs `serveSlices`. */
export interface Thread {
  post(message: ToWorker): void;
  stop(): Promise<unknown>;
}

export type StartThread = (onMessage: (message: FromWorker) => void, onLoss: (error: Error) => void) => Promise<Thread>;

interface PendingSlice {
  onFinding(finding: Finding): void;
  resolve(outcome: SliceOutcome): void;
  reject(error: Error): void;
}

/** Runs stages on a worker, which can be stopped whatever it is doing. */
export class ThreadHost implements Host {
  private readonly thread: Promise<Thread>;
  private pending: PendingSlice | undefined;
  private loss: Error | undefined;

  constructor(setup: HostSetup, startThread: StartThread) {
    this.thread = startThread(
      (message) => this.receive(message),
      (error) => this.lose(error),
    );
    this.post({ setup });
  }

  runSlice(request: SliceRequest, onFinding: (finding: Finding) => void): Promise<SliceOutcome> {
    return new Promise((resolve, reject) => {
      if (this.loss) return reject(this.loss);
      this.pending = { onFinding, resolve, reject };
      this.post({ request });
    });
  }

  async close(): Promise<void> {
    const thread = await this.thread.catch(() => undefined);
    await thread?.stop();
    this.lose(new Error("it was stopped"));
  }

  private receive(message: FromWorker): void {
    if ("finding" in message) this.pending?.onFinding(message.finding);
    else if ("outcome" in message) this.pending?.resolve(message.outcome);
    else this.post(highsBinary().then((highs) => ({ highs })));
  }

  private post(message: ToWorker | Promise<ToWorker>): void {
    Promise.all([this.thread, message])
      .then(([thread, ready]) => thread.post(ready))
      .catch((error: Error) => this.lose(error));
  }

  private lose(error: Error): void {
    this.loss ??= error;
    this.pending?.reject(this.loss);
  }
}
