import { onTestFinished, vi } from "vitest";
import * as log from "@/server/platform/log";

/** Keeps the faults that a test causes on purpose out of its output, and lets it read them. */
export function expectFaults() {
  const logged = vi.spyOn(log, "logFault").mockImplementation(() => undefined);
  onTestFinished(() => logged.mockRestore());
  return logged;
}
