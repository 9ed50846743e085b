import { chunksOf, groupBy } from "@/engine/collections";
import { inOtherYear } from "@/engine/frequency";
import { NEXT_YEAR, nextSchoolYear } from "@/server/next-year/years";
import { among, selectRows } from "@/server/platform/database/rows";
import { either, flag, option } from "@/server/platform/layouts/fields/choices";
import { defaulted } from "@/server/platform/layouts/layout";
import { nameAllCodes } from "@/server/tables/codes";
import { type AnyPlanner, definePlanner } from "@/server/tools/planner";
import { loadUnpaidEntries } from "@/server/transmittals/unpaid-entries";
import { PEOPLE_AT_A_TIME } from "./copy-staff";
import { obstaclesTo, unpaidOf } from "./roll-checks";
import { rollJobs } from "./roll-jobs";
import { rollRecord } from "./roll-record";
import { inTwinYear } from "./twin-codes";
import { type ChosenPerson, loadYearRecords, peopleChosen, stillEmployed } from "./year-records";

const PARTS = {
  all: "Everything",
  withoutDeductions: "All but deductions",
  deductions: "Only deductions",
};

export const copyStaffBack: AnyPlanner = definePlanner({
  name: "copy-staff-back",
  title: "Copy staff back to this year",
  about:
    "Makes next year's records current: each old contract ends, and the new one begins. Do it for each group after its last payday of the year.",
  aliases: ["HRS4300", "Copy NYR Staff to CYR", "rollover"],
  home: NEXT_YEAR,
  year: "next",
  needsBothYears: true,
  selector: {
    about: "They are chosen by next year's records.",
    start: () => ({ payStatuses: ["active"] }),
  },
  inputs: {
    parts: defaulted("Copy", option(PARTS), { default: "all" }),
    keepsChanges: defaulted(
      "Changes made this year since the copy",
      either("Keep them", "Overwrite them"),
      {
        default: true,
        help: "To a W-4, bank accounts, a deduction or a pay, FICA or TRS status. Each is listed either way.",
      },
    ),
    includesTerminated: defaulted("Include employees with a termination date", flag(), {
      default: false,
    }),
    includesUnpaid: defaulted("Include those with an unpaid balance", flag(), {
      default: false,
      help: "Their old contracts and duties end, and no payroll pays what is left.",
    }),
  },
  async plan(scope, { frequency, selection, values, progress }, plan) {
    const current = inOtherYear(frequency);
    const chosen = await peopleChosen(scope, selection);
    const people = values.includesTerminated ? chosen : stillEmployed(plan, chosen);
    const hasJobs = values.parts !== "deductions";
    const twinOf = await inTwinYear(scope, plan, frequency);
    const [nextYear, hasUnpaidEntries] = [
      await nextSchoolYear(scope),
      await loadUnpaidEntries(scope, current),
    ];
    await nameAllCodes(scope, plan);
    let done = 0;
    for (const some of chunksOf(people, PEOPLE_AT_A_TIME)) {
      await progress(done, people.length);
      const thisYears = await loadYearRecords(scope, current, some);
      const nextYears = await loadYearRecords(scope, frequency, some);
      const theirs = among(
        "employeeId",
        some.map(({ id }) => id),
      );
      const raises = groupBy(await selectRows(scope.db, "Raise", theirs), ({ jobId }) => jobId);
      for (const person of some) {
        const [now, next] = [thisYears(person.id), nextYears(person.id)];
        const note = (words: string) => plan.notes.push(`${person.label}: ${words}`);
        const wanted = twinOf(
          hasJobs ? next : { ...next, jobs: [], duties: [], distributions: [] },
        );
        const schoolYear = next.record?.copiedFor ?? wanted.contracts[0]?.schoolYear ?? nextYear;
        const years = { label: person.label, now, next, wanted, schoolYear };
        const [obstacle] = hasJobs
          ? obstaclesTo(years, hasUnpaidEntries)
          : [!now.record && "they have no record in this year"];
        if (obstacle) {
          note(`left out, as ${obstacle}.`);
          continue;
        }
        const unpaid = hasJobs && unpaidOf(years);
        if (unpaid && !values.includesUnpaid) {
          note(`left out, as ${unpaid} is unpaid. Copy them after their last payday.`);
          continue;
        }
        if (unpaid) note(`${unpaid} is unpaid, and no payroll will pay it.`);
        rollRecord(scope, plan, years, values);
        if (!hasJobs) continue;
        rollJobs(plan, years, (jobId) => raises.get(jobId) ?? []);
        for (const words of retireeDifferences(person)) note(words);
      }
      done += some.length;
    }
  },
});

/** These are the person's, and hold in every frequency, so the copy of one does not change them. */
function* retireeDifferences(person: ChosenPerson): Iterable<string> {
  const differs =
    "differs between this year and next. Payroll goes by this year's, so check it under Employment.";
  if (person.retireeSurcharge !== person.nextYearRetireeSurcharge)
    yield `the retiree surcharge ${differs}`;
  if (person.ersRetiree !== person.nextYearErsRetiree) yield `ERS retiree health cover ${differs}`;
}
