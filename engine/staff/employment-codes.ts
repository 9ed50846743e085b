import type { Coded } from "./codes";

/** The codes are those of the Texas Unique ID file. */
export const GENERATIONS = {
  jr: { code: "1", label: "Jr." },
  sr: { code: "2", label: "Sr." },
  first: { code: "A", label: "I" },
  second: { code: "3", label: "II" },
  third: { code: "4", label: "III" },
  fourth: { code: "5", label: "IV" },
  fifth: { code: "6", label: "V" },
  sixth: { code: "7", label: "VI" },
  seventh: { code: "8", label: "VII" },
  eighth: { code: "9", label: "VIII" },
  ninth: { code: "B", label: "IX" },
  tenth: { code: "C", label: "X" },
} satisfies Record<string, Coded>;

export const EMPLOYEE_STATUSES = {
  pending: { code: "0", label: "Pending" },
  professional: { code: "1", label: "Active professional" },
  auxiliary: { code: "2", label: "Active auxiliary" },
  retired: { code: "3", label: "Retired" },
  resigned: { code: "4", label: "Resigned" },
  onLeave: { code: "5", label: "On leave" },
  substitute: { code: "6", label: "Substitute" },
  retiredSubstitute: { code: "7", label: "Retired substitute" },
  temporary: { code: "8", label: "Temporary" },
  other: { code: "9", label: "Other" },
  longTermSubstitute: { code: "A", label: "Long-term substitute" },
} satisfies Record<string, Coded>;
export type EmployeeStatus = keyof typeof EMPLOYEE_STATUSES;

/** TEA is told of these people, and of the date of any change in their percent of day. */
export function isReportedToTea(status: EmployeeStatus | null): boolean {
  return status !== null && "12345A".includes(EMPLOYEE_STATUSES[status].code);
}

export const EMPLOYMENT_TYPES = {
  halfTimeOrMore: { code: "F", label: "Half time or more" },
  lessThanHalfTime: { code: "P", label: "Less than half time" },
  temporary: { code: "M", label: "Temporary" },
  substitute: { code: "S", label: "Substitute" },
} satisfies Record<string, Coded>;

export const RETIREE_EMPLOYMENT_TYPES = {
  fullTime: { code: "F", label: "Full time" },
  halfTimeOrLess: { code: "H", label: "Half time or less" },
  substitute: { code: "S", label: "Substitute" },
  combination: { code: "C", label: "Substitute and half time or less" },
} satisfies Record<string, Coded>;

export const RETIREE_EXCEPTIONS = {
  surge: { code: "E", label: "Surge personnel" },
  tutorSubstitute: { code: "B", label: "Nonprofit tutor, substitute" },
  tutorHalfTime: { code: "N", label: "Nonprofit tutor, half time or less" },
  tutorFullTime: { code: "T", label: "Nonprofit tutor, full time" },
} satisfies Record<string, Coded>;

export const HEALTH_INSURANCE_CODES = {
  participating: { code: "Y", label: "Participating" },
  throughSpouse: { code: "S", label: "Participating through a spouse" },
  declined: { code: "W", label: "Eligible, not participating" },
  notEligible: { code: "N", label: "Not eligible" },
} satisfies Record<string, Coded>;

export const FSP_CODES = {
  fullTime: { code: "F", label: "Full time" },
  partTime: { code: "P", label: "Part time" },
} satisfies Record<string, Coded>;

export const EXTRA_DUTY_TYPES = {
  G: { code: "G", label: "Part of the contract" },
  S: { code: "S", label: "Supplemental pay" },
  B: { code: "B", label: "Taxable allowance" },
  T: { code: "T", label: "Nontaxable allowance" },
} satisfies Record<string, Coded>;

/** An employee is gone from their termination until a later rehire. */
export function isTerminated(
  dates: Record<"terminationDate" | "rehireDate", string | null>,
): boolean {
  const { terminationDate, rehireDate } = dates;
  return terminationDate !== null && (rehireDate === null || rehireDate <= terminationDate);
}
