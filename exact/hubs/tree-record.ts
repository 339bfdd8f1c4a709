import type { Evidence } from "../../core/evidence.js";
import type { ClashWatcher } from "../seating/clash-search.js";
import type { Seating } from "../seating/seating.js";
import { StepRecord } from "../step-record.js";

/** Writes down the search that fills the classes of some hubs. */
export class TreeRecord implements ClashWatcher {
  private readonly steps: StepRecord;
  private readonly positions: Map<number, number>;

  constructor(
    private readonly hubs: readonly number[],
    certify: boolean,
  ) {
    this.steps = new StepRecord(certify);
    this.positions = new Map(hubs.map((hub, position) => [hub, position]));
  }

  onBranch(v: number, color: number): void {
    if (!this.positions.has(v)) this.positions.set(v, this.positions.size);
    this.steps.add(1 + this.positions.get(v)!, color);
  }

  onDeadEnd(seating: Seating): void {
    if (!this.steps.isKept) return;
    this.steps.add(0);
    this.steps.addList([...Array(seating.classCount).keys()].filter((color) => seating.isCrowded(color)));
  }

  evidence(): Evidence {
    const [steps, hubs] = [this.steps.finish(), this.hubs.length];
    if (steps === undefined) return { kind: "search", description: `every way to fill the classes of ${hubs} hubs` };
    return { kind: "hub-tree", vertices: [...this.positions.keys()], hubs, steps };
  }
}
