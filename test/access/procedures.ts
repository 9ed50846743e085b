import { appRouter } from "@/server/router";

const [CLERK, APPROVER] = ["payrollClerk", "payrollApprover"];
const SEE_PAY = [CLERK, APPROVER, "auditor"];
const SEE_TOTALS = [...SEE_PAY, "finance"];
const SEE_STAFF = [...SEE_PAY, "personnel"];
const OFFICE = [...SEE_TOTALS, "personnel"];
export const USERS = [...OFFICE, "supervisor", "employee"];
const ANYONE = [...USERS, "visitor"];

const USER = {
  name: "New",
  email: "new@example.org",
  roles: ["finance"],
  frequencies: ["6"],
  employeeNumber: "",
};
const PAY_DATES = { table: "pay-dates", place: { frequency: "6" } };
const REGISTER = { report: "register", settings: { frequency: "6" } };
export const NAMES = { title: "Names", design: { columns: ["person.name"] } };
const HIRE = [CLERK, "personnel"];
const tabOf = (ids, tab) => ({ tab, employeeId: ids.employee, frequency: "6", jobId: ids.job });
const entriesOf = (ids) => ({
  table: "extra-duty-pay",
  place: { frequency: "6", payDateId: ids.openDate },
  edits: {},
});
const positionOf = (ids) => ({ frequency: "6", id: ids.position, edits: {} });
const nothing = () => undefined;
const [PAY, JOURNAL] = [
  [CLERK, APPROVER],
  [CLERK, "finance"],
];
const whosePay = (ids) => ({ payDateId: ids.postedDate, employeeId: ids.employee });
const W2S = { kind: "efw2", period: "2026" };
const filingOf = (ids) => ({ id: ids.filing });
const journalOf = (ids) => ({ payDateId: ids.postedDate, adjustment: 0 });

/**
 * Every procedure, with the roles that may call it beside the administrator, and an input that
 * aims it at the given records. A new procedure needs its row here.
 */
