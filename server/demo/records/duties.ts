import { addRows } from "@/server/demo/add-rows";
import { JOBS } from "@/server/demo/jobs";
import { type AccountName, account } from "@/server/demo/tables/accounts";
import { EXTRA_DUTIES } from "@/server/demo/tables/codes";
import type { Scope } from "@/server/platform/database/scope";
import type { DemoCodes, Member } from "./member";

const PAYMENTS = 12;

function dutiesOf({ mainJob, years, dice }: Member): [keyof typeof EXTRA_DUTIES, AccountName][] {
  const { kind } = mainJob;
  if (kind === JOBS.principal) return [["phone", "principalsAllowances"]];
  if (kind === JOBS.superintendent) return [["travel", "superintendentsAllowances"]];
  if (kind === JOBS.specialEducation) return [["mentor", "stipends"]];
  return kind === JOBS.teacher && years > 10 && dice.chance(10)
    ? [["departmentHead", "stipends"]]
    : [];
}

/** A few stipends and allowances, each paid over the year from an account of its own. */
export async function addDuties(scope: Scope, members: Member[], codes: DemoCodes): Promise<void> {
  const duties = members.flatMap((member) => {
    const { id: jobId, employeeId, frequency, campus, kind } = member.mainJob;
    return dutiesOf(member).map(([name, charged]) => {
      const { code, type, amount } = EXTRA_DUTIES[name];
      const whose = { employeeId, frequency, extraDutyCodeId: codes.extraDuty(code, frequency) };
      return {
        duty: { ...whose, amount, remainingAmount: amount, remainingPayments: PAYMENTS },
        distribution: {
          ...whose,
          jobId,
          type,
          accountId: codes.account(account(charged, campus)),
          percent: "100",
          activityCode: "79",
          expense373: false,
          employerContribution: false,
          workersCompCodeId: type === "S" ? codes.workersComp(kind.workersComp) : null,
        },
      };
    });
  });
  await addRows(
    scope,
    "ExtraDuty",
    duties.map(({ duty }) => duty),
  );
  await addRows(
    scope,
    "Distribution",
    duties.map(({ distribution }) => distribution),
  );
}
