import { Decimal } from "decimal.js";
import { addDays } from "@/engine/calendar-date";
import { isSalaried } from "@/engine/staff/codes";
import { JOBS } from "@/server/demo/jobs";
import { calendarsIn } from "@/server/demo/tables/calendars";
import { HOURS_A_DAY, stepFor } from "@/server/demo/tables/salaries";
import type { Row } from "@/server/platform/database/rows";
import { found } from "@/server/platform/refusals";
import type { DemoCodes, HeldJob, Member } from "./member";

// A bulk update sets the same columns in every row, so none of these leaves a column out.

type Person = Partial<Row<"Employee">>;

export function personDetails(member: Member, codes: DemoCodes): Person {
  const { id, hireDate } = member.employee;
  const checkedOn = addDays(found(hireDate, "hire date"), -21);
  return {
    id,
    ...demographics(member),
    ...standing(member, codes),
    ...experience(member, codes),
    fingerprintStatus: "complete",
    fingerprintDate: checkedOn > "2008-01-15" ? checkedOn : "2008-01-15",
    registryCheckedOn: checkedOn > "2020-08-03" ? checkedOn : "2020-08-03",
    registryCheckedBy: "Demo personnel",
    // This year's hires are left for the Unique ID export.
    uniqueId: checkedOn < "2026-01-01" ? `9900${member.employee.number}` : null,
    w2Consent: member.dice.chance(80),
    form1095Consent: member.dice.chance(80),
  };
}

function demographics({ dice, employee }: Member): Person {
  // Numbers from 555-0100 to 555-0199 are kept for fiction.
  const phone = (area: string) => `${area}-555-0${dice.between(100, 199)}`;
  const race = dice.between(1, 100);
  return {
    homePhone: dice.chance(35) ? phone("830") : null,
    workPhone: phone("512"),
    cellPhone: phone("737"),
    homeEmail: `home${employee.number}@example.net`,
    hispanic: dice.chance(35),
    white: race <= 78,
    black: race > 75 && race <= 91,
    asian: race > 91 && race <= 97,
    americanIndian: race > 97 && race <= 99,
    pacificIslander: race > 99,
  };
}

function standing({ employee, records, mainJob, dice }: Member, codes: DemoCodes): Person {
  const { payType, calendar } = mainJob.kind;
  const isSubstitute = payType === "substitute";
  const isRetired = records.some(({ trsStatus }) => trsStatus === "retired");
  const working = payType === "exempt" ? "professional" : "auxiliary";
  const substituting = isRetired ? "retiredSubstitute" : "substitute";
  const retireeType = isSubstitute ? "substitute" : "fullTime";
  const share = isSubstitute ? 1 : hoursADay(mainJob).div(HOURS_A_DAY).toNumber();
  const degrees = payType === "exempt" || isRetired ? "bachelors" : "none";
  const highestDegree = calendar === "02" || dice.chance(25) ? RAISED[degrees] : degrees;
  const substituteType = isRetired ? "01" : highestDegree === "none" ? "03" : "02";
  return {
    status: isSubstitute ? substituting : working,
    employmentType: isSubstitute ? "substitute" : "halfTimeOrMore",
    percentOfDay: Math.round(share * 100),
    percentOfDayDate: isSubstitute ? null : employee.hireDate,
    highestDegree,
    substituteTypeId: isSubstitute ? codes.listed("substituteType", substituteType) : null,
    extractCodeId: codes.listed("extractId", calendar === "02" ? "JUL" : "AUG"),
    retirementDate: isRetired ? "2024-05-31" : null,
    retireeEmploymentType: isRetired ? retireeType : null,
    retireeSurcharge: isRetired && !isSubstitute,
    nextYearRetireeSurcharge: isRetired && !isSubstitute,
  };
}

const RAISED = { none: "bachelors", bachelors: "masters" } as const;

function experience({ employee, years, mainJob: { kind } }: Member, codes: DemoCodes): Person {
  const isProfessional = kind.payType === "exempt";
  const teaches = isProfessional && kind.trsPosition === "teacher";
  const [professional, support] = isProfessional ? [years, 0] : [0, years];
  const contract = (list: Row<"PersonnelCode">["list"], code: string) =>
    isProfessional ? codes.listed(list, code) : null;
  return {
    professionalYears: professional,
    professionalYearsInDistrict: professional,
    supportYears: support,
    supportYearsInDistrict: support,
    retentionYears: teaches ? years : 0,
    retentionEligible: teaches,
    contractClassId: contract("contractClass", kind.calendar === "02" ? "ADMIN" : "CERT"),
    contractTermId: contract("contractTerm", years < 3 ? "01" : "02"),
    contractYearId: contract("contractYear", `0${Math.min(years + 1, 3)}`),
    paraCertified: kind === JOBS.aide,
    paraBeginDate: kind === JOBS.aide ? employee.hireDate : null,
  };
}

export function payDetails({ records, isInsured, mainJob }: Member): Partial<Row<"PayRecord">>[] {
  return records.map(({ id, trsStatus }) => {
    const offered = trsStatus === "eligible" ? "declined" : "notEligible";
    return {
      id,
      healthInsurance: isInsured ? "participating" : offered,
      fspCode: isSalaried(mainJob.payType) ? "fullTime" : "partTime",
    };
  });
}

const WORKDAYS_A_PERIOD = 10;

function hoursADay({ payType, regularHours }: HeldJob): Decimal {
  return payType === "hourly"
    ? new Decimal(regularHours ?? 0).div(WORKDAYS_A_PERIOD)
    : new Decimal(HOURS_A_DAY);
}

export function jobDetails({ years }: Member, job: HeldJob, codes: DemoCodes): Partial<Row<"Job">> {
  const { id, frequency, kind, payType } = job;
  const { workdays, accrualCode } = calendarsIn(frequency)[kind.calendar];
  const months = kind.calendar === "02" ? 12 : 10;
  const payments = months * (frequency === "6" ? 1 : 2);
  const hours = kind === JOBS.coach ? new Decimal(1) : hoursADay(job);
  const weekly = payType === "substitute" ? null : hours.times(5).toFixed(2);
  return {
    id,
    payGrade: kind.payGrade,
    payStep: stepFor(kind.payGrade, years),
    maximumDays: kind.salaryTable === "annual" ? workdays : null,
    hoursPerDay: hours.toFixed(2),
    weeklyHours: weekly,
    estimatedTotal:
      payType === "hourly"
        ? hours
            .times(workdays)
            .times(job.hourlyRate ?? 0)
            .toFixed(2)
        : null,
    monthsInContract: months,

    localContractDays: workdays,
    yearsInJob: years,
    overtimeEligible: payType === "nonexempt" || payType === "hourly",
    // A teacher who also coaches still has the whole of a teacher's minimum.
    statePercent: job.stateStep && Number(job.percentAssigned) < 100 ? "100.00" : null,
    eeocCodeId: codes.listed("eeoc", kind.eeoc),
    calendarId: codes.calendar(kind.calendar, frequency),
    workersCompCodeId: codes.workersComp(kind.workersComp),
    workersCompPayments: payments,
    workersCompRemaining: payments,
    accrualCodeId: accrualCode && codes.accrual(accrualCode, frequency),
  };
}
