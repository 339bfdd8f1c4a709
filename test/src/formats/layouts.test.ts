import fc from "fast-check";
import { expect, it } from "vitest";
import { InputError } from "../../../src/base/errors.js";
import { resolveRules } from "../../../src/rules/resolve.js";
import { readContent, rulesOf } from "./reading.js";
import { workbookOf } from "./workbooks.js";

// Set these two for a longer search.
const SEED = Number(process.env.EQCOL_FUZZ_SEED ?? 1);
const RUNS = 4 * Number(process.env.EQCOL_FUZZ_RUNS ?? 80);

const PEOPLE = ["Ann Lee", "Bo Wu", "Zoë Day", "Ann Orr", "Cy O'Neil", "Di Lee", "Émile Roy"];
const PAIRS = {
  apart: [
    [0, 1],
    [0, 2],
    [3, 4],
    [5, 1],
    [6, 0],
  ],
  together: [
    [1, 2],
    [4, 6],
  ],
};
const RULES = Object.entries(PAIRS)
  .flatMap(([kind, pairs]) =>
    pairs.map((pair) =>
      pair
        .map((v) => PEOPLE[v])
        .sort()
        .join(kind === "apart" ? "~" : "+"),
    ),
  )
  .sort();

/** The last language is one that the vocabulary lacks. */
const LANGUAGES = [
  ["Pupil", "First name", "Surname", "Gender", "Keep apart from", "Must sit with", "Rule", "none"],
  ["Your name", "Forename", "Last name", "Sex", "Who should not be with you?", "Partner", "Type", "No one"],
  ["Schüler", "Vorname", "Nachname", "Geschlecht", "Nicht neben", "Zusammen mit", "Regel", "niemand"],
  ["Élève", "Prénom", "Nom", "Sexe", "À séparer de", "Mettre avec", "Règle", "-"],
  ["Jina", "Jina la kwanza", "Ukoo", "Jinsia", "Mbali na", "Pamoja na", "Kanuni", ""],
];

function tableOf(layout: string, [name, first, last, gender, apart, together, rule, nobody]: string[], mark: string) {
  const named = (kind: string, v: number) => PAIRS[kind].filter(([u]) => u === v).map(([, u]) => PEOPLE[u]);
  const lists = (v: number) => ["apart", "together"].map((kind) => named(kind, v).join(mark) || nobody);
  const pairs = (kind: string, word: string) => PAIRS[kind].map(([u, v]) => [PEOPLE[u], PEOPLE[v], word]);
  const numbered = (v: number) => [named("apart", v)[0] ?? "", named("apart", v)[1] ?? "", lists(v)[1]];
  return {
    roster: [[name, gender, apart, together], ...PEOPLE.map((person, v) => [person, "FM"[v % 2], ...lists(v)])],
    split: [[first, last, apart, together], ...PEOPLE.map((person, v) => [...person.split(" "), ...lists(v)])],
    numbered: [[name, `${apart} 1`, `${apart} 2`, together], ...PEOPLE.map((person, v) => [person, ...numbered(v)])],
    pairs: [[`${name} 1`, `${name} 2`, rule], ...pairs("apart", apart), ...pairs("together", together)],
  }[layout];
}

const writings = fc.record({
  layout: fc.constantFrom("roster", "split", "numbered", "pairs"),
  language: fc.constantFrom(...LANGUAGES),
  order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  mark: fc.constantFrom(", ", "; ", " and ", " / ", "\n"),
  letters: fc.constantFrom("trim", "toUpperCase", "toLowerCase"),
  title: fc.constantFrom([], [["Spring term"], []]),
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  saved: fc.constantFrom("utf8", "utf16le", "latin1", "xlsx"),
});

function write({ layout, language, order, mark, letters, title, delimiter, saved }) {
  const [header, ...data] = tableOf(layout, language, mark);
  const columns = order.filter((column) => column < header.length);
  const table = [header.map((cell) => cell[letters]()), ...data].map((cells) => columns.map((column) => cells[column]));
  if (saved === "xlsx") return workbookOf({ Sheet: [...title, ...table] });
  const quoted = (cell: string) => (/[,;\n]/.test(cell) ? `"${cell}"` : cell);
  const text = [...title, ...table].map((cells) => `${cells.map(quoted).join(delimiter)}\r\n`).join("");
  return Buffer.from(saved === "utf16le" ? `\ufeff${text}` : text, saved);
}

it("reads one problem however it is written, and asks when it does not know the language", async () => {
  const outcomes = { read: 0, refused: 0 };
  const property = fc.asyncProperty(fc.noBias(writings), async (writing) => {
    const reading = readContent("t.csv", write(writing));
    const isKnown = writing.language !== LANGUAGES.at(-1);
    outcomes[isKnown ? "read" : "refused"]++;
    if (!isKnown) return void (await expect(reading).rejects.toThrow(/pass --.* if /));
    const graph = await reading;
    expect([graph.vertices.toSorted(), rulesOf(graph)]).toEqual([PEOPLE.toSorted(), RULES]);
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(RUNS / 10);
});

const CELLS = [
  ...LANGUAGES.flat(),
  ...["Ann", "Bo", "Cy", "Ann; Bo", "ann", "", "", "", "1", "2", "-1", "0", "x", "1,5", '"', "#", "(", "__proto__"],
  ...[
    "Exam",
    "Student",
    "Choice 1",
    "Choice 2",
    "Guest 1",
    "Guest 2",
    "Fixed group",
    "Source",
    "Target",
    "ID",
    "Total",
  ],
];
const OPTIONS = [
  ...[{}, {}, {}, {}, { header: true }, { header: false }, { columns: ["2", "1"] }],
  ...["memberships", "enrolments", "edges", "matrix"].map((format) => ({ format })),
  ...[{ names: ["2"] }, { together: ["1"] }, { apart: ["3=x"] }, { allowed: ["2"] }, { ignore: ["1"] }].map(
    (roles) => ({ roles }),
  ),
];

it("gives a problem or an InputError for any table", async () => {
  const outcomes = { read: 0, refused: 0 };
  const tables = fc.array(fc.array(fc.constantFrom(...CELLS), { minLength: 1, maxLength: 4 }), {
    minLength: 1,
    maxLength: 6,
  });
  const property = fc.asyncProperty(
    fc.noBias(tables),
    fc.noBias(fc.constantFrom(...OPTIONS)),
    async (table, options) => {
      try {
        const graph = await readContent("t.csv", table.map((cells) => cells.join("\t")).join("\n"), options);
        expect(new Set(graph.vertices.filter(Boolean)).size).toBe(graph.adjacency.vertexCount);
        resolveRules(graph, [], {});
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        outcomes.refused++;
      }
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 2 * RUNS });
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(RUNS / 10);
});
