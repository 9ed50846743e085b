import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { TABLES } from "./catalog";

test("the map from ASCENDER has each program number that finds a table", () => {
  const built = readFileSync("docs/ascender.md", "utf8").split("## Not built")[0];
  const programs = TABLES.flatMap(({ aliases = [] }) => aliases.filter((one) => /^HRS/.test(one)));
  expect(programs).toContain("HRS2800");
  for (const program of programs) expect(built).toContain(program);
});
