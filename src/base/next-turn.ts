const { setImmediate: immediately } = globalThis as { setImmediate?: (callback: () => void) => unknown };

/** Lets timers, signals and input run. A browser has no `setImmediate`, and slows timers down, but not messages. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (immediately) return void immediately(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => resolve(port1.close()));
    port1.start();
    port2.postMessage(undefined);
  });
}
