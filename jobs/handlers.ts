import { makeBankFile } from "@/server/payroll/outputs/bank-file";
import { makeReports } from "@/server/payroll/outputs/run-reports";
import { makePrenoteFile, prenoteFileTask } from "@/server/payroll/prenotes/prenote-file";
import { calculateRun } from "@/server/payroll/run/calculate-run";
import { postRun } from "@/server/payroll/run/post-run";
import { bankFileTask, calculateTask, postTask, reportsTask } from "@/server/payroll/run/tasks";
import { carryOut, changeTasks } from "@/server/platform/change-sets/apply-change-set";
import { previewImport, previewTask } from "@/server/platform/change-sets/import-file";
import { reportCsv } from "@/server/platform/reports/csv";
import type { Renderers } from "@/server/platform/reports/formats";
import { type Handler, handle } from "@/server/platform/tasks/task";
import { extractTask, runExtract } from "@/server/reporting/extract-filing";
import { printFiling, printFilingTask } from "@/server/reporting/print-filing";
import { makeReportFiles, reportFilesTask } from "@/server/reports/report-files";
import { importNamed, ROW_STORES } from "@/server/tools/imports";
import { planTask, previewPlan } from "@/server/tools/run-planner";
import { PAYING_HANDLERS } from "./paying-handlers";
import { SERVICE_RECORD_HANDLERS } from "./service-record-handlers";

const renderers: Renderers = {
  // Loaded on first use, which spares a command that prints nothing half a second.
  pdf: async (...reports) => (await import("./render/report-pdf")).renderReportPdf(...reports),
  xlsx: async (report) => (await import("./render/report-xlsx")).renderReportXlsx(report),
  csv: async (report) => Buffer.from(reportCsv(report)),
};

export const HANDLERS: readonly Handler[] = [
  handle(previewTask, (task, { layout, place }) =>
    previewImport(task, importNamed(layout), ROW_STORES, place),
  ),
  handle(planTask, previewPlan),
  handle(changeTasks.apply, (task) => carryOut(task, "apply", ROW_STORES)),
  handle(changeTasks.undo, (task) => carryOut(task, "undo", ROW_STORES)),
  ...SERVICE_RECORD_HANDLERS,
  handle(calculateTask, calculateRun),
  handle(postTask, postRun),
  handle(reportsTask, (task) => makeReports(task, renderers)),
  handle(reportFilesTask, (task, order) => makeReportFiles(task, order, renderers)),
  handle(bankFileTask, makeBankFile),
  handle(extractTask, runExtract),
  handle(printFilingTask, (task) => printFiling(task, renderers.pdf)),

  ...PAYING_HANDLERS,
  handle(prenoteFileTask, (task, { frequency }) => makePrenoteFile(task, frequency)),
];
