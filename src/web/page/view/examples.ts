import pupils from "example:pupils.csv";
import wedding from "example:wedding.json";
import exams from "example:exams.stu";
import { namedGroup } from "../model/settings.js";
import { BLANK_WORK, type Work } from "../model/work.js";

export const EXAMPLES: Record<string, Work> = {
  "A class": {
    ...BLANK_WORK,
    input: { name: "pupils.csv", text: pupils },
    settings: {
      grouping: "named",
      groups: ["Oak", "Elm", "Ash"].map(namedGroup),
      spread: ["Gender", "Support"],
      evenMeans: ["Reading"],
    },
  },
  "A wedding": { ...BLANK_WORK, input: { name: "wedding.json", text: wedding } },
  "Exam sittings": { ...BLANK_WORK, input: { name: "exams.stu", text: exams } },
};
