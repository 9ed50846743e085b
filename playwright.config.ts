import { defineConfig } from "@playwright/test";
import { findBrowser } from "./e2e/find-browser";

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/start-pecan.ts",
  workers: 1,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    launchOptions: findBrowser(),
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
  },
});
