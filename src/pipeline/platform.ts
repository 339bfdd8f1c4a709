import type { Host, HostSetup } from "./stage-host.js";

/** All that the solver needs of Node or of a browser. */
export interface Platform {
  /** How many threads can run at once. */
  readonly cores: number;
  /** Starts a worker. */
  readonly createHost: (setup: HostSetup) => Host;
}
