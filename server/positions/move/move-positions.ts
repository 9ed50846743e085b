import { isDeepStrictEqual } from "node:util";
import { groupBy } from "@/engine/collections";
import { formatFrequency } from "@/engine/frequency";
import { positionLabel } from "@/engine/positions/position";
import { isTerminated } from "@/engine/staff/employment-codes";
import type { Plan } from "@/server/platform/change-sets/plan";
import { Prisma } from "@/server/platform/database/generated/client";
import { among } from "@/server/platform/database/rows";
import { localTime } from "@/server/platform/districts/clock";
import { flag, option } from "@/server/platform/layouts/fields/choices";
import { defaulted, optional } from "@/server/platform/layouts/layout";
import { found } from "@/server/platform/refusals";
import { reference } from "@/server/platform/tables/references";
import { POSITIONS_HOME } from "@/server/positions/home";
import { filledPosition } from "@/server/positions/lists";
import { loadPositions, nameCodes } from "@/server/positions/load-positions";
import { type Position, standing } from "@/server/positions/stores";
import { employeeLabel } from "@/server/staff/names";
import { selected } from "@/server/staff/selector/selected";
import { parametersOf } from "@/server/staff/selector/selection";
import { campuses } from "@/server/tables/personnel-codes";
import { type AnyPlanner, definePlanner } from "@/server/tools/planner";
import { openBooks } from "./books";
import { checkJob } from "./check-job";
import { Move, SHORT_CONTRACTS } from "./move";
import { moveContract } from "./move-contract";
import { moveFunding, shareContract } from "./move-funding";
import { moveJob } from "./move-job";
import { moveSupplement, settleDuties } from "./move-supplement";

/** Each step needs the one before it to be right. */
async function carry(move: Move, positions: Position[]): Promise<void> {
  const isSound = () => move.problems.length === 0;
  for (const one of positions) if (one.type === "regular") move.refuse(one, moveJob(move, one));
  const [first] = move.jobs;
  if (first && !move.jobs.some(({ primary }) => primary)) first.primary = true;
  for (const one of isSound() ? positions : [])
    if (one.type === "supplement") move.refuse(one, moveSupplement(move, one));
  for (const job of isSound() ? move.jobs : []) await moveContract(move, job);
  if (!isSound()) return;

  settleDuties(move);
  const stored = move.books.stored.Distribution(move.record.employeeId);
  for (const job of move.jobs) {
    const position = move.sources.get(job.id);
    if (!position) continue;
    checkJob(move, job);
    moveFunding(move, position, job);
  }
  for (const { id, extraDutyCodeId } of move.duties) {
    const [position, host] = [move.sources.get(id), move.hosts.get(extraDutyCodeId)];
    if (position && host) moveFunding(move, position, host, move.dutyCodeOf(extraDutyCodeId));
  }
  const contracts = move.books.stored.Contract(move.record.employeeId);
  for (const job of move.jobs) {
    const own = <Owned extends { jobId: string | null }>(rows: Owned[]) =>
      rows.filter(({ jobId }) => jobId === job.id);
    const isSame = isDeepStrictEqual(
      [own(stored), own(contracts)],
      [own(move.distributions), own(move.contracts)],
    );
    if (move.sources.has(job.id) || !isSame) move.refuse(job, shareContract(move, job));
  }
}

