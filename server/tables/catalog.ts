import { financeOptions } from "@/server/finance/options";
import { accounts, funds, vendors } from "@/server/finance/tables";
import { LAW_TABLES } from "@/server/law/tables";
import { leavePolicies } from "@/server/leave/leave-policies";
import { leaveRates, leaveSequences, leaveUnits } from "@/server/leave/leave-rules";
import { absenceReasons, leaveTypeReasons, leaveTypes } from "@/server/leave/leave-types";
import { substituteList } from "@/server/leave/substitutes/substitute-list";
import { LEAVE_TABLES } from "@/server/leave/tables";
import { budget, budgetCrosswalk } from "@/server/next-year/budget/tables";
import { checkSettings } from "@/server/payroll/checks/check-options";
import { found } from "@/server/platform/refusals";
import type { AnyTable } from "@/server/platform/tables/table";
import { approverList, staffList } from "@/server/portal/tables/people";
import { leaveCampuses, portalOptions } from "@/server/portal/tables/portal-options";
import { requiredFields, selfServiceRules } from "@/server/portal/tables/self-service";
import { supervisors } from "@/server/portal/tables/supervisors";
import { POSITION_LISTS } from "@/server/positions/lists";
import { agencyLayouts } from "@/server/reporting/agency-layouts";
import { reportingOptions } from "@/server/reporting/options";
import { nonEmployees } from "@/server/staff/filings/non-employees";
import { actualHours } from "@/server/transmittals/hours/actual-hours";
import { KIND_TABLES } from "@/server/transmittals/kinds/tables";
import { people } from "@/server/transmittals/people";
import { trsAdjustments } from "@/server/trs/adjustments";
import { accrualCodes, accrualDays, accrualExpense } from "./accruals";
import { banks } from "./banks";
import { calendarDays, workCalendars } from "./calendars";
import { deductionCodes } from "./deduction-codes";
import { eft } from "./eft";
import { hrOptions } from "./hr-options";
import { payDates } from "./pay-dates";
import * as personnel from "./personnel-codes";
import { annuityRates, unemploymentRates, workersCompCodes } from "./rates";
import { annualSalaries, extraDutyCodes, midpointRanges, payRates } from "./salary-tables";

/** The district's tables as the Tables page groups them, each after those that it refers to. */
export const TABLE_GROUPS: readonly { title: string; tables: readonly AnyTable[] }[] = [
  {
    title: "District",
    tables: [hrOptions, personnel.campuses, payDates, banks, eft, checkSettings],
  },
  { title: "Finance", tables: [funds, accounts, vendors, financeOptions, budget, budgetCrosswalk] },
  {
    title: "Jobs and salaries",
    tables: [personnel.jobCodes, annualSalaries, payRates, midpointRanges, extraDutyCodes],
  },
  {
    title: "Calendars and accruals",
    tables: [workCalendars, calendarDays, accrualCodes, accrualDays, accrualExpense],
  },
  {
    title: "Deductions and rates",
    tables: [deductionCodes, annuityRates, unemploymentRates, workersCompCodes],
  },
  { title: "Tax and TRS law", tables: LAW_TABLES },
  {
    title: "Leave",
    tables: [
      leaveTypes,
      leavePolicies,
      leaveRates,
      leaveSequences,
      leaveUnits,
      absenceReasons,
      leaveTypeReasons,
    ],
  },
  {
    title: "Employee portal",
    tables: [portalOptions, supervisors, leaveCampuses, selfServiceRules, requiredFields],
  },
  { title: "Reporting", tables: [reportingOptions, trsAdjustments, nonEmployees, agencyLayouts] },
  {
    title: "Personnel codes",
    tables: [
      personnel.terminationReasons,
      personnel.contractClasses,
      personnel.contractTerms,
      personnel.contractYears,
      personnel.extractIds,
      personnel.substituteTypes,
      personnel.auxiliaryRoleCodes,
      personnel.eeocCodes,
    ],
  },
];

export const TABLES: readonly AnyTable[] = TABLE_GROUPS.flatMap(({ tables }) => tables);

/** What is entered for a pay date. These have pages of their own, and all else that a table has. */
export const PAY_DATE_TABLES: readonly AnyTable[] = [...KIND_TABLES, actualHours, ...LEAVE_TABLES];

export function tableNamed(name: string): AnyTable {
  return found(
    [...TABLES, ...PAY_DATE_TABLES].find((table) => table.name === name),
    "table",
  );
}

/** What a picker searches. */
export function pickedFrom(name: string): AnyTable {
  return (
    [people, substituteList, staffList, approverList, ...POSITION_LISTS].find(
      (list) => list.name === name,
    ) ?? tableNamed(name)
  );
}
