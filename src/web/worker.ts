// The entry point of each web worker. The build embeds it as text.
import { type Port, serveSlices } from "../pipeline/serve-slices.js";

declare const self: Port;

serveSlices(self);