export const PROCEDURES: Record<string, [roles: string[], input: (ids) => unknown]> = {
  "account.welcome": [ANYONE, nothing],
  "account.setUpPassword": [ANYONE, ({ token }) => ({ token, password: "four unrelated words" })],
  "account.requestLink": [ANYONE, () => ({ identifier: "" })],
  "account.chooseLanguage": [USERS, () => ({ language: "en" })],
  "account.me": [USERS, nothing],
  "account.runningTasks": [USERS, nothing],

  "adjustments.list": [SEE_PAY, () => ({ frequency: "6" })],
  "adjustments.unfinished": [SEE_PAY, nothing],
  "adjustments.adjustment": [SEE_PAY, (ids) => ({ id: ids.issue })],
  "adjustments.adjustable": [[CLERK], () => ({ frequency: "6", employee: "1" })],
  "adjustments.settlePeriod": [[CLERK], (ids) => ({ runId: ids.issue })],
  "adjustments.void": [PAY, (ids) => ({ id: ids.paycheck, reason: "No" })],
  "adjustments.reverse": [PAY, (ids) => ({ runId: ids.issue, reason: "amount" })],
  "adjustments.replaceCheck": [PAY, (ids) => ({ id: ids.paycheck })],
  "adjustments.startIssue": [[CLERK], whosePay],
  "adjustments.draftIssue": [
    [CLERK],
    (ids) => ({ ...whosePay(ids), replacesId: ids.paycheck, pay: [] }),
  ],
  "adjustments.postIssue": [PAY, (ids) => ({ runId: ids.issue })],
  "adjustments.correct": [
    [CLERK],
    (ids) => ({ ...whosePay(ids), reason: "No", totals: [{ kind: "trsWages", amount: "1" }] }),
  ],
  "adjustments.worksheet": [SEE_PAY, (ids) => ({ jobId: ids.job })],
  "adjustments.applyWorksheet": [
    [CLERK],
    (ids) => ({ jobId: ids.job, shown: { earned: "", paid: "" } }),
  ],
  "adjustments.startRaise": [[CLERK], () => ({ frequency: "6" })],
  "adjustments.previewRaise": [
    [CLERK],
    (ids) => ({ payDateId: ids.openDate, beginDate: "12/01/2026", by: "year", size: "1" }),
  ],
  "adjustments.notices": [SEE_PAY, () => ({})],
  "adjustments.receiveNotices": [PAY, (ids) => ({ file: ids.returns?.file })],
  "adjustments.reissueReturn": [PAY, (ids) => ({ id: ids.notice })],
  "adjustments.applyChange": [[CLERK], (ids) => ({ id: ids.notice })],
  "adjustments.dismissNotice": [PAY, (ids) => ({ id: ids.notice, note: "No" })],

  "reporting.standings": [SEE_STAFF, nothing],
  "reporting.period": [SEE_STAFF, (ids) => ({ ...W2S, employeeId: ids.employee })],
  "reporting.extract": [HIRE, () => W2S],
  "reporting.markFiled": [HIRE, (ids) => ({ id: ids.filing, revision: 1 })],
  "reporting.discard": [HIRE, filingOf],
  "reporting.print": [SEE_STAFF, filingOf],
  "reporting.trsBooks": [SEE_PAY, filingOf],
  "reporting.postOnBehalf": [[CLERK], filingOf],
  "reporting.w2Delivery": [SEE_PAY, filingOf],
  "reporting.printW2s": [[CLERK], (ids) => ({ id: ids.filing, copies: "all" })],
  "reporting.releaseW2s": [[CLERK], filingOf],

  "finance.journals": [SEE_TOTALS, () => ({})],
  "finance.journal": [SEE_TOTALS, journalOf],
  "finance.holdJournal": [JOURNAL, journalOf],
  "finance.interfaceJournal": [JOURNAL, journalOf],
  "finance.recordTransfer": [JOURNAL, journalOf],
  "finance.liabilities": [SEE_TOTALS, () => ({})],
  "finance.due": [SEE_TOTALS, nothing],
  "finance.payments": [SEE_TOTALS, () => ({})],
  "finance.payment": [SEE_TOTALS, (ids) => ({ id: ids.payment })],
  "finance.prepare": [PAY, () => ({ key: "irs 2026-12-18" })],
  "finance.prepareChecks": [PAY, () => ({})],
  "finance.change": [
    PAY,
    (ids) => ({ id: ids.payment, likeId: ids.liability, amount: "1", reason: "No" }),
  ],
  "finance.removeChange": [PAY, (ids) => ({ id: ids.liability })],
  "finance.discard": [PAY, (ids) => ({ id: ids.payment })],
  "finance.post": [
    PAY,
    (ids) => ({ id: ids.payment, amount: "20.00", method: "wire", date: "12/18/2026" }),
  ],
  "finance.postChecks": [
    PAY,
    (ids) => ({ payments: [{ id: ids.payment, amount: "20.00" }], date: "12/18/2026" }),
  ],
  "finance.printChecks": [PAY, (ids) => ({ id: ids.payment })],
  "finance.void": [PAY, (ids) => ({ id: ids.payment, reason: "No" })],
  "finance.compareBill": [
    SEE_PAY,
    () => ({
      vendor: "00101",
      from: "12/01/2026",
      to: "12/31/2026",
      file: btoa("Emp Nbr,Amount\n1,5"),
    }),
  ],

  "admin.users": [[], () => ({})],
  "admin.user": [[], (ids) => ids.user],
  "admin.inviteUser": [[], () => USER],
  "admin.saveUser": [[], (ids) => ({ ...USER, ...ids.user })],
  "admin.setDisabled": [[], (ids) => ({ ...ids.user, disabled: true })],
  "admin.resetPassword": [[], (ids) => ids.user],
  "admin.requiresApproval": [[], nothing],
  "admin.requireApproval": [[], () => ({ required: false })],
  "admin.outbox": [[], () => ({})],
  "admin.showMailLink": [[], (ids) => ids.mail],
  "admin.retryMail": [[], (ids) => ids.mail],
  "admin.checklist": [OFFICE, nothing],
  "admin.auditTrail": [["auditor"], () => ({ search: "000001" })],

  "law.view": [OFFICE, () => ({ table: "trs-rates" })],
  "law.confirm": [[CLERK], () => ({ topic: "trs-rates", year: 2027, version: "" })],
  "law.restore": [[CLERK], () => ({ topic: "trs-rates", year: 2027, version: "" })],
  "law.startYear": [[CLERK], () => ({ period: "calendarYear", year: 2026 })],

  "payroll.payDates": [SEE_TOTALS, () => ({ frequency: "6" })],
  "payroll.upcoming": [SEE_TOTALS, nothing],
  "payroll.supplementals": [SEE_TOTALS, nothing],
  "payroll.approvals": [SEE_TOTALS, nothing],
  "payroll.unsent": [SEE_TOTALS, nothing],
  "payroll.costs": [SEE_TOTALS, () => ({ frequency: "6" })],
  "payroll.payroll": [SEE_TOTALS, (ids) => ({ id: ids.postedDate })],
  "payroll.payments": [SEE_TOTALS, (ids) => ({ runId: ids.posted })],
  "payroll.journal": [SEE_TOTALS, (ids) => ({ runId: ids.posted })],
  "payroll.paychecks": [SEE_PAY, (ids) => ({ runId: ids.posted })],
  "payroll.problems": [SEE_PAY, (ids) => ({ runId: ids.draft, kind: "warnings" })],
  "payroll.history": [SEE_PAY, (ids) => ({ id: ids.employee })],
  "payroll.yearsToDate": [SEE_PAY, (ids) => ({ id: ids.employee, basis: "school" })],

  "payroll.paycheck": [SEE_PAY, (ids) => ({ id: ids.paycheck })],
  "payroll.options": [SEE_TOTALS, (ids) => ({ id: ids.postedDate })],
  "payroll.optionsForm": [[CLERK], (ids) => ({ id: ids.openDate })],
  "payroll.saveOptions": [
    [CLERK],
    (ids) => ({ payDateId: ids.openDate, version: "", kind: "regular" }),
  ],
  "payroll.addSupplemental": [[CLERK], () => ({ frequency: "6", payDate: "12/22/2026" })],
  "payroll.approve": [[APPROVER], (ids) => ({ runId: ids.draft, revision: 1 })],
  "payroll.sendBack": [[APPROVER], (ids) => ({ runId: ids.draft, revision: 1, note: "Check it" })],
  "payroll.withdrawApproval": [[APPROVER], (ids) => ({ runId: ids.draft })],
  "payroll.calculate": [[CLERK], (ids) => ({ payDateId: ids.openDate })],
  "payroll.discard": [[CLERK], (ids) => ({ runId: ids.draft })],
  "payroll.post": [
    [CLERK, APPROVER],
    (ids) => ({ runId: ids.draft, revision: 1, allowFailures: true }),
  ],
  "payroll.makeReports": [SEE_PAY, (ids) => ({ runId: ids.posted })],
  "payroll.makeBankFile": [[CLERK, APPROVER], (ids) => ({ runId: ids.posted })],
  "payroll.prenotes": [[CLERK, APPROVER], () => ({ frequency: "6" })],
  "payroll.makePrenoteFile": [[CLERK, APPROVER], () => ({ frequency: "6" })],

  "portal.frame": [USERS, nothing],
  "portal.home": [USERS, nothing],
  "portal.currentPay": [USERS, nothing],
  "portal.deductions": [USERS, nothing],
  "portal.w2s": [USERS, nothing],
  "portal.profile": [USERS, nothing],
  "portal.standIns": [USERS, nothing],
  "portal.earnings": [USERS, () => ({})],
  "portal.yearToDate": [USERS, () => ({})],
  "portal.calculator": [USERS, () => ({})],
  "portal.tryPaycheck": [USERS, () => ({})],
  "portal.leave": [USERS, () => ({})],
  "portal.previewLeave": [USERS, () => ({})],
  "portal.requestLeave": [USERS, () => ({})],
  "portal.travelForm": [USERS, () => ({})],
  "portal.requestTravel": [USERS, () => ({})],
  "portal.workweek": [USERS, () => ({})],
  "portal.previewTime": [USERS, () => ({})],
  "portal.sendTime": [USERS, () => ({})],
  "portal.changeAddress": [USERS, () => ({})],
  "portal.changePhones": [USERS, () => ({})],
  "portal.changeW4": [USERS, () => ({})],
  "portal.changeDeposits": [USERS, () => ({})],
  "portal.teamCalendar": [USERS, () => ({})],
  "portal.addStandIn": [USERS, () => ({})],
  "portal.statement": [USERS, (ids) => ({ id: ids.paycheck })],
  "portal.setW2Consent": [USERS, () => ({ consent: true })],
  "portal.leaveForm": [USERS, (ids) => ({ replaces: ids.request })],
  "portal.requests": [USERS, () => ({ kinds: ["leave"] })],
  "portal.withdraw": [USERS, (ids) => ({ id: ids.request })],
  "portal.removeStandIn": [USERS, (ids) => ({ id: ids.request })],
  "requests.waiting": [USERS, () => ({})],
  "requests.count": [USERS, nothing],
  "requests.decide": [USERS, (ids) => ({ id: ids.request, version: 1, verdict: "approved" })],
  "requests.all": [HIRE, () => ({ pending: true })],
  "reports.list": [OFFICE, nothing],
  "reports.view": [OFFICE, () => REGISTER],
  "reports.payroll": [SEE_TOTALS, (ids) => ({ runId: ids.posted })],
  "reports.makeFiles": [OFFICE, () => ({ requests: [REGISTER], formats: ["csv"] })],
  "reports.files": [OFFICE, (ids) => ({ id: ids.posted })],
  "reports.recentFiles": [OFFICE, nothing],
  "reports.fields": [SEE_STAFF, nothing],
  "reports.allSaved": [SEE_STAFF, nothing],
  "reports.saved": [SEE_STAFF, (ids) => ids.savedReport],
  "reports.save": [
    SEE_STAFF,
    (ids) => ({ ...NAMES, replaces: { ...ids.savedReport, version: 1 } }),
  ],
  "reports.delete": [SEE_STAFF, (ids) => ids.savedReport],

  "payroll.bankDeadline": [SEE_TOTALS, (ids) => ({ id: ids.postedDate })],

  "checks.papers": [SEE_TOTALS, (ids) => ({ runId: ids.posted })],
  "checks.print": [[CLERK, APPROVER], (ids) => ({ runId: ids.posted })],
  "checks.reprint": [[CLERK, APPROVER], (ids) => ({ runId: ids.posted, from: "2", firstNew: "" })],
  "checks.makeBankLists": [[CLERK, APPROVER], (ids) => ({ runId: ids.posted })],
  "checks.makeStatements": [SEE_PAY, (ids) => ({ runId: ids.posted })],
  "checks.positivePay": [[CLERK, APPROVER], () => ({ to: "2026-12-18" })],
  "checks.signatures": [[], nothing],
  "checks.saveSignature": [[], () => ({ place: 1, image: "" })],
  "checks.removeSignature": [[], () => ({ place: 1 })],

  "review.movement": [SEE_PAY, (ids) => ({ runId: ids.draft })],
  "review.changes": [SEE_PAY, (ids) => ({ runId: ids.draft })],
  "review.flags": [SEE_PAY, (ids) => ({ runId: ids.draft })],

  "positions.list": [SEE_PAY, () => ({ frequency: "6" })],
  "positions.funding": [SEE_PAY, () => ({ frequency: "6" })],
  "positions.position": [SEE_PAY, (ids) => ({ id: ids.position })],
  "positions.form": [SEE_PAY, positionOf],
  "positions.history": [SEE_PAY, positionOf],
  "positions.preview": [[CLERK], positionOf],
  "positions.save": [[CLERK], positionOf],

  "serviceRecords.form": [[CLERK], nothing],
  "serviceRecords.extract": [[CLERK], () => ({ schoolYear: "2027", frequencies: ["6"] })],
  "serviceRecords.comparison": [SEE_PAY, (ids) => ({ id: ids.extract })],
  "serviceRecords.choose": [[CLERK], (ids) => ({ id: ids.extract, rowId: ids.job, isTaken: true })],
  "serviceRecords.check": [SEE_STAFF, (ids) => ({ id: ids.employee })],

  "staff.directory": [SEE_STAFF, () => ({})],
  "staff.previewSelection": [SEE_STAFF, () => ({ texts: {} })],
  "staff.selectorValues": [SEE_STAFF, () => ({ parameter: "employees" })],
  "staff.employee": [SEE_STAFF, (ids) => ({ id: ids.employee })],
  "staff.payRecords": [SEE_PAY, (ids) => ({ id: ids.employee })],
  "staff.tab": [SEE_STAFF, (ids) => tabOf(ids, "jobs")],
  "staff.history": [SEE_STAFF, (ids) => tabOf(ids, "jobs")],
  "staff.previewTab": [HIRE, (ids) => ({ ...tabOf(ids, "pay"), edits: {} })],
  "staff.saveTab": [HIRE, (ids) => ({ ...tabOf(ids, "pay"), edits: {} })],
  "staff.calculateSalary": [
    [CLERK],
    (ids) => ({
      ...tabOf(ids, "jobs"),
      edits: {},
      calculation: { stateMinimumOnly: true, applyPercentOfDay: false, raise: "" },
    }),
  ],
  "staff.removeJob": [[CLERK], (ids) => ({ id: ids.job })],
  "staff.endContract": [[CLERK], (ids) => ({ id: ids.job })],
  "staff.addFrequency": [[CLERK], (ids) => ({ employeeId: ids.employee, from: "6", to: "4" })],
  "staff.copyToOtherYear": [
    [CLERK],
    (ids) => ({ employeeId: ids.employee, frequency: "6", w4: true }),
  ],
  "staff.hireForm": [HIRE, () => ({ frequency: "6" })],
  "staff.previewHire": [HIRE, () => ({ frequency: "6", edits: {} })],
  "staff.hire": [HIRE, () => ({ frequency: "6", edits: {} })],
  "staff.revealSsn": [[CLERK, "personnel"], (ids) => ({ id: ids.employee })],
  "staff.revealBankAccount": [[CLERK], (ids) => ({ id: ids.bankAccount })],

  "tables.rows": [OFFICE, () => PAY_DATES],
  "tables.allRows": [OFFICE, () => PAY_DATES],
  "tables.history": [OFFICE, () => PAY_DATES],
  "tables.suggest": [OFFICE, () => PAY_DATES],
  "tables.preview": [OFFICE, () => ({ ...PAY_DATES, edits: {} })],
  "tables.save": [OFFICE, () => ({ ...PAY_DATES, edits: {} })],
  "tables.calendar": [OFFICE, (ids) => ({ id: ids.calendar })],
  "tables.leaveUnitTypes": [OFFICE, () => ({ frequency: "6" })],
  "tables.copyLeaveUnits": [
    [CLERK],
    (ids) => ({ frequency: "6", from: ids.leaveType, to: [ids.otherLeaveType] }),
  ],
  "tables.district": [OFFICE, nothing],
  "tables.saveDistrict": [[CLERK], () => ({ name: "Renamed ISD", timeZone: "America/Denver" })],

  "nextYear.checklist": [SEE_TOTALS, nothing],
  "nextYear.comparison": [SEE_TOTALS, () => ({})],
  "nextYear.accruals": [SEE_TOTALS, nothing],
  "nextYear.postAccruals": [
    JOURNAL,
    () => ({ stage: "extracted", yearEnd: "2027-08-31", total: "1.00" }),
  ],

  "tools.plannerForm": [[CLERK], () => ({ planner: "recalculate-salaries", frequency: "6" })],
  "tools.plan": [[CLERK], () => ({ planner: "recalculate-salaries", frequency: "6" })],
  "tools.imports": [[CLERK], nothing],
  "tools.massUpdates": [[CLERK], nothing],
  "tools.changeSets": [SEE_PAY, () => ({})],
  "tools.changeSet": [SEE_PAY, (ids) => ({ id: ids.applied })],
  "tools.changes": [SEE_PAY, (ids) => ({ id: ids.applied, table: "Contract" })],
  "tools.applyChangeSet": [[CLERK], (ids) => ({ id: ids.previewed })],
  "tools.undoChangeSet": [[CLERK], (ids) => ({ id: ids.applied })],
  "tools.discardChangeSet": [[CLERK], (ids) => ({ id: ids.previewed })],

  "leave.count": [SEE_PAY, (ids) => ({ id: ids.openDate })],
  "leave.ledger": [SEE_PAY, (ids) => ({ employeeId: ids.employee, frequency: "6" })],

  "transmittals.payDates": [SEE_PAY, (ids) => ({ id: ids.openDate, frequency: "6" })],
  "transmittals.counts": [SEE_PAY, (ids) => ({ id: ids.openDate })],
  "transmittals.totals": [SEE_PAY, (ids) => entriesOf(ids).place],
  "transmittals.hours": [SEE_PAY, entriesOf],
  "transmittals.preview": [[CLERK], entriesOf],
  "transmittals.saveHours": [[CLERK], entriesOf],
  "transmittals.copy": [[CLERK], (ids) => ({ ...entriesOf(ids), to: [ids.postedDate] })],
};

