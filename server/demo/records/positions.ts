import { addRows, idsOf } from "@/server/demo/add-rows";
import { DEMO_PRINCIPAL_AT, DEMO_TEACHER_AT } from "@/server/demo/careers";
import { SCHOOLS } from "@/server/demo/catalog";
import { type DemoJob, JOBS } from "@/server/demo/jobs";
import { employeeNumberAt } from "@/server/demo/people";
import { type AccountName, account } from "@/server/demo/tables/accounts";
import { EXTRA_DUTIES } from "@/server/demo/tables/codes";
import { salaryFor } from "@/server/demo/tables/salaries";
import { Prisma } from "@/server/platform/database/generated/client";
import { selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { amountsOf } from "@/server/positions/rules";
import type { Funding, Position } from "@/server/positions/stores";

const FREQUENCIES = { "6": 2027, F: 2028 };
const DAYS = 187;
const PRINCIPAL = { number: "PRINCIPAL", billet: "00001" };

const VACANCIES: [
  number: string,
  DemoJob,
  description: string,
  funding: [AccountName, string][],
][] = [
  ["TEACHER", JOBS.teacher, "Example science teacher", [["teachers", "100"]]],
  [
    "TITLE-I",
    JOBS.teacher,
    "Example reading teacher",
    [
      ["titleOne", "60"],
      ["teachers", "40"],
    ],
  ],
  ["AIDE", JOBS.aide, "Example classroom aide", [["aides", "100"]]],
];

async function addPosition(
  scope: Scope,
  given: Partial<Position>,
  funding: (Partial<Funding> & { percent: string })[],
): Promise<void> {
  const [position] = await addRows(scope, "Position", [
    { type: "regular", status: "A", annualPayments: 12, ...given },
  ]);
  if (!position) return;
  const { id: positionId, frequency } = position;
  const rows = amountsOf(position, funding).map(({ item, amount }, at) => ({
    ...item,
    ...{ positionId, frequency, sequence: at + 1, amount: amount.toFixed(2) },
  }));
  await addRows(scope, "PositionDistribution", rows);
}

/** The demo's principal and teacher in positions that agree with their jobs, and a few vacancies, in both years. */
export async function addPositions(scope: Scope): Promise<void> {
  for (const [frequency, schoolYear] of Object.entries(FREQUENCIES)) {
    await addFilled(
      scope,
      { ...PRINCIPAL, frequency, schoolYear, description: "Example principal" },
      DEMO_PRINCIPAL_AT,
    );
    const below = {
      frequency,
      schoolYear,
      supervisorNumber: PRINCIPAL.number,
      supervisorBillet: PRINCIPAL.billet,
    };
    await addFilled(
      scope,
      { ...below, number: "TEACHER", billet: "00001", description: "Example teacher" },
      DEMO_TEACHER_AT,
    );
    await addVacancies(scope, below);
  }
}

async function addFilled(scope: Scope, named: Partial<Position>, at: number): Promise<void> {
  const { db } = scope;
  const theirs = Prisma.sql`frequency = ${named.frequency}
    AND "employeeId" IN (SELECT id FROM "Employee" WHERE number = ${employeeNumberAt(at)})`;
  const job = (await selectRows(db, "Job", theirs)).find(({ primary }) => primary);
  const contract = (await selectRows(db, "Contract", theirs)).find(
    ({ jobId }) => jobId === job?.id,
  );
  if (!job || !contract) return;
  const { employeeId, jobCodeId, campusId, trsPosition, stateStep, beginDate, endDate, payType } =
    job;
  const calendar = await db.workCalendar.findFirst({ where: { jobs: { some: { id: job.id } } } });
  const funding = (await selectRows(db, "Distribution", theirs))
    .filter(({ jobId, type }) => jobId === job.id && type === "G")
    .map(({ accountId, percent, expense373, employerContribution }) => ({
      accountId,
      percent,
      expense373,
      employerContribution,
    }));
  const terms = {
    ...{ employeeId, jobCodeId, campusId, trsPosition, stateStep, beginDate, endDate, payType },
    ...{ primary: true, salary: contract.total, budgetAmount: contract.total },
    ...{ occupantPayGrade: job.payGrade, occupantPayStep: job.payStep },
    ...{ calendarCode: calendar?.code ?? null, movedOn: "2026-08-03" },
  };
  await addPosition(scope, { ...named, ...terms }, funding);
}

async function addVacancies(
  scope: Scope,
  shared: Partial<Position> & { frequency: string },
): Promise<void> {
  const { db } = scope;
  const [campus = ""] = SCHOOLS;
  const jobCode = idsOf(await selectRows(db, "JobCode"));
  const accountId = idsOf(await selectRows(db, "Account"));
  const budgeted = {
    ...shared,
    ...({ fica: "medicare", trsStatus: "eligible", unemploymentEligible: true } as const),
    campusId: idsOf(await selectRows(db, "Campus"))(campus),
    billet: "00002",
  };
  for (const [number, job, description, funding] of VACANCIES) {
    const { payGrade, payType, trsPosition } = job;
    const terms = {
      ...{ number, description, payType, trsPosition, jobCodeId: jobCode(job.code) },
      ...{
        calendarCode: job.calendar,
        maximumDays: `${DAYS}`,
        budgetPayGrade: payGrade,
        budgetPayStep: "05",
      },
      budgetAmount: salaryFor(payGrade, 5, DAYS, shared.frequency),
    };
    const rows = funding.map(([name, percent]) => ({
      accountId: accountId(account(name, campus)),
      percent,
    }));
    await addPosition(scope, { ...budgeted, ...terms }, rows);
  }
  const { code, type, amount } = EXTRA_DUTIES.mentor;
  const stipend = {
    number: "MENTOR",
    description: "Example mentor stipend",
    extraDutyCode: code,
    budgetAmount: amount,
  };
  await addPosition(
    scope,
    {
      ...budgeted,
      ...stipend,
      type: "supplement",
      supplementType: type,
      supervisorNumber: null,
      supervisorBillet: null,
    },
    [
      {
        type,
        accountId: accountId(account("stipends", campus)),
        percent: "100",
        activityCode: "79",
        expense373: false,
        employerContribution: false,
      },
    ],
  );
}
