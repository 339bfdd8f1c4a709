import type { Coloring } from "../../../core/coloring.js";
import { keyOfPart, type PartAnswer, subpart } from "../../../core/parts.js";
import type { Refutation } from "../../pipeline/ledger.js";
import type { Pipeline } from "../../pipeline/pipeline.js";
import type { QueueConnection } from "./connection.js";
import { fromPlain, type SharedSolve, toPlain } from "./jobs.js";
import { LIFETIME_SECONDS, sha256 } from "./protocol.js";

interface SavedAnswer {
  readonly answer: PartAnswer;
  /** Coordinators that are asked one question at once write to one journal. */
  readonly writer: string;
}

type Entry = SavedAnswer | { readonly refutation: Refutation };

/** What a solve has achieved so far, kept in Redis for the next coordinator that is asked the very same question. */
export class Journal {
  private readonly entriesKey: string;
  private readonly bestKey: string;
  private readonly writer: string;
  private readonly unsaved: Entry[] = [];
  private savedRefutations = 0;
  private savedBest: Coloring | undefined;

  constructor(
    private readonly connection: QueueConnection,
    private readonly pipeline: Pipeline,
    { key, build, graphKey, options: { colors, maxSize } }: SharedSolve,
  ) {
    const certify = Boolean(pipeline.setup.options.certify);
    const question = sha256(JSON.stringify({ build, graphKey, colors, maxSize, certify }));
    this.writer = key;
    this.entriesKey = `eqcol:proof:${question}`;
    this.bestKey = `eqcol:best:${question}`;
  }

  /** Takes in what was saved, and tells how many finished parts that was. */
  restore(texts: readonly string[], best: string | null): number {
    const { ledger } = this.pipeline.setup;
    const entries = texts.map((text): Entry => JSON.parse(text));
    if (best) ledger.record("hint", { type: "coloring", coloring: fromPlain(JSON.parse(best), ledger.rules?.problem) });
    for (const entry of entries) {
      if ("refutation" in entry) ledger.record(entry.refutation.stage, { ...entry.refutation, type: "refutation" });
    }
    return this.restoreAnswers(entries.filter((entry) => "answer" in entry));
  }

  /** From now on, whatever is new is for `save`. */
  follow(): void {
    this.savedRefutations = this.pipeline.setup.ledger.refutations.length;
    this.pipeline.parts.onAnswer = (answer) => this.unsaved.push({ answer, writer: this.writer });
  }

  read(): Promise<[string[], string | null]> {
    const { redis } = this.connection;
    return Promise.all([redis.lrange(this.entriesKey, 0, -1), redis.get(this.bestKey)]);
  }

  save(): void {
    const { redis, onError } = this.connection;
    const { refutations, known } = this.pipeline.setup.ledger;
    const refuted = refutations.slice(this.savedRefutations).map((refutation) => ({ refutation }));
    const texts = [...this.unsaved.splice(0), ...refuted].map((entry) => JSON.stringify(entry));
    const batch = redis.pipeline();
    for (const text of texts) batch.rpush(this.entriesKey, text);
    if (texts.length > 0) batch.expire(this.entriesKey, LIFETIME_SECONDS);
    if (known.best !== this.savedBest)
      batch.set(this.bestKey, JSON.stringify(toPlain(known.best!)), "EX", LIFETIME_SECONDS);
    this.savedRefutations = refutations.length;
    this.savedBest = known.best;
    batch.exec().then((replies) => replies?.forEach(([error]) => error && onError(error)), onError);
  }

  discard(): void {
    this.connection.redis.del(this.entriesKey, this.bestKey).catch(this.connection.onError);
  }

  /** The piece of a first branch builds on that of the answer which opened it, so it is dropped along with that. */
  private restoreAnswers(saved: readonly SavedAnswer[]): number {
    const orphans = new Set<string>();
    let acceptedCount = 0;
    for (const { answer, writer } of saved) {
      const { part, branches } = answer;
      if (!orphans.has(`${writer} ${keyOfPart(part)}`) && this.pipeline.parts.accept([answer]) > 0) acceptedCount++;
      else if (branches.length > 0) orphans.add(`${writer} ${keyOfPart(subpart(part, branches[0]))}`);
    }
    return acceptedCount;
  }
}
