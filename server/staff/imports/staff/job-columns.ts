import { PAY_TYPES, TRS_POSITIONS, TRS_STATUSES } from "@/engine/staff/codes";
import { choice, currentFrequency, flag } from "@/server/platform/layouts/fields/choices";
import { accountCode, code, digits } from "@/server/platform/layouts/fields/codes";
import { date } from "@/server/platform/layouts/fields/dates";
import {
  amount,
  percent,
  quantity,
  rate,
  wholeNumber,
} from "@/server/platform/layouts/fields/numbers";
import { text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";

export const jobColumns = {
  frequency: required("Pay Freq", currentFrequency(), {
    aliases: ["Payroll Frequency"],
    help: "The payroll that pays this job.",
    example: "6",
  }),
  campus: optional("Campus", digits(3), {
    aliases: ["Campus ID", "Campus Code", "Campus Nbr"],
    help: "The campus or department.",
    example: "001",
  }),
  campusName: optional("Campus Name", text(60), {
    help: "Names a campus that the import creates.",
    example: "Example High School",
  }),
  jobCode: required("Job Code", code(4), {
    help: "The district's code for the job.",
    example: "0900",
  }),
  jobTitle: optional("Job Title", text(60), {
    aliases: ["Job Description"],
    help: "Names a job code that the import creates.",
    example: "Teacher",
  }),
  primary: optional("Primary Job", flag(), {
    help: "Y on the main job of someone with several.",
    example: "Y",
  }),
  percentAssigned: optional("Percent Assigned", percent(2), {
    help: "This job's share of the employee's time.",
    example: "100",
  }),
  payType: required("Pay Type", choice(PAY_TYPES, { substitute: ["Sub"] }), {
    help: "Types 1 and 2 are paid from a contract, 3 and 4 by the hour.",
    example: "1",
  }),
  contractTotal: optional("Contract Total", amount(), {
    aliases: ["Contract Amount", "Annual Salary"],
    help: "The whole contract. Required for pay types 1 and 2.",
    example: "60000.00",
  }),
  contractBalance: optional("Contract Balance", amount(), {
    help: "What is still to be paid on the contract.",
    example: "45000.00",
  }),
  annualPayments: optional("Annual Pymts", wholeNumber(0, 99), {
    aliases: ["Nbr of Annual Pymts"],
    help: "Payments in the whole contract. Required for pay types 1 and 2.",
    example: "12",
  }),
  remainingPayments: optional("Remaining Pymts", wholeNumber(0, 99), {
    aliases: ["Pymts Remaining", "Nbr Remain Pymts"],
    help: "Payments still to be made.",
    example: "9",
  }),
  hourlyRate: optional("Hourly Rate", rate(), {
    aliases: ["Hrly Rate"],
    help: "Required for pay type 3.",
    example: "",
  }),
  regularHours: optional("Regular Hours", quantity(744), {
    aliases: ["Reg Hrs", "Reg Hrs Worked"],
    help: "Hours on each paycheck, when no others are entered.",
    example: "",
  }),
  beginDate: optional("Begin Date", date(), {
    aliases: ["Contract Begin Date"],
    help: "The job's first day.",
    example: "2026-08-10",
  }),
  endDate: optional("End Date", date(), {
    aliases: ["Contract End Date"],
    help: "The job's last day.",
    example: "2027-05-28",
  }),
  payoffDate: optional("Payoff Date", date(), {
    help: "The pay date that pays the whole balance.",
    example: "",
  }),
  daysEmployed: optional("Days Employed", wholeNumber(0, 366), {
    aliases: ["Nbr of Days Empld", "Contract Days"],
    help: "Working days in the contract.",
    example: "187",
  }),
};

export const trsColumns = {
  trsStatus: required("TRS Status", choice(TRS_STATUSES), {
    help: "Only status 1 contributes to TRS.",
    example: "1",
  }),
  trsPosition: optional("TRS Member Pos", choice(TRS_POSITIONS), {
    aliases: ["TRS Position Code"],
    help: "The position code reported to TRS.",
    example: "02",
  }),
  trsBeginDate: optional("TRS Begin Date", date(), {
    help: "When TRS membership began.",
    example: "2020-08-10",
  }),
  stateStep: optional("State Step", code(2), {
    help: "The step on the state minimum salary schedule.",
    example: "06",
  }),
  stateMinimumSalary: optional("State Min Salary", amount(), {
    help: "The state minimum for the job, for a whole year.",
    example: "",
  }),
  whollySeparateAmount: optional("Wholly Sep Amount", amount(), {
    help: "Pay for wholly separate duties, which is outside the statutory minimum.",
    example: "",
  }),
  ersRetiree: optional("ERS Retiree", flag(), {
    help: "Y for an ERS retiree, who pays no TRS-Care.",
    example: "N",
  }),
};

export const fundingColumns = {
  accountCode: optional("Account Code", accountCode(), {
    aliases: ["Budget Code"],
    help: "The account that pay is charged to. Its object is in the 6000s.",
    example: "199-11-6119-00-001-711000",
  }),
  accountPercent: optional("Account Percent", percent(3), {
    help: "This account's share. To split funding, repeat the job on a row for each account.",
    example: "100",
  }),
  expense373: optional("Expense 373", flag(), {
    help: "N to leave this account's pay out of the statutory minimum.",
    example: "Y",
  }),
  employerContribution: optional("Employer Contribution", flag(), {
    help: "Y if this account bears the district's benefit contributions.",
    example: "Y",
  }),
};
