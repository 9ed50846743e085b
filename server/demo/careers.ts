import type { StaffValues } from "@/server/staff/imports/staff/layout";
import { SCHOOLS } from "./catalog";
import type { Dice } from "./dice";
import { type DemoJob, JOBS } from "./jobs";
import { type AccountName, account } from "./tables/accounts";
import { calendarsIn } from "./tables/calendars";
import { salaryFor } from "./tables/salaries";

export type StaffRow = Partial<StaffValues>;

/** A person's rows of a roster, without the columns that are about the person. */
export type Career = (dice: Dice, years: number) => StaffRow[];

function job(kind: DemoJob, campus: string, charged: AccountName): StaffRow {
  const { code: jobCode, title: jobTitle, payType, trsPosition } = kind;
  const { beginDate, endDate, workdays } = calendarsIn("6")[kind.calendar];
  return {
    ...{ jobCode, jobTitle, payType, trsPosition, campus, beginDate, endDate },
    daysEmployed: workdays,
    accountCode: account(charged, campus),
  };
}

const MEMBER: StaffRow = { trsStatus: "eligible", fica: "medicare" };

function monthly(contractTotal: string): StaffRow {
  return { ...MEMBER, contractTotal, annualPayments: 12, frequency: "6" };
}

function hourly(cents: number, hours: number): StaffRow {
  const hourlyRate = `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, "0")}`;
  return { frequency: "4", hourlyRate, regularHours: `${hours}.00` };
}

/** At some school, on the step of its salary table that these years have earned. */
function onSchedule(kind: DemoJob, charged: AccountName, dice: Dice, years: number): StaffRow {
  const row = job(kind, dice.pick(SCHOOLS), charged);
  return { ...row, ...monthly(salaryFor(kind.payGrade, years, row.daysEmployed ?? 0)) };
}

function certified(kind: DemoJob, charged: AccountName, dice: Dice, years: number): StaffRow {
  const stateStep = String(Math.min(years, 20)).padStart(2, "0");
  return { ...onSchedule(kind, charged, dice, years), stateStep };
}

function driving(dice: Dice, hours: number): StaffRow {
  const pay = hourly(dice.between(2050, 2600), hours);
  return { ...job(JOBS.driver, "999", "drivers"), ...MEMBER, ...pay };
}

function support(kind: DemoJob, charged: AccountName): Career {
  return (dice, years) => [
    { ...onSchedule(kind, charged, dice, years), frequency: "5", annualPayments: 24 },
  ];
}

function professional(kind: DemoJob, charged: AccountName): Career {
  return (dice, years) => [certified(kind, charged, dice, years)];
}

const teacher = professional(JOBS.teacher, "teachers");
const titleOneTeacher = professional(JOBS.teacher, "titleOne");
const aide = support(JOBS.aide, "aides");

const principal: Career = (dice, years) => [
  { ...onSchedule(JOBS.principal, "principals", dice, years), stateStep: "10" },
];

/** The midpoint of its range, $950 a day, for 226 days. */
const superintendent: Career = () => [
  { ...job(JOBS.superintendent, "701", "superintendent"), ...monthly("214700.00") },
];

const splitFundedTeacher: Career = (dice, years) => {
  const row = certified(JOBS.specialEducation, "specialEducation", dice, years);
  const accountCode = account("federalSpecialEducation", row.campus ?? "");
  return [
    { ...row, accountPercent: "60.00" },
    { ...row, accountCode, accountPercent: "40.00" },
  ];
};

const teacherAndCoach: Career = (dice, years) => {
  const row = certified(JOBS.teacher, "teachers", dice, years);
  const stipend = monthly(`${dice.between(30, 75) * 100}.00`);
  return [
    { ...row, percentAssigned: "90.00" },
    { ...job(JOBS.coach, row.campus ?? "", "coaches"), ...stipend, percentAssigned: "10.00" },
  ];
};

const retiredTeacher: Career = (dice, years) => [
  { ...onSchedule(JOBS.teacher, "teachers", dice, years), trsStatus: "retired" },
];

function substitute(trsStatus: "substitute" | "retired"): Career {
  return (dice) => {
    const row = job(JOBS.substitute, dice.pick(SCHOOLS), "substitutes");
    const fica = trsStatus === "substitute" && dice.chance(50) ? "socialSecurity" : "medicare";
    return [{ ...row, ...hourly(1500, dice.between(2, 8) * 8), trsStatus, fica }];
  };
}

const driver: Career = (dice) => [driving(dice, dice.between(44, 64))];
const cook = support(JOBS.cook, "cooks");
const custodian = support(JOBS.custodian, "custodians");

/** One turn of the mix, with the rarer careers early so that a small district has them too. */
const MIX: Career[] = [
  teacher,
  principal,
  aide,
  driver,
  titleOneTeacher,
  splitFundedTeacher,
  teacherAndCoach,
  substitute("substitute"),
  retiredTeacher,
  cook,
  (dice, years) => [...aide(dice, years), driving(dice, 16)],
  professional(JOBS.nurse, "nurses"),
  professional(JOBS.counselor, "counselors"),
  substitute("retired"),
  support(JOBS.aide, "federalAides"),
  support(JOBS.secretary, "secretaries"),
  ...[custodian, custodian, cook, aide, aide, driver, substitute("substitute"), teacherAndCoach],
  ...Array.from({ length: 16 }, () => teacher),
];

const SUPERINTENDENT_AT = 16;

/** Which of the made-up people the demo's own users are. */
export const DEMO_TEACHER_AT = 0;
export const DEMO_PRINCIPAL_AT = 1;

export function careerAt(index: number): Career {
  if (index === SUPERINTENDENT_AT) return superintendent;
  return MIX[index % MIX.length] ?? teacher;
}
