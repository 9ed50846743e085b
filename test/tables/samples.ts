// Made-up rows for every table, for the tests on PostgreSQL and in the browser. A cell is written
// as the page shows it.

type Cells = Record<string, string>;

export interface Sample {
  /** A row to add, with every column filled. In a form, the values to set. */
  row: Cells;
  /** Other values for some of its cells. */
  change: Cells;
}

export const PLACE = { frequency: "6", year: 2026 };

const ADDRESS = {
  address: "1 Example Road",
  city: "Sampleton",
  state: "TX",
  zip: "78999-0012",
  phone: "512-555-0142 x7",
};

/** What the samples refer to, by table. */
export const REFERRED_TO: Record<string, Cells[]> = {
  "pay-dates": [{ payDate: "01/25/2027", periodBegin: "01/01/2027", periodEnd: "01/31/2027" }],
  campuses: [{ code: "091", name: "Sample High" }],
  banks: [{ routingNumber: "990000013", name: "Example Bank" }],
  vendors: [{ number: "90001", name: "Example Mutual" }],
  "workday-calendars": [
    { code: "91", description: "Teachers", beginDate: "08/10/2026", endDate: "05/28/2027" },
  ],
  "accrual-codes": [{ code: "Y", description: "Ten months" }],
  "leave-descriptions": [
    { code: "91", description: "Local", shortDescription: "Local" },
    { code: "92", description: "Personal", shortDescription: "Personal" },
    { code: "93", description: "Jury duty", shortDescription: "Jury" },
  ],
  "leave-types": [{ leaveTypeId: "91" }, { leaveTypeId: "92" }],
  "absence-reasons": [{ code: "91", description: "Illness" }],
};

/** The people that the samples refer to, as a file of the staff layout. */
export const STAFF = `Emp Nbr,Last Name,First Name,SSN,Pay Freq,Job Code,Pay Type,Hourly Rate,FICA,TRS Status,Account Code
${["Alder,Ana", "Birch,Ben", "Cedar,Cy"].map((name, at) => `${at + 1},${name},95002000${at + 1},6,0991,3,20,N,2,19911612900091711000`).join("\n")}`;

const listed = (code: string): Sample => ({
  row: { code, description: "First wording" },
  change: { description: "Second wording" },
});