function addTo(plan: Plan, move: Move, whose: string, today: string): void {
  const { stored, codes } = move.books;
  const { employeeId } = move.record;
  const jobs = new Map(
    move.jobs.map(({ id, jobCodeId }): [string | null, string] => [
      id,
      `${whose}, job ${codes.JobCode(jobCodeId).code}`,
    ]),
  );
  const was = <Stored extends { id: string }>(of: (id: string) => Stored[], { id }: Stored) =>
    of(employeeId).find((row) => row.id === id);
  const label = (jobId: string | null) => jobs.get(jobId) ?? whose;
  for (const row of move.jobs) plan.put("Job", label(row.id), was(stored.Job, row), row);
  for (const row of move.contracts)
    plan.put("Contract", label(row.jobId), was(stored.Contract, row), row);
  for (const row of move.duties) plan.put("ExtraDuty", whose, was(stored.ExtraDuty, row), row);
  for (const row of move.distributions)
    plan.put("Distribution", label(row.jobId), was(stored.Distribution, row), row);
  for (const row of stored.Distribution(employeeId)) {
    if (!move.distributions.some(({ id }) => id === row.id))
      plan.remove("Distribution", label(row.jobId), row);
  }
  // This is also what refuses the plan if the position changes after the preview.
  for (const position of move.sources.values())
    plan.put("Position", positionLabel(position), position, { ...position, movedOn: today });
  for (const note of move.notes) plan.notes.push(`${whose}: ${note}`);
}

export const movePositions: AnyPlanner = definePlanner({
  name: "move-positions",
  title: "Move positions into jobs",
  about:
    "Gives each occupant the job, contract, accounts and extra duties of their positions. What has been paid stays paid.",
  aliases: ["move PMIS to payroll"],
  home: POSITIONS_HOME,
  selector: { about: "Whose positions are moved. Leave it blank for everyone's." },
  inputs: {
    position: optional("Position", filledPosition, {
      help: "Blank moves every filled position that has changed since it was last moved.",
    }),
    campusId: optional("Campus", reference(campuses), { help: "Blank for all of them." }),
    shortContract: defaulted("A new contract with fewer payments left", option(SHORT_CONTRACTS), {
      default: "refuse",
      help: "For a position whose payments left are fewer than its annual payments.",
    }),
    movesAgain: defaulted("Also move those that have not changed", flag(), {
      default: false,
      help: "This puts back what has since been edited on their jobs.",
    }),
    skipsRefused: defaulted("Leave out the people who cannot be moved", flag(), {
      default: false,
      help: "The preview lists them. Otherwise any one of them stops the whole move.",
    }),
  },
  async plan(scope, { frequency, selection, values, progress }, plan) {
    const tests = [standing("filled")];
    if (values.position) tests.push(among("id", [values.position]));
    else if (!values.movesAgain) tests.push(Prisma.sql`"movedOn" IS NULL`);
    if (values.campusId) tests.push(among("campusId", [values.campusId]));
    // With nobody chosen, an occupant who has no pay record is named, and not passed over.
    if (parametersOf(selection).some(([name]) => name !== "frequencies"))
      tests.push(
        Prisma.sql`"employeeId" IN (SELECT "employeeId" FROM (${selected(selection)}) chosen)`,
      );
    const chosen = await loadPositions(scope, frequency, Prisma.join(tests, " AND "));
    if (chosen.length === 0)
      plan.notes.push("No filled, active position that fits these choices is waiting to be moved.");
    const held = groupBy(chosen, ({ employeeId }) => found(employeeId, "occupant"));
    const books = await openBooks(scope, frequency, [...held.keys()]);
    await nameCodes(scope, plan, frequency);
    const today = localTime(scope.district).date;

    for (const [at, [employeeId, positions]] of [...held].entries()) {
      if (at % PEOPLE_BETWEEN_PAUSES === 0) await progress(at, held.size);
      const person = books.person(employeeId);
      const whose = employeeLabel(person);
      const [record] = books.stored.PayRecord(employeeId);
      const move =
        record && !isTerminated(person) ? new Move(books, record, values.shortContract) : undefined;
      if (move) await carry(move, positions);
      const problems = move?.problems ?? [
        record
          ? "They have been terminated. Vacate their positions."
          : `They have no pay record in ${formatFrequency(frequency)}. Give them one on their own page first.`,
      ];
      if (move && problems.length === 0) addTo(plan, move, whose, today);
      for (const message of problems) {
        if (values.skipsRefused) plan.notes.push(`${whose} is left out. ${message}`);
        else plan.refuse(whose, message);
      }
    }
  },
});

const PEOPLE_BETWEEN_PAUSES = 500;
