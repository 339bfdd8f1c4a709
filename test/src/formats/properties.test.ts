import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../../src/base/errors.js";
import { FORMATS } from "../../../src/formats/read-options.js";
import { canonical, contentOf, readContent } from "./reading.js";
import { type Sketch, WRITERS } from "./writers.js";

// Set these two for a longer search.
const SEED = Number(process.env.EQCOL_FUZZ_SEED ?? 1);
const MUTATION_RUNS = Number(process.env.EQCOL_FUZZ_RUNS ?? 80);

/** Graphs with at least one edge. */
function sketches(mostVertices: number): fc.Arbitrary<Sketch> {
  return fc.integer({ min: 2, max: mostVertices }).chain((n) => {
    const pairs: Sketch["edges"] = [];
    for (let v = 0; v < n; v++) for (let u = 0; u < v; u++) pairs.push([u, v]);
    return fc.subarray(pairs, { minLength: 1, maxLength: Math.min(pairs.length, 400) }).map((edges) => ({ n, edges }));
  });
}

const INSERTIONS = [
  ..."\n\r\t \"'\\,;:#%<>&[]{}-0179~\0é",
  "-1",
  "1e9",
  "99999999999",
  "9".repeat(400),
  "\n\n",
  "/*",
  "null",
  "__proto__",
];

const mutations = fc.record({
  kind: fc.constantFrom("truncate", "delete", "repeat", "overwrite", "insert"),
  place: fc.noBias(fc.nat(9999)),
  length: fc.integer({ min: 1, max: 30 }),
  byte: fc.noBias(fc.nat(255)),
  text: fc.constantFrom(...INSERTIONS),
});

function mutate(
  bytes: Buffer,
  { kind, place, length, byte, text }: typeof mutations extends fc.Arbitrary<infer M> ? M : never,
) {
  const at = place % (bytes.length + 1);
  const tails = {
    truncate: [],
    delete: [bytes.subarray(at + length)],
    repeat: [bytes.subarray(at, at + length), bytes.subarray(at)],
    overwrite: [Buffer.of(byte), bytes.subarray(at + 1)],
    insert: [Buffer.from(text), bytes.subarray(at)],
  };
  return Buffer.concat([bytes.subarray(0, at), ...tails[kind]]);
}

it("has a writer for every format", () => {
  expect(WRITERS.map(({ format }) => format).sort()).toEqual([...FORMATS].sort());
});

describe.each(WRITERS)("$format", ({ format, file, nameOf, write, isSelfEvident }) => {
  it("reads back what was written, by name or by content, plain or gzipped", async () => {
    const property = fc.asyncProperty(
      fc.noBias(fc.oneof(sketches(8), sketches(70))),
      fc.boolean(),
      fc.boolean(),
      async (sketch, isNamed, isGzipped) => {
        const content = isGzipped ? gzipSync(write(sketch)) : write(sketch);
        const graph = await readContent(isNamed ? file : "unnamed", content, isSelfEvident ? {} : { format });
        const names = Array.from({ length: sketch.n }, (_, v) => nameOf(v));
        expect(contentOf(graph)).toEqual(
          canonical(
            names,
            sketch.edges.map((edge) => edge.map(nameOf)),
          ),
        );
        expect(graph.format).toBe(format);
        expect(graph.warnings).toEqual([]);
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: MUTATION_RUNS / 8 });
  });

  it("gives a graph or an InputError for a damaged file", async () => {
    const outcomes = { read: 0, refused: 0 };
    const damage = fc.array(mutations, { minLength: 1, maxLength: 3 });
    const packing = fc.constantFrom("plain", "plain", "plain", "plain", "plain", "utf-16", "gzip");
    const property = fc.asyncProperty(
      sketches(7),
      damage,
      packing,
      fc.boolean(),
      async (sketch, changes, packed, isForced) => {
        const text = write(sketch);
        const valid =
          packed === "gzip"
            ? gzipSync(text)
            : packed === "utf-16"
              ? Buffer.from(`\ufeff${text}`, "utf16le")
              : Buffer.from(text);
        const outcome = await readContent(file, changes.reduce(mutate, valid), isForced ? { format } : {}).catch(
          (error) => {
            if (!(error instanceof InputError)) throw error;
            return error;
          },
        );
        if (outcome instanceof InputError) {
          outcomes.refused++;
          expect(outcome.file).toContain(file);
          return;
        }
        outcomes.read++;
        const { vertices, adjacency } = outcome;
        expect(new Set(vertices).size).toBe(adjacency.vertexCount);
        expect(vertices.every((name) => typeof name === "string" && name !== "")).toBe(true);
        expect(adjacency.neighbors.every((v) => v >= 0 && v < vertices.length)).toBe(true);
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: MUTATION_RUNS });
    expect(outcomes.read).toBeGreaterThan(0);
    expect(outcomes.refused).toBeGreaterThan(0);
  });
});
