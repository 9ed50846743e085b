import { deductionsFile } from "@/server/finance/reports/deductions-file";
import { accountInquiry, journalExport } from "@/server/finance/reports/ledger-reports";
import {
  fundTransferReport,
  journalVoucherReport,
} from "@/server/finance/reports/transfer-reports";
import { leaveTransmittalsReport, substitutesReport } from "@/server/leave/reports/entered-leave";
import { leaveDockReport, leaveStatusReport } from "@/server/leave/reports/payroll-leave";
import { yearEndAccrualsReport } from "@/server/next-year/accruals/report";
import { budgetReport, interfaceSummary } from "@/server/next-year/budget/budget-reports";
import { budgetByAccount, budgetByEmployee } from "@/server/next-year/budget/extract-reports";
import { bankAccountListing } from "@/server/payroll/checks/bank-account-listing";
import { checkRegister } from "@/server/payroll/checks/check-register";
import { journalReport } from "@/server/payroll/outputs/journal-report";
import { registerReport } from "@/server/payroll/outputs/register-report";
import { accountComparison, accountDistribution } from "@/server/payroll/reports/account-reports";
import { balancingReport } from "@/server/payroll/reports/balancing-report";
import { controlListing } from "@/server/payroll/reports/control-listing";
import { deductionRegister } from "@/server/payroll/reports/deduction-register";
import { extraDutyReport } from "@/server/payroll/reports/extra-duty-report";
import { fspReport } from "@/server/payroll/reports/fsp-report";
import {
  publicEducationReport,
  statutoryMinimumWorksheet,
} from "@/server/payroll/reports/trs-worksheets";
import { accrualVarianceReport, contractVarianceReport } from "@/server/payroll/variances/reports";
import type { ReportDefinition } from "@/server/platform/reports/define-report";
import { positionFundingReport, positionsReport } from "@/server/positions/reports";
import { employeeExtraDuty } from "@/server/staff/reports/employee-extra-duty";
import { employeeSalary } from "@/server/staff/reports/employee-salary";
import { newHires } from "@/server/staff/reports/new-hires";
import { serviceRecordsReport } from "@/server/staff/service-records/report";
import { taxesByPaycheck } from "@/server/tax/taxes-by-paycheck";
import { actualHoursReport } from "@/server/transmittals/reports/actual-hours-report";
import { proofList, transmittalsReport } from "@/server/transmittals/reports/transmittal-reports";
import { TRS_CONTRIBUTION_REPORTS } from "@/server/trs/reports/contribution-reports";
import {
  depositSummary,
  federalGrantsReport,
  healthInsuranceReport,
} from "@/server/trs/reports/month-totals";

/** Every report. Pages list each group's in this order, and so does a payroll's one PDF. */
export const REPORTS: readonly ReportDefinition[] = [
  // Payroll
  registerReport,
  checkRegister,
  deductionRegister,
  bankAccountListing,
  extraDutyReport,
  controlListing,
  contractVarianceReport,
  // Transmittals
  proofList,
  transmittalsReport,
  actualHoursReport,
  // Leave
  leaveDockReport,
  leaveStatusReport,
  leaveTransmittalsReport,
  substitutesReport,
  // Finance
  accountDistribution,
  journalReport,
  accountComparison,
  fundTransferReport,
  journalVoucherReport,
  balancingReport,
  deductionsFile,
  accrualVarianceReport,
  accountInquiry,
  journalExport,
  // TRS and state
  statutoryMinimumWorksheet,
  publicEducationReport,
  ...TRS_CONTRIBUTION_REPORTS,
  federalGrantsReport,
  healthInsuranceReport,
  depositSummary,
  fspReport,
  // Taxes
  taxesByPaycheck,
  // Staff
  newHires,
  employeeSalary,
  employeeExtraDuty,
  serviceRecordsReport,
  positionsReport,
  positionFundingReport,
  // Next year
  budgetByEmployee,
  budgetByAccount,
  interfaceSummary,
  budgetReport,
  yearEndAccrualsReport,
];
