import { Argument, type Command } from "commander";
import type { GeneratedGraph } from "../../generate/family.js";
import type * as Generators from "../../generate/index.js";
import { checkWritable } from "../files/write-file.js";
import { integerFrom, parseNumber } from "./arguments.js";
import { emit } from "./streams.js";

const EXAMPLES = `
Examples:
  eqcol generate queen 8 -o queen8_8.col
  eqcol generate random 70 0.5 --seed 3 | eqcol solve -
  eqcol generate planted 1000000 4 0.000005 -o sparse.col
  eqcol generate multipartite 3 3 | eqcol solve - --colors 3`;

interface Family {
  readonly name: string;
  readonly description: string;
  readonly arguments: readonly Argument[];
  readonly isSeeded?: boolean;
  build(generators: typeof Generators, values: number[], seed: number): GeneratedGraph;
}

const parseCount = integerFrom(1);
const count = (name: string, description: string): Argument => new Argument(name, description).argParser(parseCount);
const vertices = count("<vertices>", "the number of vertices");
const probability = new Argument("<probability>", "the chance of each edge, from 0 to 1").argParser(parseNumber);

const FAMILIES: readonly Family[] = [
  {
    name: "random",
    description: "G(n, p): each pair is an edge with the same probability",
    arguments: [vertices, probability],
    isSeeded: true,
    build: ({ randomGraph }, [n, p], seed) => randomGraph(n, p, seed),
  },
  {
    name: "geometric",
    description: "random points in the unit square, adjacent within a radius",
    arguments: [vertices, new Argument("<radius>", "the longest edge").argParser(parseNumber)],
    isSeeded: true,
    build: ({ geometricGraph }, [n, radius], seed) => geometricGraph(n, radius, seed),
  },
  {
    name: "planted",
    description: "random edges between the classes of a hidden equitable colouring",
    arguments: [vertices, count("<colors>", "the number of hidden classes"), probability],
    isSeeded: true,
    build: ({ plantedGraph }, [n, colors, p], seed) => plantedGraph(n, colors, p, seed),
  },
  {
    name: "queen",
    description: "the squares of a chessboard, adjacent a queen's move apart",
    arguments: [count("<rows>", "the board's height"), count("[columns]", "its width, if that differs")],
    build: ({ queenGraph }, [rows, columns = rows]) => queenGraph(rows, columns),
  },
  {
    name: "mycielski",
    description: "no triangle, yet order + 1 colours are needed",
    arguments: [count("<order>", "as in the DIMACS names: 3 gives myciel3, on 11 vertices")],
    build: ({ mycielskiGraph }, [order]) => mycielskiGraph(order),
  },
  {
    name: "kneser",
    description: "the subsets of one size, adjacent when disjoint",
    arguments: [count("<items>", "the number of items"), count("<size>", "the size of a subset")],
    build: ({ kneserGraph }, [items, size]) => kneserGraph(items, size),
  },
  {
    name: "star",
    description: "one centre joined to every leaf",
    arguments: [count("<leaves>", "the number of leaves")],
    build: ({ multipartiteGraph }, [leaves]) => multipartiteGraph([1, leaves]),
  },
  {
    name: "multipartite",
    description: "every edge between different parts",
    arguments: [
      new Argument("<sizes...>", "the size of each part").argParser((text, earlier: number[] = []) => [
        ...earlier,
        parseCount(text),
      ]),
    ],
    build: ({ multipartiteGraph }, sizes) => multipartiteGraph(sizes),
  },
];

export function addGenerateCommand(program: Command): void {
  const generate = program
    .command("generate")
    .description("write a random or classic graph in DIMACS format")
    .addHelpText("after", EXAMPLES);
  for (const family of FAMILIES) {
    const command = generate.command(family.name).description(family.description);
    for (const argument of family.arguments) command.addArgument(argument);
    if (family.isSeeded) command.option("--seed <number>", "The seed of every random choice.", integerFrom(0), 1);
    command.option("-o, --output <file>", "Write the graph here instead of to standard output.").action(async () => {
      const { seed, output } = command.opts<{ seed: number; output?: string }>();
      const values: number[] = command.processedArgs.flat().filter((value) => value !== undefined);
      if (output !== undefined) await checkWritable(output);
      const generators = await import("../../generate/index.js");
      const graph = family.build(generators, values, seed);
      const recipe = ["eqcol generate", family.name, ...values, ...(family.isSeeded ? ["--seed", seed] : [])];
      await emit(generators.dimacsText(graph, recipe.join(" ")), output);
    });
  }
}
