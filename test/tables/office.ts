import { randomBytes } from "node:crypto";
import { expect } from "vitest";
import { createDistrict } from "@/server/admin/create-district";
import { formatProblem } from "@/server/platform/layouts/layout";
import { exportTable } from "@/server/platform/tables/files";
import { tableNamed } from "@/server/tables/catalog";
import { previewAndWait } from "@/server/tools/import-to-completion";
import { districtOf } from "@/test/support/district";
import { tableOf } from "@/test/support/sheets";
import { PLACE, REFERRED_TO } from "./samples";

/** A district's tables and their files, in the samples' place unless told. */
export function officeOf(district) {
  const { caller } = district;
  const office = {
    ...district,
    table: (name: string, place = PLACE, by = caller) => tableOf(by, name, place),
    exported: (name: string, place = PLACE) =>
      district.in((scope) => exportTable(scope, tableNamed(name), place)),
    previewFile: (name: string, text: string, place = PLACE, by = caller) =>
      previewAndWait(by, name, { name: "file.csv", content: Buffer.from(text) }, undefined, place),
    problemsIn: async (name: string, text: string, place = PLACE) =>
      (await office.previewFile(name, text, place)).problems.map(formatProblem),
    async importFile(name: string, text: string, place = PLACE) {
      const preview = await office.previewFile(name, text, place);
      expect(preview.problems).toEqual([]);
      await district.apply(preview);
      return preview;
    },
  };
  return office;
}

/** A real district, with the rows that the samples refer to. */
export async function newOffice() {
  const slug = `d${randomBytes(5).toString("hex")}`;
  const { districtId, actor } = await createDistrict(slug, "Sample ISD");
  const office = officeOf(districtOf(slug, { districtId, actor }));
  for (const [name, rows] of Object.entries(REFERRED_TO)) await office.table(name).add(...rows);
  return office;
}
