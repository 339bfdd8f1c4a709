import * as eqcol from "eqcol";
import dimacs from "./dense.js";
import { use } from "./use.cjs";

use(eqcol, dimacs).then(console.log);
