const KEY = Symbol.for("pecan.per-process");

type Holder = { [KEY]?: Record<string, unknown> };

/**
 * A value made on first use and kept for the life of the process. Next.js loads a module once for
 * each of its bundles and again at each edit, and each load would open its own connections.
 */
export function perProcess<Value>(
  name: string,
  make: () => Value,
): { get(): Value; take(): Value | undefined } {
  const holder: typeof globalThis & Holder = globalThis;
  holder[KEY] ??= {};
  const values = holder[KEY] as Record<string, Value | undefined>;
  return {
    get: () => (values[name] ??= make()),
    take() {
      const value = values[name];
      delete values[name];
      return value;
    },
  };
}
