import { Refusal } from "@/engine/refusal";

/** Also what a record of another district, or of a frequency that was not granted, looks like. */
export class NotFound extends Refusal {
  constructor(what: string) {
    super(`That ${what} does not exist, or is not yours to see.`);
  }
}

export class Forbidden extends Refusal {}

/** Someone else saved the record first. */
export class Conflict extends Refusal {}

/** A form's values were refused, each with its own message. */
export class FieldsRefused extends Refusal {
  readonly fields: Record<string, string>;

  constructor(fields: Record<string, string>) {
    super(Object.values(fields).join("\n"));
    this.fields = fields;
  }
}

export function found<Row>(row: Row | null | undefined, what: string): Row {
  if (row === null || row === undefined) throw new NotFound(what);
  return row;
}
