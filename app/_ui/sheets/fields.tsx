"use client";

import { clsx } from "clsx";
import { type ReactNode, useId } from "react";
import { CONTROL, FieldGrid } from "@/app/_ui/forms/fields";
import { Card } from "@/app/_ui/surfaces";
import { groupBy } from "@/engine/collections";
import type { ColumnView } from "@/server/platform/tables/view";
import { type At, Cell, faultKey, isOpen } from "./cell";
import { useEditing, useSheet } from "./editing";

interface Props {
  sheet: string;
  /** Something to put under a field, by its column. */
  asides?: Record<string, ReactNode>;
}

interface FieldsProps extends Props {
  columns?: string[];
  section?: string | undefined;
  /** For a row that may be left out altogether, so that none of its fields is marked required. */
  unmarked?: boolean;
}

/** Some fields of a sheet's first row, for a `FieldGrid`: those named, in that order, or else a section's. */
export function Fields({
  sheet: name,
  asides,
  columns,
  section,
  unmarked,
}: FieldsProps): ReactNode {
  const { sheet, rows } = useSheet(name);
  const row = rows[0];
  const wanted = columns
    ? columns.flatMap((key) => sheet.columns.filter((column) => column.key === key))
    : sheet.columns.filter((column) => column.section === section).sort(flagsLast);
  return (
    row &&
    wanted.map((column) => (
      <Field
        key={column.key}
        {...{ sheet, row }}
        column={unmarked ? { ...column, required: false } : column}
        aside={asides?.[column.key]}
      />
    ))
  );
}

/** A row's fields, a card to each section: those named, or else all. */
export function Sections({ sections, ...props }: Props & { sections?: string[] }): ReactNode {
  const { sheet } = useSheet(props.sheet);
  return (sections ?? [...groupBy(sheet.columns, ({ section }) => section).keys()]).map(
    (section) => (
      <Card key={section ?? ""} title={section}>
        <FieldGrid>
          <Fields {...props} section={section} />
        </FieldGrid>
      </Card>
    ),
  );
}

function flagsLast(a: ColumnView, b: ColumnView): number {
  return Number(a.kind === "flag") - Number(b.kind === "flag");
}

function Field({ aside, ...at }: At & { aside: ReactNode }): ReactNode {
  const { sheet, row, column } = at;
  const id = useId();
  const key = faultKey(sheet, row, column.key);
  const fault = useEditing().faults[key];
  const text = fault ?? (isOpen(at) || column.shown ? column.help : undefined);
  const isFlag = column.kind === "flag";
  const cell = (
    <Cell
      {...at}
      id={id}
      aria-describedby={text && `${id}-note`}
      className={clsx(CONTROL, "[&[readonly]]:border-transparent [&[readonly]]:bg-sunken")}
    />
  );
  return (
    <div
      data-flag={isFlag}
      className={clsx(
        "space-y-1.5 [[data-flag=false]+&[data-flag=true]]:col-start-1",
        column.size > 24 && "sm:col-span-2",
      )}
    >
      <div className={isFlag ? "flex min-h-6 items-center gap-2.5" : "space-y-1.5"}>
        {isFlag && cell}
        <label
          htmlFor={id}
          className={clsx(
            "block",
            !isFlag && "font-medium",
            column.required &&
              sheet.canEdit &&
              "after:ml-0.5 after:text-muted after:content-['*'/'']",
          )}
        >
          {column.header}
        </label>
        {!isFlag && cell}
      </div>
      {text && (
        <p
          id={`${id}-note`}
          data-fault={fault && key}
          className={clsx("text-xs", fault ? "text-failure" : "text-muted")}
        >
          {text}
        </p>
      )}
      {aside}
    </div>
  );
}
