// The linter's rule that imports point one way. docs/architecture.md says what each folder holds.
import { dirname, relative, resolve, sep } from "node:path";

const SEARCHES = ["heuristics", "bounds", "exact"];
/** Each may import those before it. */
const SRC = "base problem rules formats result verify output generate export report pipeline"
  .split(" ")
  .map((name) => `src/${name}`);
const FIRST_TO_SEARCH = SRC.indexOf("src/export");

const MAY_IMPORT = {
  core: [],
  heuristics: ["core"],
  bounds: ["core"],
  exact: ["core", "bounds"],
  ...Object.fromEntries(
    SRC.map((folder, i) => [folder, ["core", ...SRC.slice(0, i), ...(i >= FIRST_TO_SEARCH ? SEARCHES : [])]]),
  ),
  "src/web": ["core", ...SEARCHES, ...SRC],
  "src/node": ["core", ...SEARCHES, ...SRC],
  "src/index": [...SRC, "src/node"],
};

function folderOf(path) {
  const [top, next] = relative(process.cwd(), path).split(sep);
  return top === "src" ? `src/${next.replace(/\.[jt]s$/, "")}` : top;
}

function create(context) {
  const own = folderOf(context.filename);
  if (!MAY_IMPORT[own]) {
    return {
      Program: (node) => context.report({ node, message: `${own} has no place in scripts/lint-direction.mjs` }),
    };
  }
  const check = ({ source }) => {
    if (!source?.value?.startsWith(".")) return;
    const other = folderOf(resolve(dirname(context.filename), source.value));
    if (other === own || other === "generated" || MAY_IMPORT[own].includes(other)) return;
    context.report({ node: source, message: `${own} may not import ${other}: see docs/architecture.md` });
  };
  const kinds = [
    "ImportDeclaration",
    "ImportExpression",
    "ExportNamedDeclaration",
    "ExportAllDeclaration",
    "TSImportType",
  ];
  return Object.fromEntries(kinds.map((kind) => [kind, check]));
}

export default { meta: { name: "eqcol" }, rules: { direction: { create } } };
