import { describe, expect, test } from "vitest";
import { subpart } from "../../../core/parts.js";
import { Ledger } from "../../../src/pipeline/ledger.js";
import { PartBook } from "../../../src/pipeline/part-book.js";
import { Pipeline } from "../../../src/pipeline/pipeline.js";
import { planStages } from "../../../src/pipeline/plan.js";
import { loadStage } from "../../../src/pipeline/registry.js";
import { resolveOptions } from "../../../src/pipeline/resolve-options.js";
import { StageHost } from "../../../src/pipeline/stage-host.js";
import { workOnPart } from "../../../src/pipeline/work-on-part.js";
import { randomGraph } from "../../support/graphs.js";
import { named, solveInline } from "../../support/solve-inline.js";

describe("the book of parts", () => {
  const root = { stage: "test", colorCount: 3, path: [] };
  const answerTo = (part, piece, ...steps) => ({
    part,
    piece: `${piece} `,
    work: 1,
    branches: steps.map((step) => ({ steps: [step], share: 1 / steps.length })),
  });
  const below = (...path) => ({ ...root, path });

  test("is finished by an answer for every part, and by nothing else", () => {
    const book = new PartBook(root);
    book.accept(answerTo(root, 0, 1, 2));
    expect([book.take("a"), book.take("b"), book.take("c")]).toEqual([below(1), below(2), undefined]);
    book.accept(answerTo(below(2), 2), "b");
    book.release("a");
    const strays = [root, below(2), below(3), below(1, 1), { ...below(1), colorCount: 4 }, { ...below(1), stage: "x" }];
    expect(strays.filter((part) => book.accept(answerTo(part)))).toEqual([]);
    expect(book.accept({ ...answerTo(below(1)), branches: [{ steps: [], share: 1 }] })).toBe(false);
    expect([book.isFinished, book.headway.progress, book.take("c")]).toEqual([false, 0.5, below(1)]);

    // The lane that was thought lost answers after all.
    book.accept(answerTo(below(1), 1, 5, 6), "a");
    expect(book.accept(answerTo(below(1), 99), "c")).toBe(false);
    for (const step of [6, 5]) book.accept(answerTo(subpart(below(1), { steps: [step] }), 10 + step));
    expect([book.isFinished, book.refutation.piece]).toEqual([true, "0 1 15 16 2 "]);
  });
});

describe("a proof that takes a while", () => {
  const graph = randomGraph(70, 0.5, 4);
  const question = { colors: 11, stages: ["eqdsatur"], parameters: { "eqdsatur.listing-budget": 60 } };
  const alone = solveInline(graph, question);
  const nodesOf = ({ stages }) => stages[0].statistics.nodes;

  async function pipelineFor(given = {}) {
    const options = resolveOptions({ ...question, workLimit: 3e6, ...given });
    const ledger = new Ledger(named(graph), options, () => 0);
    const createHost = (setup) => new StageHost(setup, loadStage);
    return new Pipeline({ ledger, options, plan: await planStages(options), warn: () => {}, createHost });
  }

  /** Each job runs on a fresh host. It hangs for good once `deliver` returns true. Gives the accepted answers. */
  async function runWithOutsideLane(pipeline, deliver) {
    const { parts } = pipeline;
    const saved = [];
    let isBusy = false;
    const poll = async () => {
      const part = isBusy ? undefined : parts.take("outside");
      if (!part) return;
      isBusy = true;
      const host = new StageHost({ graph, goal: { from: 1, to: 70 }, seed: 1 }, loadStage);
      const answers = await workOnPart(host, { part, parameters: {}, budget: 40_000 }, () => {});
      isBusy = deliver(JSON.parse(JSON.stringify(answers)));
      await poll();
    };
    parts.extraLanes = 1;
    parts.onAnswer = (answer) => {
      saved.push(answer);
      queueMicrotask(poll);
    };
    return { reason: await pipeline.run(), saved };
  }

  test("is shared by the threads, even when one of them dies", async () => {
    let deaths = 0;
    const createHost = (setup) => {
      const host = new StageHost(setup, loadStage);
      const runSlice = async (request, onFinding) => {
        const outcome = await host.runSlice(request, onFinding);
        if (request.replica === 2 && outcome.parts.answers.length > 0 && deaths++ === 0) throw new Error("gone");
        return outcome;
      };
      return { runSlice, close: () => host.close() };
    };
    const result = await solveInline(graph, { ...question, threads: 3 }, { createHost });
    expect(result).toMatchObject({ status: "infeasible", warnings: [expect.stringContaining("a thread died")] });
    expect(result.stages[0].statistics.parts).toBeGreaterThan(2);
    expect(nodesOf(result)).toBeGreaterThan(0.8 * nodesOf(await alone));
    expect((await alone).stages[0].statistics.parts).toBeUndefined();
  });

  test("is left to an outside lane, also the part that the first thread was in", async () => {
    const pipeline = await pipelineFor();
    const { reason } = await runWithOutsideLane(pipeline, (answers) => !pipeline.parts.accept(answers, "outside"));
    expect(reason).toBe("solved");
    expect(pipeline.scheduler.tasks[0].work).toBeLessThan(0.65 * (await alone).stages[0].work);
  });

  test("is not ended while an outside lane keeps a part, and a later run carries on from the answers", async () => {
    const first = await pipelineFor();
    let jobs = 0;
    const isStuck = () => jobs > 1 && first.scheduler.tasks[0].state === "waiting";
    const watch = setInterval(() => isStuck() && first.stop("interrupted"), 5);
    const { reason, saved } = await runWithOutsideLane(first, (answers) => {
      if (++jobs === 1) first.parts.accept(answers, "outside");
      return jobs > 1;
    });
    clearInterval(watch);
    expect([reason, first.setup.ledger.known.isSettled]).toEqual(["interrupted", false]);

    const second = await pipelineFor();
    second.parts.accept(JSON.parse(JSON.stringify(saved)));
    expect(await second.run()).toBe("solved");
    expect(second.scheduler.totalWork).toBeLessThan(0.8 * (await alone).stages[0].work);
  });

  test("is ended by an outside lane whose answers are lost or come twice", async () => {
    const pipeline = await pipelineFor();
    let jobs = 0;
    const { reason } = await runWithOutsideLane(pipeline, (answers) => {
      if (jobs++ % 3 === 0) pipeline.parts.release("outside");
      else pipeline.parts.accept([...answers, ...answers], "outside");
    });
    expect([reason, pipeline.setup.ledger.known.answer]).toEqual(["solved", undefined]);
    expect(jobs).toBeGreaterThan(2);
  });
});
