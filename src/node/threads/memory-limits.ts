import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { megabytes } from "../../base/wording.js";
import { nearUlimit } from "./ulimits.js";

/** The part of the heap's limit that only new objects may use. */
const YOUNG_HEAP_BYTES = 48 * 2 ** 20;
/** V8 gives up somewhat below its limit, once collecting garbage is all that it does. */
const USABLE_HEAP = 0.8;
const USABLE_MEMORY = 0.95;

function nearLimit(): string | undefined {
  const heap = getHeapStatistics();
  const oldHeap = heap.heap_size_limit - YOUNG_HEAP_BYTES;
  if (oldHeap > 0 && heap.used_heap_size > USABLE_HEAP * oldHeap) {
    return `Node's heap of ${megabytes(oldHeap)}; raise that with NODE_OPTIONS=--max-old-space-size=MEGABYTES`;
  }
  const container = process.constrainedMemory() || Infinity;
  if (process.memoryUsage.rss() > USABLE_MEMORY * container) return `the container's ${megabytes(container)}`;
  return nearUlimit();
}

/** The limit, in words, at which Node or the system is about to end this process, if there is one. */
export function exhaustedLimit(): string | undefined {
  if (!nearLimit()) return undefined;
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  return nearLimit();
}
