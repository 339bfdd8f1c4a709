import { BUILD } from "./build.js";
import { HEARTBEAT_MILLISECONDS, type Presence } from "./protocol.js";

const MOST_MISSED_BEATS = 4;

/** The workers that a coordinator hears from. */
export class Crew {
  private readonly heard = new Map<string, { presence: Presence; time: number }>();

  /** How many shares they can do at once. */
  get slots(): number {
    return [...this.heard.values()].reduce((sum, { presence }) => sum + presence.slots, 0);
  }

  /** Tells whether the worker can take this coordinator's shares. */
  hear(presence: Presence): boolean {
    if (presence.build !== BUILD) return false;
    this.heard.set(presence.worker, { presence, time: performance.now() });
    return true;
  }

  /** Forgets the workers that have fallen silent, and gives the jobs that they last held. */
  dropSilent(): string[] {
    const oldest = performance.now() - MOST_MISSED_BEATS * HEARTBEAT_MILLISECONDS;
    const silent = [...this.heard.values()].filter(({ time }) => time < oldest);
    for (const { presence } of silent) this.heard.delete(presence.worker);
    return silent.flatMap(({ presence }) => presence.jobIds);
  }
}
