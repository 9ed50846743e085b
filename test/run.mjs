import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const env = {
  ...process.env,
  PECAN_ROOT: root,
  NEXT_TELEMETRY_DISABLED: "1",
  CHECKPOINT_DISABLE: "1",
};

const steps = [
  ["cli/build/build.mjs", "--without-web"],
  ["node_modules/vitest/vitest.mjs", "run"],
  ["cli/build/build.mjs"],
  ["node_modules/@playwright/test/cli.js", "test"],
];

for (const step of steps) {
  const { status } = spawnSync(process.execPath, step, { cwd: root, env, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
