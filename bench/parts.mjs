#!/usr/bin/env node
// Estimates how much faster many cores would refute one colour count. It does the refutation twice on this thread:
// whole, and in the jobs that queue workers would get. Then it deals the jobs, by their counted work, to imagined cores.
import { parseArgs } from "node:util";
import { readGraph } from "../dist/src/index.js";
import { PartBook } from "../dist/src/pipeline/part-book.js";
import { loadStage } from "../dist/src/pipeline/registry.js";
import { StageHost } from "../dist/src/pipeline/stage-host.js";
import { workOnPart } from "../dist/src/pipeline/work-on-part.js";

const USAGE = "usage: node bench/parts.mjs FILE COLORS [--stage NAME] [--job MS] [--latency MS]";
const CORES = [2, 16, 256, 4096];
const WORK_PER_MS = 1000;
const SLICE = 30 * WORK_PER_MS;

function fail(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const options = {
    stage: { type: "string", default: "eqdsatur" },
    job: { type: "string", default: "100" },
    latency: { type: "string", default: "2" },
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [colorCount, budget, latency] = [positionals[1], values.job, values.latency].map(Number);
    if (!(Number.isInteger(colorCount) && colorCount > 0)) throw new Error("give a file and a number of colours");
    if (!(budget > 0 && latency >= 0)) throw new Error("--job and --latency take milliseconds");
    const [file] = positionals;
    return { file, colorCount, stage: values.stage, budget: budget * WORK_PER_MS, latency: latency * WORK_PER_MS };
  } catch (error) {
    return fail(`${error.message}\n${USAGE}`);
  }
}

const { file, colorCount, stage, budget, latency } = readArguments();
const { adjacency: graph } = await readGraph(file).catch((error) => fail(error.message));
const newHost = () =>
  new StageHost({ graph, goal: { from: colorCount, to: colorCount }, seed: 1, lpSolver: "highs" }, loadStage);

function refuseColoring({ type, coloring }) {
  if (type === "coloring" && coloring.colorCount === colorCount) fail(`${colorCount} colours are enough`);
}

/** Runs the stage's first copy to the end of its proof, or until it has shed. */
async function lead(wantsParts) {
  const host = newHost();
  const request = { stage, replica: 0, parameters: {}, budget: SLICE, news: [], parts: { lanes: 1, wantsParts } };
  for (let work = 0; ;) {
    const outcome = await host.runSlice(request, refuseColoring);
    if (!["running", "finished"].includes(outcome.state)) fail(`${stage} gave up: ${outcome.note ?? "too many sets"}`);
    work += outcome.work;
    if (outcome.work < SLICE || outcome.parts.answers.length > 0) return { work, answers: outcome.parts.answers };
  }
}

/** The first job, with the jobs for the parts that it leaves, and so on. */
async function measureJobs() {
  const jobs = [await lead(true)];
  if (jobs[0].answers.length === 0) fail("the proof is too short to be split");
  const book = new PartBook({ stage, colorCount, path: [] });
  const host = newHost();
  for (const job of jobs) {
    if (job.part) {
      job.answers = await workOnPart(host, { part: job.part, parameters: {}, budget }, refuseColoring);
      job.work = job.answers.reduce((sum, { work }) => sum + work, 0);
    }
    for (const answer of job.answers) book.accept(answer);
    job.followers = [];
    for (let part; (part = book.take(`job ${jobs.length}`)); jobs.push(job.followers.at(-1)))
      job.followers.push({ part });
  }
  return jobs;
}

/** When the last job ends, if a free core takes the job that has waited longest. */
function makespan(first, cores) {
  const waiting = [first];
  const running = [];
  let now = 0;
  while (waiting.length + running.length > 0) {
    for (const job of waiting.splice(0, cores - running.length)) running.push({ job, end: now + latency + job.work });
    const { job, end } = running.sort((a, b) => b.end - a.end).pop();
    now = end;
    waiting.push(...job.followers);
  }
  return now;
}

const whole = (await lead(false)).work;
const jobs = await measureJobs();
const seconds = (work) => (work / (1000 * WORK_PER_MS)).toFixed(2);
const total = jobs.reduce((sum, { work }) => sum + work, 0);
console.log(`Counted work: ${seconds(whole)} s whole, ${seconds(total)} s in ${jobs.length} jobs.`);
console.log(`The longest chain of jobs takes ${seconds(makespan(jobs[0], Infinity))} s.\n`);
console.log(`| Cores | ${CORES.join(" | ")} |\n| --- |${" --- |".repeat(CORES.length)}`);
console.log(
  `| Estimated speed-up | ${CORES.map((cores) => (whole / makespan(jobs[0], cores)).toFixed(1)).join(" | ")} |`,
);
