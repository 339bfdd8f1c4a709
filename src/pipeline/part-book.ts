import type { Piece } from "../../core/certificates/pieces.js";
import {
  type Headway,
  keyOfPart,
  MOST_PIECE_LENGTH,
  type Part,
  type PartAnswer,
  type Refutation,
  subpart,
} from "../../core/parts.js";

interface OpenPart {
  readonly part: Part;
  /** Its estimated fraction of the whole tree. */
  readonly share: number;
  holder?: string;
  headway?: Headway;
}

/**
 * The parts of one proof. A part leaves the open ones only by an answer, which puts its branches in its place, so the
 * root holds once none is left. The accepted answers are the whole state: taking them in again restores it.
 */
export class PartBook {
  private readonly open = new Map<string, OpenPart>();
  private readonly held = new Map<string, OpenPart>();
  /** Kept for their pieces, until those are too long for a certificate. */
  private readonly answers = new Map<string, PartAnswer>();
  private answeredWork = 0;
  private pieceLength = 0;

  constructor(
    readonly root: Part,
    holder?: string,
  ) {
    this.open.set(keyOfPart(root), { part: root, share: 1 });
    if (holder !== undefined) this.take(holder);
  }

  get isFinished(): boolean {
    return this.open.size === 0;
  }

  /** How many open parts nobody holds. */
  get spareCount(): number {
    return this.open.size - this.held.size;
  }

  get headway(): Headway {
    let work = this.answeredWork;
    let remaining = 0;
    for (const { share, headway } of this.open.values()) {
      work += headway?.work ?? 0;
      remaining += share * (1 - (headway?.progress ?? 0));
    }
    return { work, progress: Math.max(1 - remaining, 0) };
  }

  /** Only once it is finished. */
  get refutation(): Refutation {
    if (!this.hasAllPieces) return { refuted: true };
    const pieces: Piece[] = [];
    for (const waiting = [this.root]; waiting.length > 0;) {
      const { part, piece, branches } = this.answers.get(keyOfPart(waiting.pop()!))!;
      pieces.push(piece!);
      for (const branch of branches.toReversed()) waiting.push(subpart(part, branch));
    }
    return { refuted: true, piece: pieces.join("") };
  }

  isHeldBy(holder: string): boolean {
    return this.held.has(holder);
  }

  /** The part that the holder has already, or else the largest spare one. */
  take(holder: string): Part | undefined {
    if (this.held.has(holder)) return this.held.get(holder)!.part;
    let largest: OpenPart | undefined;
    for (const entry of this.open.values()) {
      if (entry.holder === undefined && entry.share > (largest?.share ?? -1)) largest = entry;
    }
    if (largest) this.lend(largest, holder);
    return largest?.part;
  }

  /** The holder's part is offered again. */
  release(holder: string): void {
    const entry = this.held.get(holder);
    if (entry) entry.holder = entry.headway = undefined;
    this.held.delete(holder);
  }

  noteHeadway(holder: string, headway: Headway | undefined): void {
    const entry = this.held.get(holder);
    if (entry) entry.headway = headway;
  }

  /** Tells whether the answer was for an open part. If its sender held that part, it now holds the first branch. */
  accept(answer: PartAnswer, sender?: string): boolean {
    const key = keyOfPart(answer.part);
    const entry = this.open.get(key);
    if (!entry || answer.branches.some(({ steps }) => steps.length === 0)) return false;
    const { holder } = entry;
    if (holder !== undefined) this.release(holder);
    this.open.delete(key);
    this.pieceLength += answer.piece?.length ?? Infinity;
    if (this.hasAllPieces) this.answers.set(key, answer);
    else this.answers.clear();
    this.answeredWork += answer.work;
    answer.branches.forEach((branch, position) => {
      const part = subpart(entry.part, branch);
      const opened = { part, share: entry.share * branch.share };
      this.open.set(keyOfPart(part), opened);
      if (position === 0 && holder !== undefined && holder === sender) this.lend(opened, holder);
    });
    return true;
  }

  private get hasAllPieces(): boolean {
    return this.pieceLength <= MOST_PIECE_LENGTH;
  }

  private lend(entry: OpenPart, holder: string): void {
    entry.holder = holder;
    this.held.set(holder, entry);
  }
}
