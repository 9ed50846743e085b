import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { openEmbedded } from "@/cli/embedded/open-embedded";
import { migrate } from "@/server/platform/database/migrate";

/** One real PostgreSQL for the whole run. Each test file copies its migrated database. */
export default async function startPostgres(project) {
  const folder = await mkdtemp(path.join(tmpdir(), "pecan-test-"));
  const { close, ...postgres } = await openEmbedded(folder);
  await migrate(project.config.root, postgres.ownerUrl);
  project.provide("postgres", postgres);
  return async () => {
    await close();
    await rm(folder, { recursive: true, force: true });
  };
}
