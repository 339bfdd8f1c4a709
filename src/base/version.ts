import { createRequire } from "node:module";

const { name, version } = createRequire(import.meta.url)("eqcol/package.json") as { name: string; version: string };

export const SOLVER = { name, version };