export const SAMPLES: Record<string, Sample> = {
  "hr-options": {
    row: {
      federalEin: "00-9999999",
      trsDistrictId: "0999",
      twcAccount: "099999990",
      maximumGross: "20,000.00",
      paymentMethod: "Checks only",
      standardHours: "7.5",
      districtPaysTrsCare: "Y",
      schoolYear: "2027",
      firstMonthlyPayDate: "08/25/2026",
      nextEmployeeNumber: "000900",
      computesDockRate: "N",
    },
    change: { maximumGross: "25,000.00" },
  },
  campuses: { row: { code: "099", name: "Peñasco Annex" }, change: { name: "North, Annex" } },
  "pay-dates": {
    row: {
      payDate: "04/01/2027",
      periodBegin: "03/01/2027",
      periodEnd: "03/31/2027",
      trsMonth: "03/2027",
      twcQuarter: "1",
      alternateAddress: "Y",
      supplemental: "Y",
    },
    change: { periodBegin: "02/28/2027" },
  },
  banks: {
    row: {
      routingNumber: "099999999",
      name: "Sample Bank",
      code: "009",
      ...ADDRESS,
      contact: "Pat",
    },
    change: { contact: "Lee" },
  },
  eft: {
    row: {
      bankId: "990000013 Example Bank",
      immediateOrigin: "1009999999",
      companyName: "Sample ISD",
      headerCompanyId: "1009999999",
      controlCompanyId: "1009999999",
      identifiesBySsn: "SSN",
      leadDays: "1",
      cutOffTime: "3:30 PM",
    },
    change: { companyName: "Sample Schools" },
  },
  "finance-options": {
    row: {
      currentPeriod: "01/2027",
      closedThrough: "12/2026",
      depositSchedule: "Monthly",
      supportRoutingNumber: "990000026",
    },
    change: { depositSchedule: "Semiweekly" },
  },
  "check-settings": {
    row: {
      position: "Middle",
      offsetRight: "-0.15",
      offsetDown: "0.05",
      amountInWords: "N",
      printsCaptions: "N",
      positivePayLayout: "Chase CSV (provisional)",
    },
    change: { position: "Bottom" },
  },
  funds: {
    row: { code: "499", name: "Private grant", trsGrant: "Y", grantCode: "09" },
    change: { trsGrant: "N", grantCode: "" },
  },
  accounts: {
    row: { code: "199-11-6119-00-099-700000", description: "Teachers", active: "N" },
    change: { active: "Y" },
  },
  vendors: {
    row: { number: "00902", name: "Sample Life", ...ADDRESS, active: "N" },
    change: { city: "Exampleville" },
  },
  budget: {
    row: {
      code: "199-11-6119-00-099-800000",
      description: "Teachers",
      requested: "1,000.00",
      recommended: "900.00",
      approved: "800.00",
      locked: "Y",
    },
    change: { approved: "850.00" },
  },
  "budget-crosswalk": {
    row: { fromMask: "211-XX-XXXX-XX-XXX-XXXXXX", toMask: "199-XX-XXXX-XX-XXX-XXXXXX" },
    change: { toMask: "282-XX-XXXX-XX-XXX-XXXXXX" },
  },
  "job-codes": {
    row: {
      code: "0990",
      title: "Driver",
      salaryTable: "Hourly or daily",
      payType: "3 Hourly",
      trsPosition: "04 Bus driver",
      incrementsStep: "N",
    },
    change: { salaryTable: "Midpoint" },
  },
  "annual-salaries": {
    row: { payGrade: "T9", payStep: "00", schedule: "A", maximumDays: "187", amount: "65,000.00" },
    change: { amount: "65,750.25" },
  },
  "pay-rates": {
    row: { payGrade: "009", payStep: "01", schedule: "", hoursPerDay: "7.5", rate: "18.125" },
    change: { rate: "18.50" },
  },
  "midpoint-ranges": {
    row: {
      payGrade: "P9",
      hoursPerDay: "8",
      minimum: "15.00",
      midpoint: "18.75",
      maximum: "22.50",
    },
    change: { hoursPerDay: "" },
  },
  "extra-duty-codes": {
    row: {
      code: "09",
      description: "Chess club",
      type: "S Supplemental pay",
      amount: "1,200.00",
      accountMask: "XXX-36-6118-XX-XXX-XXXXXX",
      activityCode: "78",
      expense373: "Y",
    },
    change: { amount: "1,500.00" },
  },
  "workday-calendars": {
    row: { code: "09", description: "Office", beginDate: "07/01/2026", endDate: "06/30/2027" },
    change: { endDate: "06/29/2027" },
  },
  "calendar-days": {
    row: { calendarId: "91 Teachers", date: "11/24/2026", kind: "Holiday" },
    change: { kind: "In-service" },
  },
  "accrual-codes": listed("Z"),
  "accrual-days": {
    row: { accrualCodeId: "Y Ten months", payDateId: "01/25/2027", days: "20.5" },
    change: { days: "21" },
  },
  "accrual-expense": {
    row: { fundMask: "21X", fiscalYear: "0", description: "Title I" },
    change: { fiscalYear: "8" },
  },
  "deduction-codes": {
    row: {
      code: "090",
      description: "Medical plan",
      kind: "HI Health insurance",
      shortDescription: "Medical",
      remittance: "Wire",
      vendorId: "90001 Example Mutual",
      extractCode: "0012",
      w2HealthCare: "Y",
    },
    change: { remittance: "Check" },
  },
  "annuity-rates": {
    row: {
      year: "2031",
      deferredCompEmployeePercent: "7.5%",
      deferredCompEmployerPercent: "0%",
      ficaAlternativeEmployeePercent: "6.125%",
      ficaAlternativeEmployerPercent: "1%",
    },
    change: { deferredCompEmployerPercent: "0.5%" },
  },
  unemployment: {
    row: { year: "2031", plan: "T Taxable", percent: "0.4985%", maximumWages: "9,000.00" },
    change: { plan: "R Reimbursable" },
  },
  "workers-comp": {
    row: { code: "Z", description: "Drivers", percent: "0.0205%" },
    change: { percent: "2.31%" },
  },
  // A million dollars above 2026's last bracket, at 37%: 96,489.63 and 370,000.
  "income-tax-brackets": {
    row: { schedule: "E Higher, single", atLeast: "1,328,350.00", base: "466,489.63", rate: "40%" },
    change: { rate: "41%" },
  },
  "income-tax-amounts": { row: { perChild: "2,345.00" }, change: { perChild: "2,456.00" } },
  "fica-tax": { row: { wageBase: "190,000.00" }, change: { wageBase: "191,000.00" } },
  "yearly-limits": { row: { dependentCare: "7,000.00" }, change: { dependentCare: "7,100.00" } },
  "garnishment-limits": { row: { monthlyFee: "8.00" }, change: { monthlyFee: "9.00" } },
  "imputed-income": {
    row: { fromAge: "90", monthlyCost: "3.00" },
    change: { monthlyCost: "3.10" },
  },
  "trs-rates": { row: { member: "8.5%" }, change: { member: "8.75%" } },
  "state-minimum": { row: { step: "21", salary: "90,000.00" }, change: { salary: "91,000.00" } },
  "leave-descriptions": {
    row: {
      code: "09",
      description: "Bereavement",
      shortDescription: "Bereave",
      active: "N",
      docksTrsDays: "Y",
      needsComment: "Y",
      allowsZeroBalance: "Y",
      note: "Up to three days.",
    },
    change: { note: "" },
  },
  "leave-types": {
    row: {
      leaveTypeId: "93 Jury duty",
      active: "N",
      measure: "Days",
      stubPosition: "9",
      maximumBalance: "30.125",
      subtracts: "N",
      docksWithBalance: "Y",
      backwardLeaveTypeId: "91 Local",
      dockFrom: "Last",
    },
    change: { backwardLeaveTypeId: "92 Personal" },
  },
  "leave-rates": {
    row: {
      leaveTypeId: "91 Local",
      position: "1",
      duration: "15",
      dockType: "D The amount here",
      amount: "50.00",
    },
    change: { duration: "10" },
  },
  "leave-sequences": {
    row: { leaveTypeId: "91 Local", position: "1", nextLeaveTypeId: "92 Personal" },
    change: { position: "2" },
  },
  "leave-units": {
    row: { leaveTypeId: "91 Local", upTo: "4.25", percent: "50%" },
    change: { percent: "62.5%" },
  },
  "absence-reasons": {
    row: {
      code: "09",
      description: "Training",
      active: "N",
      accountMask: "XXX-13-6112-XX-XXX-XXXXXX",
    },
    change: { description: "Workshop" },
  },
  "leave-reasons": {
    row: { leaveTypeId: "91 Local", absenceReasonId: "91 Illness" },
    change: { leaveTypeId: "92 Personal" },
  },
  "portal-options": {
    row: {
      identifiesBySsn: "SSN",
      travel: "Y",
      earningsMessage: "Payday is Friday.",
      daysBeforePayday: "2",
      mealBreak: "0.5",
      mileageRate: "0.50",
      workweekBegins: "Monday",
    },
    change: { daysBeforePayday: "3" },
  },
  "reporting-options": {
    row: {
      contactName: "Payroll office",
      contactPhone: "512-555-0142 x7",
      hoursByWorkDate: "The work",
      nonexemptActualHours: "Actual hours",
      fullTimeHours: "35",
      bsoUserId: "SAMPLE01",
      countyCode: "003",
      countyDistrict: "099901",
    },
    change: { fullTimeHours: "38" },
  },
  "trs-adjustments": {
    row: {
      month: "01/2027",
      employeeId: "000001 Alder, Ana",
      position: "04 Bus driver",
      forMonth: "12/2026",
      hours: "40",
      days: "10",
      died: "N",
      reason: "A late time sheet",
    },
    change: { days: "9" },
  },
  "non-employees": {
    row: {
      number: "N00001",
      lastName: "Visitor",
      firstName: "Val",
      sex: "F Female",
      birthDate: "01/02/1990",
      campusId: "091 Sample High",
      asian: "Y",
      uniqueId: "0990000001",
    },
    change: { lastName: "Guest" },
  },
  "agency-layouts": {
    row: {
      record: "ED25",
      start: "78",
      width: "8",
      holds: "Birth date",
      form: "Year first",
      original: "Y",
    },
    change: { original: "N" },
  },
  supervisors: {
    row: { employeeId: "000001 Alder, Ana", supervisorId: "000002 Birch, Ben" },
    change: { supervisorId: "000003 Cedar, Cy" },
  },
  "leave-campuses": {
    row: { campusId: "091 Sample High", department: "SCI" },
    change: { department: "" },
  },
  "self-service": {
    row: { category: "Phones", access: "U Update", automatic: "Y", needsDocument: "Y" },
    change: { needsDocument: "N" },
  },
  "required-fields": { row: { field: "Home phone" }, change: { field: "Work phone" } },
  "termination-reasons": listed("Z9"),
  "contract-classes": listed("Z9999"),
  "contract-terms": listed("Z9"),
  "contract-years": listed("99"),
  "extract-ids": listed("Z99"),
  "substitute-types": listed("Z9"),
  "auxiliary-role-codes": listed("999"),
  "eeoc-codes": listed("99"),
};
