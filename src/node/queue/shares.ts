import type { Host, HostSetup } from "../../pipeline/stage-host.js";
import { nodePlatform } from "../threads/platform.js";
import { BUILD } from "./build.js";
import { type QueueConnection, whenAborted } from "./connection.js";
import type { SharedSolve, ShareJob, ShareOutcome, Standing } from "./jobs.js";
import { announce, type Notice, sha256 } from "./protocol.js";
import { doShare, hostSetupOf } from "./share-work.js";

const NOTHING: ShareOutcome = { work: 0, answers: [] };

interface JoinedSolve {
  readonly setup: HostSetup;
  /** Threads that have worked on its parts, and have the stages ready. */
  readonly idleHosts: Host[];
}

interface ShareInHand {
  readonly solveKey: string;
  readonly withdrawal: AbortController;
  news?: Standing;
}

/** The shares of other machines' solves that a worker has in hand, and the threads that do them. */
export class Shares {
  private readonly solves = new Map<string, JoinedSolve>();
  private readonly inHand = new Map<string, ShareInHand>();
  private lastRefused: string | undefined;

  constructor(
    private readonly connection: QueueConnection,
    private readonly signal: AbortSignal,
    private readonly log: (message: string) => void,
  ) {}

  get jobIds(): string[] {
    return [...this.inHand.keys()];
  }

  hear(notice: Notice): void {
    if (notice.type === "withdrawn") this.inHand.get(notice.jobId)?.withdrawal.abort();
    if (notice.type !== "news") return;
    for (const share of this.inHand.values()) if (share.solveKey === notice.solveKey) share.news = notice.standing;
  }

  /** Undefined for a share that another worker should have, or whose graph is missing for now. */
  async perform(jobId: string, job: ShareJob, onStart: () => void): Promise<ShareOutcome | undefined> {
    const share: ShareInHand = { solveKey: job.solve.key, withdrawal: new AbortController() };
    const stop = (): void => share.withdrawal.abort();
    this.inHand.set(jobId, share);
    this.signal.addEventListener("abort", stop);
    try {
      if (!(await this.connection.redis.exists(job.solve.key))) return NOTHING;
      const solve = await this.join(job.solve);
      if (!solve) return undefined;
      onStart();
      return await this.work(jobId, job, solve, share);
    } finally {
      this.signal.removeEventListener("abort", stop);
      this.inHand.delete(jobId);
    }
  }

  /** Lets go of the solves whose coordinators have ended, or died. */
  async tidy(): Promise<void> {
    if (this.connection.redis.status !== "ready") return;
    for (const [key, { idleHosts }] of this.solves) {
      if ((await this.connection.redis.exists(key)) || !this.solves.delete(key)) continue;
      for (const share of this.inHand.values()) if (share.solveKey === key) share.withdrawal.abort();
      await Promise.all(idleHosts.splice(0).map((host) => host.close()));
      this.log("left a solve");
    }
  }

  private async join(solve: SharedSolve): Promise<JoinedSolve | undefined> {
    if (solve.build !== BUILD) {
      if (this.lastRefused !== solve.key)
        this.log("left a solve to other workers, as it is by another version of eqcol");
      this.lastRefused = solve.key;
      return undefined;
    }
    const packed = this.solves.has(solve.key) ? null : await this.connection.redis.getBuffer(solve.graphKey);
    if (packed && !this.solves.has(solve.key)) {
      if (!solve.graphKey.endsWith(sha256(packed))) throw new Error("its graph in Redis is damaged");
      this.solves.set(solve.key, { setup: hostSetupOf(packed, solve), idleHosts: [] });
      this.log("joined a solve");
    }
    return this.solves.get(solve.key);
  }

  private async work(jobId: string, job: ShareJob, solve: JoinedSolve, share: ShareInHand): Promise<ShareOutcome> {
    const isPart = "part" in job;
    const host = (isPart && solve.idleHosts.pop()) || nodePlatform.createHost(solve.setup);
    const working = doShare(host, solve.setup, job, {
      takeNews() {
        const { news } = share;
        share.news = undefined;
        return news;
      },
      onProgress: (value) => announce(this.connection, { type: "progress", jobId, value }),
    });
    let outcome: ShareOutcome | void = undefined;
    try {
      outcome = await Promise.race([working, whenAborted(share.withdrawal.signal)]);
    } finally {
      // A host that has seen a colouring would no longer search that count.
      const isReusable = isPart && outcome && !outcome.coloring && this.solves.get(share.solveKey) === solve;
      if (isReusable) solve.idleHosts.push(host);
      else await host.close();
    }
    this.signal.throwIfAborted();
    return outcome || NOTHING;
  }
}
