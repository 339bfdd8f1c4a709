import fc from "fast-check";
import { expect, test } from "vitest";
import { parseInPieces } from "../../../src/formats/input/json-pieces.js";
import { readData } from "../../../src/formats/read-graph.js";
import { finish } from "../../support/run-stage.js";

function outcomeOf(parse) {
  try {
    return JSON.stringify(parse());
  } catch (error) {
    return error.name;
  }
}

test("pieces of any length give what JSON.parse gives, or fail where it fails", () => {
  const key = fc.constantFrom("a", "b", "1", "__proto__", 'q"],', "\\");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(key, fc.nat(9)).map((leaf) => JSON.stringify(leaf)),
      fc.array(tie("value"), { maxLength: 4 }).map((items) => `[${items.join(" , ")}]`),
      fc
        .array(fc.tuple(key, tie("value")), { maxLength: 4 })
        .map((fields) => `{${fields.map(([name, item]) => `${JSON.stringify(name)}:${item}`)}} `),
    ),
  }));
  const damage = fc.option(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...'[]{},:"', "", "1")), { freq: 3 });
  const seen = { sound: 0, broken: 0 };
  const agree = (sound, edit, pieceLength) => {
    const at = edit && edit[0] % sound.length;
    const text = edit ? sound.slice(0, at) + edit[2] + sound.slice(at + edit[1]) : sound;
    const expected = outcomeOf(() => JSON.parse(text));
    seen[expected === "SyntaxError" ? "broken" : "sound"]++;
    expect(outcomeOf(() => finish(parseInPieces(text, JSON.parse, () => {}, pieceLength)))).toBe(expected);
  };
  fc.assert(fc.property(value, damage, fc.nat(8), agree), { seed: 1, numRuns: 4000 });
  expect(Math.min(seen.sound, seen.broken)).toBeGreaterThan(1000);
});

test("a large document is given up while it is parsed", async () => {
  const text = `{"edges": [${'["a", "b"],'.repeat(600_000)}["a", "c"]]}`;
  const stop = new AbortController();
  const { parse } = JSON;
  JSON.parse = (piece) => (
    piece.length > 1e5 && stop.abort(new Error("stopped")),
    lengths.push(piece.length),
    parse(piece)
  );
  const lengths = [];
  const reading = readData(new Blob([text]), { format: "json", signal: stop.signal });
  await expect(reading.finally(() => (JSON.parse = parse))).rejects.toThrow("stopped");
  expect(lengths.reduce((sum, length) => sum + length)).toBeLessThan(text.length / 2);
});
