import type { Scope } from "@/server/platform/database/scope";
import type { Control } from "@/server/platform/layouts/fields/field";
import type { CellValue, Column, Columns, Fault } from "@/server/platform/layouts/layout";
import type { Place } from "@/server/platform/place";
import { FieldsRefused } from "@/server/platform/refusals";
import { Cells, type Texts } from "@/server/platform/tables/cells";
import { referenceIn } from "@/server/platform/tables/references";
import type { TableColumn } from "@/server/platform/tables/table";
import { readSeveral, severalIn } from "./several";

type Values = Record<string, CellValue>;

/** What a form asks before a change is planned. Its inputs are columns, as a layout's are. */
export interface Asking<Own extends Values> {
  inputs: Columns<Own>;
  /** The rules between inputs that could each be read. */
  check?(values: NoInfer<Own>): Iterable<Fault<NoInfer<Own>>>;
}

export interface InputView extends Control {
  key: string;
  label: string;
  help: string | undefined;
  section: string | undefined;
  /** What it starts as. */
  text: string;
  isOptional: boolean;
  /** The table that its picker searches. */
  picks: string | undefined;
  /** The table whose rows it has a checkbox for. */
  ticks: string | undefined;
}

function entriesOf({ inputs }: Asking<Values>): [string, Column<CellValue> & TableColumn][] {
  return Object.entries(inputs);
}

export function viewInputs(asking: Asking<Values>, suggested: Texts): InputView[] {
  return entriesOf(asking).map(([key, column]) => {
    const { header, help, section, field, whenBlank } = column;
    const usual = whenBlank?.value ?? null;
    return {
      ...field.control,
      ...{ key, help, section },
      label: header,
      text: suggested[key] ?? (usual === null ? "" : field.format(usual)),
      isOptional: whenBlank?.value === null,
      picks: referenceIn(column)?.target.name,
      ticks: severalIn(column)?.among.name,
    };
  });
}

/** Refuses every problem at once. `described` has a line for each input that was filled in or ticked. */
export async function readInputs(
  scope: Scope,
  asking: Asking<Values>,
  texts: Texts,
  place: Place,
): Promise<{ values: Values; described: string[] }> {
  const cells = new Cells(scope, { title: "", key: [], columns: asking.inputs }, place);
  await cells.findReferences([texts]);
  const values: Values = {};
  const problems: Texts = {};
  const described: string[] = [];
  for (const [key, column] of entriesOf(asking)) {
    const several = severalIn(column);
    const ticked = several && (await readSeveral(scope, several, place, texts[key] ?? ""));
    const parsed = ticked?.parsed ?? cells.parse(key, column, texts[key] ?? "", null);
    if ("problem" in parsed) {
      problems[key] = parsed.problem;
      continue;
    }
    const value = parsed.value ?? column.whenBlank?.value;
    if (value === undefined) problems[key] = `Enter ${column.field.accepts}.`;
    values[key] = value ?? null;
    const name = [column.section, column.header].filter(Boolean).join(", ");
    const isBox = column.field.control.kind === "flag";
    if (isBox ? value : parsed.value !== null) {
      described.push(isBox ? name : `${name}: ${ticked?.shown ?? cells.format(column, value)}`);
    }
  }
  if (Object.keys(problems).length === 0) {
    for (const [key, problem] of asking.check?.(values) ?? []) problems[key] ??= problem;
  }
  if (Object.keys(problems).length > 0) throw new FieldsRefused(problems);
  return { values, described };
}
