import { expect, test } from "vitest";
import { ownDatabase } from "@/test/support/database";
import { driver, newDistrict, teacher } from "@/test/support/district";
import { changing, faultsOf } from "@/test/support/sheets";

ownDatabase();

test("a new contract has a payment for each pay date left, unless some may be missing", async () => {
  // Its monthly pay dates run from December 2026 to August 2027.
  const district = await newDistrict(teacher(1));
  const place = { tab: "jobs", employeeId: await district.employeeId(1), frequency: "6" };
  const payments = async (beginDate: string) => {
    const job = [{ operation: "change", id: "new", cells: { beginDate } }];
    const preview = await district.api.staff.previewTab({ ...place, edits: { job } });
    return preview.contract.new.cells.annualPayments;
  };
  expect(await payments("02/01/2027")).toBe("7");
  expect(await payments("08/10/2026")).toBe("12");

  const extra = { payDate: "03/10/2027", periodBegin: "03/01/2027", periodEnd: "03/05/2027" };
  await district.table("pay-dates", { frequency: "6" }).add(extra);
  expect(await payments("02/01/2027")).toBe("12");
});

test("a contract waits until its job begins, and the review lists whoever has no pay due", async () => {
  const district = await newDistrict(
    teacher(1),
    teacher(2, { beginDate: "2027-01-04", endDate: "2027-05-28" }),
    driver(3, { frequency: "6", regularHours: null }),
  );
  const runId = await district.calculate();
  expect((await district.payroll()).run).toMatchObject({ paychecks: 1, unpaid: 2, failures: 0 });
  const { items } = await district.api.payroll.problems({ runId, kind: "unpaid" });
  expect(items.map(({ employee }) => employee.slice(0, 6))).toEqual(["000002", "000003"]);
});

test("a job that is cut short does not keep its total unasked", async () => {
  const year = { beginDate: "2026-08-10", endDate: "2027-05-28", daysEmployed: 200 };
  const district = await newDistrict(
    teacher(1, { ...year, campus: "001", trsPosition: "support" }),
  );
  const jobId = (await district.record()).jobs[0].id;
  const place = { tab: "jobs", employeeId: await district.employeeId(1), frequency: "6", jobId };
  const [job, contract] = (await district.api.staff.tab(place)).map(({ rows }) => rows[0]);
  const save = (cells, total?: string) =>
    district.api.staff.saveTab({
      ...place,
      edits: {
        job: [changing(job, cells)],
        contract: total ? [changing(contract, { total })] : [],
      },
    });

  const short = { endDate: "12/11/2026", daysEmployed: "80" };
  expect((await faultsOf(save(short))).total).toMatch(/200 days to 80, which come to \$24,000.00/);
  expect((await faultsOf(save({ endDate: "12/11/2026" }))).total).toMatch(/ends sooner/);
  await save(short, "60,000.00");
  expect((await district.record()).jobs[0]).toMatchObject({ daysEmployed: 80, payRate: "5000.00" });
});
