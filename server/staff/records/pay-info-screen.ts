import { formatAmount, sumBy } from "@/engine/money";
import type { Row } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import type { Place } from "@/server/platform/place";
import { found } from "@/server/platform/refusals";
import { fixedBy } from "@/server/platform/tables/columns";
import type { Screen } from "@/server/platform/tables/screen";
import { Sheet } from "@/server/platform/tables/sheet";
import { coverHints } from "@/server/staff/deductions/group-life";
import { computedNotes, figureJobs } from "@/server/staff/jobs/job-figures";
import { loadOptions } from "@/server/tables/options";
import { bankAccounts } from "./bank-accounts";
import { extraDuties } from "./extra-duties";
import { NEEDS_TRS_DATE, payInfo, payPerson, W4_COUNTS, W4_ENTRIES } from "./pay-info";

export async function openPayInfo(scope: Scope, place: Place): Promise<Screen> {
  const people = await Sheet.open(scope, payPerson, place);
  const records = await Sheet.open(scope, payInfo, place);
  const duties = await Sheet.open(scope, extraDuties, place);
  const person = found(people.rows[0], "employee");
  const options = await loadOptions(scope);
  const jobs = await figureJobs(scope, place);

  records.annotate = async () => (record) => {
    // A letter or an exemption fixes the form once it is saved, so both can be entered together.
    const isLockedIn = person.lockInLetter && people.before(person)?.lockInLetter;
    const isExempt = record.w4ExemptYear && records.before(record)?.w4ExemptYear;
    const dailyRate = jobs.find(({ job }) => job.primary)?.rates.dailyRate ?? null;
    const dock = computedNotes({ dockRate: [options.computesDockRate, dailyRate] });
    return {
      hints: { ...dock.hints, ...coverHints(record, person) },
      cells: {
        ...dock.cells,
        contractTotal: formatAmount(sumBy(jobs, ({ contract }) => contract?.total ?? 0)),
        contractBalance: formatAmount(sumBy(jobs, ({ contract }) => contract?.balance ?? 0)),
        stateMinimum: formatAmount(sumBy(jobs, ({ stateMinimum }) => stateMinimum ?? 0)),
        extraDutyTotal: formatAmount(sumBy(duties.rows, ({ amount }) => amount ?? 0)),
      },
      fixed: {
        ...dock.fixed,
        ...(isExempt &&
          fixedBy("They are exempt. Clear that to enter a W-4.", ...W4_ENTRIES, ...W4_COUNTS)),
        ...(isLockedIn &&
          fixedBy(
            "An IRS lock-in letter fixes this. Lift it only if the IRS has.",
            ...W4_ENTRIES,
            ...W4_COUNTS,
            "w4ExemptYear",
          )),
      },
    };
  };
  return {
    sheets: [people, records, duties, await Sheet.open(scope, bankAccounts, place)],
    review() {
      const record = found(records.rows[0], "pay record");
      // This is how payroll completes a hire by personnel, so it asks what a clerk's hire does.
      if (isPaidMember(record) && !isPaidMember(records.before(record)) && !person.trsBeginDate) {
        people.fault(person, "trsBeginDate", NEEDS_TRS_DATE);
      }
      if (person.lockInLetter && !people.before(person)?.lockInLetter && record.w4ExemptYear) {
        records.fault(record, "w4ExemptYear", "A lock-in letter ends an exemption. Clear this.");
      }
    },
  };
}

export function isPaidMember(record: Row<"PayRecord"> | undefined): boolean {
  return !!record?.active && record.trsStatus === "eligible";
}
