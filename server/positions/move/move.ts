import { positionLabel } from "@/engine/positions/position";
import type { Row } from "@/server/platform/database/rows";
import { found } from "@/server/platform/refusals";
import type { AnyTable, Fault } from "@/server/platform/tables/table";
import type { Position } from "@/server/positions/stores";
import type { Books } from "./books";

/** What to make of a new contract whose position has fewer payments left than a year has. */
export const SHORT_CONTRACTS = {
  refuse: "Refuse it",
  whole: "Pay all of the salary in those left",
  paidElsewhere: "Take the others as paid elsewhere",
};
export type ShortContract = keyof typeof SHORT_CONTRACTS;

/** One employee's rows, as their positions are making them. Nothing is planned until all are right. */
export class Move {
  readonly jobs: Row<"Job">[];
  readonly contracts: Row<"Contract">[];
  readonly duties: Row<"ExtraDuty">[];
  distributions: Row<"Distribution">[];
  /** The positions that are being moved, by the id of the job or the duty that each makes. */
  readonly sources = new Map<string, Position>();
  /** By duty code's id, the job that a supplement being moved goes with. */
  readonly hosts = new Map<string, Row<"Job">>();
  readonly problems: string[] = [];
  readonly notes: string[] = [];

  constructor(
    readonly books: Books,
    readonly record: Row<"PayRecord">,
    readonly shortContract: ShortContract,
  ) {
    const copies = <Stored>(of: (employeeId: string) => Stored[]) =>
      of(record.employeeId).map((row) => ({ ...row }));
    this.jobs = copies(books.stored.Job);
    this.contracts = copies(books.stored.Contract);
    this.duties = copies(books.stored.ExtraDuty);
    this.distributions = copies(books.stored.Distribution);
  }

  /** What every row of theirs has. */
  get owner(): { employeeId: string; frequency: string } {
    return { employeeId: this.record.employeeId, frequency: this.record.frequency };
  }

  storedJob({ id }: { id: string }): Row<"Job"> | undefined {
    return this.books.stored.Job(this.record.employeeId).find((job) => job.id === id);
  }

  dutyCodeOf(id: string | null): Row<"ExtraDutyCode"> | undefined {
    return this.books.dutyCodes.find((code) => code.id === id);
  }

  /** `about` is the position at fault, or else the job that it would spoil. No message is no fault. */
  refuse(about: Position | Row<"Job">, message: string | undefined): void {
    if (!message) return;
    const position = "billet" in about ? about : this.sources.get(about.id);
    const name = position
      ? positionLabel(position)
      : `Job ${this.books.codes.JobCode(found(about.jobCodeId, "job code")).code}`;
    this.problems.push(`${name}: ${message}`);
  }

  /** Tells of the faults that a table's own rules found, by that table's names for its columns. */
  refuseFaults(about: Position | Row<"Job">, table: AnyTable, faults: Iterable<Fault>): void {
    for (const [key, message] of faults)
      this.refuse(about, `${table.columns[key]?.header ?? table.title}: ${message}`);
  }
}
