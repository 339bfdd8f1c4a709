import type { Coloring } from "../../core/coloring.js";
import type { OverloadCertificate } from "../../core/certificates/rules.js";
import type { Problem, Quota } from "../../core/problem.js";
import { scoreOf } from "../../core/score.js";
import { type Blocks, conflictsBetween, domainsOf, formBlocks } from "./blocks.js";
import { compileCosts } from "./costs.js";
import { compileQuotas, weighMeasure } from "./quotas.js";
import type { RuleBook } from "./rule-book.js";

/** A rule book beside the problem that the stages see, and the way between the two. */
export interface CompiledRules extends Blocks {
  readonly book: RuleBook;
  readonly problem: Problem;
  /** Why no number of groups works, when forming the blocks shows it. The problem then leaves that out. */
  readonly contradiction?: OverloadCertificate<number>;
}

export function compileRules(book: RuleBook): CompiledRules {
  const blocks = formBlocks(book);
  const { blockOf, sizeOf } = blocks;
  const { graph, inside } = conflictsBetween(book, blocks);
  const domains = domainsOf(book, blocks);
  const quotas = compileQuotas(book, blocks);
  const problem: Problem = {
    graph,
    sizeOf,
    domains,
    quotas,
    costs: compileCosts(book, blocks, graph),
    evenness: book.evenness.map((measure) => weighMeasure(measure, blocks)),
    isEquitable: sizeOf.length === blockOf.length && asksOnlyForEquity(book, quotas[0]),
  };
  const homeless = [...domains].find(([, groups]) => groups.length === 0)?.[0];
  const because = (description: string, block: number): CompiledRules => ({
    ...blocks,
    book,
    problem,
    contradiction: { kind: "overload", description, vertices: [block] },
  });
  if (inside)
    return because("two who conflict are among those who must share a group with this one", blockOf[inside[0]]);
  if (homeless !== undefined) return because("no group is allowed for this one", homeless);
  return { ...blocks, book, problem };
}

function asksOnlyForEquity({ hardRules, softConflicts, groupNames, graph }: RuleBook, sizes: Quota): boolean {
  // With the count free, a greatest size only sets the fewest groups that the goal admits.
  const isAboutEquity = hardRules.every(({ kind }) => kind === "tolerance" || (kind === "max-size" && !groupNames));
  const canBeFilled = (groupNames?.length ?? 1) <= graph.vertices.length;
  return isAboutEquity && canBeFilled && !softConflicts && sizes.min === 1 && sizes.span === 1 && !sizes.spanGroups;
}

export function onVertices({ blockOf }: Blocks, { colorCount, colorOf }: Coloring): Coloring {
  return { colorCount, colorOf: blockOf.map((block) => colorOf[block]) };
}

/** The scored assignment of the blocks, from one of the vertices that splits none. */
export function onBlocks({ leaders, problem }: CompiledRules, { colorCount, colorOf }: Coloring): Coloring {
  const coloring = { colorCount, colorOf: leaders.map((v) => colorOf[v]) };
  return { ...coloring, score: scoreOf(problem, coloring) };
}
