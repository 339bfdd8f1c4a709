const { readFileSync } = require("node:fs");
const { use } = require("./use.cjs");

use(require("eqcol"), readFileSync("dense.col")).then(console.log);
