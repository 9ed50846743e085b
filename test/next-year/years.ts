import { dues, newDistrict, teacher } from "@/test/support/district";
import { carryOut } from "@/test/support/planners";
import { adding, tabOf } from "@/test/support/sheets";

/** What the job page asks for, and an import does not. */
export const PLACED = {
  campus: "001",
  beginDate: "2026-08-10",
  endDate: "2027-05-28",
  daysEmployed: 200,
  trsPosition: "support",
};

/** A contract that has been paid in full. */
export const PAID_OFF = { ...PLACED, contractBalance: "0.00", remainingPayments: 0 };
export const MEMBER = {
  fica: "medicare",
  trsStatus: "eligible",
  trsBeginDate: "2015-08-10",
  trsPosition: "teacher",
  stateStep: "05",
  daysEmployed: 187,
};

export const tab = async (district, name: string, number: number, frequency = "6") =>
  tabOf(district.caller, { tab: name, employeeId: await district.employeeId(number), frequency });

export async function jobsOf(district, number: number, frequency: string) {
  const employeeId = await district.employeeId(number);
  const jobs = await district.in(({ db }) =>
    db.job.findMany({
      where: { employeeId, frequency },
      include: { jobCode: true, contracts: { where: { ended: false } } },
    }),
  );
  return Object.fromEntries(jobs.map((job) => [job.jobCode.code, job]));
}

export async function jobTab(district, number: number, frequency: string, code = "0900") {
  const { id: jobId, employeeId } = (await jobsOf(district, number, frequency))[code];
  return tabOf(district.caller, { tab: "jobs", employeeId, frequency, jobId });
}

/** Three teachers whose year is paid, each with dues, and the first with a stipend. */
export async function endOfYear(more = {}) {
  const district = await newDistrict(
    ...[1, 2, 3].map((number) =>
      teacher(number, {
        ...PAID_OFF,
        ...more,
      }),
    ),
  );
  await district.import("deductions", [dues(1), dues(2), dues(3, { remainingPayments: 5 })]);
  await (await tab(district, "pay", 1)).save({
    "extra-duties": adding({ extraDutyCodeId: "01", remainingAmount: "0", remainingPayments: "0" }),
  });
  return district;
}

export async function copied(more = {}) {
  const district = await endOfYear(more);
  await carryOut(district, "copy-staff", { fiscalYear: "8" });
  return district;
}
