import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Vitest would use one worker on two cores, and on many would use up PostgreSQL's connections.
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["{app,cli,engine,jobs,server}/**/*.test.ts"] },
      },
      {
        extends: true,
        test: {
          name: "database",
          include: ["test/**/*.test.ts"],
          globalSetup: "test/support/start-postgres.ts",
        },
      },
    ],
  },
});
