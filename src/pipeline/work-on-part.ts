import type { Finding } from "../../core/knowledge.js";
import { type Part, type PartAnswer, subpart } from "../../core/parts.js";
import type { Host, SliceRequest } from "./stage-host.js";

/** Each shedding comes after this fraction of the budget that is left. */
const SHEDDING_PACE = 1 / 12;
/** The fraction of the budget that is spent before the first shedding. */
const UNDISTURBED = 1 / 2;
const SHORTEST_SLICE = 500;

export interface PartJob extends Pick<SliceRequest, "parameters" | "certify"> {
  readonly part: Part;
  /** About the most work to do. */
  readonly budget: number;
}

/**
 * Works on a part away from any pipeline, on a host that need know nothing but the graph. Towards the end of the budget
 * it sheds ever faster, so that the large branches go back and the small ones are finished here. A colouring goes to
 * `onFinding`, and leaves its part unanswered; the host would not report it twice, so close it then.
 */
export async function workOnPart(
  host: Host,
  { part: given, budget, ...request }: PartJob,
  onFinding: (finding: Finding) => void,
): Promise<PartAnswer[]> {
  const { stage, colorCount } = given;
  const answers: PartAnswer[] = [];
  for (let part = given, work = 0; ;) {
    const split = { colorCount, part, headway: { work, progress: 0 } };
    const slice = Math.max(work === 0 ? budget * UNDISTURBED : (budget - work) * SHEDDING_PACE, SHORTEST_SLICE);
    const parts = { lanes: 1, wantsParts: true, split };
    const outcome = await host.runSlice({ ...request, stage, replica: 1, budget: slice, news: [], parts }, onFinding);
    if (outcome.state === "failed" || outcome.state === "skipped") throw new Error(`${stage} failed: ${outcome.note}`);
    for (const answer of outcome.parts!.answers) {
      answers.push(answer);
      if (answer.branches.length > 0) part = subpart(answer.part, answer.branches[0]);
    }
    if (!outcome.parts!.headway || outcome.work < slice) return answers;
    work += outcome.work;
  }
}
