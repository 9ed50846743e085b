import type { StaffValues } from "@/server/staff/imports/staff/layout";
import { JOBS, SCHOOLS } from "./catalog";
import type { Dice } from "./dice";

export type StaffRow = Partial<StaffValues>;

/** A person's rows of a roster, without the columns that are about the person. */
export type Career = (dice: Dice, years: number) => StaffRow[];

function account(
  fund: string,
  purpose: string,
  object: string,
  campus: string,
  intent: string,
): string {
  return `${fund}${purpose}${object}00${campus}7${intent}000`;
}

function job(name: keyof typeof JOBS, campus: string): StaffRow {
  const [jobCode, jobTitle] = JOBS[name];
  return { jobCode, jobTitle, campus, beginDate: "2026-08-10", endDate: "2027-05-28" };
}

const MEMBER: StaffRow = { trsStatus: "eligible", fica: "medicare" };

function monthly(total: number, days: number = 187): StaffRow {
  const contract = { contractTotal: `${total}.00`, annualPayments: 12, daysEmployed: days };
  return { ...MEMBER, ...contract, frequency: "6", payType: "exempt" };
}

function semimonthly(total: number): StaffRow {
  return {
    ...monthly(total),
    frequency: "5",
    payType: "nonexempt",
    annualPayments: 24,
    trsPosition: "support",
  };
}

function hourly(cents: number, hours: number): StaffRow {
  const hourlyRate = `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, "0")}`;
  return { frequency: "4", payType: "hourly", hourlyRate, regularHours: `${hours}.00` };
}

function onSchedule(name: keyof typeof JOBS, dice: Dice, years: number, purpose = "11"): StaffRow {
  const campus = dice.pick(SCHOOLS);
  return {
    ...job(name, campus),
    ...monthly(54_500 + Math.min(years, 25) * 685),
    trsPosition: purpose === "11" ? "teacher" : "nurseOrCounselor",
    stateStep: String(Math.min(years, 20)).padStart(2, "0"),
    accountCode: account("199", purpose, "6119", campus, purpose === "11" ? "11" : "99"),
  };
}

function driving(dice: Dice, hours: number): StaffRow {
  return {
    ...job("driver", "999"),
    ...MEMBER,
    ...hourly(dice.between(2050, 2600), hours),
    trsPosition: "busDriver",
    accountCode: account("199", "34", "6129", "999", "99"),
  };
}

function support(name: keyof typeof JOBS, fund: string, purpose: string): Career {
  return (dice, years) => {
    const campus = dice.pick(SCHOOLS);
    const pay = semimonthly(dice.between(22_000, 27_000) + years * 310);
    const position: StaffRow = name === "cook" ? { trsPosition: "foodService" } : {};
    return [
      {
        ...job(name, campus),
        ...pay,
        ...position,
        accountCode: account(fund, purpose, "6129", campus, "99"),
      },
    ];
  };
}

function leader(name: keyof typeof JOBS, campus: string, purpose: string, total: number): StaffRow {
  return {
    ...job(name, campus),
    ...monthly(total, 226),
    beginDate: "2026-07-01",
    endDate: "2027-06-30",
    trsPosition: "professional",
    accountCode: account("199", purpose, "6119", campus, "99"),
  };
}

const teacher: Career = (dice, years) => [onSchedule("teacher", dice, years)];
const aide = support("aide", "199", "11");

const principal: Career = (dice, years) => [
  { ...leader("principal", dice.pick(SCHOOLS), "23", 88_000 + years * 900), stateStep: "10" },
];

const titleOneTeacher: Career = (dice, years) => {
  const row = onSchedule("teacher", dice, years);
  return [{ ...row, accountCode: account("211", "11", "6119", row.campus ?? "", "24") }];
};

const splitFundedTeacher: Career = (dice, years) => {
  const row = onSchedule("specialEducation", dice, years);
  const from = (fund: string) => account(fund, "11", "6119", row.campus ?? "", "23");
  return [
    { ...row, accountCode: from("199"), accountPercent: "60.00" },
    { ...row, accountCode: from("224"), accountPercent: "40.00" },
  ];
};

const teacherAndCoach: Career = (dice, years) => {
  const row = onSchedule("teacher", dice, years);
  const campus = row.campus ?? "";
  const stipend = monthly(dice.between(30, 75) * 100);
  return [
    row,
    {
      ...job("coach", campus),
      ...stipend,
      accountCode: account("199", "36", "6119", campus, "91"),
    },
  ];
};

const retiredTeacher: Career = (dice) => [
  { ...onSchedule("teacher", dice, 25), trsStatus: "retired", stateStep: null },
];

function substitute(trsStatus: "substitute" | "retired"): Career {
  return (dice) => {
    const campus = dice.pick(SCHOOLS);
    const fica = trsStatus === "substitute" && dice.chance(50) ? "socialSecurity" : "medicare";
    const pay = { ...hourly(1500, dice.between(2, 8) * 8), payType: "substitute" } as const;
    const accountCode = account("199", "11", "6112", campus, "11");
    return [{ ...job("substitute", campus), ...pay, trsStatus, fica, accountCode }];
  };
}

const driver: Career = (dice) => [driving(dice, dice.between(44, 64))];
const cook = support("cook", "240", "35");
const custodian = support("custodian", "199", "51");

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
  (dice, years) => [onSchedule("nurse", dice, years, "33")],
  (dice, years) => [onSchedule("counselor", dice, years, "31")],
  substitute("retired"),
  support("aide", "224", "11"),
  support("secretary", "199", "23"),
  ...[custodian, custodian, cook, aide, aide, driver, substitute("substitute"), teacherAndCoach],
  ...Array.from({ length: 16 }, () => teacher),
];

const SUPERINTENDENT_AT = 16;

/** Which of the made-up people the demo's own users are. */
export const DEMO_TEACHER_AT = 0;
export const DEMO_PRINCIPAL_AT = 1;

export function careerAt(index: number): Career {
  if (index === SUPERINTENDENT_AT) return () => [leader("superintendent", "701", "41", 214_800)];
  return MIX[index % MIX.length] ?? teacher;
}
