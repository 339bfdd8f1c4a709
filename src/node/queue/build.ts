import { SOLVER } from "../../base/version.js";
import { workerSource } from "../../../generated/node-worker.generated.js";
import { sha256 } from "./protocol.js";

/** Identifies the code of every stage, which can differ between two copies with one version number. */
export const BUILD = `${SOLVER.version}+${sha256(workerSource).slice(0, 16)}`;
