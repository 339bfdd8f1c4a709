import type { Work } from "./stage.js";

/** Runs a job while `isWanted`, which hears the work done so far. A job that is dropped gives undefined. */
export function* supervise<Result>(job: Work<Result>, isWanted: (spent: number) => boolean): Work<Result | undefined> {
  try {
    for (let spent = 0; isWanted(spent);) {
      const step = job.next();
      if (step.done) return step.value;
      spent += step.value;
      yield step.value;
    }
    return undefined;
  } finally {
    job.return(undefined as Result);
  }
}

/** Runs a job to its end, and gives its result with the work that it took. */
export function* withWork<Result>(job: Work<Result>): Work<[Result, number]> {
  let work = 0;
  const result = yield* supervise(job, (spent) => {
    work = spent;
    return true;
  });
  return [result as Result, work];
}
