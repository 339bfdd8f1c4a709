import { Command } from "commander";
import { expect, it } from "vitest";
import { addGraphOptions, readOptionsOf } from "../../../src/node/cli/graph-input.js";
import { InputError } from "../../../src/base/errors.js";
import { readContent, rows, rulesOf } from "./reading.js";

function optionsOf(flags: string) {
  const words = flags.match(/"[^"]*"|\S+/g)?.map((word) => word.replaceAll('"', "")) ?? [];
  return readOptionsOf(addGraphOptions(new Command()).exitOverride().parse(words, { from: "user" }).opts());
}

/** Each table, then for each piece of advice in turn the rules that it must give. */
const DOUBTS = [
  ["Name,Istuu vieressä / Ann,Bo / Bo, / Cy,", "Ann~Bo", "Ann+Bo", "?Ann~Bo", "?Ann+Bo", ""],
  [
    "Name,Age,Kin 1,Kin 2 / Ann,9,Bo,Cy / Bo,8 / Cy,9",
    "Ann~Bo Ann~Cy",
    "Ann+Bo Ann+Cy",
    "?Ann~Bo ?Ann~Cy",
    "?Ann+Bo ?Ann+Cy",
    "",
  ],
  ["Jina,Rafiki / Ann,Bo / Bo,Cy", "Ann~Bo Bo~Cy", "Ann+Bo Bo+Cy", "Ann~Bo Bo~Cy Jina~Rafiki"],
  ["Ann,Lee / Bo,Wu", "Bo~Wu", "Bo+Wu", "Ann~Lee Bo~Wu", ""],
  ["Guest 1,Guest 2,Rule / A,B,apart / A,C,Red!", "A~B A~C", "A+C A~B", "?A~C A~B", "?A+C A~B", "A~B", "A~B A~C"],
  ["Kozi,Namba / X,1 / X,2 / Y,1 / Z,2", "1~2", "X~Y X~Z", "1~X 1~Y 2~X 2~Z", ""],
  ["X,1 / X,2 / Y,1 / Z,2", "1~2", "X~Y X~Z", "1~X 1~Y 2~X 2~Z"],
  ["A,IT / B,IT / C,HR / D,HR / E,IT / F,HR", "", "A+B+E C+D+F", "A~IT B~IT C~HR D~HR E~IT F~HR"],
  [
    "A 1,B 1,C 1,D 1 / A 2,B 2,D 1 / E 1,F 1",
    "A 1~B 1 A 1~C 1 A 1~D 1 A 2~B 2 A 2~D 1 B 1~C 1 B 1~D 1 B 2~D 1 C 1~D 1 E 1~F 1",
    "A 1~B 1 A 2~B 2 E 1~F 1",
  ],
  ["Pupil 1,Pupil 2,Pupil 3 / A,B,C / D,A,", "A~B A~C A~D B~C", "A~B A~C A~D", "A+B A+C A+D"],
  ["Student,Art,Latin / A,x,x / B,,x / C,no,", "Art~Latin", "A~B", ""],
  [",A,B,C / A,,, / B,-5,, / C,5,0,", "?A+B A~C", "?A+C A~B", "A~B A~C"],
  ['{"a":["db","mail"],"b":["db"],"c":[]}', "a~b", "db~mail"],
  ["A: x, y / B: x / C:", "A~B", "x~y", "A~x A~y B~x"],
  ["Sit together / ,A,B,C / A,,x, / B,x,, / C,,,", "A~B", "A+B", "?A~B", "?A+B"],
  ["Exam,Student 1,Student 2,Student 3 / X,A,B,C / Y,B,, / Z,D,,", "X~Y", "A~B A~C B~C", "A~B A~C", "A+B A+C"],
  ["A,B,C / C,A", "A~B A~C", "A~B A~C B~C", "A~B A~C"],
  ["Name,Avoid,Not on day / A,B,Mon / B,,", "A~B"],
];

it.each(DOUBTS)("gives what it promises for %s", async (table, ...expected) => {
  const file = table.startsWith("{") ? "t.json" : table.includes(":") ? "t.txt" : "t.csv";
  const refusal = await readContent(file, rows(table)).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  const advice = [...refusal.message.matchAll(/(?:pass|;|; or) (--.*?) if /g)].map(([, flags]) => flags);
  const outcomes = [];
  for (const flags of advice) outcomes.push(rulesOf(await readContent(file, rows(table), optionsOf(flags))).join(" "));
  expect(outcomes).toEqual(expected);
});
