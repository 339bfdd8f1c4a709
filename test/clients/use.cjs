// What every client does with the library. It needs a reader's parser, kernels, two workers and HiGHS.
exports.use = async ({ InputError, readGraph, solve, verify }, dimacs) => {
  const graph = await readGraph(new File([dimacs], "dense.col"));
  const result = await solve(graph, { stages: ["greedy", "weighted-tabu", "stable-set-lp"], workLimit: 7e5 });
  const graphml = '<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>';
  const small = await Promise.all([graphml, "graph { a -- b }"].map((text) => readGraph(new Blob([text]))));
  return JSON.stringify({
    valid: verify(graph, result).valid,
    warnings: result.warnings,
    idleStages: result.stages.filter(({ improvements }) => improvements === 0).map(({ name }) => name),
    edges: small.map(({ edgeCount }) => edgeCount),
    refuses: await readGraph(new Uint8Array()).catch((error) => error instanceof InputError),
  });
};
