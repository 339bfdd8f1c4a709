import { Knowledge } from "../../core/knowledge.js";
import { Random } from "../../core/random.js";
import { withDefaults } from "../../core/stage.js";
import { PartBook } from "../../src/pipeline/part-book.js";
import { subpart } from "../../core/parts.js";
import { finish } from "./run-stage.js";

/**
 * Decides a count with a stage's tree search, which sheds after every step, and passes the answers through JSON.
 * `mishaps` is the chance that a search is dropped at some step, and that an answer comes again later.
 */
export function decideInParts(stage, graph, colorCount, { parameters, certify = false, lp, mishaps = 0 } = {}) {
  const random = new Random(`parts/${colorCount}`);
  const known = new Knowledge(graph.vertexCount, { from: colorCount, to: colorCount });
  const statistics = {};
  const context = { graph, known, certify, lp, random, statistics, parameters: withDefaults(stage, parameters) };
  const tree = finish(stage.createSearch(context));
  const book = new PartBook({ stage: stage.name, colorCount, path: [] });
  const answers = [];
  const answer = (part, reduction) => {
    answers.push(JSON.parse(JSON.stringify({ part, work: 1, ...reduction })));
    book.accept(answers.at(-1), "lane");
    if (random.fraction() < mishaps && book.accept(answers[random.below(answers.length)], "lane")) {
      throw new Error("a repeated answer was accepted");
    }
  };
  while (!book.isFinished) {
    let part = book.take("lane");
    const steps = tree.search(colorCount, part.path);
    const lastStep = random.fraction() < mishaps ? random.below(6) : Infinity;
    for (let count = 0; count < lastStep; count++) {
      const { done, value } = steps.next();
      if (done && !value.refuted) return { ...value, answers, statistics };
      const reduction = done ? { branches: [], piece: value.piece } : tree.shed();
      if (reduction) answer(part, reduction);
      if (done) break;
      if (reduction) part = subpart(part, reduction.branches[0]);
    }
    steps.return();
    book.release("lane");
  }
  return { ...book.refutation, answers, statistics };
}
