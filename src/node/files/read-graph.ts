import { OptionError } from "../../base/errors.js";
import { isData } from "../../formats/input/data-input.js";
import { readData, readInput } from "../../formats/read-graph.js";
import type { ReadOptions } from "../../formats/read-options.js";
import type { NamedGraph } from "../../problem/named-graph.js";
import { fileInput } from "./file-input.js";

/**
 * Reads a graph from a `File`, a `Blob` or bytes. On Node it also takes a path, or "-" for standard input. Gzip and the
 * text encoding are detected. It rejects with an InputError for a bad file, an OptionError for bad options, and the
 * signal's reason on abort.
 */
export async function readGraph(
  file: string | Blob | ArrayBuffer | Uint8Array,
  options: ReadOptions = {},
): Promise<NamedGraph> {
  if (typeof file === "string" && file !== "") return readInput(fileInput(file), options);
  if (isData(file)) return readData(file, options);
  throw new OptionError('the path must name a file, or be "-"; a File, a Blob or bytes will also do');
}
