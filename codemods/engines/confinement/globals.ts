/** They hold memory outside the heap's limit, or tell the time, or tell when the collector ran. */
const REMOVED =
  /^(?:\w+\d+(?:Clamped)?Array|(?:Shared)?ArrayBuffer|DataView|Atomics|WebAssembly|WeakRef|FinalizationRegistry|Intl|Temporal)$/;

/** Takes from a new context whatever could make a result vary, and gives it a console that writes to `log`. */
export function prepareGlobals(log: (line: string) => void): void {
  for (const name of Object.getOwnPropertyNames(globalThis)) {
    if (REMOVED.test(name)) Reflect.deleteProperty(globalThis, name);
  }
  Math.random = () => refuse("randomness");
  Date.now = () => refuse("clock");
  globalThis.Date = Date.prototype.constructor = new Proxy(Date, {
    apply: () => refuse("clock"),
    construct: (date, args, made) =>
      args.length === 0 ? refuse("clock") : (Reflect.construct(date, args, made) as Date),
  });

  const write = (...values: unknown[]): void => log(values.map(String).join(" "));
  Reflect.set(globalThis, "console", { log: write, info: write, warn: write, error: write, debug: write });
}

function refuse(what: string): never {
  throw new Error(`a confined transform has no ${what}, so that the same files always give the same result`);
}
