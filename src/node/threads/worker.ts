// The entry point of each worker thread. The build embeds it as text.
import { parentPort } from "node:worker_threads";
import { serveSlices } from "../../pipeline/serve-slices.js";

serveSlices(parentPort!);
