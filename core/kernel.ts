import { fromBase64 } from "./base64.js";

interface WebAssemblyApi {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports?: object) => { exports: unknown };
}

// TypeScript declares WebAssembly only together with the browser's globals.
declare const WebAssembly: WebAssemblyApi;

export interface KernelMemory {
  /** Replaced whenever the memory grows, so views must be made after the last allocation. */
  readonly buffer: ArrayBuffer;
}

/** An exported variable of a kernel. */
export interface KernelGlobal {
  readonly value: number;
}

export const instantiate = (binary: Uint8Array, imports: object): object =>
  new WebAssembly.Instance(new WebAssembly.Module(binary), imports);

const compiledModules = new Map<string, object>();

/**
 * A fresh instance, with its own memory, of an embedded WebAssembly kernel.
 * V8 swaps in optimised code only between calls, so a call should last a few milliseconds at most.
 */
export function instantiateKernel<Exports>(base64: string): Exports & { memory: KernelMemory } {
  const module = compiledModules.get(base64) ?? new WebAssembly.Module(fromBase64(base64));
  compiledModules.set(base64, module);
  return new WebAssembly.Instance(module).exports as Exports & { memory: KernelMemory };
}
