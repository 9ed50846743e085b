import { expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { newDistrict } from "@/test/support/district";

ownDatabase({ worker: false });

async function newUnits() {
  const district = await newDistrict();
  const place = { frequency: "6" };
  const types = await district.api.tables.leaveUnitTypes(place);
  const idOf = (code: string) => types.find(({ label }) => label.startsWith(code)).id;
  return {
    district,
    units: district.table("leave-units", place),
    copy: (from: string, ...to: string[]) =>
      district.api.tables.copyLeaveUnits({ ...place, from: idOf(from), to: to.map(idOf) }),
    hoursOf: async (code: string, frequency = "6") =>
      (await district.table("leave-units", { frequency }).rows())
        .filter(({ leaveTypeId }) => leaveTypeId.startsWith(code))
        .map(({ upTo, percent }) => [Number(upTo), Number.parseFloat(percent)]),
  };
}

const HALVES = [
  [4, 50],
  [8, 100],
];

test("units replace those of the chosen types, in this frequency, and are in the history", async () => {
  const { district, units, copy, hoursOf } = await newUnits();
  await units.change({ leaveTypeId: "01", upTo: "4" }, { upTo: "6", percent: "75" });
  await copy("01", "02", "04", "02");

  for (const code of ["01", "02", "04"]) {
    expect(await hoursOf(code)).toEqual([[6, 75], HALVES[1]]);
  }
  expect([await hoursOf("03"), await hoursOf("02", "5")]).toEqual([HALVES, HALVES]);
  const operations = (await units.history()).map(({ operation }) => operation).sort();
  expect(operations).toEqual([...Array(4).fill("add"), "change", ...Array(4).fill("remove")]);
  await district.expectInvariants();
});

test("a wrong choice is refused, and nothing is copied", async () => {
  const { district, units, copy, hoursOf } = await newUnits();
  await district.table("leave-descriptions").change({ code: "03" }, { active: "N" });
  await units.remove({ leaveTypeId: "04", upTo: "4" });
  await units.remove({ leaveTypeId: "04", upTo: "8" });

  await expect(copy("01")).rejects.toThrow("Choose at least one");
  await expect(copy("01", "04", "05")).rejects.toThrow("is kept in hours, not days");
  await expect(copy("01", "03")).rejects.toThrow("03 Extended sick is inactive");
  await expect(copy("01", "01")).rejects.toThrow("cannot be copied to itself");
  await expect(copy("04", "01")).rejects.toThrow("04 Jury duty has no units");
  expect([await hoursOf("01"), await hoursOf("04")]).toEqual([HALVES, []]);
});