const ADMIN = "administrator";

/** The same for every download, by its folder. The owner is the employee whose records they are. */
export const DOWNLOADS: Record<string, [roles: string[], params: (ids) => unknown]> = {
  "files/[id]": [[ADMIN, CLERK, APPROVER], (ids) => ({ id: ids.bankFile })],
  "portal/w-2/[year]": [["owner"], () => ({ year: "2026" })],
  "portal/documents/[id]": [[ADMIN, CLERK, "owner"], (ids) => ({ id: ids.request })],
  "(signed-in)/paychecks/[id]/statement": [
    [ADMIN, ...SEE_PAY, "owner"],
    (ids) => ({ id: ids.paycheck }),
  ],
  "(signed-in)/payroll/check-alignment": [[ADMIN, CLERK, APPROVER], nothing],
  "(signed-in)/payroll/positive-pay/file": [[ADMIN, CLERK, APPROVER], nothing],
  "(signed-in)/positions/export/[layout]": [[ADMIN, ...SEE_PAY], () => ({ layout: "positions" })],
  "(signed-in)/staff/[id]/service-record": [[ADMIN, ...SEE_STAFF], (ids) => ({ id: ids.employee })],
  "(signed-in)/tables/[name]/export": [[ADMIN, ...OFFICE], () => ({ name: "campuses" })],
  "(signed-in)/tools/imports/[layout]": [[ADMIN, CLERK], () => ({ layout: "staff" })],
};

export function isQuery(path: string): boolean {
  return appRouter._def.procedures[path]._def.type === "query";
}

/** What a procedure answers, or how it refuses. */
export function call(caller, path: string, input?: unknown) {
  const [subject, name] = path.split(".");
  return appRouter
    .createCaller(caller)
    [subject][name](input)
    .then(
      (answer) => ({ answer }),
      ({ code, message }) => ({ code, message }),
    );
}

export function withoutPermission(router): string[] {
  return Object.keys(router._def.procedures).filter(
    (path) => !router._def.procedures[path]._def.meta?.permission,
  );
}
