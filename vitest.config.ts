import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: { include: ["{app,cli,engine,jobs,server,test}/**/*.test.ts"], testTimeout: 120_000 },
});
